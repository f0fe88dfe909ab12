import type { Design } from '../project/design'
import type { Workers } from './task'

export interface JobProgress {
  stage: 'preparing' | 'layout' | 'cables' | 'evaluating'
  /** How much of the whole job is done, from 0 to 1. */
  fraction: number
  evaluations?: number
  /**
   * The best figure so far, as the stage estimates it. In `layout` it is the objective, in the unit
   * of the result; in `cables` it is the network's cost, or its metres where cables have no price.
   */
  value?: number
  /** The best design so far, when it has changed. The judge has not seen it yet. */
  design?: Design
  /** The design that the search is working on, to watch. It may be worse than the best. */
  trial?: Design
}

/** What a job has to work with. A job only directs: all its heavy work goes to the workers. */
export interface JobContext {
  workers: Workers
  /** When the job's clock started, as `Date.now()`: for a command, when its process did. */
  startedAtMs: number
  report: (progress: JobProgress) => void
}
