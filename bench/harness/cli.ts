import { readFileSync } from 'node:fs'
import type { Result } from '../../src/core/result'
import { startCli } from '../../test/support/cli'
import { temporaryFolder, writeJson } from '../../test/support/files'

const SAMPLE_INTERVAL_MS = 50

export interface Measured<Output> {
  output: Output
  wallSeconds: number
  /** Of the command and its children together. Null on a system without `/proc`. */
  peakMb: number | null
}

/** Runs the built command with `--json`, as a user would. Throws unless it exits with 0. */
export async function measureCli<Output = Result>(args: string[]): Promise<Measured<Output>> {
  const startedAtMs = performance.now()
  const { child, ended } = startCli([...args, '--json'])
  let peakKb = 0
  const sampling = setInterval(() => {
    peakKb = Math.max(peakKb, peakOfTreeKb(String(child.pid)))
  }, SAMPLE_INTERVAL_MS)
  const { code, stdout, stderr } = await ended
  const wallSeconds = (performance.now() - startedAtMs) / 1000
  clearInterval(sampling)
  if (code !== 0) throw new Error(`exit code ${code}: ${stderr.trim().split('\n').at(-1)}`)
  return { output: JSON.parse(stdout), wallSeconds, peakMb: peakKb > 0 ? peakKb / 1024 : null }
}

/** A temporary file that holds the project, to give to the command. */
export function projectFile(project: unknown): string {
  return writeJson(temporaryFolder(), 'bench.windlass.json', project)
}

function peakOfTreeKb(pid: string): number {
  try {
    const own = /^VmHWM:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []
    return [...children].reduce((sum, child) => sum + peakOfTreeKb(child), Number(own))
  } catch {
    return 0
  }
}
