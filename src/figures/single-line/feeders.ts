import { group } from 'd3-array'
import type { LinkResult, NetworkResult } from '../../core/result'

/** A turbine, with the link that leaves it, at its place in the diagram. */
export interface DiagramNode {
  link: LinkResult
  /** From 1, beside the busbar. */
  column: number
  row: number
  /** The row of the node that it feeds. */
  parentRow: number
}

export interface Feeder {
  /** Such as `F3`, counted through the whole farm. */
  name: string
  substation: string
  nodes: DiagramNode[]
  rows: number
}

/** Each feeder as a tree on a grid: the heaviest branch goes straight on, the others below it. */
export function layOutFeeders(
  { links }: NetworkResult,
  substationIds: readonly string[],
): Feeder[] {
  const incoming = group(links, ({ to }) => to)
  const into = (id: string): LinkResult[] =>
    [...(incoming.get(id) ?? [])].sort((a, b) => b.load - a.load)
  // A broken network may leave a turbine by two links, and so lead back to it.
  const placed = new Set<string>()
  return substationIds.flatMap(into).map((first, index) => {
    const nodes: DiagramNode[] = []
    let lastRow = 0
    function place(link: LinkResult, column: number, parentRow: number): void {
      const row = lastRow
      nodes.push({ link, column, row, parentRow })
      if (placed.has(link.from)) return
      placed.add(link.from)
      into(link.from).forEach((child, branch) => {
        if (branch > 0) lastRow++
        place(child, column + 1, row)
      })
    }
    place(first, 1, 0)
    return { name: `F${index + 1}`, substation: first.to, nodes, rows: lastRow + 1 }
  })
}

/** Splits the feeders into sheets of one substation each, and of `mostRows` unless one feeder has more. */
export function feederSheets(feeders: readonly Feeder[], mostRows: number): Feeder[][] {
  const sheets: Feeder[][] = []
  let rows = 0
  for (const feeder of feeders) {
    const sheet = sheets.at(-1)
    rows += feeder.rows
    if (sheet?.[0].substation === feeder.substation && rows <= mostRows) {
      sheet.push(feeder)
    } else {
      sheets.push([feeder])
      rows = feeder.rows
    }
  }
  return sheets
}
