import { evaluateProject } from '../src/core/evaluate/evaluate'
import { jobSettingsSchema } from '../src/core/jobs/settings'
import { openStore } from '../src/main/store'
import { smallFarm } from '../test/support/small-farm'

/** Puts finished runs of a small farm in a store, named Run 1, Run 2 and so on. */
export async function seedFinishedRuns(storePath: string, count: number) {
  const store = await openStore(storePath)
  const project = smallFarm()
  const result = evaluateProject(project)
  for (let seed = 1; seed <= count; seed++) {
    const settings = jobSettingsSchema.parse({ kind: 'optimize', seed })
    const { id } = store.runs.create({ name: `Run ${seed}`, project, settings })
    store.runs.end(id, { status: 'finished', result })
  }
  store.close()
}
