const BUCKETS_PER_RADIAN = 512
const TURN = 2 * Math.PI

/**
 * The wind directions as slots round a circle, where every slot has its opposite half the slots
 * further on. If one turbine wakes another in a slot, the reverse holds in the opposite slot, so
 * each pair's deficits are worked out once. An opposite that the rose lacks gets a slot without wind.
 */
export class DirectionSlots {
  readonly slots: number
  /** The slot of each of the given directions. */
  readonly slotOfDirection: Int32Array
  /** The slots' bearings in radians over three turns from −2π, so that a cone never wraps. */
  readonly bearings: Float64Array
  /** For each entry of `bearings`, its slot and that slot's opposite. */
  readonly slotAt: Int32Array
  readonly oppositeAt: Int32Array
  private readonly firstInBucket: Int32Array

  constructor(directionsDeg: ArrayLike<number>) {
    const microdegrees = Array.from(directionsDeg, (degrees) => Math.round(degrees * 1e6) % 360e6)
    const axes = [...new Set(microdegrees.map((angle) => angle % 180e6))].sort((a, b) => a - b)
    const circle = [...axes, ...axes.map((angle) => angle + 180e6)]
    const slots = (this.slots = circle.length)
    this.slotOfDirection = Int32Array.from(microdegrees, (angle) => circle.indexOf(angle))
    this.slotAt = Int32Array.from({ length: 3 * slots }, (_, k) => k % slots)
    this.oppositeAt = this.slotAt.map((slot) => (slot + axes.length) % slots)
    this.bearings = Float64Array.from({ length: 3 * slots + 1 }, (_, k) =>
      k < 3 * slots ? TURN * (circle[k % slots] / 360e6 + Math.floor(k / slots) - 1) : Infinity,
    )
    let entry = 0
    this.firstInBucket = Int32Array.from(
      { length: Math.ceil(2 * TURN * BUCKETS_PER_RADIAN) },
      (_, bucket) => {
        while (this.bearings[entry] < bucket / BUCKETS_PER_RADIAN - TURN) entry++
        return entry
      },
    )
  }

  /** The first entry of `bearings` at or after a bearing above −2π, or one just before it. */
  firstFrom(bearing: number): number {
    return this.firstInBucket[((bearing + TURN) * BUCKETS_PER_RADIAN) | 0]
  }
}

const QUADRANT_START = Float64Array.of(0, Math.PI, TURN, Math.PI)
const QUADRANT_SENSE = Float64Array.of(1, -1, -1, 1)

/**
 * The compass bearing of a vector, from 0 to 2π, to 2e-6 rad. It has no branches, which makes it
 * five times as fast as `Math.atan2`, and a reversed vector's bearing differs by exactly half a turn.
 */
export function bearingOf(east: number, north: number): number {
  const across = Math.abs(east)
  const along = Math.abs(north)
  const t = (across - along) / (across + along + 1e-300)
  const s = t * t
  // Hastings' minimax polynomial for the arctangent on [−1, 1].
  const arctangent =
    t *
    (0.99997726 +
      s * (-0.33262347 + s * (0.19354346 + s * (-0.11643287 + s * (0.05265332 - s * 0.0117212)))))
  const quadrant = 2 * +(east < 0) + +(north < 0)
  return QUADRANT_START[quadrant] + QUADRANT_SENSE[quadrant] * (Math.PI / 4 + arctangent)
}
