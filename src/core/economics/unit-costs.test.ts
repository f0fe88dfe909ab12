import { readFileSync } from 'node:fs'
import { sum } from 'd3-array'
import { expect, test } from 'vitest'
import { evaluateProject } from '../evaluate/evaluate'
import { newProject } from '../library/new-project'
import { parseProject } from '../project/parse-project'
import { projectAppraisal } from './project-appraisal'
import { placeholderFields } from './unit-costs'

const manual = readFileSync('docs/models.md', 'utf8').split('### A worked example')[1]
const project = parseProject(JSON.parse(/```json(.*?)```/s.exec(manual)[1]))
const { economics, energy, network } = evaluateProject(project)

test("the cash flow is the manual's worked example", () => {
  const rows = manual
    .split('\n')
    .filter((line) => /^\| +\d+ \|/.test(line))
    .map((line) =>
      line.replaceAll('−', '-').replaceAll(',', '').split('|').slice(1, -1).map(Number),
    )
  const found = economics.cashFlow.map((row) => [
    row.year,
    Math.round(row.energyMwh),
    ...['revenue', 'devex', 'capex', 'opex', 'abex', 'net', 'cumulative', 'discounted'].map(
      (column) => Math.round(row[column] / 1000),
    ),
  ])
  expect(found).toEqual(rows)
  const text = manual.replaceAll(',', '')
  expect(text).toContain(`NPV is ${Math.round(economics.npv / 1000)} kEUR`)
  expect(text).toContain(`IRR is ${economics.irrPercent.toFixed(2)} %`)
  expect(text).toContain(`= ${economics.lcoePerMwh.toFixed(2)} EUR/MWh`)
  expect(text).toContain(`= ${economics.paybackYears.toFixed(2)} years`)
})

test("the search's shortcuts equal the table", () => {
  const appraisal = projectAppraisal(project, 2)
  const layoutCost = network.cost + sum([20, 30], (depthM) => appraisal.foundationCost(depthM))
  expect(appraisal.npv(energy.netMwh, layoutCost)).toBeCloseTo(economics.npv, 4)
  expect(appraisal.irrPercent(energy.netMwh, layoutCost)).toBeCloseTo(economics.irrPercent, 10)
  expect(appraisal.lcoePerMwh(energy.netMwh, layoutCost)).toBeCloseTo(economics.lcoePerMwh, 10)
})

test('at a constant price equal to the LCOE, the NPV is zero', () => {
  const unitCosts = { ...project.economics.unitCosts, priceEscalationPercent: 0 }
  const terms = { ...project.economics, unitCosts, pricePerMwh: economics.lcoePerMwh }
  expect(evaluateProject({ ...project, economics: terms }).economics.npv).toBeCloseTo(0, 4)
})

test('foundations cost no less before the table, and ever more beyond it', () => {
  const appraisal = projectAppraisal(project, 2)
  expect([-3, 5, 50].map((depthM) => appraisal.foundationCost(depthM))).toEqual([4e6, 4e6, 10e6])
})

test('a rate stops being a placeholder when it is changed', () => {
  const { unitCosts } = newProject().economics
  expect(placeholderFields(unitCosts)).toEqual(Object.keys(unitCosts))
  expect(placeholderFields({ ...unitCosts, substationEach: 1 })).not.toContain('substationEach')
})
