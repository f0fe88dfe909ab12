import { expect, it } from 'vitest'
import { smallFarm } from '../../../test/support/small-farm'
import { evaluateProject } from '../../core/evaluate/evaluate'
import type { Result } from '../../core/result'
import { analyseStudy } from '../../core/study/analysis'
import { studySpecSchema } from '../../core/study/spec'
import { studyCaveats, studyConclusion } from './conclusion'

const project = smallFarm()
const evaluated = evaluateProject(project)

/** A study whose runs, in the plan's order, scored these figures. */
function scoring(
  figures: number[],
  fields = {},
  change = (_result: Result, _number: number) => {},
) {
  const spec = studySpecSchema.parse({ seeds: 3, ...fields })
  const results = figures.map((figure, index): [number, Result] => {
    const result = structuredClone(evaluated)
    Object.assign(result.economics ?? {}, { irrPercent: figure, lcoePerMwh: figure })
    change(result, index + 1)
    return [index + 1, result]
  })
  return { project, spec, plannedRuns: 6, analysis: analyseStudy(project, spec, new Map(results)) }
}

it('calls a clear gain significant, and picks the best run', () => {
  const findings = scoring([2, 3.1, 2.1, 3.2, 2.2, 3])
  expect(studyConclusion(findings)).toBe(
    'With the substation at (200, 0), simultaneous design gives a mean IRR of 3.100 % against 2.100 % for sequential design, a significant gain (p < 0.001).',
  )
  expect(findings.analysis.cases[0].arms.map(({ best }) => best?.number)).toEqual([5, 4])
})

it('says so when the difference is not significant', () => {
  expect(studyConclusion(scoring([2, 2.1, 3, 3.1, 4, 4.1]))).toMatch(
    /the difference is not significant \(p = 0\.454\)\.$/,
  )
})

it('never calls a loss a gain, and knows that a lower LCOE is better', () => {
  const falling = [3.1, 2, 3.2, 2.1, 3, 2.2]
  expect(studyConclusion(scoring(falling))).toMatch(/no gain, and so not significant/)
  expect(studyConclusion(scoring(falling, { objective: 'lcoe' }))).toMatch(/a significant gain/)
})

it('claims nothing from one seed', () => {
  const findings = scoring([2, 3])
  expect(studyConclusion(findings)).toMatch(/too few to tell/)
  expect(studyCaveats(findings)).toContain('This rests on 2 of the 6 planned runs.')
})

it('leaves out a run that is not feasible', () => {
  const { analysis } = scoring([2, 9, 2.1, 3, 2.2, 3.2], {}, (result, number) => {
    if (number === 2) result.violations.push({ rule: 'spacing', message: 'Too near.', ids: [] })
  })
  expect(analysis.cases[0].arms[1].spreads.objective).toMatchObject({ count: 2, mean: 3.1 })
})

it("measures the estimate's error against the final cost, and distances in diameters", () => {
  const findings = scoring([1, 1], { kind: 'estimate' }, ({ network, turbines }, number) => {
    const usage = (cost: number) => [{ cable: 'A', lengthM: 1, cost }]
    Object.assign(network ?? {}, {
      usage: usage(200),
      estimateUsage: usage(number === 1 ? 292 : 184),
    })
    const diameterM = project.turbine?.diameterM ?? NaN
    const corners = [
      [0, 0],
      [3, 0],
      [0, 4],
    ].map(([x, y]) => ({ id: 'T', x: x * diameterM, y: y * diameterM }))
    turbines.splice(0, Infinity, ...corners)
  })
  expect(studyConclusion(findings)).toMatch(
    /46\.0 % for sequential layouts and 8\.0 % for simultaneous/,
  )
  expect(findings.analysis.estimate?.pool[0].meanDistanceD).toBeCloseTo(4, 9)
  expect(findings.analysis.estimate?.pool[0].distanceDeviationD).toBeCloseTo(1, 9)
})
