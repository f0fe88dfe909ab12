import { formatNumber } from '../../src/figures/format'

export interface Figure {
  label: string
  /** Null where it could not be measured, which misses any target. */
  value: number | null | undefined
  unit?: string
  decimals?: number
  /** The target: either limit, or both. */
  atLeast?: number
  atMost?: number
  /** Such as a published figure to read it against. */
  note?: string
}

/** Prints the figures of one case, and returns whether each target among them was met. */
export function printFigures(name: string, figures: Figure[]): boolean[] {
  console.log(`  ${name}`)
  return figures.flatMap((figure) => {
    const { label, value, unit = '', decimals = 2, atLeast, atMost, note = '' } = figure
    const limits = [
      ...(atLeast === undefined ? [] : [`≥ ${formatNumber(atLeast, decimals)}`]),
      ...(atMost === undefined ? [] : [`≤ ${formatNumber(atMost, decimals)}`]),
    ]
    const met =
      typeof value === 'number' && value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity)
    const verdict = limits.length === 0 ? '' : met ? 'met' : 'MISSED'
    const cells = [
      label.padEnd(40),
      formatNumber(value, decimals).padStart(14),
      unit.padEnd(7),
      limits.join(', ').padEnd(16),
      verdict.padEnd(6),
      note,
    ]
    console.log(`    ${cells.join(' ')}`.trimEnd())
    return limits.length === 0 ? [] : [met]
  })
}
