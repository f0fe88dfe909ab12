import type { Project } from '../../src/core/project/schema'
import { importFiles } from '../../src/formats/import/import-files'
import type { Choices } from '../../src/formats/import/options'
import { findOnDisk, readInputFile } from '../../src/main/files/read-input'
import { sharedPath } from './shared'

export type Files = Record<string, string | Uint8Array>

export function attempt(files: Files, choices: Choices = {}, into?: Project) {
  const given = Object.entries(files).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  }))
  return importFiles({ files: given, choices, into })
}

export function attemptSample(file: string, choices: Choices = {}, into?: Project) {
  const files = [readInputFile(sharedPath('samples', file))]
  return importFiles({ files, choices, into, findFile: findOnDisk })
}

/** The project, if the command would go on without asking. */
export async function settled(pending: ReturnType<typeof attempt>): Promise<Project> {
  const { result, refusal, guesses } = await pending
  const open = guesses.filter(({ status }) => status === 'open').map(({ id }) => `--${id}`)
  if (!result || open.length > 0) throw new Error(refusal ?? `needs ${open.join(' ')}`)
  return result.project
}
