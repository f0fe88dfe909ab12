import Papa from 'papaparse'

export type Cell = string | number | null | undefined

/**
 * Text that a spreadsheet would take for a formula gets an apostrophe first. The mark at the start
 * tells Excel that the file is UTF-8.
 */
export function writeCsv(rows: Cell[][]): string {
  return `\ufeff${Papa.unparse(rows, { escapeFormulae: /^'*[=+\-@\t\r]/ })}\r\n`
}
