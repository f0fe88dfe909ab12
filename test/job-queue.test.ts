import path from 'node:path'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import type { CallInput, CallName, CallOutputs } from '../src/api/contract'
import { HTTP_PATHS, type Reply } from '../src/api/transport'
import { fromFailure } from '../src/core/errors'
import { CORES } from '../src/main/installation'
import { runCli, serve } from './support/cli'
import { removeTemporaryFolders, temporaryFolder } from './support/files'
import { childrenOf, stillAlive } from './support/processes'
import { smallFarm } from './support/small-farm'

const project = smallFarm()
const ENDLESS = { kind: 'optimize', seconds: 600, workers: 1 } as const
const PATIENTLY = { timeout: 30_000 }

afterAll(removeTemporaryFolders)

/** The real service, through `windlass serve`. */
async function startService(store = path.join(temporaryFolder(), 'runs.sqlite')) {
  const server = await serve(store)
  onTestFinished(async () => {
    await server.stop()
  })
  async function call<Name extends CallName>(name: Name, input: CallInput<Name>) {
    const url = Object.assign(new URL(server.url), { pathname: HTTP_PATHS.call })
    const response = await fetch(url, { method: 'POST', body: JSON.stringify({ name, input }) })
    const reply = (await response.json()) as Reply
    if (!reply.ok) throw fromFailure(reply.failure)
    return reply.value as CallOutputs[Name]
  }
  const run = (id: number) => call('runs.get', { id })
  return {
    server,
    store,
    call,
    run,
    start: (settings: CallInput<'runs.start'>['settings']) =>
      call('runs.start', { project, settings }),
    reaches: (id: number, status: string) =>
      expect.poll(async () => (await run(id)).status, PATIENTLY).toBe(status),
    hasDesign: (id: number) =>
      expect.poll(async () => (await run(id)).design, PATIENTLY).not.toBeNull(),
  }
}

describe.skipIf(process.platform === 'win32')('the queue', () => {
  test('holds back what the cores cannot take, and a stopped run keeps its design', async () => {
    const { start, call, run, reaches, hasDesign } = await startService()
    const first = await start(ENDLESS)
    const whole = await start({ kind: 'route', seconds: 1, workers: CORES })
    const dropped = await start(ENDLESS)
    expect([first, whole, dropped].map(({ status }) => status)).toEqual([
      'running',
      'queued',
      'queued',
    ])

    await call('runs.stop', { id: dropped.id })
    await hasDesign(first.id)
    await call('runs.stop', { id: first.id })
    await reaches(whole.id, 'finished')
    expect(await run(first.id)).toMatchObject({ status: 'stopped', result: { violations: [] } })
    expect(await run(dropped.id)).toMatchObject({
      status: 'stopped',
      startedAtMs: null,
      result: null,
    })
  })

  test('refuses at once a job that cannot work', async () => {
    const { call } = await startService()
    const request = { project: { ...project, layout: {} }, settings: ENDLESS }
    await expect(call('runs.start', request)).rejects.toThrow('no turbines')
    expect(await call('runs.list', undefined)).toEqual([])
  })

  test('fails a run whose child is killed, with its reason and design, and goes on', async () => {
    const { server, start, run, reaches, hasDesign } = await startService()
    const doomed = await start(ENDLESS)
    const next = await start({ kind: 'route', method: 'esau-williams' })
    await hasDesign(doomed.id)
    for (const pid of childrenOf(server.child.pid)) process.kill(pid, 'SIGKILL')
    await reaches(next.id, 'finished')
    const { status, reason, design } = await run(doomed.id)
    expect([status, reason, design?.turbines.length]).toEqual([
      'failed',
      expect.stringContaining('was killed'),
      6,
    ])
  })

  test("leaves a live process's run alone, and marks a dead one's as interrupted", async () => {
    const { server, store, start, hasDesign } = await startService()
    const { id } = await start(ENDLESS)
    await hasDesign(id)
    const other = await startService(store)
    expect((await other.run(id)).status).toBe('running')
    await expect(other.call('runs.stop', { id })).rejects.toThrow('Another Windlass process')

    const children = childrenOf(server.child.pid)
    expect(children).toHaveLength(1)
    await server.stop('SIGKILL')
    await expect.poll(() => stillAlive(children), PATIENTLY).toEqual([])
    await other.reaches(id, 'interrupted')
    const { stdout } = await runCli(['runs', 'show', String(id), '--store', store, '--json'])
    expect(JSON.parse(stdout).design.turbines).toHaveLength(6)
  })
})
