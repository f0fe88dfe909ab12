import type { Point } from '../../core/geometry/polygon'
import type { Reading } from '../import/reading'
import { askColumn, named, type Column, type Columns } from '../tables/columns'
import { parseAngle } from '../tables/degrees'
import { parseNumber } from '../tables/numbers'
import { cellAt, numberAt, refuseCell, type Row, type Table } from '../tables/table'

export const EASTING =
  /(^| )(x|x ?coord\w*|xpos|utm ?[xe]|east\w*|rechtswert|ostwert)( |$)|^(e|xc|xm)$/
export const NORTHING =
  /(^| )(y|y ?coord\w*|ypos|utm ?[yn]|north\w*|hochwert|nordwert)( |$)|^(n|yc|ym)$/
export const LONGITUDE = /(^| )(lon|long|lng|longitude|l(ä|ae)nge\w*)( |$)/
export const LATITUDE = /(^| )(lat|latitude|breite\w*)( |$)/

export function isPositionHeader(words: string[]): boolean {
  return [
    [EASTING, NORTHING],
    [LONGITUDE, LATITUDE],
  ].some(([east, north]) => {
    const [x, y] = [
      words.findIndex((each) => east.test(each)),
      words.findLastIndex((each) => north.test(each)),
    ]
    return x >= 0 && y >= 0 && x !== y
  })
}

export interface Axes {
  x: Column
  y: Column
  crs: string | undefined
  isOrderUnknown: boolean
  pointAt(row: Row, columns?: [Column, Column]): Point
}

/** Which columns hold the positions. `extra` is how many more numeric columns the table should have. */
export function askAxes(reading: Reading, columns: Columns, extra = 0): Axes {
  const stated = statedCrs(columns)
  const metric = [EASTING, NORTHING].map((pattern) => named(columns, pattern)[0])
  const angular = [LONGITUDE, LATITUDE].map((pattern) => named(columns, pattern)[0])
  // Where both are given, metres of an unknown system are of less use than degrees.
  const prefersDegrees = !stated && !reading.choices.crs
  const headed = (prefersDegrees ? [angular, metric] : [metric, angular]).find(
    ([x, y]) => x && y && x !== y,
  )
  const unnamed = likelyAxes(columns)
  const pair = headed ?? unnamed
  const guess = {
    reason: headed ? 'by its heading' : 'by its numbers',
    isSafe:
      !!headed || unnamed.length === 2 + extra || (extra === 0 && isThirdSmall(columns, unnamed)),
  }
  const x = askColumn(reading, 'x-column', columns, { ...guess, column: pair[0] })
  const y = askColumn(reading, 'y-column', columns, { ...guess, column: pair[1] })
  if (x === y) reading.refuse('--x-column and --y-column name the same column')
  const angle = parseAngle(cellAt(columns.head[0], x.index))
  const isDegrees = x === angular[0] || angle !== undefined
  const unitM = isDegrees
    ? 1
    : /[[(_ ]km\b/.test(x.notes)
      ? 1000
      : /[[(_ ](ft|feet)\b/.test(x.notes) && !stated && !reading.choices.crs
        ? 0.3048
        : 1
  if (unitM !== 1) reading.warn(`The positions were converted to metres, as "${x.heading}" asks.`)
  const isChosen = reading.choices['x-column'] !== undefined
  return {
    x,
    y,
    crs: isDegrees ? undefined : stated,
    isOrderUnknown: !headed && !angle?.axis && !isChosen,
    pointAt(row, [east, north] = [x, y]) {
      const [first, second] = [east, north].map(
        (column) => coordinateAt(columns.table, row, column) * unitM,
      )
      return parseAngle(cellAt(row, east.index))?.axis === 'y' ? [second, first] : [first, second]
    },
  }
}

function coordinateAt(table: Table, row: Row, { index, words }: Column): number {
  const angle = parseAngle(cellAt(row, index))
  const value = angle?.degrees ?? numberAt(table, row, index, 'coordinate')
  if (Math.abs(value) > 90 && LATITUDE.test(words))
    refuseCell(table, row, index, `${value} is no latitude`)
  return value
}

/** A code in the title, in the headings, or in a column of its own. */
function statedCrs(columns: Columns): string | undefined {
  const [column] = named(columns, /^(crs|epsg|srid|coordinate system)$/)
  const inColumn = column && cellAt(columns.head[0], column.index)
  const text = [columns.title, ...columns.all.map(({ heading }) => heading)].join(' ')
  return inColumn || /EPSG[: ]*\d{4,5}/i.exec(text)?.[0]
}

function valuesOf({ head, table }: Columns, { index }: Column): number[] {
  return head.map(
    (row) => parseAngle(cellAt(row, index))?.degrees ?? parseNumber(cellAt(row, index), table.mark),
  )
}

/** The numeric columns, but for a first one that numbers the rows. */
function likelyAxes(columns: Columns): Column[] {
  const numeric = columns.all.filter(({ isNumeric }) => isNumeric)
  if (numeric.length < 3) return numeric
  const values = valuesOf(columns, numeric[0]).sort((a, b) => a - b)
  const isCounter =
    values.every(
      (value, i) => Number.isInteger(value) && value < 1000 && value !== values[i - 1],
    ) && values[values.length - 1] - values[0] < 3 * values.length
  return isCounter ? numeric.slice(1) : numeric
}

/** Heights and depths after two columns of map coordinates leave no doubt. */
function isThirdSmall(columns: Columns, numeric: Column[]): boolean {
  const sizes = numeric.map((column) => Math.max(...valuesOf(columns, column).map(Math.abs)))
  return sizes.length > 2 && sizes.every((size, i) => (i < 2 ? size > 10_000 : size < 1000))
}
