import type { Random } from '../../random'
import type { Farm } from '../farm'
import type { Forest } from './forest'

/** The turbines of the feeders that pass nearest a random turbine: `size` or more, where there are. */
export function pickSector(farm: Farm, forest: Forest, random: Random, size: number): number[] {
  const centre = random.below(forest.count)
  const feeders = new Map<number, { turbines: number[]; distanceM: number }>()
  for (let turbine = 0; turbine < forest.count; turbine++) {
    const top = forest.topOf(turbine)
    const feeder = feeders.get(top) ?? { turbines: [], distanceM: Infinity }
    feeders.set(top, feeder)
    feeder.turbines.push(turbine)
    const distanceM = farm.seabed.distanceM(centre, turbine) * random.between(1, 1.5)
    feeder.distanceM = Math.min(feeder.distanceM, distanceM)
  }
  const sector: number[] = []
  for (const { turbines } of [...feeders.values()].sort((a, b) => a.distanceM - b.distanceM)) {
    if (sector.length < size) sector.push(...turbines)
  }
  return sector
}
