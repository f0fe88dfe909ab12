import { sum } from 'd3-array'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { relativeError } from '../../../test/support/relative-error'
import { newProject } from '../library/new-project'
import { evenDirections } from './compass'
import { flowCases, refineTable } from './flow-cases'
import { meanSpeedMs, resampleRose, rotateRose, sectorFrequencies } from './rose'

const { wind: weibull } = newProject()
const table = (directionsDeg, probability) => ({
  kind: 'table',
  directionsDeg,
  speedsMs: probability[0].map((_, m) => 8 + m),
  probability,
})
const tables = fc
  .uniqueArray(fc.tuple(fc.nat(719), fc.integer({ min: 1, max: 9 }), fc.nat(1)), {
    minLength: 1,
    maxLength: 20,
    selector: ([direction]) => direction,
  })
  .map((rows) =>
    table(
      rows.map(([direction]) => direction / 2),
      rows.map(([, ...counts]) => counts),
    ),
  )
const options = { seed: 1, numRuns: 100 }

test("refining a table rose keeps each speed's total, however its directions lie", () => {
  const counts = fc.constantFrom(1, 7, 72, 360)
  fc.assert(
    fc.property(tables, counts, fc.constantFrom('nearest', 'linear'), (rose, count, lookup) => {
      const totals = (rows) => [0, 1].map((m) => sum(rows, (row) => row[m]))
      const refined = refineTable(rose, evenDirections(count), lookup)
      expect(relativeError(totals(refined), totals(rose.probability))).toBeLessThan(1e-12)
    }),
    options,
  )
})

test('a northern sector is spread to both sides of north', () => {
  const rose = table([0, 90, 180, 270], [[1], [0], [0], [0]])
  expect(refineTable(rose, evenDirections(8), 'linear').flat()).toEqual([
    0.5, 0.25, 0, 0, 0, 0, 0, 0.25,
  ])
  const nearest = refineTable(rose, evenDirections(12), 'nearest').flat()
  expect(relativeError(nearest, [1 / 3, 1 / 3, ...Array(9).fill(0), 1 / 3])).toBeLessThan(1e-12)
})

test('listed directions are weighted by the arcs they stand for', () => {
  const even = { kind: 'weibull', frequency: [1], aMs: [10], k: [2] }
  const settings = {
    directions: [90, 0, 180],
    speedsMs: [10],
    sectorLookup: 'linear',
    normalize: true,
  }
  const bin = Math.exp(-(0.95 ** 2)) - Math.exp(-(1.05 ** 2))
  const wanted = [0.25, 0.375, 0.375].map((weight) => weight * bin)
  expect(relativeError(flowCases(even, settings).probability, wanted)).toBeLessThan(1e-12)
})

test('the mean of a Rayleigh distribution is A·√π/2', () => {
  const rose = { kind: 'weibull', frequency: [3], aMs: [10], k: [2] }
  expect(meanSpeedMs(rose)).toBeCloseTo(5 * Math.sqrt(Math.PI), 10)
})

test('resampling and turning keep the total frequency and the mean speed', () => {
  const roses = fc.oneof(tables, fc.constant(weibull))
  const summary = (rose) => [sum(sectorFrequencies(rose)), meanSpeedMs(rose)]
  fc.assert(
    fc.property(
      roses,
      fc.integer({ min: 1, max: 72 }),
      fc.integer({ min: -400, max: 400 }),
      (rose, count, degrees) => {
        const resampled = resampleRose(rose, count)
        expect(sectorFrequencies(resampled)).toHaveLength(count)
        expect(relativeError(summary(resampled), summary(rose))).toBeLessThan(1e-9)
        expect(relativeError(summary(rotateRose(rose, degrees)), summary(rose))).toBeLessThan(1e-9)
      },
    ),
    options,
  )
})

test('turning by a whole sector moves the numbers clockwise, untouched', () => {
  expect(rotateRose(weibull, 30).k).toEqual([weibull.k[11], ...weibull.k.slice(0, 11)])
})
