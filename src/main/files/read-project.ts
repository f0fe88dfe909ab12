import { readFileSync, statSync } from 'node:fs'
import type { Project } from '../../core/project/schema'
import { checkProjectSize, readProjectFile } from '../../formats/project-file'
import { explainingFileErrors } from './file-error'

export function readProjectBytes(file: string): Uint8Array {
  return explainingFileErrors(file, 'read', () => {
    checkProjectSize(statSync(file).size, file)
    return new Uint8Array(readFileSync(file))
  })
}

export function readProject(file: string): Project {
  return readProjectFile(readProjectBytes(file), file)
}
