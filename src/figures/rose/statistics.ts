import { sum } from 'd3-array'
import type { Wind } from '../../core/project/schema'
import { arcsAround, equalArcs, type Arc } from './arcs'

/** Γ(x) for x > 0, by Stirling's series once the recurrence has raised x; good to 1e-11. */
export function gamma(x: number): number {
  if (x < 15) return gamma(x + 1) / x
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5)
  return Math.exp((x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series)
}

export function roseArcs(wind: Wind): Arc[] {
  return wind.kind === 'weibull' ? equalArcs(wind.frequency.length) : arcsAround(wind.directionsDeg)
}

/** Each sector's frequency as given, whatever they add to. */
export function sectorFrequencies(wind: Wind): number[] {
  return wind.kind === 'weibull' ? wind.frequency : wind.probability.map((row) => sum(row))
}

/** NaN for a table's direction from which it never blows. */
export function sectorMeanSpeedMs(wind: Wind, sector: number): number {
  if (wind.kind === 'weibull') return wind.aMs[sector] * gamma(1 + 1 / wind.k[sector])
  const row = wind.probability[sector]
  return sum(row, (probability, index) => probability * wind.speedsMs[index]) / sum(row)
}

/** At the height of the measurement. */
export function meanSpeedMs(wind: Wind): number {
  const frequencies = sectorFrequencies(wind)
  const weighted = sum(frequencies, (frequency, at) => frequency * sectorMeanSpeedMs(wind, at))
  return weighted / sum(frequencies)
}

/** The share of a sector's time in which the speed is below `speedMs`. */
export function shareBelow(wind: Wind, sector: number, speedMs: number): number {
  if (wind.kind === 'weibull') return -Math.expm1(-((speedMs / wind.aMs[sector]) ** wind.k[sector]))
  const row = wind.probability[sector]
  const below = sum(row, (probability, index) => (wind.speedsMs[index] < speedMs ? probability : 0))
  return below && below / sum(row)
}

/** The edges of the bins round the listed speeds, as the energy model takes them. */
export function speedBinEdges(speedsMs: readonly number[]): number[] {
  const last = speedsMs.length - 1
  const [firstGap, lastGap] =
    last > 0 ? [speedsMs[1] - speedsMs[0], speedsMs[last] - speedsMs[last - 1]] : [1, 1]
  return [
    Math.max(0, speedsMs[0] - firstGap / 2),
    ...speedsMs.slice(1).map((speed, index) => (speed + speedsMs[index]) / 2),
    speedsMs[last] + lastGap / 2,
  ]
}
