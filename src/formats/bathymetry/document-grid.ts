import type { Point } from '../../core/geometry/polygon'
import type { Field } from '../documents/field'
import type { Reading } from '../import/reading'
import { dataOf } from '../wind/windio-resource'
import type { Raster } from './raster'
import { DEPTH, evenStep, rasterOfPoints } from './soundings'

const EAST = /^(x|lon|longitude|easting|columns)$/i
const NORTH = /^(y|lat|latitude|northing|lines)$/i

/** The bathymetry of a netCDF file or of windIO: a grid over two axes, or a list of points. */
export function readDocumentGrid(reading: Reading, root: Field): Raster {
  const name = askVariable(reading, root)
  const variable = root.child(name)
  const axes = root.get('coordinates').exists ? root.get('coordinates') : root
  const dims = variable
    .get('dims')
    .items()
    .map((dim) => dim.text() ?? '')
  const [east, north] = [EAST, NORTH].map(
    (pattern) =>
      [...dims, ...axes.keys].find((key) => pattern.test(key)) ??
      axes.refuse('has no x and y, or longitude and latitude, for the depths'),
  )
  const [xs, ys] = [east, north].map((key) => dataOf(axes.child(key)).numbers())
  const { values, shape } = dataOf(variable).array()
  const label = [
    name,
    variable.get('attributes.units').text(),
    variable.get('attributes.positive').text(),
  ].join(' ')
  const mapping = root.child(variable.get('attributes.grid_mapping').text() ?? 'crs')
  const crs =
    axes.get('crs').text() ??
    mapping.get('attributes.crs_wkt', 'attributes.spatial_ref', 'attributes.epsg_code').text()
  if (
    Math.max(dims.length, shape.length) === 1 &&
    values.length === xs.length &&
    values.length === ys.length
  ) {
    return {
      ...rasterOfPoints(
        reading,
        xs.map((x, i): Point => [x, ys[i]]),
        values,
      ),
      crs,
      label,
    }
  }
  if (values.length !== xs.length * ys.length) {
    variable.refuse(`has ${values.length} values for ${xs.length} × ${ys.length} positions`)
  }
  const [columns, rows] = [xs.length, ys.length]
  const isByColumn = dims.includes(north)
    ? dims.indexOf(east) < dims.indexOf(north)
    : shape.length > 1 && shape[0] !== rows
  const byRow = isByColumn
    ? values.map((_, i) => values[(i % columns) * rows + Math.floor(i / columns)])
    : values
  const step: Point = [evenStep(xs), evenStep(ys)]
  if (Number.isNaN(step[0] + step[1])) {
    return {
      ...rasterOfPoints(
        reading,
        ys.flatMap((y) => xs.map((x): Point => [x, y])),
        byRow,
      ),
      crs,
      label,
    }
  }
  return {
    origin: [xs[0], ys[0]],
    step,
    columns,
    rows,
    values: byRow,
    crs,
    label,
    mayBeFlipped: true,
  }
}

function askVariable(reading: Reading, root: Field): string {
  const grids = root.keys.filter((key) => root.child(key).get('dims').items().length >= 2)
  const names = grids.length > 0 ? grids : root.keys.filter((key) => DEPTH.test(key))
  if (names.length === 0) root.refuse('holds no depths')
  if (names.length === 1) return names[0]
  const likely = names.find((name) => /^(depth|elevation|z)$/i.test(name))
  return reading.oneOf('variable', names, {
    value: likely ?? names[0],
    reason: 'the file has several',
    isSafe: likely !== undefined,
  })
}
