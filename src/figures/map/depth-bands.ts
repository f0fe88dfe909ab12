import { extent, range } from 'd3-array'
import { contours } from 'd3-contour'
import type { Bathymetry } from '../../core/project/schema'
import { formatNumber } from '../format'
import type { ColorKey } from './look'

export interface DepthBands {
  /** Shallowest first, each covering all deeper water. Paths count samples from the south-west. */
  bands: { path: string; color: string }[]
  sampleM: number
  key: ColorKey
}

const MOST_SAMPLES_ACROSS = 160

/** From shallow to deep, and all pale, since cables must show on them. */
const TINTS = '#f3fafd #e4f1f8 #d6e7f4 #c7deef #b9d4ea #aacbe5 #9cc1e1 #8db8dc'
  .split(' ')
  .map((hex, step) => `var(--map-depth-${step + 1}, ${hex})`)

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
  const stepM = Math.ceil((highM - lowM) / (TINTS.length - 1))
  const levelsM =
    highM > lowM ? [lowM, ...range(stepM * (Math.floor(lowM / stepM) + 1), highM, stepM)] : [lowM]
  const color = (index: number): string =>
    TINTS[Math.round((index * (TINTS.length - 1)) / Math.max(1, levelsM.length - 1))]
  const tracer = contours().size([columns, rows])
  const bands = levelsM.map((levelM, index) => {
    const rings = tracer.contour(depthsM, levelM).coordinates.flat()
    const ringPath = (ring: number[][]): string =>
      `M${ring.map(([x, y]) => `${+x.toFixed(2)} ${+y.toFixed(2)}`).join('L')}Z`
    return { path: rings.map(ringPath).join(''), color: color(index) }
  })
  const colors = bands.map((band) => band.color)
  const key = { name: 'Depth', low: formatNumber(lowM), high: `${formatNumber(highM)} m`, colors }
  return { bands, sampleM: stride * grid.cellSizeM, key }
}
