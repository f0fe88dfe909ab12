import type { Project } from '../../core/project/schema'
import type {
  EconomicsResult,
  EnergyResult,
  NetworkResult,
  Result,
  SearchResult,
} from '../../core/result'
import {
  formatCount,
  formatDuration,
  formatEnergy,
  formatLength,
  formatMoney,
  formatPercent,
  formatPower,
  formatPrice,
} from '../../figures/format'
import { sectionLines, tableLines } from './table'

const MOST_VIOLATIONS_SHOWN = 20

type Row = [label: string, value: string]

/** The short, readable form of a result. */
export function resultSummary(project: Project, result: Result): string[] {
  const { turbines, energy, network, economics, search, violations, notes } = result
  const capacity = project.turbine && formatPower(project.turbine.ratedPowerMw * turbines.length)
  const rows: Row[] = [
    ['Turbines', capacity ? `${turbines.length} (${capacity})` : String(turbines.length)],
    ...(energy ? energyRows(energy) : []),
    ...(network ? networkRows(network, project.economics?.currency) : []),
    ...(economics ? economicsRows(economics) : []),
    ...(search ? [searchRow(search)] : []),
    ['Violations', violations.length > 0 ? `${violations.length}: not feasible` : 'none'],
  ]
  const listed = violations
    .slice(0, MOST_VIOLATIONS_SHOWN)
    .map(({ rule, message }) => `${rule}: ${message}`)
  const hidden = violations.length - listed.length
  if (hidden > 0) listed.push(`and ${hidden} more, which --json lists`)
  return [
    project.name,
    ...tableLines(rows).map((line) => `  ${line}`),
    ...sectionLines('Violations', listed),
    ...sectionLines('Notes', notes),
  ]
}

function energyRows({ aepMwh, wakeLossPercent, fineAepMwh, netMwh, p90Mwh }: EnergyResult): Row[] {
  const aep = formatEnergy(aepMwh)
  const others: [string, number | undefined][] = [
    ['AEP at 360 directions', fineAepMwh],
    ['Net energy (P50)', netMwh],
    ['P90', p90Mwh],
  ]
  return [
    ['AEP', aep],
    ['Wake loss', formatPercent(wakeLossPercent)],
    ...others
      .filter(([, mwh]) => mwh !== undefined && formatEnergy(mwh) !== aep)
      .map(([label, mwh]): Row => [label, formatEnergy(mwh)]),
  ]
}

function networkRows(network: NetworkResult, currency?: string): Row[] {
  const { links, lengthM, cost, gap, boundHoldsOn } = network
  const feeders = formatCount(new Set(links.map(({ feeder }) => feeder)).size, 'feeder')
  const rows: Row[] = [['Cables', `${formatLength(lengthM)} in ${feeders}`]]
  if (cost !== null) rows.push(['Cable cost', formatMoney(cost, currency, 3)])
  if (gap !== null) {
    rows.push([
      'Optimality gap',
      `${formatPercent(100 * gap)}${boundHoldsOn ? `, on ${boundHoldsOn}` : ''}`,
    ])
  }
  return rows
}

function economicsRows({ irrPercent, npv, lcoePerMwh, capex, currency }: EconomicsResult): Row[] {
  return [
    ['Capex', formatMoney(capex, currency)],
    ['IRR', irrPercent === null ? 'none' : formatPercent(irrPercent, 3)],
    ['NPV', formatMoney(npv, currency)],
    ['LCOE', formatPrice(lcoePerMwh, currency)],
  ]
}

function searchRow({ approach, method, objective, seed, evaluations, seconds }: SearchResult): Row {
  const effort = `${formatCount(evaluations, 'evaluation')} in ${formatDuration(seconds)}`
  return [
    'Search',
    `${approach}, ${method}, for ${objective.toUpperCase()}, seed ${seed}: ${effort}`,
  ]
}
