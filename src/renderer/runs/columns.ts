import type { RunSummary } from '../../api/runs'
import { formatNumber } from '../../figures/format'
import { SORT_VALUES, type SortKey } from './run-query'
import { describeSettings, formatDate } from './run-words'

export interface RunColumn {
  key: SortKey
  title: string
  unit?: string
  widthPx: number
  /** Figures are set right, and sort from the largest first. */
  isFigure?: boolean
  text(run: RunSummary): string
}

/** The columns after a run's name and status. Cells name their currency when the runs have several. */
export function runColumns(runs: readonly RunSummary[]): RunColumn[] {
  const currencies = [...new Set(runs.flatMap(({ figures }) => figures?.currency ?? []))]
  const isMixed = currencies.length > 1
  const figure = (
    key: SortKey,
    title: string,
    unit: string,
    divisor: number,
    decimals: number,
  ): RunColumn => {
    const namesCurrency = isMixed && unit.includes('¤')
    const unitIn = (currency = 'EUR'): string => unit.replace('¤', () => currency)
    return {
      key,
      title,
      unit: namesCurrency ? '' : unitIn(currencies.at(0)),
      widthPx: namesCurrency ? 130 : 88,
      isFigure: true,
      text(run) {
        const value = SORT_VALUES[key](run)
        if (typeof value !== 'number') return formatNumber(null)
        const text = formatNumber(value / divisor, decimals)
        return namesCurrency ? `${text} ${unitIn(run.figures?.currency ?? undefined)}` : text
      },
    }
  }
  return [
    { ...figure('irr', 'IRR', '%', 1, 3), widthPx: 66 },
    figure('aep', 'AEP', 'GWh', 1e3, 1),
    figure('cableCost', 'Cable cost', 'M¤', 1e6, 2),
    figure('cableLength', 'Cables', 'km', 1e3, 2),
    figure('npv', 'NPV', 'M¤', 1e6, 1),
    figure('lcoe', 'LCOE', '¤/MWh', 1, 2),
    figure('turbines', 'Turbines', '', 1, 0),
    { key: 'created', title: 'Started', widthPx: 144, text: (run) => formatDate(run.createdAtMs) },
    { key: 'method', title: 'Method', widthPx: 190, text: (run) => describeSettings(run.settings) },
    { key: 'project', title: 'Project', widthPx: 200, text: (run) => run.projectName },
  ]
}
