import { z } from 'zod'
import { projectSchema } from '../core/project/schema'
import { resultSchema } from '../core/result'

export const PAPERS = ['a4', 'letter'] as const

export type Paper = (typeof PAPERS)[number]

/** One run gives a design report, and several a comparison. */
const subject = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('runs'), ids: z.array(z.int()).min(1) }),
  z.strictObject({ kind: z.literal('study'), id: z.int() }),
  z.strictObject({ kind: z.literal('design'), project: projectSchema, result: resultSchema }),
])

export const reportRequestSchema = z.strictObject({ subject, paper: z.enum(PAPERS) })

export type ReportRequest = z.output<typeof reportRequestSchema>
export type ReportSubject = ReportRequest['subject']

export interface RenderedReport {
  title: string
  /** A whole document, which needs no other file and runs no script. */
  html: string
  pages: number
}
