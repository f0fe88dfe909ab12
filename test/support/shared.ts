import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { parseProject } from '../../src/core/project/parse-project'
import type { Project } from '../../src/core/project/schema'

/** Reference cases and sample files live beside the checkout. Without them their tests are skipped. */
export function sharedPath(...parts: string[]): string {
  return path.resolve('..', 'shared', ...parts)
}

export const hasShared = existsSync(sharedPath('cases'))

export function readCase(file: string): any {
  return JSON.parse(readFileSync(sharedPath('cases', file), 'utf8'))
}

/** The project of a case, or a project file among the cases. */
export function caseProject(file: string): Project {
  const content = readCase(file)
  return parseProject(content.project ?? content, file)
}

/** The files of one folder of cases, as `readCase` takes them. */
export function listCases(folder: string): string[] {
  if (!hasShared) return []
  return readdirSync(sharedPath('cases', folder)).map((file) => `${folder}/${file}`)
}
