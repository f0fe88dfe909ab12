import type { HistoryPoint } from '../../api/runs'
import type { JobProgress } from '../../core/jobs/progress'
import type { Design } from '../../core/project/design'
import type { Project } from '../../core/project/schema'
import { resultDesign } from '../../core/result/to-design'
import type { RunTable } from '../store/run-table'
import type { JobOutcome } from './job'
import { throttle } from './throttle'

const WRITE_INTERVAL_MS = 1000
const MOST_HISTORY_POINTS = 1000

/** Writes a run's history and best design to the store as they come, so that they outlast a crash. */
export class RunRecorder {
  private history: HistoryPoint[] = []
  private design: Design | undefined
  private readonly writing = throttle(WRITE_INTERVAL_MS, () => this.write())

  constructor(
    private readonly runs: RunTable,
    private readonly run: { id: number; project: Project; startedAtMs: number },
  ) {
    runs.begin(run.id, run.startedAtMs)
  }

  get id(): number {
    return this.run.id
  }

  record({ stage, evaluations, value, design }: JobProgress): void {
    const isFirstDesign = design && !this.design
    this.design = design ?? this.design
    if (value !== undefined && Number.isFinite(value)) {
      const seconds = (Date.now() - this.run.startedAtMs) / 1000
      this.history = extendHistory(this.history, { seconds, stage, evaluations, value })
    }
    if (isFirstDesign) this.write()
    else this.writing.request()
  }

  end(outcome: JobOutcome): void {
    this.writing.cancel()
    const { id, project } = this.run
    const { history } = this
    if ('result' in outcome) {
      this.runs.end(id, outcome, { history, design: resultDesign(project, outcome.result) })
    } else {
      const ending = { status: outcome.status, reason: outcome.failure.message }
      this.runs.end(id, ending, { history, design: this.design })
    }
  }

  /** Keeps what there is of a run that will not end. */
  abandon(): void {
    this.writing.cancel()
    this.write()
  }

  private write(): void {
    try {
      this.runs.keep(this.run.id, { history: this.history, design: this.design })
    } catch {
      // No reason to give up the search: `end` writes all of it again, and reports its failure.
    }
  }
}

/** Keeps the two ends of a level stretch. A history that grows too long loses every other point. */
export function extendHistory(history: HistoryPoint[], point: HistoryPoint): HistoryPoint[] {
  const isLevel = ({ stage, value }: HistoryPoint): boolean =>
    stage === point.stage && value === point.value
  if (history.length >= 2 && history.slice(-2).every(isLevel)) history.pop()
  history.push(point)
  if (history.length <= MOST_HISTORY_POINTS) return history
  return history.filter(
    ({ stage }, index) => index % 2 === 0 || history[index + 1]?.stage !== stage,
  )
}
