import type { Point } from '../../core/geometry/polygon'
import { boundsOfPoints, shapeRing, type Bounds } from '../../core/geometry/shape'
import type { Project } from '../../core/project/schema'
import type { Parts } from './parts'

type Placed = Pick<Parts, 'boundaries' | 'turbines' | 'substations'>

export function pointsOf({ boundaries = [], turbines = [], substations = [] }: Placed): Point[] {
  return [
    ...boundaries.flatMap((shape) => shapeRing(shape, 4)),
    ...[...turbines, ...substations].flatMap(({ x, y }): Point[] =>
      x === undefined || y === undefined ? [] : [[x, y]],
    ),
  ]
}

/** Where the project is: its boundary's corners, its turbines and its substations. */
export function projectPoints({ site, layout, substations }: Project): Point[] {
  return pointsOf({ boundaries: site.boundaries, turbines: layout.turbines, substations })
}

/** The distance between the boxes around two sets of points; zero if either is empty. */
export function gapM(first: Point[], second: Point[]): number {
  if (first.length === 0 || second.length === 0) return 0
  const [a, b]: Bounds[] = [boundsOfPoints(first), boundsOfPoints(second)]
  return Math.hypot(
    Math.max(0, a.minX - b.maxX, b.minX - a.maxX),
    Math.max(0, a.minY - b.maxY, b.minY - a.maxY),
  )
}
