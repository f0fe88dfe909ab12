import type { Project } from '../project/schema'
import type { Result } from '../result'
import { checkJob } from './check-job'
import { OptimizeJob } from './optimize-job'
import type { JobContext } from './progress'
import { routeJob } from './route-job'
import type { JobSettings } from './settings'

/**
 * Runs a job to its judged, exactly scored result. A job that is stopped ends with the best design
 * that it had; one stopped before it had any rejects with the `StoppedError`.
 */
export async function runJob(
  project: Project,
  settings: JobSettings,
  context: JobContext,
): Promise<Result> {
  checkJob(project, settings)
  return settings.kind === 'route'
    ? routeJob(project, settings, context)
    : new OptimizeJob(project, settings, context).run()
}
