import { expect, it } from 'vitest'
import { jobSettingsSchema } from '../../core/jobs/settings'
import { parseProject } from '../../core/project/parse-project'
import { seriesColor } from '../palette'
import { convergencePlots } from './ConvergenceChart'

const economics = { pricePerMwh: 50, lifetimeYears: 25 }
const run = (settings, values) => ({
  name: 'A run',
  project: parseProject({ format: 'windlass-project', version: 1, economics }),
  settings: jobSettingsSchema.parse({ kind: 'optimize', ...settings }),
  history: [
    ...values.map((value, seconds) => ({ seconds, stage: 'layout', value })),
    { seconds: values.length, stage: 'cables', value: 9000 },
  ],
})

it('never puts different quantities on one axis, and keeps each run its colour', () => {
  const runs = [
    run({}, [1, 2]),
    run({ objective: 'npv' }, [3e6]),
    run({ approach: 'sequential' }, [4]),
    run({ objective: 'irr' }, [5]),
  ]
  const plots = convergencePlots(runs, 'layout')
  expect(plots.map(({ label }) => label)).toEqual([
    'IRR (%)',
    'NPV (MEUR)',
    'IRR before cables (%)',
  ])
  expect(plots[0].series.map(({ color }) => color)).toEqual([seriesColor(0), seriesColor(3)])
  expect(plots[1].series[0].points).toEqual([[0, 3]])
  expect(convergencePlots(runs, 'cables').map(({ label }) => label)).toEqual(['Cable length (km)'])
})

it('thins a long history and keeps both its ends', () => {
  const values = Array.from({ length: 5000 }, (_, i) => i)
  const [{ points }] = convergencePlots([run({}, values)], 'layout')[0].series
  expect(points.length).toBeLessThan(310)
  expect([points[0][1], points.at(-1)[1]]).toEqual([0, 4999])
})
