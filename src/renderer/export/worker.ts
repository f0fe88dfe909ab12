import { toFailure, type Failure } from '../../core/errors'
import type { Project } from '../../core/project/schema'
import { exportProject } from '../../formats/export/export-project'
import type { Exported, ExportFormat, TableName } from '../../formats/export/formats'

export interface Question {
  project: Project
  format: ExportFormat
  table: TableName | undefined
}

export type Answer = { exported: Exported } | { failure: Failure }

function answer({ project, format, table }: Question): Answer {
  try {
    return { exported: exportProject(project, format, table) }
  } catch (error) {
    return { failure: toFailure(error) }
  }
}

addEventListener('message', ({ data }: MessageEvent<Question>) => postMessage(answer(data)))
