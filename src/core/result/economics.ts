import { z } from 'zod'

const costItem = z.object({
  group: z.enum(['devex', 'capex', 'opex', 'abex']),
  name: z.string(),
  amount: z.number().describe('For opex, in one year'),
})

const cashFlowYear = z.object({
  year: z.int(),
  energyMwh: z.number(),
  revenue: z.number(),
  devex: z.number(),
  capex: z.number(),
  opex: z.number(),
  abex: z.number(),
  net: z.number(),
  cumulative: z.number(),
  discounted: z.number(),
})

export const economicsResultSchema = z.object({
  currency: z.string(),
  irrPercent: z.number().nullable(),
  npv: z.number(),
  lcoePerMwh: z.number().nullable().describe('Null when the farm yields no energy'),
  paybackYears: z.number().nullable(),
  devex: z.number(),
  capex: z.number(),
  opexPerYear: z.number(),
  abex: z.number(),
  costs: z.array(costItem),
  cashFlow: z.array(cashFlowYear),
})

export type EconomicsResult = z.output<typeof economicsResultSchema>
export type CostItem = z.output<typeof costItem>
export type CashFlowYear = z.output<typeof cashFlowYear>
