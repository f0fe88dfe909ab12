import { describe, expect, it } from 'vitest'
import { pearsonR, spreadOf, welchTest } from './statistics'

const of = (values: number[]) => spreadOf(values) ?? expect.unreachable()
const eight = (mean: number, variance: number) => ({ count: 8, mean, variance })

describe("Welch's test", () => {
  // Student's sleep data. R's t.test gives t = -1.8608, df = 17.776 and a two-tailed p of 0.07939.
  const first = of([0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2])
  const second = of([1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4])

  it("matches R on Student's sleep data", () => {
    const test = welchTest(first, second, 'less')
    expect(test?.t).toBeCloseTo(-1.8608, 4)
    expect(test?.degreesOfFreedom).toBeCloseTo(17.776, 3)
    expect(test?.oneTailedP).toBeCloseTo(0.07939 / 2, 5)
    expect(test?.significant).toBe(true)
  })

  it('finds nothing significant on the side that was not asked about', () => {
    const test = welchTest(first, second, 'greater')
    expect(test?.oneTailedP).toBeCloseTo(1 - 0.07939 / 2, 5)
    expect(test?.significant).toBe(false)
  })

  it("gives the paper's Table 5 from its means and variances", () => {
    const test = welchTest(eight(2.04, 3.97e-4), eight(1.93, 2.26e-4))
    expect(test?.degreesOfFreedom).toBeCloseTo(13, 1)
    expect(test?.t).toBeCloseTo(12.47, 2)
    // Tables of t give 1.771 for 13 degrees of freedom. The paper prints 1.78.
    expect(test?.criticalT).toBeCloseTo(1.771, 3)
    expect(test?.oneTailedP).toBeGreaterThan(5e-9)
    expect(test?.oneTailedP).toBeLessThan(8e-9)
  })

  it("gives the degrees of freedom and critical t of the paper's Table 4", () => {
    const test = welchTest(eight(2.24, 3.81e-4), eight(2.18, 1.06e-4))
    expect(Math.round(test?.degreesOfFreedom ?? 0)).toBe(11)
    expect(test?.criticalT).toBeCloseTo(1.8, 2)
  })

  it('has no answer without scatter', () => {
    expect(welchTest(of([1]), of([2, 3]))).toBeNull()
    expect(welchTest(of([0.1, 0.1, 0.1]), of([0.7, 0.7, 0.7]))).toBeNull()
  })
})

it("gives the quartiles of Microsoft's example for QUARTILE.INC", () => {
  expect(spreadOf([9, 1, 12, 4, 7, 8, 2, 10])).toMatchObject({
    min: 1,
    lowerQuartile: 3.5,
    median: 7.5,
    upperQuartile: 9.25,
    max: 12,
  })
  expect(spreadOf([])).toBeNull()
})

it("gives r = 0.816 for the first of Anscombe's quartet", () => {
  const xs = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5]
  const ys = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68]
  expect(pearsonR(xs, ys)).toBeCloseTo(0.81642, 5)
  expect(pearsonR([1, 2], [3, 4])).toBeNull()
  expect(pearsonR([1, 1, 1], [3, 4, 5])).toBeNull()
})
