/**
 * Tidies an edit of a table that is ordered by its first column. A block pasted from the top with
 * other keys is a new table, so the old rows below it go. Untouched rows are known by identity.
 */
export function orderedRows<Row extends readonly number[]>(
  before: readonly Row[],
  edited: readonly Row[],
): Row[] {
  const touched = edited.findIndex((row) => before.includes(row))
  const block = edited.slice(0, Math.max(0, touched))
  const isNewTable = block.length > 1 && block.some(([key], at) => key !== before[at][0])
  return (isNewTable ? block : edited).toSorted(([a], [b]) => a - b)
}
