import type { Approach, JobSettings } from '../../core/jobs/settings'
import { SWEEPS } from '../../core/study/cases'
import type { StudyKind, StudySpec } from '../../core/study/spec'
import type { Measure } from '../compare/objective'
import { TONE } from '../palette'

export const STUDY_KIND_NAMES: Record<StudyKind, string> = {
  approaches: 'Sequential against simultaneous',
  estimate: 'Quality of the cable estimate',
  sweep: 'Sweep',
}

export const APPROACH_NAMES: Record<Approach, string> = {
  sequential: 'Sequential',
  simultaneous: 'Simultaneous',
}

export function studyTitle({ kind, sweep }: StudySpec): string {
  return sweep
    ? `Sweep of the ${SWEEPS[sweep.parameter].name.toLowerCase()}`
    : STUDY_KIND_NAMES[kind]
}

/** The same in every figure of a study. */
export const APPROACH_LOOKS: Record<Approach, { color: string; hollow: boolean }> = {
  sequential: { color: TONE.loss, hollow: true },
  simultaneous: { color: TONE.gain, hollow: false },
}

/** A difference of two percentages is in points. */
export function differenceUnit({ unit }: Measure): string {
  return unit === '%' ? 'points' : unit
}

export const METHOD_LABELS: Record<JobSettings['method'], string> = {
  anneal: 'Annealing',
  'random-search': 'Random search',
  auto: 'Automatic',
  milp: 'MILP',
  'esau-williams': 'Esau-Williams',
}
