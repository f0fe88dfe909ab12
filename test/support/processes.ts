import { execFileSync } from 'node:child_process'

/** The live processes. One that has died but not been reaped does not count. */
function processes() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }))
}

export function childrenOf(parentPid: number | undefined): number[] {
  return processes()
    .filter(({ parent }) => parent === parentPid)
    .map(({ pid }) => pid)
}

export function stillAlive(pids: number[]): number[] {
  return processes()
    .map(({ pid }) => pid)
    .filter((pid) => pids.includes(pid))
}
