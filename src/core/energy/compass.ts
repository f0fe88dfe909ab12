/** The same direction in [0, 360). */
export function bearing(degrees: number): number {
  const turned = degrees % 360
  return turned < 0 ? (turned + 360) % 360 : turned
}

export function evenDirections(count: number): number[] {
  return Array.from({ length: count }, (_, index) => (index * 360) / count)
}

/** Directions in any order, each standing for the arc that reaches half-way to its neighbours. */
export class Compass {
  /** Where each arc begins, going clockwise. */
  readonly startsDeg: number[]
  readonly widthsDeg: number[]
  private readonly clockwise: number[]
  private readonly bearings: number[]

  constructor(directionsDeg: readonly number[]) {
    const bearings = directionsDeg.map(bearing)
    const clockwise = bearings.map((_, index) => index).sort((a, b) => bearings[a] - bearings[b])
    this.bearings = bearings
    this.clockwise = clockwise
    this.startsDeg = [...bearings]
    this.widthsDeg = bearings.map(() => 0)
    clockwise.forEach((index, rank) => {
      const next = clockwise[(rank + 1) % clockwise.length]
      const gap = this.gapDeg(index, next)
      this.startsDeg[next] -= gap / 2
      this.widthsDeg[index] += gap / 2
      this.widthsDeg[next] += gap / 2
    })
  }

  /** The listed directions on either side of this one, and how far along from the first it lies. */
  locate(directionDeg: number): { before: number; after: number; fraction: number } {
    const { clockwise, bearings } = this
    const target = bearing(directionDeg)
    const passed = clockwise.findIndex((index) => bearings[index] > target)
    const rank = Math.max(0, passed)
    const before = clockwise[(rank + clockwise.length - 1) % clockwise.length]
    const after = clockwise[rank]
    const fraction = bearing(target - bearings[before]) / this.gapDeg(before, after)
    return { before, after, fraction }
  }

  /** A direction on the border of two arcs goes to the anticlockwise one, as in PyWake. */
  nearest(directionDeg: number): number {
    const { before, after, fraction } = this.locate(directionDeg)
    return fraction > 0.5 + 1e-12 ? after : before
  }

  /** Reads a quantity that is given for each listed direction. */
  reader(
    directionDeg: number,
    lookup: 'nearest' | 'linear',
  ): (valueOf: (index: number) => number) => number {
    if (lookup === 'nearest') {
      const index = this.nearest(directionDeg)
      return (valueOf) => valueOf(index)
    }
    const { before, after, fraction } = this.locate(directionDeg)
    return (valueOf) => valueOf(before) * (1 - fraction) + valueOf(after) * fraction
  }

  private gapDeg(from: number, to: number): number {
    return bearing(this.bearings[to] - this.bearings[from]) || 360
  }
}
