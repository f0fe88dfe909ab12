import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { meanSpeedMs } from '../src/core/energy/rose'
import { parseProject } from '../src/core/project/parse-project'
import { temporaryFolder } from '../test/support/files'
import { windSeriesCsv } from '../test/support/wind-series'
import { measureCli } from './harness/cli'
import type { Figure } from './harness/figures'
import type { Suite } from './harness/suite'

const ROWS = 526_000

async function longSeries(text: string): Promise<Figure[]> {
  const file = path.join(temporaryFolder(), 'mast.csv')
  writeFileSync(file, text)
  const { output, wallSeconds, peakMb } = await measureCli(['import', file, '--as', 'wind'])
  const { wind } = parseProject(output)
  return [
    { label: 'import', value: wallSeconds, unit: 's', atMost: 5 },
    { label: 'peak memory', value: peakMb, unit: 'MB', decimals: 0 },
    {
      label: 'mean speed',
      value: wind ? meanSpeedMs(wind) : NaN,
      unit: 'm/s',
      atLeast: 9.94,
      atMost: 9.96,
    },
  ]
}

export default {
  title: 'Importing ten years of ten-minute wind data',
  cases: () => [
    { name: `${ROWS} rows`, measure: () => longSeries(windSeriesCsv(ROWS)) },
    {
      name: 'the same with semicolons and decimal commas',
      measure: () => longSeries(windSeriesCsv(ROWS).replaceAll(',', ';').replaceAll('.', ',')),
    },
  ],
} satisfies Suite
