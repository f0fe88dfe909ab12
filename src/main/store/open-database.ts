import { existsSync, mkdirSync, renameSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import Sqlite, { type Database } from 'better-sqlite3'
import { InputError } from '../../core/errors'
import { errorCode, explainingFileErrors } from '../files/file-error'
import { APPLICATION_ID, migrate, MIGRATIONS, storeVersion } from './migrations'

const BUSY_TIMEOUT_MS = 10_000
const BUSY_RETRY_MS = 20

interface OpenedDatabase {
  database: Database
  notices: string[]
}

/** Opens or creates the store's file. A damaged one is set aside, which the notices tell. */
export async function openDatabase(file: string, migrations = MIGRATIONS): Promise<OpenedDatabase> {
  explainingFileErrors(file, 'written', () => mkdirSync(path.dirname(file), { recursive: true }))
  const notices: string[] = []
  const giveUpAtMs = Date.now() + BUSY_TIMEOUT_MS
  for (;;) {
    try {
      return { database: connect(file, migrations), notices }
    } catch (error) {
      if (error instanceof InputError) throw error
      const code = errorCode(error)
      if (/^SQLITE_(CORRUPT|NOTADB)/.test(code) && notices.length === 0) {
        notices.push(setAside(file))
      } else if (code.startsWith('SQLITE_BUSY') && Date.now() < giveUpAtMs) {
        // SQLite does not wait by itself when two processes turn a new file to WAL at once.
        await delay(BUSY_RETRY_MS)
      } else {
        throw new InputError(`${file}: the store cannot be opened: ${(error as Error).message}`)
      }
    }
  }
}

function connect(file: string, migrations: readonly string[]): Database {
  const database = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS })
  try {
    database.transaction(() => inspect(database, migrations.length))()
    database.pragma('journal_mode = WAL')
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    migrate(database, migrations)
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

/** Only reads, so that a file that is refused stays as it was. */
function inspect(database: Database, latestVersion: number): void {
  const isOurs = database.pragma('application_id', { simple: true }) === APPLICATION_ID
  if (!isOurs && database.prepare('SELECT 1 FROM sqlite_schema').get()) {
    throw new InputError(`${database.name}: this is another program's database, not a store`)
  }
  const version = storeVersion(database)
  if (version > latestVersion) {
    throw new InputError(
      `${database.name}: this store is from a newer Windlass (format ${version}; this one reads ` +
        `up to ${latestVersion}) and was left untouched. Update Windlass, or name another store.`,
    )
  }
  const verdict = String(database.pragma('quick_check(1)', { simple: true }))
  if (verdict !== 'ok') throw new Sqlite.SqliteError(verdict, 'SQLITE_CORRUPT')
}

function setAside(file: string): string {
  // A project given as the store by mistake is not a damaged store.
  if (path.extname(file) === '.json') throw new InputError(`${file}: this is not a store of runs`)
  const aside = `${file}.damaged-${new Date().toISOString().replaceAll(':', '-')}`
  explainingFileErrors(file, 'written', () => {
    for (const suffix of ['-wal', '-shm', '']) {
      if (existsSync(file + suffix)) renameSync(file + suffix, aside + suffix)
    }
  })
  return `The store of runs was damaged. It has been set aside as ${aside}, and a new one started.`
}
