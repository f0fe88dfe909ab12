import { readFileSync, statSync } from 'node:fs'
import { checkFileSize, type InputFile } from '../../formats/files/input-file'
import { errorCode, explainingFileErrors } from './file-error'

export function readInputFile(name: string): InputFile {
  return explainingFileErrors(name, 'read', () => {
    checkFileSize(statSync(name).size, name)
    return { name, bytes: readFileSync(name) }
  })
}

/** A file that another refers to. Only a plain file counts: a device or a pipe might never end. */
export function findOnDisk(name: string): InputFile | undefined {
  const isThere = explainingFileErrors(name, 'read', () => {
    try {
      return statSync(name).isFile()
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) return false
      throw error
    }
  })
  return isThere ? readInputFile(name) : undefined
}
