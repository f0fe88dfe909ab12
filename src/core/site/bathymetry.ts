import type { Bathymetry, Site } from '../project/schema'

/** The water depth at a point; undefined where the site does not give one. */
export function depthAt(site: Site, x: number, y: number): number | undefined {
  if (!site.bathymetry) return site.waterDepthM
  const depthM = gridDepthM(site.bathymetry, x, y)
  return Number.isNaN(depthM) ? undefined : depthM
}

/**
 * Bilinear between the cell centres that have data. NaN off the grid and in a cell without data,
 * so that an unsurveyed spot never borrows a depth from afar.
 */
export function gridDepthM(grid: Bathymetry, x: number, y: number): number {
  const east = (x - grid.origin[0]) / grid.cellSizeM
  const north = (y - grid.origin[1]) / grid.cellSizeM
  if (Number.isNaN(cellDepthM(grid, Math.round(east), Math.round(north)))) return NaN
  const west = Math.floor(east)
  const south = Math.floor(north)
  let weightedM = 0
  let weights = 0
  for (let row = south; row <= south + 1; row++) {
    for (let column = west; column <= west + 1; column++) {
      const depthM = cellDepthM(grid, column, row)
      if (Number.isNaN(depthM)) continue
      const weight = (1 - Math.abs(east - column)) * (1 - Math.abs(north - row))
      weightedM += weight * depthM
      weights += weight
    }
  }
  return weightedM / weights
}

function cellDepthM(grid: Bathymetry, column: number, row: number): number {
  if (column < 0 || column >= grid.columns || row < 0 || row >= grid.rows) return NaN
  return grid.depthsM[row * grid.columns + column] ?? NaN
}
