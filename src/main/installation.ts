import { availableParallelism, homedir } from 'node:os'
import path from 'node:path'
import { version } from '../../package.json'

export const APP_VERSION = version
export const CORES = availableParallelism()

/** A file of the build. The code that asks runs from `out/main`. */
export function builtPath(...parts: string[]): string {
  return path.join(__dirname, '..', ...parts)
}

/** The store that the application and the command share, unless they are given another. */
export function storePath(chosen?: string): string {
  const named = chosen || process.env.WINDLASS_STORE
  return named ? path.resolve(named) : path.join(dataFolder(), 'runs.sqlite')
}

function dataFolder(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env
  switch (process.platform) {
    case 'win32':
      return path.join(APPDATA || path.join(homedir(), 'AppData', 'Roaming'), 'Windlass')
    case 'darwin':
      return path.join(homedir(), 'Library', 'Application Support', 'Windlass')
    default:
      return path.join(XDG_DATA_HOME || path.join(homedir(), '.local', 'share'), 'windlass')
  }
}
