import fc from 'fast-check'
import { expect, test } from 'vitest'
import { irrPercent } from './irr'

/** The flows whose present value is zero at just these rates. */
function flowsWithRoots(percents) {
  return percents.reduce(
    (flows, percent) =>
      [...flows, 0].map((flow, t) => flow - (1 + percent / 100) * (flows[t - 1] ?? 0)),
    [-1000],
  )
}

test('of several rates, the one nearest zero is taken', () => {
  const rates = fc.uniqueArray(fc.integer({ min: -18, max: 40 }), { minLength: 1, maxLength: 4 })
  fc.assert(
    fc.property(rates, (steps) => {
      const percents = steps.map((step) => 5 * step + 1)
      const [nearest] = [...percents].sort((a, b) => Math.abs(a) - Math.abs(b))
      expect(irrPercent(flowsWithRoots(percents))).toBeCloseTo(nearest, 6)
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('two rates that nearly touch are still found', () => {
  expect(irrPercent(flowsWithRoots([-7, -7.001]))).toBeCloseTo(-7, 6)
})

test('a century of flows overflows nothing', () => {
  expect(irrPercent([-1e10, ...Array(118).fill(5e8), 1e10 + 5e8])).toBeCloseTo(5, 10)
  expect(irrPercent([-1e10, ...Array(118).fill(5e8), -1e8])).toBeCloseTo(4.984, 3)
})

test.each([[[-100, -5, -5]], [[-100, 50, -100]], [[0, 0]], [[10, 10]]])(
  '%j has no rate',
  (flows) => {
    expect(irrPercent(flows)).toBeNull()
  },
)
