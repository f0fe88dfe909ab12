#!/usr/bin/env node
import { CommanderError } from 'commander'
import { toFailure, type FailureKind } from '../core/errors'
import { errorCode } from '../main/files/file-error'
import { printError, printJson } from './output'
import { createProgram } from './program'

const EXIT_CODES: Record<FailureKind, number> = {
  infeasible: 1,
  input: 2,
  internal: 3,
  stopped: 130,
}

function reportFailure(error: unknown): void {
  const isUsage = error instanceof CommanderError
  if (isUsage && error.exitCode === 0) return
  const failure = toFailure(error)
  // Commander has printed its own message.
  if (isUsage) failure.kind = 'input'
  else printError(failure.message)
  if (process.argv.includes('--json'))
    printJson({ format: 'windlass-error', version: 1, ...failure })
  process.exitCode = EXIT_CODES[failure.kind]
}

// A reader that has had enough, such as `head`, is no failure, and no reason to lose a run.
process.stderr.on('error', () => {})
process.stdout.on('error', (error) => {
  if (errorCode(error) === 'EPIPE') return
  printError(`the output cannot be written: ${error.message}`)
  process.exit(EXIT_CODES.input)
})
process.on('uncaughtException', (error) => {
  reportFailure(error)
  process.exit()
})

createProgram().parseAsync().catch(reportFailure)
