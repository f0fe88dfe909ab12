import type { Turbine } from '../project/schema'
import { performanceCurve, type PerformanceCurve } from './performance-curve'
import { shearFactor, type WindFarm } from './wind-farm'

/** One type of turbine in the farm's air. */
export interface TurbineType {
  turbine: Turbine
  curve: PerformanceCurve
  /** At its hub, for each of the wind data's speeds. */
  freeMs: Float64Array
}

export function turbineType(
  farm: WindFarm,
  turbine: Turbine,
  speedsMs: readonly number[],
): TurbineType {
  const shear = shearFactor(farm, turbine.hubHeightM)
  return {
    turbine,
    curve: performanceCurve(turbine, farm.wind.airDensityKgM3),
    freeMs: Float64Array.from(speedsMs, (speed) => speed * shear),
  }
}

/** The power of an unwaked turbine of the farm at each of the wind data's speeds. */
export function freePowerW(farm: WindFarm, speedsMs: readonly number[]): Float64Array {
  const { curve, freeMs } = turbineType(farm, farm.turbine, speedsMs)
  return freeMs.map((speed) => curve.powerW(speed))
}
