import type { Command } from 'commander'
import { DEFAULT_ROUTE_SECONDS, ROUTE_METHODS, routeSettingsSchema } from '../../core/jobs/settings'
import { choiceOption, flagsOf, numberIn } from '../flags'
import { withJobFlags, type JobFlags } from '../job/job-flags'
import { runJobCommand } from '../job/run-job-command'

interface RouteFlags extends JobFlags {
  method: string
  time?: number
}

export function addRouteCommand(program: Command): void {
  const route = program
    .command('route')
    .description('design the cables of the layout as it stands')
    .argument('<project>', 'a .windlass.json file')
    .option(
      '--time <s>',
      `the wall time of the whole command (${DEFAULT_ROUTE_SECONDS})`,
      numberIn(routeSettingsSchema.shape.seconds),
    )
    .addOption(choiceOption('--method <name>', 'esau-williams is only an estimate', ROUTE_METHODS))

  withJobFlags(route).action((file: string) => {
    const flags = flagsOf<RouteFlags>(route)
    const { method, time: seconds, seed, workers } = flags
    const settings = routeSettingsSchema.parse({ kind: 'route', method, seconds, seed, workers })
    return runJobCommand(file, settings, flags)
  })
}
