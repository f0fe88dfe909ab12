import { z } from 'zod'
import { LIMITS } from '../limits'
import { nonNegative } from './common'

export const economicsSchema = z.strictObject({
  costModel: z.enum(['dtu-2021']).default('dtu-2021'),
  currency: z.string().min(1).default('EUR'),
  pricePerMwh: nonNegative,
  lifetimeYears: z.int().positive().max(LIMITS.lifetimeYears),
  discountRate: z
    .number()
    .min(0)
    .max(1, 'must be a fraction, such as 0.07 for 7 %')
    .default(0.0909870634),
})

export type Economics = z.output<typeof economicsSchema>
