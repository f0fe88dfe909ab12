import { sum } from 'd3-array'
import type { Wind } from '../../core/project/schema'

/** The share of a sector's time in which the speed is below `speedMs`. */
export function shareBelow(wind: Wind, sector: number, speedMs: number): number {
  if (wind.kind === 'weibull') return -Math.expm1(-((speedMs / wind.aMs[sector]) ** wind.k[sector]))
  const row = wind.probability[sector]
  const below = sum(row, (probability, index) => (wind.speedsMs[index] < speedMs ? probability : 0))
  return below && below / sum(row)
}
