import { z } from 'zod'
import { point } from '../project/schema/common'

export const RULES = [
  'boundary',
  'exclusion',
  'spacing',
  'depth',
  'substation',
  'connection',
  'capacity',
  'feeders',
  'topology',
  'crossing',
  'clearance',
  'bend',
  'cable-exclusion',
  'cable-boundary',
] as const

export type Rule = (typeof RULES)[number]

export const violationSchema = z.object({
  rule: z.enum(RULES),
  message: z.string(),
  ids: z.array(z.string()).describe('The turbines and substations concerned'),
  at: point.optional().describe('Where on the map to look'),
})

/** How near a design comes to one rule's limit, where it comes nearest. */
export const marginSchema = z.object({
  rule: z.enum(RULES),
  limit: z.number(),
  value: z.number(),
  margin: z.number().describe('Room left; negative where the rule is broken'),
  unit: z.enum(['m', 'turbines', 'feeders', 'links', 'crossings']),
  ids: z.array(z.string()),
})

export type Violation = z.output<typeof violationSchema>
export type Margin = z.output<typeof marginSchema>
