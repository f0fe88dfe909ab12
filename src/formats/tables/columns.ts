import type { OptionId } from '../import/options'
import { numbered, type Reading } from '../import/reading'
import { isValue } from './delimited'
import { cellAt, type Row, type Table } from './table'

export interface Column {
  index: number
  /** As written; empty without a header. */
  heading: string
  /** The heading's words in lower case, without what it has in brackets: `wind speed`. */
  words: string
  /** The heading and any unit rows below it, in lower case. */
  notes: string
  isNumeric: boolean
}

/** A table, with its title and header told from its data. */
export interface Columns {
  table: Table
  all: Column[]
  hasHeader: boolean
  title: string
  /** The first rows of data. */
  head: Row[]
  scan(visit: (row: Row) => void): void
}

export function wordsOf(heading: string): string {
  const spaced = heading.normalize('NFKC').replace(/([a-z])([A-Z])/g, '$1 $2')
  const plain = (text: string): string => text.replace(/[^\p{L}\d.]+|\.(?!\d)/gu, ' ').trim()
  return (plain(spaced.replace(/[[(].*?[\])]/g, ' ')) || plain(spaced)).toLowerCase()
}

/** Not "#DIV/0!" or a turbine named "#7", which stand beside numbers. */
const isComment = (row: Row): boolean =>
  /^\s*(#[\s#]|\/\/)/.test(row.cells[0]) ||
  (row.cells[0].startsWith('#') && (row.cells[0] === '#' || countValues(row) === 0))
const countValues = ({ cells }: Row): number => cells.filter(isValue).length

/** `isHeader` knows a header by its headings' words; failing that, it is the row above the data. */
export function findColumns(table: Table, isHeader: (words: string[]) => boolean): Columns {
  const { head } = table
  const holdsData = (row: Row): boolean => !isComment(row) && countValues(row) >= 2
  let header = head.find((row) => countValues(row) < 2 && isHeader(row.cells.map(wordsOf)))
  let below = header
    ? head.slice(head.indexOf(header) + 1)
    : head.slice(firstOfRun(head, holdsData))
  if (!header && below.length > 0) {
    const above = head[head.indexOf(below[0]) - 1]
    const isLabel = (cell: string, i: number): boolean => !isValue(cell) || !!cellAt(above, i)
    if (above && countValues(above) === 0 && below[0].cells.every(isLabel)) header = above
    // A first row with a slip in it is data, to be refused where it is read.
    else if (above && countValues(above) === 1 && above.cells.length === below[0].cells.length) {
      below = [above, ...below]
    }
  }
  const firstData = below.slice(0, 4).findIndex((row) => !isUnitRow(row))
  const units = header ? below.slice(0, Math.max(firstData, 0)) : []
  const rows = below.slice(units.length).filter((row) => !isComment(row))
  // A space after the comment mark of a header makes no column.
  const headings =
    header?.cells[0].trim() === '#' && header.cells.length > rows[0]?.cells.length
      ? header.cells.slice(1)
      : (header?.cells ?? [])
  const width = Math.max(headings.length, ...rows.map(({ cells }) => cells.length))
  const all = Array.from({ length: Math.min(width, 2000) }, (_, index): Column => {
    const heading = headings[index]?.trim() ?? ''
    const cells = rows.map((row) => cellAt(row, index)).filter(Boolean)
    return {
      index,
      heading,
      words: wordsOf(heading),
      notes: [heading, ...units.map((row) => cellAt(row, index))].join(' ').toLowerCase(),
      isNumeric: cells.filter(isValue).length > cells.length / 2,
    }
  })
  const firstLine = rows[0]?.line ?? Infinity
  const isHeaderAgain = ({ cells }: Row): boolean =>
    cells[0] === headings[0] && cells.join() === headings.join()
  return {
    table,
    all,
    hasHeader: header !== undefined,
    title: head
      .filter(({ line }) => line < (header?.line ?? firstLine))
      .flatMap(({ cells }) => cells)
      .join(' '),
    head: rows,
    scan: (visit) =>
      table.scan((row) => {
        if (row.line >= firstLine && !isComment(row) && !isHeaderAgain(row)) visit(row)
      }),
  }
}

function isUnitRow(row: Row): boolean {
  return row.cells.every((cell) => !/\d/.test(cell.replace(/(m|s)\^?-?[123]\b/g, '')))
}

/** A title may hold numbers too, but the row after it seldom does. */
function firstOfRun(rows: Row[], holdsData: (row: Row) => boolean): number {
  const index = rows.findIndex(
    (row, i) => holdsData(row) && (i + 1 === rows.length || countValues(rows[i + 1]) > 0),
  )
  return index < 0 ? rows.length : index
}

export function named({ all }: Columns, pattern: RegExp): Column[] {
  return all.filter(({ words }) => pattern.test(words))
}

function labelOf({ head }: Columns, { heading, index }: Column): string {
  return heading || `Column ${index + 1}, from ${head[0] ? cellAt(head[0], index) : 'nothing'}`
}

interface ColumnGuess {
  column: Column | undefined
  reason?: string
  isSafe?: boolean
}

function pickColumn(
  reading: Reading,
  id: OptionId,
  columns: Columns,
  guess: ColumnGuess,
  extra: string[],
): Column | undefined {
  const { column, isSafe, reason = column ? 'by its heading' : 'no heading names it' } = guess
  const offers = [...numbered(columns.all.map((each) => labelOf(columns, each))), ...extra]
  const value = column ? column.index + 1 : extra[0]
  return columns.all[reading.pick(id, offers, { value, reason, isSafe })]
}

export function askColumn(
  reading: Reading,
  id: OptionId,
  columns: Columns,
  guess: ColumnGuess,
): Column {
  return reading.decided(pickColumn(reading, id, columns, guess, []))
}

export function askOptionalColumn(
  reading: Reading,
  id: OptionId,
  columns: Columns,
  guess: ColumnGuess,
): Column | undefined {
  return pickColumn(reading, id, columns, guess, ['none'])
}

/** The only column with a fitting heading; else the first such, or `fallback`, to be confirmed. */
export function byHeading(matches: Column[], fallback?: Column): ColumnGuess {
  if (matches.length === 1) return { column: matches[0] }
  if (matches.length > 1)
    return { column: matches[0], reason: 'several columns fit', isSafe: false }
  return { column: fallback, reason: 'no heading names it', isSafe: false }
}

/** A remark among the data: one cell of text. */
export function isNote(row: Row): boolean {
  return row.cells.filter((cell) => cell.trim()).length === 1 && countValues(row) === 0
}

/** The rows that have something in the `wanted` columns. Notes and totals are passed over aloud. */
export function dataRows(reading: Reading, columns: Columns, wanted: Column[]): Row[] {
  const rows: Row[] = []
  const skipped: number[] = []
  columns.scan((row) => {
    const isTotal = /^(total|sum|mean|average|all)\b/i.test(cellAt(row, 0))
    const isBlank = wanted.every(({ index }) => cellAt(row, index) === '')
    if (isNote(row) || isTotal || isBlank) skipped.push(row.line)
    else rows.push(row)
  })
  if (skipped.length > 0) {
    const lines = skipped.slice(0, 5).join(', ') + (skipped.length > 5 ? ' and more' : '')
    reading.warn(`Rows without data were passed over: ${lines}.`)
  }
  return rows
}

/** The sheet that the user chooses, or the only one that `fits`. */
export function chooseSheet(
  reading: Reading,
  tables: Table[],
  fits: (table: Table) => boolean,
): Table {
  if (tables.length === 0) reading.refuse('the workbook has no sheet')
  if (tables.length === 1) return tables[0]
  const fitting = tables.filter(fits)
  const names = tables.map(({ sheet = '' }) => sheet)
  const index = reading.pick('sheet', names, {
    value: (fitting[0] ?? tables[0]).sheet,
    reason: fitting.length === 1 ? 'by its title and headings' : 'several sheets could be meant',
    isSafe: fitting.length === 1,
  })
  return tables[index]
}
