import { judge, STRICT_TOLERANCE_M } from '../../src/core/judge/judge'
import type { Project } from '../../src/core/project/schema'
import type { Result } from '../../src/core/result'
import { resultDesign } from '../../src/core/result/to-design'
import { measureCli, projectFile, type Measured } from './cli'

/** Runs `windlass optimize`, and throws unless the design keeps every rule to a millimetre. */
export async function measureOptimize(
  project: Project,
  flags: Record<string, string | number>,
): Promise<Measured<Result>> {
  const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, String(value)])
  const measured = await measureCli(['optimize', projectFile(project), ...args])
  const [violation] = judge(
    project,
    resultDesign(project, measured.output),
    STRICT_TOLERANCE_M,
  ).violations
  if (violation) throw new Error(violation.message)
  return measured
}
