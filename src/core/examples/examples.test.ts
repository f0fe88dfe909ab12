import { expect, test } from 'vitest'
import { caseProject, hasShared } from '../../../test/support/shared'
import { evaluateProject } from '../evaluate/evaluate'
import { parseProject } from '../project/parse-project'
import { resultSchema } from '../result'
import { EXAMPLES } from '.'

const example = (wanted) => EXAMPLES.find(({ name }) => name === wanted).project()

test.each(EXAMPLES)('$name is valid, complete and feasible as it stands', ({ project }) => {
  expect(parseProject(project())).toEqual(project())
  const result = resultSchema.parse(evaluateProject(project()))
  expect(result.violations).toEqual([])
  expect(result.economics.irrPercent).toBeGreaterThan(0)
})

test("the paper's starting layout yields what the authors' code gives", () => {
  const { energy } = evaluateProject(example('borssele-paper'))
  expect(energy.aepMwh).toBeCloseTo(3_708_403.67, 2)
  expect(energy.coarseNote).toContain('weights add to 1.021')
})

test.skipIf(!hasShared).each([
  ['borssele-paper', 'borssele-centroid.windlass.json'],
  ['borssele-paper-external', 'borssele-external.windlass.json'],
])('%s has the economics of the reference project', (name, file) => {
  expect(evaluateProject(example(name)).economics).toEqual(
    evaluateProject(caseProject(file)).economics,
  )
})
