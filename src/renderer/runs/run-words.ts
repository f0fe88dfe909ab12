import type { RunStatus, RunSummary } from '../../api/runs'
import type { JobProgress } from '../../core/jobs/progress'
import { DEFAULT_OPTIMIZE_SECONDS, type JobSettings } from '../../core/jobs/settings'
import { formatCount, formatDuration, formatTrimmed } from '../../figures/format'
import { METHOD_LABELS } from '../../figures/study/names'

export { METHOD_LABELS }

const STATUS_LABELS: Record<RunStatus, string> = {
  queued: 'Queued',
  running: 'Running',
  finished: 'Finished',
  stopped: 'Stopped',
  failed: 'Failed',
  interrupted: 'Interrupted',
}

export function statusLabel({ status, figures }: RunSummary): string {
  return figures?.violations ? 'Not feasible' : STATUS_LABELS[status]
}

export const STAGE_LABELS: Record<JobProgress['stage'], string> = {
  preparing: 'Preparing',
  layout: 'Moving turbines',
  cables: 'Designing cables',
  evaluating: 'Checking the design',
}

/** `Annealing, simultaneous` or `Cables, MILP` */
export function describeSettings(settings: JobSettings): string {
  const method = METHOD_LABELS[settings.method]
  if (settings.kind === 'optimize') return `${method}, ${settings.approach}`
  return settings.method === 'auto' ? 'Cable design' : `Cable design, ${method}`
}

export function describeBudget(settings: JobSettings): string {
  if (settings.kind === 'optimize' && settings.evaluations !== undefined) {
    return formatCount(settings.evaluations, 'evaluation')
  }
  const seconds = settings.seconds ?? DEFAULT_OPTIMIZE_SECONDS
  return seconds < 120 ? `${formatTrimmed(seconds)} s` : formatDuration(seconds)
}

const dateFormat = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' })

export function formatDate(atMs: number): string {
  return dateFormat.format(atMs)
}
