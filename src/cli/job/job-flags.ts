import type { Command } from 'commander'
import { routeSettingsSchema } from '../../core/jobs/settings'
import { numberIn } from '../flags'

/** The flags that `route` and `optimize` share. */
export interface JobFlags {
  seed?: number
  workers?: number
  out?: string
  save?: boolean
  name?: string
}

export function withJobFlags(command: Command): Command {
  const { seed, workers } = routeSettingsSchema.shape
  return command
    .option('--seed <n>', 'the seed of the random numbers (1)', numberIn(seed))
    .option('--workers <n>', 'how many processes to use (one per core)', numberIn(workers))
    .option('--out <project>', 'write the project, with the design in it, to this file')
    .option('--save', 'save the run in the store')
    .option('--name <text>', 'save the run under this name')
}
