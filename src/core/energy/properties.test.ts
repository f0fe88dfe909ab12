import { sum } from 'd3-array'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { plainAepMwh } from '../../../test/support/plain-aep'
import { relativeError } from '../../../test/support/relative-error'
import { newProject } from '../library/new-project'
import { IEA_10_MW, NREL_5_MW, REFERENCE_TURBINES } from '../library/turbines'
import { WAKE_MODEL_NAMES } from '../project/schema'
import { Random } from '../random'
import { FarmEvaluator } from './farm-evaluator'
import { rotateRose } from './rose'
import { turbineFlows } from './wake-field'
import { PairWake } from './wakes/pair-wake'
import { wakeModel } from './wakes/presets'
import { coordinatesOf } from './wind-farm'

function check(property: fc.IProperty<any>, numRuns = 15) {
  fc.assert(property, { seed: 1, numRuns })
}

/** Jittered grid points, at least 300 m apart. */
const layouts = fc
  .record({ seed: fc.nat(), count: fc.integer({ min: 2, max: 16 }) })
  .map(({ seed, count }) => {
    const random = new Random(seed)
    return Array.from({ length: count }, (_, i) => ({
      x: 1000 * (i % 4) + random.between(0, 700),
      y: 1000 * Math.floor(i / 4) + random.between(0, 700),
    }))
  })

function farmWith(name, sections = {}) {
  const project = newProject()
  return {
    ...project,
    energy: { ...project.energy, directions: 36, wakeModel: { name } },
    ...sections,
  }
}

function byTurbine(farm, turbines) {
  const evaluator = new FarmEvaluator(farm, turbines.length)
  const { x, y } = coordinatesOf(turbines)
  evaluator.evaluate(x, y)
  return [...evaluator.byTurbineMwh]
}

describe.each(WAKE_MODEL_NAMES)('%s', (name) => {
  const farm = farmWith(name)

  test('moving farm and neighbour to UTM-sized coordinates changes nothing', () => {
    check(
      fc.property(layouts, ([neighbor, ...own]) => {
        const shifted = ([dx, dy]) => {
          const move = ({ x, y }) => ({ x: x + dx, y: y + dy })
          const neighbors = [{ turbine: NREL_5_MW, turbines: [move(neighbor)] }]
          return byTurbine({ ...farm, neighbors }, own.map(move))
        }
        expect(relativeError(shifted([512_345.6, 6_123_456.7]), shifted([0, 0]))).toBeLessThan(1e-9)
      }),
    )
  })

  test('reordering the turbines changes nothing', () => {
    check(
      fc.property(layouts, (turbines) => {
        const reversed = byTurbine(farm, [...turbines].reverse()).reverse()
        expect(relativeError(reversed, byTurbine(farm, turbines))).toBeLessThan(1e-9)
      }),
    )
  })

  test('turning farm and rose together by whole sectors changes nothing', () => {
    check(
      fc.property(layouts, fc.integer({ min: -11, max: 11 }), (turbines, sectors) => {
        const [sin, cos] = [Math.sin((sectors * Math.PI) / 6), Math.cos((sectors * Math.PI) / 6)]
        const turned = byTurbine(
          { ...farm, wind: rotateRose(farm.wind, 30 * sectors) },
          turbines.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin })),
        )
        expect(relativeError(turned, byTurbine(farm, turbines))).toBeLessThan(1e-9)
      }),
    )
  })

  test("a neighbour never raises a lone turbine's speed", () => {
    const types = fc.constantFrom(...REFERENCE_TURBINES.map(({ turbine }) => turbine))
    const [directions, speeds] = [fc.nat(359), fc.integer({ min: 3, max: 26 })]
    let waked = 0
    check(
      fc.property(
        layouts,
        types,
        directions,
        speeds,
        ([own, ...others], turbine, direction, speed) => {
          const neighbors = [{ turbine, turbines: others }]
          const [{ wakedSpeedMs }] = turbineFlows({ ...farm, neighbors }, direction, speed, [own])
          expect(wakedSpeedMs).toBeLessThanOrEqual(speed)
          if (wakedSpeedMs < speed) waked++
        },
      ),
      100,
    )
    expect(waked).toBeGreaterThan(5)
  })

  test('Ct above 1 and turbines a diameter apart give no NaN, whichever parts are chosen', () => {
    const rotors = fc.constantFrom('center', 'overlap')
    const inductions = fc.constantFrom('momentum', 'polynomial')
    check(
      fc.property(
        fc.double({ min: 1, max: 3, noNaN: true }),
        rotors,
        inductions,
        (ct, rotor, induction) => {
          const curve = {
            ...IEA_10_MW.curve,
            ct: IEA_10_MW.curve.ct.map(() => ct),
            outside: 'hold',
          }
          const turbines = Array.from({ length: 9 }, (_, i) => ({
            x: 198 * (i % 3),
            y: 198 * Math.floor(i / 3),
          }))
          const energy = { ...farm.energy, wakeModel: { name, rotor, induction } }
          for (const mwh of byTurbine(
            { ...farm, energy, turbine: { ...IEA_10_MW, curve } },
            turbines,
          )) {
            expect(mwh).toBeGreaterThan(0)
            expect(mwh).toBeLessThan(87_600)
          }
        },
      ),
    )
  })

  test("each turbine's speed follows from the wakes of all those upwind, with none left out", () => {
    const model = wakeModel({ name })
    const { term, root } = model.combination
    const wake = new PairWake(model, NREL_5_MW, NREL_5_MW)
    check(
      fc.property(layouts, fc.double({ min: 3, max: 26, noNaN: true }), (turbines, freeMs) => {
        const flows = turbineFlows({ ...farm, turbine: NREL_5_MW }, 270, freeMs, turbines)
        const wanted = turbines.map((receiver) => {
          const terms = turbines.map(({ x, y }, i) => {
            const scaleMs = model.scalesWith === 'free' ? freeMs : flows[i].wakedSpeedMs
            return term(scaleMs * wake.deficit(receiver.x - x, receiver.y - y, flows[i].ct, 0.06))
          })
          return freeMs - root(sum(terms))
        })
        expect(
          relativeError(
            flows.map(({ wakedSpeedMs }) => wakedSpeedMs),
            wanted,
          ),
        ).toBeLessThan(1e-9)
      }),
      200,
    )
  })

  test('an evaluator keeps nothing of the layout before', () => {
    const [first, second] = [0, 500].map((y) =>
      coordinatesOf([
        { x: 0, y: 0 },
        { x: 900, y },
      ]),
    )
    const reused = new FarmEvaluator(farm, 2)
    reused.evaluate(first.x, first.y)
    expect(reused.evaluate(second.x, second.y)).toBe(
      new FarmEvaluator(farm, 2).evaluate(second.x, second.y),
    )
  })
})

test.each(['zero', 'hold'])(
  'the sweep equals the all-pairs loop, with curves that end in %s',
  (outside) => {
    const types = fc.constantFrom(...REFERENCE_TURBINES.map(({ turbine }) => turbine))
    check(
      fc.property(layouts, types, (turbines, type) => {
        const farm = farmWith('simple-gaussian', {
          turbine: { ...type, curve: { ...type.curve, outside } },
        })
        const plain = plainAepMwh(farm.turbine, turbines, new FarmEvaluator(farm, 1).cases)
        expect(relativeError(sum(byTurbine(farm, turbines)), plain)).toBeLessThan(1e-10)
      }),
      40,
    )
  },
)
