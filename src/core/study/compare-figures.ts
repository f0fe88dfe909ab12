import type { Project } from '../project/schema'
import type { Result } from '../result'

export interface FigureRow {
  key: string
  label: string
  /** Of the values. A difference of two percentages is in points. */
  unit: string
  /** How many decimals are worth showing. */
  decimals: number
  better: 'higher' | 'lower' | null
  values: (number | null)[]
  /** From the first run: null for that run itself, without both values, or across currencies. */
  differences: (number | null)[]
}

interface Figure extends Pick<FigureRow, 'key' | 'label' | 'unit' | 'decimals' | 'better'> {
  read(result: Result, project: Project): number | null | undefined
}

/** Stands in a unit for the project's currency. */
const MONEY = '¤'

const figure = (
  key: string,
  label: string,
  unit: string,
  decimals: number,
  better: Figure['better'],
  read: Figure['read'],
): Figure => ({ key, label, unit, decimals, better, read })

const scaled = (value: number | null | undefined, factor: number): number | null =>
  value === null || value === undefined ? null : value * factor

const FIGURES: Figure[] = [
  figure('turbines', 'Turbines', '', 0, null, (r) => r.turbines.length),
  figure('capacity', 'Capacity', 'MW', 1, null, (r, { turbine }) =>
    scaled(turbine?.ratedPowerMw, r.turbines.length),
  ),
  figure('aep', 'AEP', 'GWh', 2, 'higher', (r) => scaled(r.energy?.aepMwh, 1e-3)),
  figure('fineAep', 'AEP at 360 directions', 'GWh', 2, 'higher', (r) =>
    scaled(r.energy?.fineAepMwh, 1e-3),
  ),
  figure('wakeLoss', 'Wake loss', '%', 2, 'lower', ({ energy }) =>
    energy?.noWakeMwh ? 100 * (1 - energy.aepMwh / energy.noWakeMwh) : null,
  ),
  figure('cableLength', 'Cable length', 'km', 2, 'lower', (r) => scaled(r.network?.lengthM, 1e-3)),
  figure('cableCost', 'Cable cost', `M${MONEY}`, 3, 'lower', (r) => scaled(r.network?.cost, 1e-6)),
  figure('cableGap', 'Cable optimality gap', '%', 2, 'lower', (r) => scaled(r.network?.gap, 100)),
  figure('capex', 'Capex', `M${MONEY}`, 2, 'lower', (r) => scaled(r.economics?.capex, 1e-6)),
  figure('irr', 'IRR', '%', 3, 'higher', (r) => r.economics?.irrPercent),
  figure('npv', 'NPV', `M${MONEY}`, 2, 'higher', (r) => scaled(r.economics?.npv, 1e-6)),
  figure('lcoe', 'LCOE', `${MONEY}/MWh`, 2, 'lower', (r) => r.economics?.lcoePerMwh),
  figure('payback', 'Payback', 'years', 1, 'lower', (r) => r.economics?.paybackYears),
  figure('violations', 'Violations', '', 0, 'lower', (r) => r.violations.length),
  figure('evaluations', 'Evaluations', '', 0, null, (r) => r.search?.evaluations),
  figure('seconds', 'Search time', 's', 1, null, (r) => r.search?.seconds),
]

/** The figures that at least one run has, with their differences from the first run. */
export function compareFigures(
  runs: readonly { project: Project; result: Result | null }[],
): FigureRow[] {
  const currencies = runs.map(({ project }) => project.economics?.currency ?? 'EUR')
  const currency = [...new Set(currencies)].join(' or ')
  const isFine = runs.every(({ result }) => result?.energy?.fineAepMwh === result?.energy?.aepMwh)
  return FIGURES.filter(({ key }) => key !== 'fineAep' || !isFine).flatMap((figure) => {
    const { key, label, decimals, better } = figure
    const values = runs.map(
      ({ project, result }) => (result && figure.read(result, project)) ?? null,
    )
    if (values.every((value) => value === null)) return []
    const [first] = values
    const differences = values.map((value, index) => {
      const isForeign = figure.unit.includes(MONEY) && currencies[index] !== currencies[0]
      return index === 0 || value === null || first === null || isForeign ? null : value - first
    })
    const unit = figure.unit.replace(MONEY, () => currency)
    return [{ key, label, unit, decimals, better, values, differences }]
  })
}
