import type { Point } from '../../core/geometry/polygon'
import { boundsOfPoints, shapeRing, type Bounds } from '../../core/geometry/shape'
import type { Design } from '../../core/project/design'
import type { Project } from '../../core/project/schema'

/** North up, with one scale for both axes. */
export interface Viewport {
  center: Point
  metresPerPx: number
  width: number
  height: number
}

const FINEST_M_PER_PX = 0.02
const COARSEST_M_PER_PX = 5000
const LEAST_FITTED_M = 1000

/** What an empty project shows: room for a farm of a gigawatt or so. */
const EMPTY_BOUNDS: Bounds = { minX: 0, minY: 0, maxX: 14_000, maxY: 12_000 }

export function toScreen(
  { center, metresPerPx, width, height }: Viewport,
  [x, y]: Readonly<Point>,
): Point {
  return [width / 2 + (x - center[0]) / metresPerPx, height / 2 - (y - center[1]) / metresPerPx]
}

export function toWorld(
  { center, metresPerPx, width, height }: Viewport,
  [x, y]: Readonly<Point>,
): Point {
  return [center[0] + (x - width / 2) * metresPerPx, center[1] - (y - height / 2) * metresPerPx]
}

export function visibleBounds(viewport: Viewport): Bounds {
  return boundsOfPoints([
    toWorld(viewport, [0, 0]),
    toWorld(viewport, [viewport.width, viewport.height]),
  ])
}

export function isOnScreen({ width, height }: Viewport, [x, y]: Point, marginPx = 0): boolean {
  return x >= -marginPx && x <= width + marginPx && y >= -marginPx && y <= height + marginPx
}

export function fitViewport(
  bounds: Bounds,
  width: number,
  height: number,
  marginPx: number,
): Viewport {
  const { minX, minY, maxX, maxY } = bounds.minX <= bounds.maxX ? bounds : EMPTY_BOUNDS
  const scale = (spanM: number, sizePx: number): number =>
    Math.max(spanM, LEAST_FITTED_M) / Math.max(sizePx - 2 * marginPx, 40)
  return {
    center: [(minX + maxX) / 2, (minY + maxY) / 2],
    metresPerPx: Math.max(scale(maxX - minX, width), scale(maxY - minY, height)),
    width,
    height,
  }
}

/** Zooms in by `factor`, keeping the place under the screen point `about` where it is. */
export function zoomed(viewport: Viewport, factor: number, about: Point): Viewport {
  const wanted = viewport.metresPerPx / factor
  const metresPerPx = Math.min(Math.max(wanted, FINEST_M_PER_PX), COARSEST_M_PER_PX)
  const [x, y] = toWorld(viewport, about)
  const ratio = metresPerPx / viewport.metresPerPx
  const [centerX, centerY] = viewport.center
  return {
    ...viewport,
    metresPerPx,
    center: [x + (centerX - x) * ratio, y + (centerY - y) * ratio],
  }
}

/** Slides the map by so many pixels, to the right and down. */
export function panned(viewport: Viewport, rightPx: number, downPx: number): Viewport {
  const center = toWorld(viewport, [viewport.width / 2 - rightPx, viewport.height / 2 - downPx])
  return { ...viewport, center }
}

/** Round the sites, turbines and substations of these farms. Give several, to draw them to one scale. */
export function farmBounds(farms: readonly { project: Project; design: Design }[]): Bounds {
  return boundsOfPoints(
    farms.flatMap(({ project: { site }, design }) => {
      const nodes = [...design.turbines, ...design.substations].map(({ x, y }): Point => [x, y])
      const shapes = site.boundaries.length + nodes.length > 0 ? site.boundaries : site.exclusions
      return [...shapes.flatMap((shape) => shapeRing(shape, 4)), ...nodes]
    }),
  )
}

/** The largest of 1, 2 and 5 times a power of ten that is no more than `value`. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value))
  return power * ([5, 2].find((step) => step * power <= value) ?? 1)
}
