import { existsSync } from 'node:fs'
import type { Database } from 'better-sqlite3'

/** Each entry takes the store to the next version. Add to the end, and never edit a released one. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE runs (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     uuid TEXT NOT NULL UNIQUE,
     name TEXT NOT NULL,
     notes TEXT NOT NULL DEFAULT '',
     starred INTEGER NOT NULL DEFAULT 0,
     projectName TEXT NOT NULL,
     status TEXT NOT NULL,
     reason TEXT,
     settings TEXT NOT NULL,
     figures TEXT,
     createdAtMs INTEGER NOT NULL,
     startedAtMs INTEGER,
     endedAtMs INTEGER,
     deletedAtMs INTEGER,
     revision INTEGER NOT NULL
   ) STRICT;
   CREATE INDEX runsByRevision ON runs (revision);
   CREATE INDEX runsByStatus ON runs (status);

   -- Apart from the runs, so that listing them reads none of the large documents.
   CREATE TABLE runDocuments (
     runId INTEGER NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
     kind TEXT NOT NULL,
     json TEXT NOT NULL,
     PRIMARY KEY (runId, kind)
   ) STRICT;

   CREATE TABLE recentProjects (
     key TEXT PRIMARY KEY,
     name TEXT NOT NULL,
     openedAtMs INTEGER NOT NULL,
     path TEXT UNIQUE,
     copy TEXT
   ) STRICT;

   CREATE TABLE preferences (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;`,

  `CREATE TABLE studies (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     uuid TEXT NOT NULL UNIQUE,
     name TEXT NOT NULL,
     projectName TEXT NOT NULL,
     plannedRuns INTEGER NOT NULL,
     appVersion TEXT NOT NULL,
     createdAtMs INTEGER NOT NULL,
     deletedAtMs INTEGER,
     spec TEXT NOT NULL,
     project TEXT NOT NULL
   ) STRICT;

   -- Which run holds each numbered place in a study's plan.
   CREATE TABLE studyRuns (
     studyId INTEGER NOT NULL REFERENCES studies (id) ON DELETE CASCADE,
     number INTEGER NOT NULL,
     runId INTEGER NOT NULL UNIQUE REFERENCES runs (id) ON DELETE CASCADE,
     PRIMARY KEY (studyId, number)
   ) STRICT;`,
]

/** "WNDL", in the file's header: it tells a store from any other SQLite database. */
export const APPLICATION_ID = 0x574e444c

export function storeVersion(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number
}

/** Brings the store up to date, after copying it to `FILE.vN.backup`. */
export function migrate(database: Database, migrations: readonly string[]): void {
  const found = storeVersion(database)
  if (found >= migrations.length) return
  if (found > 0) backUp(database, found)
  migrations.forEach((statements, from) => {
    const step = database.transaction(() => {
      // Another process may have taken this step while this one waited for the lock.
      if (storeVersion(database) !== from) return
      database.exec(statements)
      database.pragma(`application_id = ${APPLICATION_ID}`)
      database.pragma(`user_version = ${from + 1}`)
    })
    step.immediate()
  })
}

function backUp(database: Database, version: number): void {
  const usual = `${database.name}.v${version}.backup`
  const backup = existsSync(usual) ? `${usual}-${Date.now()}` : usual
  database.prepare('VACUUM INTO ?').run(backup)
}
