import { parseProject } from '../../core/project/parse-project'
import { PROJECT_FORMAT, PROJECT_VERSION, type Project } from '../../core/project/schema'

/** What an import starts from when it has no project to go into: nothing that the file did not say. */
export function emptyProject(): Project {
  return parseProject({ format: PROJECT_FORMAT, version: PROJECT_VERSION })
}
