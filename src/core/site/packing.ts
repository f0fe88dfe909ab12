import { pathLengthM, type Point } from '../geometry/polygon'
import { distance } from '../geometry/segments'
import { shapeAreaM2, shapeRing } from '../geometry/shape'
import type { Random } from '../random'
import { visitNodes, type Lattice } from './lattice'
import type { TurbineArea } from './turbine-area'

/** Something already there, which new turbines keep `roomM` from. */
export interface Occupant {
  x: number
  y: number
  roomM: number
}

export interface PackingProblem {
  area: TurbineArea
  spacingM: number
  occupants: Occupant[]
}

const LATTICE_TRIES = 8
/** Bounds the work on a site that cannot take its turbines, so that the refusal is prompt. */
const RELAXATION_PAIR_BUDGET = 2e7
const MOST_LATTICE_NODES = 2e5

/** Up to `count` allowed points, spread as widely as it finds room for. */
export function packPoints(problem: PackingProblem, count: number, random: Random): Point[] {
  if (count === 0) return []
  const { minX, minY, maxX, maxY } = problem.area.boundary.bounds
  const boxM2 = (maxX - minX) * (maxY - minY)
  const leastM = Math.max(problem.spacingM + 0.001, Math.sqrt(boxM2 / MOST_LATTICE_NODES))
  let fullest: Point[] = []
  for (let pitchM = 1.2 * Math.sqrt(boxM2 / count); ; pitchM *= 0.97) {
    pitchM = Math.max(pitchM, leastM)
    for (let attempt = 0; attempt < LATTICE_TRIES; attempt++) {
      const nodes = freeNodes(problem, triangularLattice(problem, pitchM, random), Infinity)
      if (nodes.length > fullest.length) fullest = nodes
      // A lattice that is far too wide is not worth turning.
      if (nodes.length < 0.7 * count && pitchM > leastM) break
    }
    if (fullest.length >= count) return thinned(fullest, count, random)
    if (pitchM > leastM) continue
    return (count <= mostPoints(problem) && relaxed(problem, fullest, count, random)) || fullest
  }
}

/** The lattice's nodes where a turbine may stand, up to `most` of them. */
export function freeNodes(
  { area, occupants }: PackingProblem,
  lattice: Lattice,
  most: number,
): Point[] {
  const nodes: Point[] = []
  visitNodes(lattice, area.boundary.bounds, (x, y) => {
    if (area.allows(x, y) && isClear(occupants, x, y)) nodes.push([x, y])
    return nodes.length < most
  })
  return nodes
}

export function isClear(occupants: readonly Occupant[], x: number, y: number): boolean {
  return occupants.every((occupant) => distance(x, y, occupant.x, occupant.y) >= occupant.roomM)
}

/** Oler's bound on the points that a region holds at a spacing, from its area and its perimeter. */
function mostPoints({ area, spacingM }: PackingProblem): number {
  return area.boundary.shapes.reduce((most, shape) => {
    const ring = shapeRing(shape)
    const cells = shapeAreaM2(shape) / ((Math.sqrt(3) / 2) * spacingM ** 2)
    return most + cells + pathLengthM([...ring, ring[0]]) / (2 * spacingM) + 1
  }, 0)
}

function triangularLattice({ area }: PackingProblem, pitchM: number, random: Random): Lattice {
  const { minX, minY, maxX, maxY } = area.boundary.bounds
  return {
    origin: [random.between(minX, maxX), random.between(minY, maxY)],
    spacingsM: [pitchM, pitchM],
    rotationDeg: random.between(0, 60),
    skewDeg: 30,
  }
}

function thinned(points: Point[], count: number, random: Random): Point[] {
  while (points.length > count) points.splice(random.below(points.length), 1)
  return points
}

/** Adds the missing points anywhere and lets all push each other apart: this fills the edges. */
function relaxed(
  problem: PackingProblem,
  start: Point[],
  count: number,
  random: Random,
): Point[] | undefined {
  const { area, spacingM, occupants } = problem
  const points = start.map(([x, y]) => ({ x, y, roomM: spacingM }))
  while (points.length < count) {
    if (!area.pickRandom(random)) return undefined
    points.push({ x: area.x, y: area.y, roomM: spacingM })
  }
  const all = [...points, ...occupants]
  const rounds = Math.min(RELAXATION_PAIR_BUDGET / (count * all.length), 20_000)
  for (let round = 0; round < rounds; round++) {
    let crowded = false
    for (const point of points) {
      let [pushX, pushY, overlaps] = [0, 0, 0]
      for (const other of all) {
        const apartM = distance(point.x, point.y, other.x, other.y)
        if (other === point || apartM >= other.roomM) continue
        // Overshooting ends the pushing in finite time, and the noise frees a jam.
        const pushM = 1.002 * other.roomM - apartM
        pushX += pushM * ((point.x - other.x) / (apartM || 1) + random.between(-0.5, 0.5))
        pushY += pushM * ((point.y - other.y) / (apartM || 1) + random.between(-0.5, 0.5))
        overlaps++
      }
      if (overlaps === 0) continue
      crowded = true
      if (!area.moveInside(point.x + pushX, point.y + pushY)) continue
      point.x = area.x
      point.y = area.y
    }
    if (!crowded) return points.map(({ x, y }) => [x, y])
  }
  return undefined
}
