import type { Point, Ring } from '../../geometry/polygon'
import { distance, nearestAlong } from '../../geometry/segments'
import { findPath } from '../seabed/find-path'
import type { Seabed } from '../seabed/seabed'
import type { TautPath } from '../seabed/taut-path'

/** A detour that adds more than this share to a feeder is not worth a place among the candidates. */
const LONGEST_DETOUR = 0.25

/**
 * Other ways for the feeder along `line`, each round the far side of one turbine, and so round the
 * end of a string that would cross it. The turbines that add the least length come first.
 */
export function feederDetours(
  seabed: Seabed,
  [from, to]: [number, number],
  line: Ring,
  lengthM: number,
  count: number,
): TautPath[] {
  const options: { turbine: number; addedM: number; foot: Point }[] = []
  for (let turbine = 0; turbine < seabed.turbineCount; turbine++) {
    if (turbine === from) continue
    const [x, y] = seabed.point(turbine)
    let best: (typeof options)[number] | undefined
    for (let end = 1; end < line.length; end++) {
      const [ax, ay] = line[end - 1]
      const [bx, by] = line[end]
      const addedM = distance(ax, ay, x, y) + distance(x, y, bx, by) - distance(ax, ay, bx, by)
      if (addedM >= (best?.addedM ?? LONGEST_DETOUR * lengthM)) continue
      const along = nearestAlong(x, y, ax, ay, bx, by)
      best = { turbine, addedM, foot: [ax + along * (bx - ax), ay + along * (by - ay)] }
    }
    if (best) options.push(best)
  }
  return options
    .sort((a, b) => a.addedM - b.addedM)
    .slice(0, count)
    .flatMap(({ turbine, foot }) => {
      const start = seabed.point(turbine)
      const stretch = 1 + lengthM / 4 / distance(...start, ...foot)
      const end: Point = [
        start[0] + stretch * (foot[0] - start[0]),
        start[1] + stretch * (foot[1] - start[1]),
      ]
      const wall = { start, end, pivots: [turbine] }
      return findPath(seabed, from, to, (1 + LONGEST_DETOUR) * lengthM, [wall]) ?? []
    })
}
