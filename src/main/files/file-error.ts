import { InputError } from '../../core/errors'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than the system allows',
  EBUSY: 'another program has it open',
  ENAMETOOLONG: 'its name is too long',
}

export function errorCode(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code ?? '')
}

/** Does `work`, and puts a failure of the file system in plain words. */
export function explainingFileErrors<Value>(
  file: string,
  action: 'read' | 'written',
  work: () => Value,
): Value {
  try {
    return work()
  } catch (error) {
    if (error instanceof InputError) throw error
    const cause = CAUSES[errorCode(error)] ?? (error as Error).message
    throw new InputError(`${file}: cannot be ${action}: ${cause}`)
  }
}
