import type { Failure } from '../../core/errors'

/** What a parent sends its child. A child has one task at a time. */
export interface Assignment {
  taskName: string
  input: unknown
}

export type ChildMessage =
  | { kind: 'alive' }
  | { kind: 'progress'; progress: unknown }
  | { kind: 'done'; output: unknown }
  | { kind: 'failed'; failure: Failure }
