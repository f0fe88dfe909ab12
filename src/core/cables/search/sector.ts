import type { Random } from '../../random'
import type { Farm } from '../farm'
import type { Forest } from './forest'

/** The turbines of the feeders that pass nearest `centre`: `size` or more, where there are. */
export function pickSector(
  farm: Farm,
  forest: Forest,
  random: Random,
  size: number,
  centre = random.below(forest.count),
): number[] {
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

/** The sectors of `size` round every place where the forest breaks a rule. */
export function faultySectors(farm: Farm, forest: Forest, random: Random, size: number): number[] {
  const sectors = new Set<number>()
  for (let turbine = 0; turbine < forest.count; turbine++) {
    if (forest.isSound(turbine) && forest.isWithinLimit(forest.parent[turbine])) continue
    if (sectors.has(turbine)) continue
    for (const member of pickSector(farm, forest, random, size, turbine)) sectors.add(member)
  }
  return [...sectors]
}
