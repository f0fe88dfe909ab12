import type { Point } from '../geometry/polygon'
import type { Bounds } from '../geometry/shape'

/** Regular rows: the nodes are the origin plus whole steps along two axes. */
export interface Lattice {
  origin: Point
  spacingsM: [number, number]
  /** Bearing of the first axis, clockwise from north. */
  rotationDeg: number
  /** How far the second axis is turned on from square to the first. */
  skewDeg: number
}

/** One step along each axis. */
export function latticeSteps({ spacingsM, rotationDeg, skewDeg }: Lattice): [Point, Point] {
  const step = (lengthM: number, bearingDeg: number): Point => {
    const bearing = (bearingDeg * Math.PI) / 180
    return [lengthM * Math.sin(bearing), lengthM * Math.cos(bearing)]
  }
  return [step(spacingsM[0], rotationDeg), step(spacingsM[1], rotationDeg + 90 + skewDeg)]
}

/** Visits the nodes within the bounds, row by row, until `visit` returns false. */
export function visitNodes(
  lattice: Lattice,
  { minX, minY, maxX, maxY }: Bounds,
  visit: (x: number, y: number) => boolean | void,
): void {
  const [[firstX, firstY], [secondX, secondY]] = latticeSteps(lattice)
  const [originX, originY] = lattice.origin
  const cellM2 = firstX * secondY - firstY * secondX
  const corners = [minX, maxX].flatMap((x) => [minY, maxY].map((y) => [x - originX, y - originY]))
  const firsts = corners.map(([x, y]) => (x * secondY - y * secondX) / cellM2)
  const seconds = corners.map(([x, y]) => (y * firstX - x * firstY) / cellM2)
  const [fromFirst, toFirst] = [Math.ceil(Math.min(...firsts)), Math.max(...firsts)]
  for (let j = Math.ceil(Math.min(...seconds)), last = Math.max(...seconds); j <= last; j++) {
    for (let i = fromFirst; i <= toFirst; i++) {
      const x = originX + i * firstX + j * secondX
      const y = originY + i * firstY + j * secondY
      if (x >= minX && x <= maxX && y >= minY && y <= maxY && visit(x, y) === false) return
    }
  }
}
