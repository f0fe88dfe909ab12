import type { TurbineCurve } from '../project/schema'

const STANDARD_DENSITY_KG_M3 = 1.225
const BUCKETS = 1024

/** A turbine's power and thrust coefficient against wind speed, in air of a given density. */
export interface PerformanceCurve {
  readonly highestCt: number
  powerW(speedMs: number): number
  ct(speedMs: number): number
  /** Both at once, for each of `speedsMs`. */
  read(speedsMs: Float64Array, powerW: Float64Array, ct: Float64Array): void
}

type TableCurve = Extract<TurbineCurve, { kind: 'table' }>
type CubicCurve = Extract<TurbineCurve, { kind: 'cubic' }>

export function performanceCurve(
  { curve, ratedPowerMw }: { curve: TurbineCurve; ratedPowerMw: number },
  airDensityKgM3 = STANDARD_DENSITY_KG_M3,
): PerformanceCurve {
  const speedFactor = Math.cbrt(airDensityKgM3 / STANDARD_DENSITY_KG_M3)
  const read =
    curve.kind === 'table'
      ? tableReader(curve, speedFactor)
      : cubicReader(curve, ratedPowerMw * 1e6, speedFactor)
  const [speed, power, ct] = [new Float64Array(1), new Float64Array(1), new Float64Array(1)]
  const readOne = (speedMs: number, column: Float64Array): number => {
    speed[0] = speedMs
    read(speed, power, ct)
    return column[0]
  }
  return {
    highestCt: curve.kind === 'table' ? Math.max(...curve.ct) : curve.ct,
    powerW: (speedMs) => readOne(speedMs, power),
    ct: (speedMs) => readOne(speedMs, ct),
    read,
  }
}

function cubicReader(
  { cutInMs, ratedMs, cutOutMs, ct: constantCt }: CubicCurve,
  ratedW: number,
  speedFactor: number,
): PerformanceCurve['read'] {
  return (speedsMs, powerW, ct) => {
    for (let m = 0; m < speedsMs.length; m++) {
      const share = Math.min(1, (speedsMs[m] * speedFactor - cutInMs) / (ratedMs - cutInMs))
      powerW[m] = share > 0 && speedsMs[m] < cutOutMs ? ratedW * share * share * share : 0
      ct[m] = constantCt
    }
  }
}

function tableReader(curve: TableCurve, speedFactor: number): PerformanceCurve['read'] {
  const knots = Float64Array.from(curve.speedsMs)
  const last = knots.length - 1
  const holds = curve.outside === 'hold'
  const power = lines(knots, curve.powerKw, 1000)
  const thrust = lines(knots, curve.ct, 1)
  const bucketsPerMs = BUCKETS / (knots[last] - knots[0])
  const firstKnot = firstKnotOfBuckets(knots, bucketsPerMs)
  const cutOutMs = tableCutOutMs(curve)

  return (speedsMs, powerW, ct) => {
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
function tableCutOutMs({ speedsMs, powerKw, outside }: TableCurve): number {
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
