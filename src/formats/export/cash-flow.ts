import type { CashFlowYear, EconomicsResult } from '../../core/result'
import type { Cell } from '../tables/write-csv'

type MoneyColumn = Exclude<keyof CashFlowYear, 'year' | 'energyMwh'>

export const MONEY_COLUMNS: { key: MoneyColumn; label: string }[] = [
  { key: 'net', label: 'Net' },
  { key: 'cumulative', label: 'Cumulative' },
  { key: 'discounted', label: 'Discounted' },
  { key: 'revenue', label: 'Revenue' },
  { key: 'devex', label: 'DEVEX' },
  { key: 'capex', label: 'CAPEX' },
  { key: 'opex', label: 'OPEX' },
  { key: 'abex', label: 'ABEX' },
]

/** The cash flow at full precision, under its header. */
export function cashFlowRows({ cashFlow, currency }: EconomicsResult): Cell[][] {
  return [
    ['Year', ...MONEY_COLUMNS.map(({ label }) => `${label} (${currency})`), 'Energy (MWh)'],
    ...cashFlow.map((row) => [
      row.year,
      ...MONEY_COLUMNS.map(({ key }) => row[key]),
      row.energyMwh,
    ]),
  ]
}
