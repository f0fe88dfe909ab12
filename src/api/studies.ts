import type { Project } from '../core/project/schema'
import type { StudyAnalysis } from '../core/study/analysis'
import type { StudySpec } from '../core/study/spec'
import type { RunStatus } from './runs'

/** All that defines a study, in any store. */
export interface StudyDefinition {
  uuid: string
  name: string
  project: Project
  spec: StudySpec
  appVersion: string
  createdAtMs: number
}

export interface StudySummary extends Omit<StudyDefinition, 'project'> {
  id: number
  projectName: string
  /** An incomplete study can be resumed. */
  status: 'running' | 'finished' | 'incomplete'
  plannedRuns: number
  finishedRuns: number
  /** The runs that are under way now. */
  activeRunIds: number[]
}

/** A place in the study's plan, and the run that last tried to fill it. */
export interface StudyRun {
  number: number
  name: string
  runId: number | null
  status: RunStatus | 'waiting'
  reason: string | null
}

export interface Study extends StudySummary {
  project: Project
  runs: StudyRun[]
  analysis: StudyAnalysis
  /** One plain sentence. */
  conclusion: string
  /** What to know before trusting it. */
  caveats: string[]
}

export interface RunImport {
  runs: { file: string; id: number; name: string; isNew: boolean }[]
  /** The studies that the runs belong to, with what each still lacks. */
  studies: { id: number; name: string; plannedRuns: number; missing: StudyRun[] }[]
  /** Why a file was not read. The others are imported all the same. */
  faults: string[]
}
