import { isDeepStrictEqual } from 'node:util'
import type { RunImport } from '../../api/studies'
import { InputError } from '../../core/errors'
import { judge } from '../../core/judge/judge'
import { withDesign } from '../../core/project/design'
import type { Result } from '../../core/result'
import { resultDesign } from '../../core/result/to-design'
import { planStudy } from '../../core/study/plan'
import { readRunFile, type RunFile } from '../../formats/run-file'
import type { Store } from '../store'
import { isUnderWay } from '../store/study-table'
import { studyRuns } from './read-study'

export function exportRun({ runs, studies }: Store, id: number): RunFile {
  const run = runs.get(id)
  const { uuid, name, notes, status, appVersion, createdAtMs, startedAtMs, endedAtMs, result } = run
  if (!result || (status !== 'finished' && status !== 'stopped')) {
    throw new InputError(`run ${id} has no result to export: it is ${status}`)
  }
  const place = status === 'finished' ? studies.placeOf(id) : undefined
  return {
    format: 'windlass-run',
    version: 1,
    uuid,
    name,
    notes,
    status,
    appVersion,
    createdAtMs,
    startedAtMs,
    endedAtMs,
    settings: run.settings,
    project: run.project,
    history: run.history,
    result,
    ...(place && { partOf: { study: studies.definition(place.studyId), number: place.number } }),
  }
}

export interface RunSource {
  name: string
  read(): Uint8Array
}

/** Adds the runs that the store lacks, each whole or not at all, so importing twice does no harm. */
export function importRuns(store: Store, sources: readonly RunSource[]): RunImport {
  const outcome: RunImport = { runs: [], studies: [], faults: [] }
  const studyIds = new Set<number>()
  for (const source of sources) {
    try {
      const file = readRunFile(source.read(), source.name)
      const { studyId, ...run } = store.studies.atomically(() => merge(store, file, source.name))
      outcome.runs.push({ file: source.name, name: store.runs.summary(run.id).name, ...run })
      if (studyId !== undefined) studyIds.add(studyId)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      outcome.faults.push(error.message)
    }
  }
  for (const id of studyIds) {
    const { name, plannedRuns } = store.studies.summary(id)
    const missing = studyRuns(store, id).filter(({ status }) => status !== 'finished')
    outcome.studies.push({ id, name, plannedRuns, missing })
  }
  return outcome
}

function merge(
  { runs, studies }: Store,
  { partOf, ...file }: RunFile,
  fileName: string,
): { id: number; isNew: boolean; studyId?: number } {
  const design = resultDesign(file.project, file.result)
  const run = { ...file, design, result: judged(file) }
  if (!partOf || file.status !== 'finished') return runs.adopt(run)

  const { study, number } = partOf
  const studyId = studies.put(study, planStudy(study.project, study.spec).length)
  const { project, spec } = studies.definition(studyId)
  const planned = planStudy(project, spec).at(number - 1)
  if (!planned || !isSameJson([planned.settings, planned.project], [file.settings, file.project])) {
    throw new InputError(
      `${fileName}: this is not what "${study.name}" planned as its run ${number}`,
    )
  }
  const holder = studies.members(studyId).find((member) => member.number === number)
  if (holder?.status === 'finished') return { id: holder.runId, isNew: false, studyId }
  if (holder && isUnderWay(holder)) {
    throw new InputError(`${fileName}: this run of "${study.name}" is under way here`)
  }
  const adopted = runs.adopt(run)
  studies.assign(studyId, number, adopted.id)
  return { ...adopted, studyId }
}

/** A file's word that its design is feasible is not taken. */
function judged({ project, result }: RunFile): Result {
  if (result.violations.length > 0) return result
  const design = resultDesign(project, result)
  return { ...result, ...judge(withDesign(project, design), design) }
}

function isSameJson(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)))
}
