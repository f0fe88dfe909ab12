import { bearing, Compass } from '../../core/energy/compass'
import { roseDirections } from '../../core/energy/flow-cases'
import type { Wind } from '../../core/project/schema'

/** A span of bearings round `centerDeg`. Its ends may lie below 0 or above 360. */
export interface Arc {
  centerDeg: number
  fromDeg: number
  toDeg: number
}

/** Each direction reaches half-way to its neighbours, through north. They keep their order. */
export function arcsAround(directionsDeg: readonly number[]): Arc[] {
  const { startsDeg, widthsDeg } = new Compass(directionsDeg)
  return startsDeg.map((fromDeg, index) => ({
    centerDeg: bearing(directionsDeg[index]),
    fromDeg,
    toDeg: fromDeg + widthsDeg[index],
  }))
}

export function roseArcs(wind: Wind): Arc[] {
  return arcsAround(roseDirections(wind))
}

/** The fraction of `source` that lies within `target`. */
function overlapShare(source: Arc, target: Arc): number {
  let degrees = 0
  for (let turn = -360; turn <= 360; turn += 360) {
    const from = Math.max(source.fromDeg + turn, target.fromDeg)
    degrees += Math.max(0, Math.min(source.toDeg + turn, target.toDeg) - from)
  }
  const share = degrees / (source.toDeg - source.fromDeg)
  return share < 1e-9 ? 0 : share
}

/** Shares amounts out among other arcs, keeping their total. */
export function rebin(
  amounts: readonly number[],
  sources: readonly Arc[],
  targets: readonly Arc[],
): number[] {
  return targets.map((target) =>
    sources.reduce((sum, source, index) => sum + amounts[index] * overlapShare(source, target), 0),
  )
}
