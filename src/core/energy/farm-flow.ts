import type { Turbine } from '../project/schema'
import { performanceCurve, type PerformanceCurve } from './performance-curve'
import { ABREAST_M, castWake, PairWake, type WakeCone } from './wakes/pair-wake'
import { wakeModel } from './wakes/presets'
import { WakeSection, type WakeModel, type WakeSource } from './wakes/wake-model'
import { shearFactor, turbulenceAt, type WindFarm } from './wind-farm'

/** A wake this far below its peak moves no result by as much as 1e-10. */
const NEGLIGIBLE_SHARE = 1e-10
/** A wake this far below its peak is lost in rounding. */
const ROUNDED_SHARE = 1e-16

interface TurbineType {
  turbine: Turbine
  curve: PerformanceCurve
  freeMs: Float64Array
  /** The speeds that lie right on a step of the curve, where the faintest wake stops a turbine. */
  steps: number[]
}

/** One turbine in the direction last solved. Its arrays have a value for each free-stream speed. */
export interface Rotor extends WakeSource {
  type: TurbineType
  wakedMs: Float64Array
  powerW: Float64Array
}

/** The flow through a farm and its neighbours, one direction at a time. It allocates only once. */
export class FarmFlow {
  /** The farm's own turbines, then the neighbours'. */
  readonly rotors: Rotor[]
  readonly model: WakeModel
  /** Positions, from an origin in the farm so that map coordinates lose no digits. */
  readonly eastM: Float64Array
  readonly northM: Float64Array
  readonly origin = { x: NaN, y: NaN }

  private readonly neighbors: { x: number; y: number }[]
  private readonly cone: WakeCone
  private readonly faintCone: WakeCone
  private readonly section: WakeSection
  private readonly total: Float64Array
  /** Rotors from upwind to downwind, with their places along and across the wind in that order. */
  private readonly order: Int32Array
  private readonly alongM: Float64Array
  private readonly acrossM: Float64Array

  constructor(
    farm: WindFarm,
    speedsMs: readonly number[],
    private readonly count: number,
  ) {
    const model = wakeModel(farm.energy.wakeModel)
    const ti = Float64Array.from(speedsMs, (speed) => turbulenceAt(farm.wind, speed))
    const fleets = [
      { turbine: farm.turbine, size: count },
      ...farm.neighbors.map(({ turbine, turbines }) => ({ turbine, size: turbines.length })),
    ]
    const types = fleets.map(({ turbine }) => turbineType(farm, turbine, speedsMs))
    this.model = model
    this.rotors = fleets.flatMap(({ size }, fleet) => makeRotors(model, types[fleet], ti, size))
    this.neighbors = farm.neighbors.flatMap(({ turbines }) => turbines)
    this.cone = widestCone(model, types, Math.max(...ti), NEGLIGIBLE_SHARE)
    this.faintCone = widestCone(model, types, Math.max(...ti), ROUNDED_SHARE)
    this.section = new WakeSection(model, speedsMs.length)
    this.total = new Float64Array(speedsMs.length)
    this.order = Int32Array.from(this.rotors.keys())
    this.eastM = new Float64Array(this.rotors.length)
    this.northM = new Float64Array(this.rotors.length)
    this.alongM = new Float64Array(this.rotors.length)
    this.acrossM = new Float64Array(this.rotors.length)
  }

  /** Puts the farm's own turbines at these places. */
  place(x: Float64Array, y: Float64Array): void {
    const { count, neighbors, origin, eastM, northM, order } = this
    origin.x = count > 0 ? x[0] : 0
    origin.y = count > 0 ? y[0] : 0
    for (let i = 0; i < order.length; i++) {
      eastM[i] = (i < count ? x[i] : neighbors[i - count].x) - origin.x
      northM[i] = (i < count ? y[i] : neighbors[i - count].y) - origin.y
      order[i] = i
    }
  }

  /** Works out every rotor's waked speed, power and thrust, from upwind to downwind. */
  solve(directionDeg: number): void {
    const { rotors, order, model, total } = this
    this.sortDownwind(directionDeg)
    for (let rank = 0; rank < order.length; rank++) {
      const rotor = rotors[order[rank]]
      this.gatherWakes(rank, rotor)
      model.combination.subtract(rotor.type.freeMs, total, rotor.wakedMs)
      rotor.type.curve.read(rotor.wakedMs, rotor.powerW, rotor.ct)
      model.deficit.atRotor?.(rotor)
    }
  }

  /** An insertion sort, since the order hardly changes from one direction to the next. */
  private sortDownwind(directionDeg: number): void {
    const { order, alongM, acrossM, eastM, northM } = this
    const sin = Math.sin((directionDeg * Math.PI) / 180)
    const cos = Math.cos((directionDeg * Math.PI) / 180)
    for (let next = 0; next < order.length; next++) {
      const index = order[next]
      const along = -eastM[index] * sin - northM[index] * cos
      let rank = next
      for (; rank > 0 && alongM[rank - 1] > along; rank--) {
        order[rank] = order[rank - 1]
        alongM[rank] = alongM[rank - 1]
      }
      order[rank] = index
      alongM[rank] = along
    }
    for (let rank = 0; rank < order.length; rank++) {
      acrossM[rank] = eastM[order[rank]] * cos - northM[order[rank]] * sin
    }
  }

  private gatherWakes(rank: number, receiver: Rotor): void {
    const { rotors, order, alongM, acrossM, model, section, total, cone, faintCone } = this
    for (let m = 0; m < total.length; m++) total[m] = 0
    const along = alongM[rank]
    const across = acrossM[rank]
    let onStep = receiver.type.steps.length > 0
    let { startM, slope } = onStep ? faintCone : cone
    for (let upwind = rank - 1; upwind >= 0; upwind--) {
      const downwindM = along - alongM[upwind]
      const crosswindM = Math.abs(across - acrossM[upwind])
      if (crosswindM > startM + slope * downwindM || downwindM <= ABREAST_M) continue
      section.downwindM = downwindM
      section.crosswindM = crosswindM
      castWake(model, rotors[order[upwind]], receiver, section, total)
      if (onStep && isOffSteps(receiver.type.steps, total)) {
        onStep = false
        startM = cone.startM
        slope = cone.slope
      }
    }
  }
}

function isOffSteps(steps: number[], total: Float64Array): boolean {
  for (let i = 0; i < steps.length; i++) if (total[steps[i]] < 1e-13) return false
  return true
}

function turbineType(farm: WindFarm, turbine: Turbine, speedsMs: readonly number[]): TurbineType {
  const curve = performanceCurve(turbine, farm.wind.airDensityKgM3)
  const shear = shearFactor(farm, turbine.hubHeightM)
  const freeMs = Float64Array.from(speedsMs, (speed) => speed * shear)
  const steps = [...freeMs.keys()].filter((m) => {
    const [on, below] = [freeMs[m], freeMs[m] * (1 - 1e-12)]
    const powerStepW = Math.abs(curve.powerW(on) - curve.powerW(below))
    return powerStepW > 1 || Math.abs(curve.ct(on) - curve.ct(below)) > 1e-6
  })
  return { turbine, curve, freeMs, steps }
}

function makeRotors(model: WakeModel, type: TurbineType, ti: Float64Array, count: number): Rotor[] {
  const { diameterM, hubHeightM } = type.turbine
  const columns = new Float64Array(4 * count * ti.length)
  return Array.from({ length: count }, (_, rotor) => {
    const [wakedMs, powerW, ct, initial] = [0, 1, 2, 3].map((column) =>
      columns.subarray((4 * rotor + column) * ti.length, (4 * rotor + column + 1) * ti.length),
    )
    const scaleMs = model.scalesWith === 'free' ? type.freeMs : wakedMs
    return { diameterM, hubHeightM, ct, ti, scaleMs, initial, type, wakedMs, powerW }
  })
}

/** One cone that holds the wake of any of these types on any other. */
function widestCone(model: WakeModel, types: TurbineType[], ti: number, share: number): WakeCone {
  const largest = types.reduce((a, b) => (b.turbine.diameterM > a.turbine.diameterM ? b : a))
  const cones = types.map(({ turbine, curve }) =>
    new PairWake(model, turbine, largest.turbine).cone(curve.highestCt, ti, share),
  )
  return {
    startM: Math.max(...cones.map(({ startM }) => startM)),
    slope: Math.max(...cones.map(({ slope }) => slope)),
  }
}
