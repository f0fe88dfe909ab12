/* The mean of a unit Gaussian over a disc of some `radius` whose centre is `offset` away. */

/** Beyond this from the disc's edge the mean is lost in rounding. */
const REACH = 8.6
const TABLE_RADIUS = 3
const STEPS = 32
/** A row for each radius. Both axes start a step below zero, for the cubics' sake. */
const COLUMNS = Math.ceil((TABLE_RADIUS + REACH) * STEPS) + 4
const table = new Float64Array((TABLE_RADIUS * STEPS + 3) * COLUMNS)

/** Interpolated in a table that is filled on first use; good to 1e-7. */
export function gaussianDiscMean(radius: number, offset: number): number {
  if (offset - radius > REACH) return 0
  if (radius >= TABLE_RADIUS) return exactDiscMean(radius, offset)
  if (table[0] === 0) fillTable()
  const row = (radius * STEPS) | 0
  const column = (offset * STEPS) | 0
  const t = offset * STEPS - column
  const u = radius * STEPS - row
  // Lagrange's cubic weights along each axis, times six.
  const t0 = -t * (t - 1) * (t - 2)
  const t1 = 3 * (t + 1) * (t - 1) * (t - 2)
  const t2 = -3 * (t + 1) * t * (t - 2)
  const t3 = (t + 1) * t * (t - 1)
  const u0 = -u * (u - 1) * (u - 2)
  const u1 = 3 * (u + 1) * (u - 1) * (u - 2)
  const u2 = -3 * (u + 1) * u * (u - 2)
  const u3 = (u + 1) * u * (u - 1)
  let mean = 0
  for (let i = 0, at = row * COLUMNS + column; i < 4; i++, at += COLUMNS) {
    const weight = i === 0 ? u0 : i === 1 ? u1 : i === 2 ? u2 : u3
    mean += weight * (t0 * table[at] + t1 * table[at + 1] + t2 * table[at + 2] + t3 * table[at + 3])
  }
  return mean / 36
}

function fillTable(): void {
  for (let at = 0; at < table.length; at++) {
    const [row, column] = [Math.floor(at / COLUMNS), at % COLUMNS]
    table[at] = exactDiscMean((row - 1) / STEPS, (column - 1) / STEPS)
  }
}

/** With x = offset²/2 and y = radius²/2 it is P(Y > X)/y, for Poisson variables of those means. */
function exactDiscMean(radius: number, offset: number): number {
  // The series would underflow. A wake this narrow is all inside the disc, or all outside.
  if (radius > 20) return offset < radius ? 2 / (radius * radius) : 0
  const x = 0.5 * offset * offset
  const y = 0.5 * radius * radius
  let xTerm = 1
  let xSum = 1
  let yTerm = Math.exp(-x - y)
  let mean = yTerm
  for (let j = 1, term = mean; term > 1e-11 * mean; j++) {
    xTerm *= x / j
    xSum += xTerm
    yTerm *= y / (j + 1)
    term = yTerm * xSum
    mean += term
  }
  return mean
}
