import { freePowerW } from '../energy/farm-evaluator'
import { flowCases } from '../energy/flow-cases'
import { hasElectricalData, lossMwhPerOhm, soldShare } from '../energy/losses'
import { isWindFarm } from '../energy/wind-farm'
import type { Project } from '../project/schema'
import { lackingForEconomics, projectAppraisal } from './project-appraisal'

/** For each ohm of a link, indexed by the number of turbines it carries (from 0). */
export interface LossWeights {
  mwhPerOhm: Float64Array
  /** The present value of the sales lost; absent when the project has no economics. */
  valuePerOhm?: Float64Array
}

/**
 * What cable losses are worth, for a search that cannot wait for the wakes: every turbine is taken
 * to stand in the free stream, which overstates them a little. Undefined without electrical data.
 */
export function lossWeights(project: Project): LossWeights | undefined {
  const { cables } = project
  if (!isWindFarm(project) || !hasElectricalData(cables)) return undefined
  const { speedsMs, probability } = flowCases(project.wind, project.energy)
  const powerW = freePowerW(project, speedsMs)
  const meanSquareW2 = probability.reduce(
    (mean, p, i) => mean + p * powerW[i % powerW.length] ** 2,
    0,
  )
  const length = 1 + Math.max(...cables.types.map(({ capacity }) => capacity))
  const mwhPerOhm = Float64Array.from({ length }, (_, load) =>
    lossMwhPerOhm(load * load * meanSquareW2, cables.voltageKv, cables.powerFactor),
  )
  if (lackingForEconomics(project).length > 0) return { mwhPerOhm }
  const valuePerMwh = projectAppraisal(project, 1).valuePerMwh * soldShare(project.energy)
  return { mwhPerOhm, valuePerOhm: mwhPerOhm.map((mwh) => mwh * valuePerMwh) }
}
