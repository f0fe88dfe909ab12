import type { Point } from '../../geometry/polygon'
import { runsInside } from './path-order'
import { LANE_M, type Seabed } from './seabed'
import { pullTaut, type TautPath } from './taut-path'

/** Widening one lane changes the turns, and so the reach, of its neighbours; that soon dies out. */
const MOST_PASSES = 12

interface Visit {
  path: number
  index: number
}

/** Lays paths that do not cross, each in a lane of its own round the pivots that they share. */
export function nestPaths(seabed: Seabed, paths: TautPath[]): Point[][] {
  const visits = new Map<number, Visit[]>()
  paths.forEach(({ pivots }, path) => {
    for (let index = 1; index + 1 < pivots.length; index++) {
      visits.set(pivots[index], [...(visits.get(pivots[index]) ?? []), { path, index }])
    }
  })
  const nestings = [...visits.values()].flatMap((here) =>
    here.flatMap((outer) =>
      here
        .filter(
          (inner) =>
            inner !== outer &&
            runsInside(seabed, paths[outer.path], outer.index, paths[inner.path], inner.index),
        )
        .map((inner) => ({ outer, inner })),
    ),
  )

  const radiiM = paths.map(({ pivots }) => pivots.map((pivot) => seabed.radiusM(pivot)))
  const pulled = paths.map((path) => pullTaut(seabed, path))
  for (let pass = 0, settled = false; !settled && pass < MOST_PASSES + paths.length; pass++) {
    settled = true
    for (const { outer, inner } of nestings) {
      const neededM = pulled[inner.path].reachM[inner.index] + LANE_M
      if (radiiM[outer.path][outer.index] > neededM - 0.01) continue
      radiiM[outer.path][outer.index] = neededM
      pulled[outer.path] = pullTaut(seabed, paths[outer.path], radiiM[outer.path])
      settled = false
    }
  }
  return pulled.map(({ line }) => line)
}
