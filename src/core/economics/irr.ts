/** Rates from −99.9 % to 100,000 % are searched, as discount factors 1/(1 + rate). */
const LOWEST_FACTOR = 1e-3
const HIGHEST_FACTOR = 1e3

/**
 * The rate nearest zero, in percent, at which the yearly `flows` have no present value; null if
 * there is none. A last year that pays for decommissioning gives two such rates, or none.
 */
export function irrPercent(flows: readonly number[]): number | null {
  let nearest: number | null = null
  for (const factor of positiveRoots(flows)) {
    const percent = 100 * (1 / factor - 1)
    if (nearest === null || Math.abs(percent) < Math.abs(nearest)) nearest = percent
  }
  return nearest
}

/**
 * The roots of the polynomial p, in rising order. By Rolle's theorem the turning points of
 * p(x)/x^s separate them; with s at a change of sign, the derivative has one such change fewer.
 */
function positiveRoots(coefficients: readonly number[]): number[] {
  let changes = 0
  let pivot = 0
  for (let t = 0, sign = 0; t < coefficients.length; t++) {
    if (coefficients[t] * sign < 0) {
      changes++
      pivot = t - 0.5
    }
    if (coefficients[t] !== 0) sign = Math.sign(coefficients[t])
  }
  if (changes === 0) return []
  const ends = changes === 1 ? [] : positiveRoots(coefficients.map((c, t) => c * (t - pivot)))
  ends.push(HIGHEST_FACTOR)
  const roots: number[] = []
  let low = LOWEST_FACTOR
  for (const high of ends) {
    const lowSign = Math.sign(valueAt(coefficients, low))
    if (lowSign !== 0 && lowSign !== Math.sign(valueAt(coefficients, high))) {
      roots.push(rootBetween(coefficients, low, high, lowSign))
    }
    low = high
  }
  return roots
}

function valueAt(coefficients: readonly number[], x: number): number {
  let value = 0
  for (let t = coefficients.length - 1; t >= 0; t--) value = value * x + coefficients[t]
  return value
}

/** Newton's method, with bisection wherever it leaves the bracket or fails to halve its step. */
function rootBetween(
  coefficients: readonly number[],
  low: number,
  high: number,
  lowSign: number,
): number {
  let x = low < 1 && high > 1 ? 1 : Math.min(Math.sqrt(low * high), low * 1.2)
  let lastStep = Infinity
  while (lastStep > 1e-14 * x) {
    let value = 0
    let slope = 0
    for (let t = coefficients.length - 1; t >= 0; t--) {
      slope = slope * x + value
      value = value * x + coefficients[t]
    }
    if (value * lowSign > 0) low = x
    else high = x
    let next = x - value / slope
    const converges = next >= low && next <= high && Math.abs(next - x) < 0.7 * lastStep
    if (!converges || !Number.isFinite(slope)) next = Math.sqrt(low * high)
    lastStep = Math.abs(next - x)
    x = next
  }
  return x
}
