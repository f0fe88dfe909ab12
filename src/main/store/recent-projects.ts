import { randomUUID } from 'node:crypto'
import path from 'node:path'
import type { Database } from 'better-sqlite3'
import type { ProjectFile, RecentProject } from '../../api/shell'
import { InputError } from '../../core/errors'

const MOST_KEPT = 12

/** The desktop remembers where a project is. A browser never learns that, so it keeps a copy. */
type Kind = 'path' | 'copy'

interface Row extends ProjectFile {
  openedAtMs: number
  path: string | null
}

/** The projects that the user has chosen. The renderer knows them by their keys alone. */
export class RecentProjects {
  constructor(private readonly database: Database) {}

  list(kind: Kind): RecentProject[] {
    return this.database
      .prepare<[], Row>(
        `SELECT key, name, openedAtMs, path FROM recentProjects
         WHERE ${kind} IS NOT NULL ORDER BY openedAtMs DESC, rowid DESC`,
      )
      .all()
      .map(({ path: file, ...recent }) => ({
        ...recent,
        location: file === null ? 'Copy kept by Windlass' : path.dirname(file),
      }))
  }

  rememberPath(file: string): ProjectFile {
    const key = this.findKey('path = ?', file)
    return this.remember('path', { key, name: path.basename(file) }, file)
  }

  /** Without a key it is a new entry, unless the very same file is there already. */
  rememberCopy(name: string, text: string, key?: string): ProjectFile {
    const known = key ?? this.findKey('name = ? AND copy = ?', name, text)
    return this.remember('copy', { key: known, name }, text)
  }

  /** The path or the copy that a key stands for. */
  find(kind: Kind, key: string): { name: string; content: string } {
    const found = this.database
      .prepare<[string], { name: string; content: string }>(
        `SELECT name, ${kind} AS content FROM recentProjects WHERE key = ? AND ${kind} IS NOT NULL`,
      )
      .get(key)
    if (!found) throw new InputError('That project is no longer among the recent ones.')
    return found
  }

  private findKey(condition: string, ...values: string[]): string {
    const select = this.database.prepare(`SELECT key FROM recentProjects WHERE ${condition}`)
    return (select.pluck().get(...values) as string | undefined) ?? randomUUID()
  }

  private remember(kind: Kind, file: ProjectFile, content: string): ProjectFile {
    this.database
      .prepare(`REPLACE INTO recentProjects (key, name, openedAtMs, ${kind}) VALUES (?, ?, ?, ?)`)
      .run(file.key, file.name, Date.now(), content)
    const forget = this.database.prepare('DELETE FROM recentProjects WHERE key = ?')
    for (const { key } of this.list(kind).slice(MOST_KEPT)) forget.run(key)
    return file
  }
}
