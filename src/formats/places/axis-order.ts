import type { Point } from '../../core/geometry/polygon'
import { boundsOfPoints } from '../../core/geometry/shape'
import { parseCrs, transform, WGS84 } from '../crs/crs'
import { fitsDegrees } from '../crs/projection'
import { gapM, projectPoints } from '../import/project-points'
import type { Reading } from '../import/reading'

const NEAR_M = 100_000
const ORDERS = [
  { value: 'xy', label: 'East, north' },
  { value: 'yx', label: 'North, east' },
]

/** Whether the northing or latitude comes first. */
export function askIsSwapped(reading: Reading, points: Point[], isUnknown: boolean): boolean {
  const guess = isUnknown
    ? guessOrder(reading, points)
    : { value: 'xy', reason: 'as the file or its format states' }
  return reading.pick('axis-order', ORDERS, guess) === 1
}

function guessOrder(
  reading: Reading,
  points: Point[],
): { value: string; reason: string; isSafe?: boolean } {
  const orders = [points, points.map(([x, y]): Point => [y, x])]
  const fits = orders.map((each) => fitsDegrees(boundsOfPoints(each)))
  const areDegrees = fits.includes(true)
  const site = projectPoints(reading.project)
  if (site.length > 0 && (!areDegrees || reading.crs)) {
    const project =
      areDegrees && reading.crs
        ? transform(WGS84, parseCrs(reading.crs, 'the project'))
        : (point: Point) => point
    const [asGiven, swapped] = orders.map(
      (each) => gapM(each.slice(0, 100).map(project), site) < NEAR_M,
    )
    if (asGiven !== swapped)
      return { value: asGiven ? 'xy' : 'yx', reason: 'this order lies by the site' }
  }
  if (areDegrees) {
    if (fits[0] !== fits[1])
      return { value: fits[0] ? 'xy' : 'yx', reason: 'no latitude passes 90°' }
    const value = Math.abs(points[0][0]) > Math.abs(points[0][1]) ? 'yx' : 'xy'
    return { value, reason: 'either number could be the latitude', isSafe: false }
  }
  const { minX, maxY } = boundsOfPoints(points)
  return minX > 1e6 && maxY < 1e6
    ? { value: 'yx', reason: 'the first number looks like a UTM northing', isSafe: false }
    : { value: 'xy', reason: 'the usual order' }
}
