import type { JobProgress } from '../core/jobs/progress'
import type { JobSettings } from '../core/jobs/settings'
import type { Design } from '../core/project/design'
import type { Project } from '../core/project/schema'
import type { Result } from '../core/result'

export type RunStatus = 'queued' | 'running' | 'finished' | 'stopped' | 'failed' | 'interrupted'

/** A result's headline figures; null where the project does not allow one. */
export interface RunFigures {
  turbines: number
  aepMwh: number | null
  cableLengthM: number | null
  cableCost: number | null
  irrPercent: number | null
  npv: number | null
  lcoePerMwh: number | null
  currency: string | null
  violations: number
}

/** A row of the runs table. Times are `Date.now()`. */
export interface RunSummary {
  id: number
  name: string
  notes: string
  starred: boolean
  projectName: string
  status: RunStatus
  /** Why it failed. */
  reason: string | null
  settings: JobSettings
  createdAtMs: number
  startedAtMs: number | null
  endedAtMs: number | null
  figures: RunFigures | null
}

/** One point of the convergence chart. */
export interface HistoryPoint {
  seconds: number
  stage: JobProgress['stage']
  evaluations?: number
  value: number
}

export interface Run extends RunSummary {
  /** Names the run in any store, where `id` names it only in this one. */
  uuid: string
  /** The project as it was when the run started. */
  project: Project
  appVersion: string
  history: HistoryPoint[]
  /** The best design so far, which outlasts a crash. */
  design: Design | null
  result: Result | null
}

export interface RunProgress extends JobProgress {
  id: number
  seconds: number
}
