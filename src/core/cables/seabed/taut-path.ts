import type { Point } from '../../geometry/polygon'
import type { Seabed } from './seabed'

/** A sharper turn is split into several bends, which keeps them near their circle. */
const SHARPEST_BEND_RAD = Math.PI / 5

/** The way that a cable takes, as a string pulled taut round pivots. */
export interface TautPath {
  /** Its two nodes, with the pivots that it bends round or brushes past between them. */
  pivots: number[]
  /** For each: 1 where the pivot is on the cable's left, −1 on its right, 0 at the ends. */
  sides: number[]
}

/** A straight run from one circle to the next, along the unit vector (ux, uy). */
export interface Tangent {
  start: Point
  end: Point
  ux: number
  uy: number
  lengthM: number
}

/** Radii are positive for a pivot on the left. There is no tangent out of a circle's inside. */
export function tangentBetween(
  { x, y }: Seabed,
  from: number,
  fromRadiusM: number,
  to: number,
  toRadiusM: number,
): Tangent | undefined {
  const runX = x[to] - x[from]
  const runY = y[to] - y[from]
  const squared = runX * runX + runY * runY
  const shiftM = toRadiusM - fromRadiusM
  if (squared <= shiftM * shiftM) return undefined
  const lengthM = Math.sqrt(squared - shiftM * shiftM)
  const ux = (lengthM * runX + shiftM * runY) / squared
  const uy = (lengthM * runY - shiftM * runX) / squared
  return {
    start: [x[from] + fromRadiusM * uy, y[from] - fromRadiusM * ux],
    end: [x[to] + toRadiusM * uy, y[to] - toRadiusM * ux],
    ux,
    uy,
    lengthM,
  }
}

/** Positive to the left. */
export function turnRad(before: Tangent, after: Tangent): number {
  const { ux, uy } = before
  return Math.atan2(ux * after.uy - uy * after.ux, ux * after.ux + uy * after.uy)
}

export interface PulledPath {
  /** Both ends, with the bends between them. */
  line: Point[]
  /** For each pivot of the path: how far from it the cable's bends reach, at least its radius. */
  reachM: number[]
}

/** Pulls a path taut round circles of the given radii, letting go of those it does not touch. */
export function pullTaut(
  seabed: Seabed,
  { pivots, sides }: TautPath,
  radiiM = pivots.map((pivot) => seabed.radiusM(pivot)),
): PulledPath {
  const signed = (i: number): number => sides[i] * radiiM[i]
  const last = pivots.length - 1
  const touched = [0]
  const runs: Tangent[] = []
  for (let next = 1; next <= last;) {
    const at = touched[touched.length - 1]
    const run = tangentBetween(seabed, pivots[at], signed(at), pivots[next], signed(next))
    const isSlack = run
      ? at > 0 && sides[at] * turnRad(runs[runs.length - 1], run) < 1e-9
      : at > 0 && (next === last || radiiM[at] < radiiM[next])
    if (isSlack) {
      touched.pop()
      runs.pop()
      continue
    }
    if (run) {
      touched.push(next)
      runs.push(run)
    }
    next++
  }

  const line = [seabed.point(pivots[0])]
  const reachM = [...radiiM]
  for (let stop = 1; stop < runs.length; stop++) {
    const i = touched[stop]
    const turn = turnRad(runs[stop - 1], runs[stop])
    const bends = Math.ceil(Math.abs(turn) / SHARPEST_BEND_RAD)
    reachM[i] = radiiM[i] / Math.cos(turn / bends / 2)
    const entry = Math.atan2(runs[stop - 1].uy, runs[stop - 1].ux) - (sides[i] * Math.PI) / 2
    for (let bend = 0.5; bend < bends; bend++) {
      const angle = entry + (turn * bend) / bends
      const [x, y] = seabed.point(pivots[i])
      line.push([x + reachM[i] * Math.cos(angle), y + reachM[i] * Math.sin(angle)])
    }
  }
  line.push(seabed.point(pivots[last]))
  return { line, reachM }
}
