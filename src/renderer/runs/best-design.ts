import type { Run } from '../../api/runs'
import type { Design } from '../../core/project/design'
import { resultDesign } from '../../core/result/to-design'

/** The judged design of a run, or else the best that it had reached. */
export function bestDesign({ project, result, design }: Run): Design | null {
  return result ? resultDesign(project, result) : design
}
