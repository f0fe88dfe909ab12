import { orient2d } from 'robust-predicates'
import { segmentsCross } from '../../geometry/segments'
import type { Seabed } from './seabed'
import type { TautPath } from './taut-path'

// Sides as bits, so that a path which is found on both has crossed.
const LEFT = 1
const RIGHT = 2
const CROSSED = LEFT | RIGHT

/** Whether two paths cross, however they are nested round the pivots that they share. */
export function pathsCross(seabed: Seabed, first: TautPath, second: TautPath): boolean {
  const { x, y } = seabed
  const [p, q] = [first.pivots, second.pivots]
  for (let i = 0; i < p.length; i++) {
    for (let j = 0; j < q.length; j++) {
      const b = p[i]
      const d = q[j]
      if (b === d) {
        if (i === p.length - 1 && j === q.length - 1) continue
        const continuesRun = i > 0 && (p[i - 1] === q[j - 1] || p[i - 1] === q[j + 1])
        if (continuesRun) continue
        if (sideOf(seabed, first, i, second, j) === CROSSED) return true
        if (first.sides[i] === 0 && sideOf(seabed, second, j, first, i) === CROSSED) return true
      } else if (i > 0 && j > 0) {
        const a = p[i - 1]
        const c = q[j - 1]
        if (a === c || a === d || b === c) continue
        if (segmentsCross(x[a], y[a], x[b], y[b], x[c], y[c], x[d], y[d])) return true
      }
    }
  }
  return false
}

/** Whether `other` runs between `path` and the pivot that is `path`'s i-th and `other`'s j-th. */
export function runsInside(
  seabed: Seabed,
  path: TautPath,
  i: number,
  other: TautPath,
  j: number,
): boolean {
  return (
    sideOf(seabed, path, i, other, j) === bit(path.sides[i]) &&
    sideOf(seabed, other, j, path, i) !== bit(other.sides[j])
  )
}

function bit(side: number): number {
  return side > 0 ? LEFT : side < 0 ? RIGHT : 0
}

/** The sides of `path` on which `other` is found, along the run of pivots they share from here. */
function sideOf(seabed: Seabed, path: TautPath, i: number, other: TautPath, j: number): number {
  const [p, q] = [path.pivots, other.pivots]
  const shared = (a: number, b: number): boolean => a >= 0 && a < p.length && p[a] === q[b]
  let step = 1
  if (shared(i + 1, j - 1) || shared(i - 1, j + 1)) step = -1
  else if (!shared(i + 1, j + 1) && !shared(i - 1, j - 1)) {
    // They meet at this pivot alone. `other` runs the same way if each is on the other's far side.
    const side = wedge(seabed, p, i, q[j - 1]) | wedge(seabed, p, i, q[j + 1])
    if (side === (wedge(seabed, q, j, p[i - 1]) | wedge(seabed, q, j, p[i + 1]))) step = -1
  }
  const across = (a: number): number => j + step * (a - i)
  let [start, end] = [i, i]
  while (shared(start - 1, across(start - 1))) start--
  while (shared(end + 1, across(end + 1))) end++
  if (start === end && path.sides[i] === 0) return 0

  let found =
    wedge(seabed, p, start, q[across(start - 1)]) | wedge(seabed, p, end, q[across(end + 1)])
  for (let a = start; a <= end; a++) found |= bit(path.sides[a] - step * other.sides[across(a)])
  return found
}

/** The side of a path, at its i-th pivot, on which the way to `target` leaves. None at its ends. */
function wedge({ x, y }: Seabed, pivots: number[], i: number, target: number | undefined): number {
  if (target === undefined || i === 0 || i === pivots.length - 1) return 0
  const isLeft = (a: number, b: number, c: number): boolean =>
    orient2d(x[a], y[a], x[b], y[b], x[c], y[c]) < 0
  const [before, at, after] = [pivots[i - 1], pivots[i], pivots[i + 1]]
  const [ofEntry, ofExit] = [isLeft(before, at, target), isLeft(at, after, target)]
  return (isLeft(before, at, after) ? ofEntry && ofExit : ofEntry || ofExit) ? LEFT : RIGHT
}
