import { Option, type Command } from 'commander'
import {
  APPROACHES,
  DEFAULT_OPTIMIZE_SECONDS,
  OBJECTIVES,
  optimizeSettingsSchema,
  SEARCH_METHODS,
} from '../../core/jobs/settings'
import { choiceOption, flagsOf, numberIn } from '../flags'
import { withJobFlags, type JobFlags } from '../job/job-flags'
import { runJobCommand } from '../job/run-job-command'

interface OptimizeFlags extends JobFlags {
  approach: string
  method: string
  objective?: string
  time?: number
  evaluations?: number
  cableTime?: number
}

export function addOptimizeCommand(program: Command): void {
  const { shape } = optimizeSettingsSchema
  const optimize = program
    .command('optimize')
    .alias('optimise')
    .description('design the layout and the cables')
    .argument('<project>', 'a .windlass.json file')
    .addOption(choiceOption('--approach <name>', 'cables with the layout, or after', APPROACHES))
    .addOption(choiceOption('--method <name>', 'how to search', SEARCH_METHODS))
    .addOption(
      new Option('--objective <name>', 'irr, or aep without economics').choices(OBJECTIVES),
    )
    .option(
      '--time <s>',
      `the wall time of the whole command (${DEFAULT_OPTIMIZE_SECONDS})`,
      numberIn(shape.seconds),
    )
    .addOption(
      new Option('--evaluations <n>', 'a repeatable budget, in place of --time')
        .argParser(numberIn(shape.evaluations))
        .conflicts('time'),
    )
    .option(
      '--cable-time <s>',
      'the part of the time for the final cable design',
      numberIn(shape.cableSeconds),
    )

  withJobFlags(optimize).action((file: string) => {
    const flags = flagsOf<OptimizeFlags>(optimize)
    const { approach, method, objective, evaluations, seed, workers } = flags
    const settings = optimizeSettingsSchema.parse({
      kind: 'optimize',
      approach,
      method,
      objective,
      seconds: flags.time,
      evaluations,
      cableSeconds: flags.cableTime,
      seed,
      workers,
    })
    return runJobCommand(file, settings, flags)
  })
}
