import { InvalidArgumentError, type Command } from 'commander'
import { storePath } from '../main/installation'
import { openStore, type Store } from '../main/store'
import { printRemark } from './output'

/** The flags that every command takes, before or after its name. */
export interface CommonFlags {
  json?: boolean
  store?: string
}

export function flagsOf<Own>(command: Command): Own & CommonFlags {
  return command.optsWithGlobals() as Own & CommonFlags
}

export function parseNumber(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text)
  if (!Number.isFinite(value)) throw new InvalidArgumentError('It must be a number.')
  return value
}

export async function openChosenStore(flags: CommonFlags): Promise<Store> {
  const store = await openStore(storePath(flags.store))
  store.notices.forEach(printRemark)
  return store
}
