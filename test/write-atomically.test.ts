import fs from 'node:fs'
import path from 'node:path'
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest'
import { writeAtomically } from '../src/main/files/write-atomically'
import { removeTemporaryFolders, temporaryFolder } from './support/files'

let folder: string
let file: string
beforeEach(() => {
  folder = temporaryFolder()
  file = path.join(folder, 'farm.json')
  fs.writeFileSync(file, 'old', { mode: 0o640 })
})
afterEach(() => void vi.restoreAllMocks())
afterAll(removeTemporaryFolders)

test.skipIf(process.platform === 'win32')('writes through a link, and keeps the mode', () => {
  const link = path.join(folder, 'link.json')
  fs.symlinkSync(file, link)
  writeAtomically(link, 'new')
  expect(fs.readFileSync(file, 'utf8')).toBe('new')
  expect(fs.statSync(file).mode & 0o777).toBe(0o640)
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true)
})

test('a disk that fills part-way leaves the old file whole, and no draft', () => {
  vi.spyOn(fs, 'writeFileSync').mockImplementation((descriptor) => {
    fs.writeSync(descriptor as number, 'ne')
    throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' })
  })
  expect(() => writeAtomically(file, 'new')).toThrow(`${file}: cannot be written: the disk is full`)
  expect(fs.readFileSync(file, 'utf8')).toBe('old')
  expect(fs.readdirSync(folder)).toEqual(['farm.json'])
})

test('names what is wrong with the place', () => {
  expect(() => writeAtomically(folder, '')).toThrow('it is a folder')
  expect(() => writeAtomically(path.join(folder, 'absent', 'a'), '')).toThrow(
    'no such file or folder',
  )
})
