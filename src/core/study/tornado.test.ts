import { expect, it } from 'vitest'
import { smallFarm } from '../../../test/support/small-farm'
import { evaluateProject } from '../evaluate/evaluate'
import { figureOf } from '../search/objective'
import { tornadoOf } from './tornado'

const economics = { pricePerMwh: 60, lifetimeYears: 20, discountRate: 0.08 }
const project = smallFarm({ economics })
const result = evaluateProject(project)

it.each(['irr', 'npv', 'lcoe'] as const)(
  'agrees with evaluating the changed project: %s',
  (objective) => {
    const tornado = tornadoOf(project, result, objective, 25)
    const bar = (input: string) => tornado?.bars.find((each) => each.input === input)
    const exact = (changes: object) =>
      figureOf(evaluateProject(smallFarm({ economics, ...changes })), objective) ?? NaN
    const losses = { energy: { ...project.energy, losses: { otherPercent: 25 } } }
    expect(tornado?.base).toBeCloseTo(exact({}), 3)
    expect(bar('Energy yield')?.lowered).toBeCloseTo(exact(losses), 3)
    // The LCOE does not depend on the price, nor the IRR on the discount rate: those have no bar.
    expect(bar('Energy price')?.raised ?? tornado?.base).toBeCloseTo(
      exact({ economics: { ...economics, pricePerMwh: 75 } }),
      3,
    )
    expect(bar('Discount rate')?.lowered ?? tornado?.base).toBeCloseTo(
      exact({ economics: { ...economics, discountRate: 0.06 } }),
      3,
    )
    expect(tornado?.bars).toHaveLength(objective === 'npv' ? 9 : 8)
  },
)

it('takes a tenth of the cable cost from the NPV, and puts the widest bar first', () => {
  const { base = NaN, bars = [] } = tornadoOf(project, result, 'npv') ?? {}
  const cables = bars.find(({ input }) => input === 'Array cables')
  expect(base - (cables?.raised ?? NaN)).toBeCloseTo((result.network?.cost ?? NaN) / 10, 2)
  expect(bars[0].input).toBe('Energy price')
})
