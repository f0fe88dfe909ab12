import type { Run, RunSummary } from '../../api/runs'
import type { Comparison, FigureRow } from '../../core/study/compare'
import {
  formatChange,
  formatEnergy,
  formatMoney,
  formatNumber,
  formatPercent,
} from '../../figures/format'
import { resultSummary } from './result-summary'
import { sectionLines, tableLines } from './table'

/** Swedish happens to write local time as `2030-01-31 14:05`. */
function formatTime(atMs: number): string {
  return new Date(atMs).toLocaleString('sv-SE', { dateStyle: 'short', timeStyle: 'short' })
}

export function runListLines(runs: RunSummary[]): string[] {
  if (runs.length === 0) return ['There are no saved runs. "optimize --save" saves one.']
  const rows = runs.map(({ id, createdAtMs, status, figures, starred, name }) => [
    String(id),
    formatTime(createdAtMs),
    figures?.violations ? `${status}, not feasible` : status,
    formatEnergy(figures?.aepMwh),
    formatMoney(figures?.cableCost, figures?.currency ?? undefined),
    formatPercent(figures?.irrPercent, 3),
    starred ? `* ${name}` : name,
  ])
  return tableLines(
    [['Run', 'Created', 'Status', 'AEP', 'Cables', 'IRR', 'Name'], ...rows],
    'rllrrrl',
  )
}

export function runLines(run: Run): string[] {
  const settings = Object.entries(run.settings).map(([key, value]) => `${key} ${value}`)
  const rows = [
    ['Status', run.reason ? `${run.status}: ${run.reason}` : run.status],
    ['Created', `${formatTime(run.createdAtMs)}, by Windlass ${run.appVersion}`],
    ['Settings', settings.join(', ')],
    ...(run.notes ? [['Notes', run.notes]] : []),
  ]
  return [
    `Run ${run.id}: ${run.name}`,
    ...tableLines(rows).map((line) => `  ${line}`),
    ...(run.result ? ['', ...resultSummary(run.project, run.result)] : []),
  ]
}

export function comparisonLines(ids: number[], comparison: Comparison): string[] {
  const { names, figures, inputs, warnings } = comparison
  const heading = ['', ...ids.map((id) => `Run ${id}`)]
  const inputRows = inputs.map(({ section, label, values }) => [`${section}: ${label}`, ...values])
  return [
    ...names.map((name, index) => `Run ${ids[index]}: ${name}`),
    '',
    ...tableLines([heading, ...figures.map(figureCells)], `l${'r'.repeat(ids.length)}`),
    ...sectionLines(
      'Inputs that differ',
      inputs.length > 0 ? tableLines([heading, ...inputRows]) : [],
    ),
    ...sectionLines('Warnings', warnings),
  ]
}

function figureCells({ label, unit, decimals, values, differences }: FigureRow): string[] {
  const format = (value: number | null): string => formatNumber(value, decimals)
  const cells = values.map((value, index) => {
    const difference = differences[index]
    return difference === null
      ? format(value)
      : `${format(value)} (${formatChange(difference, format)})`
  })
  return [unit ? `${label} (${unit})` : label, ...cells]
}
