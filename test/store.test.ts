import { closeSync, openSync, readdirSync, readFileSync, writeFileSync, writeSync } from 'node:fs'
import path from 'node:path'
import Sqlite from 'better-sqlite3'
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { evaluateProject } from '../src/core/evaluate/evaluate'
import { jobSettingsSchema } from '../src/core/jobs/settings'
import { openStore, type Store } from '../src/main/store'
import { MIGRATIONS, storeVersion } from '../src/main/store/migrations'
import { openDatabase } from '../src/main/store/open-database'
import { removeTemporaryFolders, temporaryFolder } from './support/files'
import { smallFarm } from './support/small-farm'

const project = smallFarm()
const result = evaluateProject(project)
const settings = jobSettingsSchema.parse({ kind: 'optimize', seed: 7 })

let file: string
beforeEach(() => void (file = path.join(temporaryFolder(), 'runs.sqlite')))
afterAll(removeTemporaryFolders)

async function open() {
  const store = await openStore(file)
  onTestFinished(() => store.close())
  return store
}

function addRun({ runs }: Store, name: string) {
  const { id } = runs.create({ name, project, settings })
  runs.end(id, { status: 'finished', result })
  return id
}

async function storeWithOneRun() {
  const store = await open()
  addRun(store, 'old')
  store.close()
}

function withSqlite<Value>(name: string, work: (database: Sqlite.Database) => Value) {
  const database = new Sqlite(name)
  try {
    return work(database)
  } finally {
    database.close()
  }
}

describe('runs', () => {
  test('come back whole after the store is reopened', async () => {
    const first = await open()
    const id = addRun(first, `O'Neill "north"; DROP TABLE runs; 風`)
    first.runs.annotate(id, { notes: 'two\nlines', starred: true })
    const before = first.runs.get(id)
    first.close()

    const run = (await open()).runs.get(id)
    expect(run).toEqual(before)
    expect(run).toMatchObject({ project, settings, result, starred: true, notes: 'two\nlines' })
    expect(run.figures).toMatchObject({ turbines: 6, aepMwh: result.energy?.aepMwh })
  })

  test('are deleted all or none, and can be restored', async () => {
    const store = await open()
    const [a, b] = [addRun(store, 'a'), addRun(store, 'b')]
    const names = () => store.runs.list().map(({ name }) => name)
    expect(() => store.runs.delete([a, 99])).toThrow('there is no run 99')
    expect(names()).toEqual(['b', 'a'])
    store.runs.delete([b])
    expect(names()).toEqual(['a'])
    expect(() => store.runs.get(b)).toThrow('has been deleted')
    store.runs.restore([b])
    expect(store.runs.get(b).result).toEqual(result)
  })

  test("show another connection's changes, each once", async () => {
    const [mine, theirs] = [await open(), await open()]
    const old = addRun(mine, 'old')
    const takeChanges = mine.runs.watch()
    addRun(theirs, 'new')
    theirs.runs.delete([old])
    expect(takeChanges()).toMatchObject({ changed: [{ name: 'new' }], removedIds: [old] })
    expect(takeChanges()).toEqual({ changed: [], removedIds: [] })
  })

  test('are left alone while their owner lives, and interrupted once it has gone', async () => {
    const owner = await open()
    const { id } = owner.runs.create({ name: 'busy', project, settings })
    owner.runs.begin(id, Date.now())
    const other = await open()
    expect(other.runs.get(id).status).toBe('running')
    owner.close()
    expect(other.runs.get(id).status).toBe('interrupted')
  })
})

describe('opening', () => {
  const later = [...MIGRATIONS, 'ALTER TABLE runs ADD COLUMN colour TEXT']
  const names = (database: Sqlite.Database) =>
    database.prepare('SELECT name FROM runs').pluck().all()

  test('backs a store up, then migrates it', async () => {
    await storeWithOneRun()
    const { database } = await openDatabase(file, later)
    expect([storeVersion(database), names(database)]).toEqual([later.length, ['old']])
    database.close()
    const backup = `${file}.v${MIGRATIONS.length}.backup`
    expect(withSqlite(backup, storeVersion)).toBe(MIGRATIONS.length)
    expect(withSqlite(backup, names)).toEqual(['old'])
  })

  test('undoes the whole of a migration that fails', async () => {
    await storeWithOneRun()
    const broken = [...MIGRATIONS, 'DELETE FROM runs; SELECT nothing FROM nowhere']
    await expect(openDatabase(file, broken)).rejects.toThrow('cannot be opened')
    expect(withSqlite(file, storeVersion)).toBe(MIGRATIONS.length)
    expect(withSqlite(file, names)).toEqual(['old'])
  })

  test.each([
    [
      'a newer store',
      () => openDatabase(file, later).then(({ database }) => database.close()),
      'newer Windlass',
    ],
    [
      'a foreign database',
      () => withSqlite(file, (other) => other.exec('CREATE TABLE t (a)')),
      'another program',
    ],
  ])('refuses %s and leaves it untouched', async (_what, make, message) => {
    await make()
    const before = readFileSync(file)
    await expect(openStore(file)).rejects.toThrow(message)
    expect(readFileSync(file).equals(before)).toBe(true)
    expect(readdirSync(path.dirname(file))).toEqual(['runs.sqlite'])
  })

  test.each([
    ['header', 0],
    ['table of runs', 4096],
  ])('sets aside a store with a damaged %s, and says where', async (_part, offset) => {
    await storeWithOneRun()
    const descriptor = openSync(file, 'r+')
    writeSync(descriptor, Buffer.alloc(4096, 0xab), 0, 4096, offset)
    closeSync(descriptor)
    const damaged = readFileSync(file)

    const store = await open()
    const aside = /set aside as (.*), and/.exec(store.notices[0])?.[1] ?? ''
    expect(readFileSync(aside).equals(damaged)).toBe(true)
    expect(store.runs.get(addRun(store, 'new')).name).toBe('new')
  })

  test('does not take a project for a damaged store', async () => {
    const mistaken = path.join(path.dirname(file), 'farm.windlass.json')
    writeFileSync(mistaken, JSON.stringify(project))
    await expect(openStore(mistaken)).rejects.toThrow('not a store')
    expect(JSON.parse(readFileSync(mistaken, 'utf8'))).toEqual(project)
  })
})

test('recent projects keep one entry for a file, and only the latest twelve', async () => {
  const { recentProjects } = await open()
  const { key } = recentProjects.rememberPath('/farms/first.json')
  expect(recentProjects.rememberPath('/farms/first.json').key).toBe(key)
  expect(() => recentProjects.find('copy', key)).toThrow('no longer')
  for (let index = 0; index < 12; index++) recentProjects.rememberPath(`/farms/${index}.json`)
  const names = recentProjects.list('path').map(({ name }) => name)
  expect(names).toEqual(Array.from({ length: 12 }, (_, index) => `${11 - index}.json`))
})
