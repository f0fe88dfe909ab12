import { esauWilliamsNetwork } from '../src/core/cables/esau-williams'
import { describeNetwork } from '../src/core/cables/describe-network'
import { judge } from '../src/core/judge/judge'
import { parseProject } from '../src/core/project/parse-project'
import type { Project } from '../src/core/project/schema'
import { Random } from '../src/core/random'
import type { Result } from '../src/core/result'
import { resultDesign } from '../src/core/result/to-design'
import { placeSubstations } from '../src/core/site/substations'
import { caseProject, listCases, readCase } from '../test/support/shared'
import { measureCli, projectFile, type Measured } from './harness/cli'
import type { Figure } from './harness/figures'
import { secondsFor, type BenchCase, type Suite } from './harness/suite'

/** A proved optimum is given to the cent, and a sum of lengths carries rounding of its own. */
const PROOF_TOLERANCE_PERCENT = 1e-5

/** Runs `windlass route`, and throws unless the judge passes the design. */
async function measureRoute(
  project: Project,
  seconds: number,
  method = 'auto',
): Promise<Measured<Result> & { cost: number; gapPercent: number | null }> {
  const flags = ['--method', method, '--time', String(seconds)]
  const measured = await measureCli(['route', projectFile(project), ...flags])
  const design = resultDesign(project, measured.output)
  const [violation] = judge(project, design).violations
  if (violation) throw new Error(violation.message)
  const { cost, lengthM } = describeNetwork(project, design)
  const gap = measured.output.network?.gap ?? null
  return { ...measured, cost: cost ?? lengthM, gapPercent: gap === null ? null : 100 * gap }
}

async function aboveReference(file: string, seconds: number, method?: string): Promise<Figure> {
  const { reference } = readCase(file)
  const { cost, gapPercent, wallSeconds } = await measureRoute(caseProject(file), seconds, method)
  const value = 100 * (cost / reference.cost - 1)
  if (reference.provenOptimal && value < -PROOF_TOLERANCE_PERCENT) {
    throw new Error(`${cost} is below the proved optimum, ${reference.cost}`)
  }
  const gap = gapPercent === null ? 'no bound' : `gap ${gapPercent.toFixed(2)} %`
  const note = `${Math.round(cost).toLocaleString('en-GB')} in ${wallSeconds.toFixed(1)} s, ${gap}`
  return { label: 'above the reference', value, unit: '%', decimals: 3, note }
}

/** A case for each file, then their mean and worst, which count only if every one was measured. */
function family(name: string, pattern: RegExp, allowed: number, mean: number, worst: number) {
  const seconds = secondsFor(allowed)
  const files = listCases('cables').filter((file) => pattern.test(file))
  const title = `${name} ${seconds} s`
  const excesses: number[] = []
  const cases = files.map((file): BenchCase => ({
    name: `${title}: ${file.replace(/^cables\/|\.json$/g, '')}`,
    async measure() {
      const figure = await aboveReference(file, seconds)
      excesses.push(figure.value ?? NaN)
      return [figure]
    },
  }))
  const summary: BenchCase = {
    name: `${title}: all ${files.length} together`,
    needsShared: true,
    measure() {
      const isWhole = excesses.length === files.length
      const total = excesses.reduce((sum, excess) => sum + excess, 0)
      return [
        { label: 'mean above the reference', value: total / files.length, atMost: mean },
        { label: 'worst', value: Math.max(...excesses), atMost: worst },
      ].map((figure) => ({ ...figure, unit: '%', decimals: 3, ...(!isWhole && { value: null }) }))
    },
  }
  return [...cases, summary]
}

/** 28 × 25 turbines, a little off their grid, with the workbench's clearance and detours. */
function largeFarm(): Project {
  const random = new Random(1)
  const turbines = Array.from({ length: 700 }, (_, i) => ({
    id: `T${i + 1}`,
    x: 1200 * (i % 28) + random.between(-150, 150),
    y: 1200 * Math.floor(i / 28) + random.between(-150, 150),
  }))
  const substations = Array.from({ length: 6 }, (_, i) => ({
    id: `S${i + 1}`,
    x: 1200 * (4.5 + 9 * (i % 3)),
    y: 1200 * (5.5 + 13 * Math.floor(i / 3)),
  }))
  const types = [
    { name: 'small', capacity: 4, costPerKm: 400_000 },
    { name: 'large', capacity: 7, costPerKm: 650_000 },
  ]
  const cables = { types, maxFeeders: 18, routing: 'detour' }
  const project = { format: 'windlass-project', version: 1, layout: { turbines } }
  return parseProject({ ...project, substations, cables })
}

function papersEstimate(substation: string, expected: number): Figure {
  const project = caseProject(`borssele-${substation}.windlass.json`)
  const { turbines } = project.layout
  const design = { turbines, substations: placeSubstations(project, turbines) }
  const { cost } = describeNetwork(project, esauWilliamsNetwork(project, design))
  const note = `the authors' code: ${expected.toLocaleString('en-GB')}`
  return { label: `${substation} substation`, value: cost, unit: 'EUR', decimals: 0, note }
}

const singles: BenchCase[] = [
  {
    name: "Esau-Williams on the paper's starting layout",
    needsShared: true,
    measure: () => [
      papersEstimate('centroid', 126_742_024),
      papersEstimate('external', 168_143_137),
    ],
  },
  {
    name: "the paper's MILP on Kentish Flats, 10 s",
    needsShared: true,
    measure: async () => [
      {
        ...(await aboveReference('cables/fp07-kentishflats.json', 10, 'milp')),
        atMost: PROOF_TOLERANCE_PERCENT,
      },
    ],
  },
  {
    name: "the paper's starting layout, 60 s",
    needsShared: true,
    async measure() {
      const project = caseProject('borssele-centroid.windlass.json')
      const { cost, gapPercent } = await measureRoute(project, 60)
      return [
        { label: 'cost', value: cost / 1e6, unit: 'MEUR', atMost: 104 },
        { label: 'gap', value: gapPercent, unit: '%' },
      ]
    },
  },
  {
    name: '700 turbines on 6 substations, with --time 9',
    async measure() {
      const { cost, wallSeconds, peakMb } = await measureRoute(largeFarm(), 9)
      return [
        { label: 'a buildable network in', value: wallSeconds, unit: 's', atMost: 10 },
        { label: 'memory, all processes', value: peakMb, unit: 'MB', decimals: 0, atMost: 1000 },
        { label: 'cost', value: cost / 1e6, unit: 'MEUR' },
      ]
    },
  },
]

export default {
  title: 'The cable router, through `windlass route`',
  cases: () => [
    ...singles,
    ...family('straight', /\/fp/, 1, 1.5, 4),
    ...family('straight', /\/fp/, 60, 0.2, 1),
    ...family('length', /\/(cmp|own)-/, 30, 0.5, 2),
  ],
} satisfies Suite
