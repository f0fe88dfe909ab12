import { unreachableError } from '../check-cabling'
import type { Farm } from '../farm'
import type { Breadth } from '../graph/candidate-pairs'
import { buildLinkGraph, parentsOf } from '../graph/link-graph'
import { Router } from './router'
import { nearestNetwork, sweepParents } from './sweep'

const FIRST_MOVES_PER_TURBINE = 150
/** Each attempt anneals twice as long as the last. */
const ATTEMPTS_PER_BREADTH = 3
/** Every pair of turbines is a candidate only where that makes at most this many links. */
const MOST_LINKS = 20_000

export interface Effort {
  /** The search gives up when it has tried this many moves, and `deadlineMs` has passed. */
  moves: number
  deadlineMs?: number
  seed: number
  stream?: number
}

/**
 * A router that holds a buildable network, unless none was found. It repairs an angular sweep or
 * the given links, whichever breaks fewer rules, with more candidate links each time that fails.
 */
export function findFirstNetwork(farm: Farm, narrowest: Breadth, effort: Effort): Router {
  const { turbineCount } = farm
  const { seed, stream, deadlineMs = 0 } = effort
  const starts = [sweepParents(farm)]
  if (farm.given.length > 0) {
    const given = new Int32Array(turbineCount).fill(-1)
    for (const { from, to } of farm.given) given[from] = to
    starts.push(given)
  }

  let moves = 0
  let movesPerTurbine = FIRST_MOVES_PER_TURBINE
  for (let breadth = narrowest; ; breadth = wider(farm, breadth)) {
    const graph = buildLinkGraph(farm, breadth, starts)
    const networks = starts.map((parents) => nearestNetwork(graph, parents))
    const unreached = [...networks[0].keys()].filter((turbine) => networks[0][turbine] < 0)
    if (unreached.length > 0) {
      if (wider(farm, breadth).neighbours > breadth.neighbours || breadth === narrowest) continue
      throw unreachableError(farm, unreached)
    }

    const router = new Router(farm, graph, seed + moves, stream)
    const { forest } = router.annealer
    const faults = networks.map((network) => {
      router.adopt(network)
      return forest.overload + forest.crossings + forest.surplus
    })
    router.adopt(router.best?.network ?? networks[faults.indexOf(Math.min(...faults))])
    for (let attempt = 0; attempt < ATTEMPTS_PER_BREADTH; attempt++) {
      const isSpent = moves >= effort.moves
      if (isSpent && Date.now() >= deadlineMs) return router
      const heat = moves === 0 ? 0.1 : 0.3
      router.anneal({ movesPerTurbine, heat, ...(isSpent && { deadlineMs }) })
      if (router.best) return router
      moves += movesPerTurbine * turbineCount
      movesPerTurbine = Math.min(2 * movesPerTurbine, 100 * FIRST_MOVES_PER_TURBINE)
    }
    starts[0] = parentsOf(graph, forest.link)
  }
}

function wider(farm: Farm, { neighbours, detours }: Breadth): Breadth {
  const most = Math.min(farm.turbineCount - 1, Math.floor(MOST_LINKS / farm.turbineCount))
  return {
    neighbours: Math.max(neighbours, Math.min(2 * neighbours, most)),
    substations: farm.feederLimits.length,
    detours: Math.max(detours, Math.min(detours + 4, most, 12)),
  }
}
