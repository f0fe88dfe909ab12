/** The largest relative difference between two numbers, or between two lists of the same length. */
export function relativeError(
  found: number | ArrayLike<number>,
  wanted: number | ArrayLike<number>,
): number {
  const [a, b] = [found, wanted].map((v) => (typeof v === 'number' ? [v] : Array.from(v)))
  if (a.length !== b.length || a.length === 0) return Infinity
  return Math.max(...a.map((value, i) => (value === b[i] ? 0 : Math.abs(value / b[i] - 1))))
}
