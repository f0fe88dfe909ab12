import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { runCli } from './support/cli'
import { removeTemporaryFolders, temporaryFolder, writeJson } from './support/files'
import { smallFarm } from './support/small-farm'

afterAll(removeTemporaryFolders)

const NAMESPACES = ['--net', '--uts', '--pid', '--fork', '--kill-child', '--mount-proc']

// It needs root, and Debian's slurm-wlm, munge and iproute2.
it.runIf(process.env.WINDLASS_TEST_SLURM)(
  'does a study on a real Slurm (WINDLASS_TEST_SLURM=1)',
  async () => {
    const folder = temporaryFolder()
    const env = { WINDLASS_STORE: path.join(folder, 'runs.sqlite') }
    const project = writeJson(folder, 'farm.windlass.json', smallFarm())
    const job = path.join(folder, 'job')
    const budget = ['--seeds', '2', '--evaluations', '200', '--cable-time', '0']
    expect((await runCli(['study', project, ...budget, '--slurm', job], env)).code).toBe(0)

    const cluster = ['sh', path.resolve('test/fixtures/one-node-slurm.sh'), temporaryFolder()]
    const slurm = spawnSync('unshare', [...NAMESPACES, ...cluster], { cwd: job, encoding: 'utf8' })
    expect(slurm.status, slurm.stderr).toBe(0)
    expect(slurm.stdout).toContain('Submitted batch job')

    expect((await runCli(['runs', 'import', job], env)).stdout).toContain('Imported 4 runs.')
    const study = JSON.parse((await runCli(['studies', 'show', '1', '--json'], env)).stdout)
    expect(study).toMatchObject({ status: 'finished', analysis: { counted: 4 } })
  },
  150_000,
)
