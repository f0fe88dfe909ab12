import { toFailure, type Failure } from '../../core/errors'
import type { Project } from '../../core/project/schema'
import { checkFileSize } from '../../formats/files/input-file'
import { importFiles, type ImportOutcome } from '../../formats/import/import-files'
import type { Choices } from '../../formats/import/options'

export interface Question {
  files: File[]
  choices: Choices
  into: Project | undefined
}

export type Answer = { outcome: ImportOutcome } | { failure: Failure }

async function answer({ files, choices, into }: Question): Promise<Answer> {
  try {
    for (const { size, name } of files) checkFileSize(size, name)
    const read = files.map(async (file) => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    }))
    return { outcome: await importFiles({ files: await Promise.all(read), choices, into }) }
  } catch (error) {
    return { failure: toFailure(error) }
  }
}

addEventListener(
  'message',
  ({ data }: MessageEvent<Question>) => void answer(data).then((reply) => postMessage(reply)),
)
