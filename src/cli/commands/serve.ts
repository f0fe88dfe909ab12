import { InvalidArgumentError, type Command } from 'commander'
import { flagsOf, openChosenStore, parseNumber } from '../flags'
import { printAnswer } from '../output'

const HIGHEST_PORT = 65535

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('offer the workbench to a browser, on this machine or through an SSH tunnel')
    .option('--port <n>', 'the port to listen on (any free one)', parsePort)
    .action(async (_flags, command: Command) => {
      const flags = flagsOf<{ port?: number }>(command)
      const store = await openChosenStore(flags)
      const { startServer } = await import('../../main/server/server')
      const server = await startServer(store, flags.port ?? 0)
      await new Promise((resolve) => {
        for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve)
        printAnswer(flags, { url: server.url }, () => [
          `Windlass is at ${server.url}`,
          'Open that address in a browser. Ctrl-C ends it.',
        ])
      })
      server.close()
    })
}

function parsePort(text: string): number {
  const port = parseNumber(text)
  if (Number.isInteger(port) && port >= 0 && port <= HIGHEST_PORT) return port
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${HIGHEST_PORT}.`)
}
