import { Command } from 'commander'
import { APP_VERSION } from '../main/installation'
import { addEvaluateCommand } from './commands/evaluate'
import { addExampleCommand } from './commands/example'
import { addExportCommand } from './commands/export'
import { addImportCommand } from './commands/import'
import { addOptimizeCommand } from './commands/optimize'
import { addReportCommand } from './commands/report'
import { addRouteCommand } from './commands/route'
import { addRunsCommand } from './commands/runs'
import { addServeCommand } from './commands/serve'
import { addStudyCommands } from './commands/study'

const COMMANDS = [
  addEvaluateCommand,
  addRouteCommand,
  addOptimizeCommand,
  addStudyCommands,
  addImportCommand,
  addExportCommand,
  addRunsCommand,
  addReportCommand,
  addExampleCommand,
  addServeCommand,
]

export function createProgram(): Command {
  const program = new Command('windlass')
    .description("Designs an offshore wind farm's turbine layout and cables together.")
    .version(APP_VERSION)
    .option('--json', 'print one JSON document, and nothing else, on standard output')
    .option('--store <file>', "the store of saved runs (WINDLASS_STORE, or the application's)")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error/, 'windlass')) })
    .exitOverride()
  for (const add of COMMANDS) add(program)
  return program
}
