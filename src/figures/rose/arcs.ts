/** A span of bearings round `centerDeg`. Its ends may lie below 0 or above 360. */
export interface Arc {
  centerDeg: number
  fromDeg: number
  toDeg: number
}

export function toBearing(degrees: number): number {
  return ((degrees % 360) + 360) % 360
}

/** `count` equal sectors, the first centred on `firstDeg`. */
export function equalArcs(count: number, firstDeg = 0): Arc[] {
  const width = 360 / count
  return Array.from({ length: count }, (_, index) => {
    const centerDeg = toBearing(firstDeg + index * width)
    return { centerDeg, fromDeg: centerDeg - width / 2, toDeg: centerDeg + width / 2 }
  })
}

/** Each direction reaches half-way to its neighbours, through north. They keep their order. */
export function arcsAround(directionsDeg: readonly number[]): Arc[] {
  const sorted = directionsDeg.map(toBearing).sort((a, b) => a - b)
  return directionsDeg.map(toBearing).map((centerDeg) => {
    const rank = sorted.indexOf(centerDeg)
    const before = sorted[rank - 1] ?? sorted[sorted.length - 1] - 360
    const after = sorted[rank + 1] ?? sorted[0] + 360
    return { centerDeg, fromDeg: (before + centerDeg) / 2, toDeg: (centerDeg + after) / 2 }
  })
}

/** The fraction of `source` that lies within `target`. */
export function overlapShare(source: Arc, target: Arc): number {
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
