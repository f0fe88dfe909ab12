import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { awkwardFarm } from '../../../../test/support/awkward-farm'
import { FarmEvaluator } from '../../energy/farm-evaluator'
import { coordinatesOf } from '../../energy/wind-farm'
import { WAKE_MODEL_NAMES } from '../../project/schema'
import { Random } from '../../random'
import { fillSite } from '../../site/fill'
import { bearingOf } from './direction-slots'
import { energyTables } from './energy-tables'
import { IncrementalEnergy } from './incremental-energy'

describe('incremental energy', () => {
  it('takes bearings as atan2 does', () => {
    const metres = fc.integer({ min: -20_000, max: 20_000 })
    const property = fc.property(metres, metres, (east, north) => {
      fc.pre(east !== 0 || north !== 0)
      expect(bearingOf(east, north)).toBeCloseTo(
        (Math.atan2(east, north) + 2 * Math.PI) % (2 * Math.PI),
        5,
      )
    })
    fc.assert(property, { seed: 1 })
  })

  it.each([[36], [7], [[350, 10, 100, 181]]])(
    'equals a fresh state after many moves, at directions %j',
    (directions) => {
      const project = awkwardFarm({ energy: { directions } })
      const tables = energyTables(project)
      const { x, y } = coordinatesOf(fillSite(project, 14))
      const energy = new IncrementalEnergy(tables, 14)
      energy.reset(x, y, 14)
      const random = new Random(1)
      for (let move = 0; move < 20_000; move++) {
        const turbine = random.below(14)
        const [toX, toY] = [random.between(0, 7000), random.between(0, 6000)]
        energy.lift(turbine)
        const promisedMwh = energy.aepMwh + energy.gainAt(toX, toY)
        const accepted = random.next() < 0.5
        if (accepted) [x[turbine], y[turbine]] = [toX, toY]
        energy.place(turbine, x[turbine], y[turbine])
        if (accepted && move % 100 === 0) expect(energy.aepMwh / promisedMwh).toBeCloseTo(1, 12)
      }
      const fresh = new IncrementalEnergy(tables, 14)
      fresh.reset(x, y, 14)
      expect(energy.aepMwh / fresh.aepMwh).toBeCloseTo(1, 7)
    },
  )

  /** The tables' wake loss over the exact model's, on several layouts. */
  function lossRatios(project: ReturnType<typeof awkwardFarm>) {
    const energy = new IncrementalEnergy(energyTables(project), 14)
    const exact = new FarmEvaluator(project, 14)
    expect(energy.freeYieldMwh / exact.loneTurbineMwh).toBeCloseTo(1, 7)
    return [1, 2, 3, 4, 5, 6].map((seed) => {
      const { x, y } = coordinatesOf(fillSite(project, 14, seed))
      energy.reset(x, y, 14)
      return (
        (14 * energy.freeYieldMwh - energy.aepMwh) /
        (14 * exact.loneTurbineMwh - exact.evaluate(x, y))
      )
    })
  }

  // Bastankhah's deficit scales with its source's waked speed, which the tables leave out.
  it.each(['simple-gaussian', 'jensen', 'turbopark'])(
    'gives the wake loss of %s to 0.5 % under constant thrust',
    (name) => {
      const turbine = { curve: { kind: 'cubic', cutInMs: 3, ratedMs: 11, cutOutMs: 25, ct: 0.8 } }
      const project = awkwardFarm({
        turbine,
        energy: { wakeModel: { name } },
        wind: { heightM: 100, shearExponent: 0.1 },
      })
      project.neighbors[0].turbine.curve = project.turbine.curve
      for (const ratio of lossRatios(project)) expect(ratio).toBeCloseTo(1, 2)
    },
  )

  it.each(WAKE_MODEL_NAMES)(
    'gives the wake loss of %s to 15 % before calibration under a real thrust curve',
    (name) => {
      for (const ratio of lossRatios(awkwardFarm({ energy: { wakeModel: { name } } }))) {
        expect(Math.abs(ratio - 1)).toBeLessThan(0.15)
      }
    },
  )
})
