import { isTurbulent, WAKE_MODEL_NAMES, type Project, type WakeModelName } from '../project/schema'
import { FarmEvaluator } from './farm-evaluator'
import { flowCases } from './flow-cases'
import { lossPercent } from './losses'
import { WAKE_PRESETS } from './wakes/presets'
import { coordinatesOf, isWindFarm } from './wind-farm'

export interface ModelAep {
  name: WakeModelName
  title: string
  /** The project's own model keeps its settings; the others take their defaults. */
  chosen: boolean
  aepMwh: number
  wakeLossPercent: number
}

/** The layout's AEP under every wake model. Empty when the project has no energy yield. */
export function aepUnderEachModel(
  project: Project,
  turbines: readonly { x: number; y: number }[] = project.layout.turbines,
): ModelAep[] {
  if (!isWindFarm(project) || turbines.length === 0) return []
  const { x, y } = coordinatesOf(turbines)
  const cases = flowCases(project.wind, project.energy)
  const names = WAKE_MODEL_NAMES.filter((name) => name !== 'turbopark' || isTurbulent(project.wind))
  return names.map((name) => {
    const chosen = name === project.energy.wakeModel.name
    const farm = chosen
      ? project
      : { ...project, energy: { ...project.energy, wakeModel: { name } } }
    const evaluator = new FarmEvaluator(farm, turbines.length, cases)
    const aepMwh = evaluator.evaluate(x, y)
    const wakeLossPercent = lossPercent(turbines.length * evaluator.loneTurbineMwh, aepMwh)
    return { name, title: WAKE_PRESETS[name].title, chosen, aepMwh, wakeLossPercent }
  })
}
