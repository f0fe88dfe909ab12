import type { TurbineCurve } from '../project/schema'

const STANDARD_DENSITY_KG_M3 = 1.225
const BUCKETS = 1024

type TableShape = Extract<TurbineCurve, { kind: 'table' }>
type CubicShape = Extract<TurbineCurve, { kind: 'cubic' }>

/** A turbine's power and thrust coefficient against wind speed, in air of a given density. */
export abstract class PerformanceCurve {
  private readonly one = {
    speedMs: new Float64Array(1),
    powerW: new Float64Array(1),
    ct: new Float64Array(1),
  }

  constructor(readonly highestCt: number) {}

  /** Both at once, for each of `speedsMs`. */
  abstract read(speedsMs: Float64Array, powerW: Float64Array, ct: Float64Array): void

  powerW(speedMs: number): number {
    this.readOne(speedMs)
    return this.one.powerW[0]
  }

  ct(speedMs: number): number {
    this.readOne(speedMs)
    return this.one.ct[0]
  }

  private readOne(speedMs: number): void {
    this.one.speedMs[0] = speedMs
    this.read(this.one.speedMs, this.one.powerW, this.one.ct)
  }
}

export function performanceCurve(
  { curve, ratedPowerMw }: { curve: TurbineCurve; ratedPowerMw: number },
  airDensityKgM3 = STANDARD_DENSITY_KG_M3,
): PerformanceCurve {
  const speedFactor = Math.cbrt(airDensityKgM3 / STANDARD_DENSITY_KG_M3)
  return curve.kind === 'table'
    ? new TableCurve(curve, speedFactor)
    : new CubicCurve(curve, ratedPowerMw * 1e6, speedFactor)
}

class CubicCurve extends PerformanceCurve {
  constructor(
    private readonly shape: CubicShape,
    private readonly ratedW: number,
    private readonly speedFactor: number,
  ) {
    super(shape.ct)
  }

  read(speedsMs: Float64Array, powerW: Float64Array, ct: Float64Array): void {
    const { ratedW, speedFactor, highestCt } = this
    const { cutInMs, ratedMs, cutOutMs } = this.shape
    for (let m = 0; m < speedsMs.length; m++) {
      const share = Math.min(1, (speedsMs[m] * speedFactor - cutInMs) / (ratedMs - cutInMs))
      powerW[m] = share > 0 && speedsMs[m] < cutOutMs ? ratedW * share * share * share : 0
      ct[m] = highestCt
    }
  }
}

class TableCurve extends PerformanceCurve {
  private readonly knots: Float64Array
  private readonly power: Float64Array
  private readonly thrust: Float64Array
  private readonly firstKnot: Int32Array
  private readonly bucketsPerMs: number
  private readonly cutOutMs: number
  private readonly holds: boolean

  constructor(
    shape: TableShape,
    private readonly speedFactor: number,
  ) {
    super(Math.max(...shape.ct))
    const knots = Float64Array.from(shape.speedsMs)
    this.knots = knots
    this.power = lines(knots, shape.powerKw, 1000)
    this.thrust = lines(knots, shape.ct, 1)
    this.bucketsPerMs = BUCKETS / (knots[knots.length - 1] - knots[0])
    this.firstKnot = firstKnotOfBuckets(knots, this.bucketsPerMs)
    this.cutOutMs = tableCutOutMs(shape)
    this.holds = shape.outside === 'hold'
  }

  read(speedsMs: Float64Array, powerW: Float64Array, ct: Float64Array): void {
    const { knots, power, thrust, firstKnot, bucketsPerMs, cutOutMs, holds, speedFactor } = this
    const last = knots.length - 1
    const lowest = knots[0]
    const highest = knots[last]
    for (let m = 0; m < speedsMs.length; m++) {
      let speed = speedsMs[m]
      // Density moves the curve along the speed axis, but the cut-out is a matter of true speed.
      if (speedFactor !== 1 && speed <= cutOutMs) speed = Math.min(speed * speedFactor, cutOutMs)
      if (speed < lowest || speed > highest) {
        if (!holds) {
          powerW[m] = ct[m] = 0
          continue
        }
        speed = speed < lowest ? lowest : highest
      }
      let knot = firstKnot[((speed - lowest) * bucketsPerMs) | 0]
      while (knot < last && speed >= knots[knot + 1]) knot++
      const beyond = speed - knots[knot]
      powerW[m] = power[2 * knot] + power[2 * knot + 1] * beyond
      ct[m] = Math.max(0, thrust[2 * knot] + thrust[2 * knot + 1] * beyond)
    }
  }
}

/** The last speed with power. Many tables show their cut-out by going on with zeros. */
function tableCutOutMs({ speedsMs, powerKw, outside }: TableShape): number {
  let knot = speedsMs.length - 1
  if (outside === 'hold' && powerKw[knot] > 0) return Infinity
  while (knot > 0 && powerKw[knot] === 0) knot--
  return speedsMs[knot]
}

/** The value at each knot, and the slope from there on. */
function lines(knots: Float64Array, values: number[], unit: number): Float64Array {
  const pairs = new Float64Array(2 * knots.length)
  values.forEach((value, i) => {
    pairs[2 * i] = value * unit
    if (i > 0) pairs[2 * i - 1] = ((value - values[i - 1]) * unit) / (knots[i] - knots[i - 1])
  })
  return pairs
}

/** For equal buckets of speed, the last knot in an earlier bucket: where a search may start. */
function firstKnotOfBuckets(knots: Float64Array, bucketsPerMs: number): Int32Array {
  const firstKnot = new Int32Array(BUCKETS + 1)
  knots.forEach((speed, knot) =>
    firstKnot.fill(knot, Math.floor((speed - knots[0]) * bucketsPerMs) + 1),
  )
  return firstKnot
}
