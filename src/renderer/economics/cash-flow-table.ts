import type { CashFlowYear, EconomicsResult } from '../../core/result'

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

/**
 * The table at full precision. The currency is the user's text, so it is quoted and never starts a
 * cell, where a spreadsheet could take it for a formula. The mark at the start tells Excel it is UTF-8.
 */
export function cashFlowCsv({ cashFlow, currency }: EconomicsResult): string {
  const heading = [
    'Year',
    ...MONEY_COLUMNS.map(({ label }) => `${label} (${currency})`),
    'Energy (MWh)',
  ]
  const lines = [
    heading.map((text) => `"${text.replaceAll('"', '""')}"`),
    ...cashFlow.map((row) => [
      row.year,
      ...MONEY_COLUMNS.map(({ key }) => row[key]),
      row.energyMwh,
    ]),
  ]
  return `\uFEFF${lines.map((cells) => cells.join(',')).join('\r\n')}\r\n`
}
