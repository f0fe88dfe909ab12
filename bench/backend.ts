import path from 'node:path'
import { evaluateProject } from '../src/core/evaluate/evaluate'
import { borssele } from '../src/core/examples/borssele'
import { jobSettingsSchema } from '../src/core/jobs/settings'
import { openStore } from '../src/main/store'
import { temporaryFolder } from '../test/support/files'
import { measureCli, projectFile } from './harness/cli'
import type { Figure } from './harness/figures'
import type { Suite } from './harness/suite'

const SAVED_RUNS = 2000

async function startUp(): Promise<Figure[]> {
  const file = projectFile(borssele())
  const evaluated = await measureCli(['evaluate', file])
  const routed = await measureCli(['route', file, '--time', '1'])
  return [
    { label: 'evaluate', value: evaluated.wallSeconds, unit: 's' },
    { label: 'route --time 1', value: routed.wallSeconds, unit: 's', atMost: 1 },
    { label: 'its peak memory', value: routed.peakMb, unit: 'MB', decimals: 0 },
  ]
}

async function fullStore(): Promise<Figure[]> {
  const store = await openStore(path.join(temporaryFolder(), 'runs.sqlite'))
  const project = borssele()
  const result = evaluateProject(project)
  const settings = jobSettingsSchema.parse({ kind: 'optimize' })
  for (let count = 0; count < SAVED_RUNS; count++) {
    const { id } = store.runs.create({ name: `Run ${count}`, project, settings })
    store.runs.end(id, { status: 'finished', result })
  }
  const startedAtMs = performance.now()
  store.runs.list()
  const listMs = performance.now() - startedAtMs
  store.close()
  const listed = await measureCli(['runs', 'list', '--store', store.path])
  return [
    { label: 'listing them', value: listMs, unit: 'ms', decimals: 0 },
    { label: 'runs list, with its check for damage', value: listed.wallSeconds, unit: 's' },
  ]
}

export default {
  title: 'The command and the store',
  cases: () => [
    { name: 'Borssele from the command line', measure: startUp },
    { name: `A store of ${SAVED_RUNS} runs`, measure: fullStore },
  ],
} satisfies Suite
