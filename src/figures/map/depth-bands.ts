import { extent, ticks } from 'd3-array'
import { contours } from 'd3-contour'
import type { Bathymetry } from '../../core/project/schema'
import { formatNumber } from '../format'
import { sequentialScale } from '../palette'
import type { ColorKey } from './look'

export interface DepthBands {
  /** Shallowest first, each covering all deeper water. Paths count samples from the south-west. */
  bands: { path: string; color: string }[]
  sampleM: number
  key: ColorKey
}

const MOST_SAMPLES_ACROSS = 160

/** The ramp's darkest part would swallow the cables. */
const RAMP_SHARE = 0.62

const known = new WeakMap<Bathymetry, DepthBands | undefined>()

/** Filled contours. Cells without data belong to no band. */
export function depthBands(grid: Bathymetry): DepthBands | undefined {
  if (!known.has(grid)) known.set(grid, contourGrid(grid))
  return known.get(grid)
}

function contourGrid(grid: Bathymetry): DepthBands | undefined {
  const stride = Math.ceil(Math.max(grid.columns, grid.rows) / MOST_SAMPLES_ACROSS)
  const [columns, rows] = [grid.columns, grid.rows].map((count) => Math.ceil(count / stride))
  const cellOf = (sample: number, count: number): number =>
    Math.min(sample * stride + (stride >> 1), count - 1)
  const depthsM = Array.from({ length: columns * rows }, (_, index) => {
    const row = cellOf(Math.floor(index / columns), grid.rows)
    return grid.depthsM[row * grid.columns + cellOf(index % columns, grid.columns)] ?? NaN
  })
  const [lowM, highM] = extent(depthsM)
  if (lowM === undefined) return undefined
  const levelsM = [lowM, ...ticks(lowM, highM, 8).filter((level) => level > lowM && level < highM)]
  const color = sequentialScale('depth', [0, levelsM.length / RAMP_SHARE])
  const tracer = contours().size([columns, rows])
  const bands = levelsM.map((levelM, index) => {
    const rings = tracer.contour(depthsM, levelM).coordinates.flat()
    const ringPath = (ring: number[][]): string =>
      `M${ring.map(([x, y]) => `${+x.toFixed(2)} ${+y.toFixed(2)}`).join('L')}Z`
    return { path: rings.map(ringPath).join(''), color: color(index + 1) }
  })
  const colors = bands.map((band) => band.color)
  const key = { name: 'Depth', low: formatNumber(lowM), high: `${formatNumber(highM)} m`, colors }
  return { bands, sampleM: stride * grid.cellSizeM, key }
}
