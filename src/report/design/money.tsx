import { max, sum } from 'd3-array'
import type { Objective } from '../../core/jobs/settings'
import type { EconomicsResult } from '../../core/result'
import { tornadoOf } from '../../core/study/tornado'
import { CashFlowChart } from '../../figures/CashFlowChart'
import { CostBreakdown } from '../../figures/CostBreakdown'
import {
  formatMoney,
  formatNumber,
  formatPercent,
  formatPrice,
  formatQuantity,
  moneyUnit,
} from '../../figures/format'
import { TornadoChart } from '../../figures/study/TornadoChart'
import {
  factTable,
  figureRows,
  section,
  table,
  type Illustration,
  type Section,
  type Table,
} from '../blocks'
import type { Designed } from './summary'

export function moneySection(design: Designed): Section[] {
  const { economics, search } = design.result
  if (!economics) return []
  const { currency, paybackYears } = economics
  const money = (amount: number): string => formatMoney(amount, currency)
  return section('Costs and cash flow', [
    factTable(undefined, [
      ['Development', money(economics.devex)],
      ['Construction', money(economics.capex)],
      ['Operation, a year', money(economics.opexPerYear)],
      ['Decommissioning', money(economics.abex)],
      [
        'Internal rate of return',
        economics.irrPercent === null ? 'None' : formatPercent(economics.irrPercent, 3),
      ],
      ['Net present value', money(economics.npv)],
      ['Levelised cost of energy', formatPrice(economics.lcoePerMwh, currency)],
      ['Payback', paybackYears === null ? 'Never' : formatQuantity(paybackYears, 'years', 1)],
    ]),
    ...figureRows(
      [
        {
          caption: 'Cash flow',
          draw: (width) => <CashFlowChart economics={economics} width={width} height={210} />,
        },
        tornadoFigure(design, search?.objective),
        {
          caption: 'Costs by item',
          draw: (width) => <CostBreakdown economics={economics} width={width} />,
        },
      ],
      1,
    ),
    cashFlowTable(economics),
  ])
}

/** Of the objective where that is about money, and of the NPV where there is no IRR. */
export function tornadoFigure(
  { project, result }: Designed,
  objective: Objective = 'irr',
): Illustration | null {
  const tornado =
    tornadoOf(project, result, objective === 'aep' ? 'irr' : objective) ??
    tornadoOf(project, result, 'npv')
  return (
    tornado && {
      caption: `Sensitivity to each input in turn, by ±${tornado.swingPercent} %, with the design held fixed`,
      draw: (width) => (
        <TornadoChart tornado={tornado} currency={project.economics?.currency} width={width} />
      ),
    }
  )
}

function cashFlowTable({ cashFlow, currency }: EconomicsResult): Table {
  const { unit, divisor } = moneyUnit(max(cashFlow, ({ net }) => Math.abs(net)) ?? 0, currency)
  const columns = ['revenue', 'devex', 'capex', 'opex', 'abex', 'net', 'discounted'] as const
  const row = (name: string, years: typeof cashFlow, cumulative?: number): string[] => [
    name,
    formatNumber(sum(years, ({ energyMwh }) => energyMwh) / 1000, 1),
    ...columns.map((column) => formatNumber(sum(years, (year) => year[column]) / divisor, 1)),
    cumulative === undefined ? '' : formatNumber(cumulative / divisor, 1),
  ]
  const head = [
    'Year',
    'Energy (GWh)',
    'Revenue',
    'Devex',
    'Capex',
    'Opex',
    'Abex',
    'Net',
    'Discounted',
    'Running sum',
  ]
  const rows = cashFlow.map((year) => row(String(year.year), [year], year.cumulative))
  return {
    ...table(`Cash flow by year (${unit})`, head, 'lrrrrrrrrr', [...rows, row('Total', cashFlow)]),
    endsInTotal: true,
  }
}
