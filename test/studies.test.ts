import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { arrayRanges, shellWord } from '../src/main/studies/slurm'
import { runCli, startCli } from './support/cli'
import { removeTemporaryFolders, temporaryFolder, writeJson } from './support/files'
import { smallFarm } from './support/small-farm'

afterAll(removeTemporaryFolders)

const BUDGET = ['--evaluations', '200', '--cable-time', '0']

function workspace(name = 'Small farm') {
  const folder = temporaryFolder()
  const env = { WINDLASS_STORE: path.join(folder, 'runs.sqlite') }
  const project = writeJson(folder, 'farm.windlass.json', smallFarm({ name }))
  const json = async (...args: string[]) => {
    const { code, stdout, stderr } = await runCli([...args, '--json'], env)
    expect(code, stderr).toBe(0)
    return JSON.parse(stdout)
  }
  return { folder, env, project, json }
}

it('resumes after a crash and after a stop, and repeats no finished run', async () => {
  const { env, project, json } = workspace()
  const study = ['study', project, '--seeds', '2', '--workers', '1', ...BUDGET]
  const finishedIds = async () =>
    (await json('studies', 'show', '1')).runs.flatMap((run: any) =>
      run.status === 'finished' ? [run.runId] : [],
    )

  const crashed = startCli(study, env)
  await crashed.printed(/1 of 4 runs finished/)
  crashed.child.kill('SIGKILL')
  await crashed.ended
  const afterCrash = await finishedIds()

  const stopped = startCli(['studies', 'resume', '1', '--workers', '1'], env)
  await stopped.printed(new RegExp(`${afterCrash.length + 1} of 4 runs finished`))
  stopped.child.kill('SIGINT')
  expect(await stopped.ended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Stopped.'),
  })
  const afterStop = await finishedIds()
  expect(afterStop.slice(0, afterCrash.length)).toEqual(afterCrash)

  const done = await json(...study)
  expect(done).toMatchObject({
    format: 'windlass-study',
    id: 1,
    status: 'finished',
    finishedRuns: 4,
  })
  expect(done.runs.slice(0, afterStop.length).map(({ runId }: any) => runId)).toEqual(afterStop)
  expect(done.conclusion).toMatch(/significant/)
  expect(await json('runs', 'list')).toHaveLength(4)
}, 60_000)

describe('a job array', () => {
  it("keeps users' text out of the shell, and merges its runs twice without harm", async () => {
    const hostile = `x'; touch hacked #\n$(touch hacked) \`touch hacked\``
    const { folder, project, json } = workspace(hostile)
    const job = path.join(folder, "job's $(touch hacked) folder")
    await json('study', project, '--seeds', '1', ...BUDGET, '--name', hostile, '--slurm', job)
    const script = readFileSync(path.join(job, 'study.sbatch'), 'utf8')
    expect(script).toContain('#SBATCH --array=1-2\n')
    expect(script).not.toContain('hacked')
    const runTask = (number: number) =>
      spawnSync('sh', ['study.sbatch'], {
        cwd: job,
        env: { ...process.env, SLURM_ARRAY_TASK_ID: String(number) },
      }).status

    // Another store, which has never heard of the study.
    const other = workspace()
    expect(runTask(2)).toBe(0)
    const partial = await runCli(['runs', 'import', job], other.env)
    expect(partial.stdout).toContain('Task 1: Substation at (200, 0), sequential, seed 1')
    expect(partial.stdout).toContain('sbatch --array=1 ')

    expect(runTask(1)).toBe(0)
    const whole = await other.json('runs', 'import', job)
    expect(whole.runs.map(({ isNew }: any) => isNew)).toEqual([true, false])
    expect(whole.studies).toEqual([{ id: 1, name: hostile, plannedRuns: 2, missing: [] }])
    expect(await other.json('runs', 'list')).toHaveLength(2)
    expect(existsSync(path.join(job, 'hacked'))).toBe(false)

    const reused = await runCli(['study', other.project, '--slurm', job], other.env)
    expect(reused).toMatchObject({ code: 2, stderr: expect.stringContaining('another study') })
  }, 60_000)

  it('quotes any word for the shell, and lists tasks as Slurm does', () => {
    const word = `it's "$HOME" \`id\` \\ ;\n*`
    expect(
      spawnSync('sh', ['-c', `printf %s ${shellWord(word)}`], { encoding: 'utf8' }).stdout,
    ).toBe(word)
    expect(arrayRanges([1, 2, 3, 5, 7, 8])).toBe('1-3,5,7-8')
  })
})

it("exports a run that another store imports whole, and does not take the file's word for it", async () => {
  const [ours, theirs] = [workspace(), workspace()]
  const file = path.join(ours.folder, 'best.windlass-run.json')
  await ours.json('optimize', ours.project, ...BUDGET, '--workers', '1', '--save')
  await ours.json('runs', 'export', '1', '--out', file)
  const exported = JSON.parse(readFileSync(file, 'utf8'))
  exported.result.turbines[0].x = 9000
  const forged = writeJson(ours.folder, 'forged.json', { ...exported, uuid: 'another' })

  const { code, stderr } = await runCli(['runs', 'import', file, ours.project, forged], theirs.env)
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('farm.windlass.json: not a Windlass run'),
  ])
  expect(await theirs.json('runs', 'show', '1')).toEqual(await ours.json('runs', 'show', '1'))
  expect((await theirs.json('runs', 'show', '2')).figures.violations).toBeGreaterThan(0)

  const html = path.join(theirs.folder, 'comparison.html')
  await theirs.json('report', '1', '2', '--out', html)
  expect(readFileSync(html, 'utf8')).toContain('&quot;Run 2&quot; is not feasible')
}, 60_000)
