/** The input is malformed, or lacks what was asked of it. The command exits with 2. */
export class InputError extends Error {
  override readonly name = 'InputError'
}

/** The input is well formed, but no feasible design exists or was found. The command exits with 1. */
export class InfeasibleError extends Error {
  override readonly name = 'InfeasibleError'
}

/** The user stopped the job. */
export class StoppedError extends Error {
  override readonly name = 'StoppedError'
}

export type FailureKind = 'input' | 'infeasible' | 'stopped' | 'internal'

/** An error as plain data, to cross between processes. */
export interface Failure {
  kind: FailureKind
  message: string
}

const errorClasses = {
  input: InputError,
  infeasible: InfeasibleError,
  stopped: StoppedError,
  internal: Error,
} satisfies Record<FailureKind, unknown>

export function toFailure(error: unknown): Failure {
  const kinds = ['input', 'infeasible', 'stopped'] as const
  return {
    kind: kinds.find((kind) => error instanceof errorClasses[kind]) ?? 'internal',
    message: error instanceof Error ? error.message : String(error),
  }
}

export function fromFailure(failure: Failure): Error {
  return new errorClasses[failure.kind](failure.message)
}
