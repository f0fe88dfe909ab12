import type { JobSettings, Objective } from '../../core/jobs/settings'
import type { Project } from '../../core/project/schema'
import { objectiveOf } from '../../core/search/objective'
import { formatNumber, NO_VALUE } from '../format'

/** How to show a quantity that a search improves. */
export interface Measure {
  name: string
  unit: string
  /** From the unit of the result to `unit`. */
  divisor: number
  decimals: number
}

export function objectiveMeasure(objective: Objective, currency = 'EUR'): Measure {
  const measures: Record<Objective, Measure> = {
    irr: { name: 'IRR', unit: '%', divisor: 1, decimals: 3 },
    npv: { name: 'NPV', unit: `M${currency}`, divisor: 1e6, decimals: 2 },
    lcoe: { name: 'LCOE', unit: `${currency}/MWh`, divisor: 1, decimals: 2 },
    aep: { name: 'AEP', unit: 'GWh', divisor: 1e3, decimals: 2 },
  }
  return measures[objective]
}

/** What the progress of a stage counts: the objective for the layout, cost or length for cables. */
export function stageMeasure(
  stage: 'layout' | 'cables',
  project: Project,
  settings: JobSettings,
): Measure {
  const currency = project.economics?.currency ?? 'EUR'
  if (stage === 'layout' && settings.kind === 'optimize') {
    const objective = objectiveOf(project, settings)
    const measure = objectiveMeasure(objective, currency)
    // A sequential search prices the cables at zero, so its figure is another quantity.
    const isBare = settings.approach === 'sequential' && objective !== 'aep'
    return isBare ? { ...measure, name: `${measure.name} before cables` } : measure
  }
  return project.cables.types.some(({ costPerKm }) => costPerKm !== undefined)
    ? { name: 'Cable cost', unit: `M${currency}`, divisor: 1e6, decimals: 3 }
    : { name: 'Cable length', unit: 'km', divisor: 1e3, decimals: 2 }
}

export function formatMeasure(value: number | null | undefined, measure: Measure): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return NO_VALUE
  return `${formatNumber(value / measure.divisor, measure.decimals)} ${measure.unit}`
}
