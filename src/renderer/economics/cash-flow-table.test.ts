import { expect, test } from 'vitest'
import type { EconomicsResult } from '../../core/result'
import { cashFlowCsv } from './cash-flow-table'

test('the CSV has exact numbers, and the currency stays inside its headings', () => {
  const year = {
    year: 0,
    energyMwh: 1.5,
    revenue: 2,
    devex: 3,
    capex: 4,
    opex: 5,
    abex: 6,
    net: -16,
    cumulative: -17,
    discounted: -1 / 3,
  }
  const csv = cashFlowCsv({ currency: '",=1+1', cashFlow: [year] } as EconomicsResult)
  const [heading, row] = csv.split('\r\n')
  expect(heading).toContain('"Year","Net ("",=1+1)","Cumulative (')
  expect(row).toBe('0,-16,-17,-0.3333333333333333,2,3,4,5,6,1.5')
})
