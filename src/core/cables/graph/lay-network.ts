import { pathLengthM, type Point } from '../../geometry/polygon'
import type { Link } from '../../project/schema'
import type { Farm } from '../farm'
import { nestPaths } from '../seabed/nest-paths'
import { linesClash } from '../seabed/seabed'
import { otherEnd, parentsOf, type LinkGraph, type Network } from './link-graph'

/** A network as it lies on the seabed. */
export interface LaidNetwork {
  network: Network
  links: Link[]
  /** The minimised quantity, on the lengths as laid. */
  cost: number
}

export function loadsOf(graph: LinkGraph, network: Network): Int32Array {
  const parents = parentsOf(graph, network)
  const loads = new Int32Array(network.length)
  for (let turbine = 0; turbine < network.length; turbine++) {
    for (let node = turbine; node < network.length; node = parents[node]) loads[node]++
  }
  return loads
}

/**
 * Gives a network without crossings its bends. The lanes round a shared pivot take room that the
 * graph knows nothing of; where there is none, the result names a link that does not fit.
 */
export function layNetwork(
  farm: Farm,
  graph: LinkGraph,
  network: Network,
): LaidNetwork | { misfit: number } {
  const { seabed, prices, ids, pins } = farm
  const used = [...network]
  const bending = used.flatMap((link, turbine) => {
    const path = graph.paths[link]
    return path && path.pivots.length > 2 ? { link, turbine, path } : []
  })
  const lines = used.map((link, turbine): Point[] => [
    seabed.point(graph.from[link]),
    ...(pins.get(turbine)?.link.via ?? []),
    seabed.point(graph.to[link]),
  ])
  nestPaths(
    seabed,
    bending.map(({ path }) => path),
  ).forEach((line, i) => (lines[bending[i].turbine] = line))
  for (const { link, turbine } of bending) {
    const line = lines[turbine]
    if (!seabed.allows(graph.from[link], graph.to[link], line)) return { misfit: link }
    const other = lines.findIndex((each) => each !== line && linesClash(line, each))
    if (other >= 0) return { misfit: pins.has(turbine) ? used[other] : link }
  }

  const loads = loadsOf(graph, network)
  let cost = 0
  const links = used.map((link, turbine): Link => {
    cost += pathLengthM(lines[turbine]) * farm.pricesFrom(turbine)[loads[turbine]] + prices.perLink
    const via = lines[turbine].slice(1, -1)
    if (graph.from[link] !== turbine) via.reverse()
    return {
      from: ids[turbine],
      to: ids[otherEnd(graph, link, turbine)],
      ...pins.get(turbine)?.link,
      ...(via.length > 0 && { via }),
    }
  })
  return { network, links, cost }
}
