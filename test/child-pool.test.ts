import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, onTestFinished, test } from 'vitest'
import { InfeasibleError, StoppedError } from '../src/core/errors'
import type { ChildPool } from '../src/main/jobs/child-pool'
import { TRIAL_TASKS, trialPool } from './fixtures/trial-tasks'
import { stillAlive } from './support/processes'

const { echo, count, refuse, block, crash, hoard } = TRIAL_TASKS

function openPool(size: number, patienceSeconds?: number) {
  const pool = trialPool(size, patienceSeconds)
  onTestFinished(() => pool.close())
  return pool
}

/** Resolves once a child is stuck in its task. */
function startBlocking(pool: ChildPool) {
  return new Promise<{ pid: number; ending: Promise<unknown> }>((resolve) => {
    const ending = pool
      .run(block, undefined, (pid) => resolve({ pid, ending }))
      .catch((error) => error)
  })
}

const expectDeath = (pids: number[]) =>
  expect.poll(() => stillAlive(pids), { timeout: 10_000 }).toEqual([])

describe.skipIf(process.platform === 'win32')('the pool of children', () => {
  test('shares tasks among its children, and keeps typed arrays and infinities', async () => {
    const pool = openPool(2)
    const inputs = [new Float64Array([1.5, NaN]), Infinity, new Map([[1, 2]]), 'four', 5]
    const outputs = await Promise.all(inputs.map((input) => pool.run(echo, input)))
    expect(outputs.map(({ input }) => input)).toEqual(inputs)
    const pids = [...new Set(outputs.map(({ pid }) => pid))]
    expect(pids).toHaveLength(2)

    pool.close()
    await expectDeath(pids)
    await expect(pool.run(echo, 1)).rejects.toThrow(StoppedError)
  })

  test('passes on progress and errors, and keeps the child after an error', async () => {
    const pool = openPool(1)
    const { pid } = await pool.run(echo, 0)
    const steps: number[] = []
    await pool.run(count, 0, (step) => steps.push(step))
    expect(steps).toEqual([1, 2, 3])
    await expect(pool.run(refuse, 0)).rejects.toStrictEqual(new InfeasibleError('no room'))
    await expect(pool.run({ ...echo, name: 'absent' }, 0)).rejects.toThrow('no task named "absent"')
    await expect(pool.run(echo, () => {})).rejects.toThrow('could not be cloned')
    expect(await pool.run(echo, 0)).toMatchObject({ pid })
  })

  test('a stop kills a stuck child, rejects what waits, and leaves the pool usable', async () => {
    const pool = openPool(1)
    const { pid, ending } = await startBlocking(pool)
    const waiting = pool.run(echo, 1)
    pool.stop()
    await expect(waiting).rejects.toThrow(StoppedError)
    expect(await ending).toBeInstanceOf(StoppedError)
    await expectDeath([pid])
    expect(await pool.run(echo, 2)).toMatchObject({ input: 2 })
  })

  test('a crash, a kill and a lack of memory each fail their task with the reason', async () => {
    const pool = openPool(1)
    await expect(pool.run(crash, 0)).rejects.toThrow(/crashed with exit code 1: SyntaxError/)
    await expect(pool.run(hoard, 0)).rejects.toThrow('ran out of memory')
    const { pid, ending } = await startBlocking(pool)
    process.kill(pid, 'SIGKILL')
    expect(String(await ending)).toContain('was killed (SIGKILL)')
  })

  test('a silent child counts as hung, and one that breathes does not', async () => {
    const pool = openPool(2, 4)
    await Promise.all([pool.run(echo, 1), pool.run(echo, 2)])
    const [{ pid, ending }, counted] = await Promise.all([
      startBlocking(pool),
      pool.run(count, 5.5),
    ])
    expect(counted).toBe('counted')
    expect(String(await ending)).toContain('hung')
    await expectDeath([pid])
  })

  test('a stuck child does not outlive a parent that is killed', async () => {
    const parent = spawn(process.execPath, ['--import', 'tsx', 'test/fixtures/trial-parent.ts'])
    const pid = Number((await once(parent.stdout, 'data'))[0])
    expect(stillAlive([pid])).toEqual([pid])
    parent.kill('SIGKILL')
    await expectDeath([pid])
  })
})
