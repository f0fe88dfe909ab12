import { z } from 'zod'

export const energyResultSchema = z.object({
  aepMwh: z.number().describe('After wakes, before other losses'),
  noWakeMwh: z.number(),
  byDirectionMwh: z.array(z.number()),
  directionsDeg: z.array(z.number()),
  fineAepMwh: z.number().describe('The same at 360 directions with normalised weights'),
})

export type EnergyResult = z.output<typeof energyResultSchema>
