/** Aligns rows in columns. `alignment` has a letter for each: `l` for left, `r` for right. */
export function tableLines(rows: string[][], alignment = ''): string[] {
  const cells = rows.map((row) => row.map((cell) => cell.replaceAll('\n', ' ')))
  const widths: number[] = []
  for (const row of cells) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)))
  }
  const pad = (cell: string, column: number): string =>
    alignment[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column])
  return cells.map((row) => row.map(pad).join('  ').trimEnd())
}

/** A headed list after a blank line, or nothing when it is empty. */
export function sectionLines(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', heading, ...lines.map((line) => `  ${line}`)] : []
}
