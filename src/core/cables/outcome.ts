import { InfeasibleError } from '../errors'
import type { Farm } from './farm'
import type { LinkGraph } from './graph/link-graph'
import type { Outcome } from './milp/highs'

/** No network on the links that `holdsOn` describes costs less than `value`. */
export interface Bound {
  value: number
  holdsOn: string
  /** Whether the solver finished, so that more time would not raise it. */
  isFinal: boolean
}

export function boundOn(farm: Farm, graph: LinkGraph, outcome: Outcome): Bound | undefined {
  if (!Number.isFinite(outcome.bound) || outcome.bound <= 0) return undefined
  const { neighbours, substations } = graph.breadth
  const hasAllFeeders = substations >= farm.feederLimits.length
  const pairs =
    neighbours >= farm.turbineCount - 1
      ? 'every pair of turbines'
      : `each turbine's ${neighbours} nearest neighbours, the Delaunay edges and their diagonals`
  const feeders = hasAllFeeders
    ? 'every feeder'
    : `feeders to the ${substations} nearest substations`
  const kind = farm.allowsDetours ? 'candidate routes' : 'straight links'
  const pins = farm.pins.size > 0 ? ', with the pinned links kept' : ''
  return {
    value: outcome.bound,
    holdsOn: `${graph.lengthM.length} ${kind} (${pairs}, and ${feeders})${pins}`,
    isFinal: outcome.status === 'optimal',
  }
}

/** For a MILP that has no solution although every pair of nodes was a candidate. */
export function provedImpossibleError(farm: Farm): InfeasibleError {
  const { cables } = farm.request.project
  const rules = [
    `${farm.prices.capacity} turbines a cable`,
    farm.feederLimits.some(Number.isFinite) && 'the feeder limit',
    farm.isRadial && 'radial strings',
    cables.clearanceM > 0 && `${cables.clearanceM} m of clearance`,
    farm.seabed.zones.length > 0 && 'the ground that cables may not enter',
    farm.pins.size > 0 && 'the pinned links',
  ].filter(Boolean)
  const verdict = farm.allowsDetours
    ? 'No network of the routes that were tried'
    : 'No network of straight cables'
  return new InfeasibleError(
    `${verdict} avoids crossings and keeps to all of these rules: ${rules.join(', ')}.`,
  )
}

export function outOfTimeError(): InfeasibleError {
  return new InfeasibleError(
    'Time ran out before a buildable cable network was found. One may still exist: allow more time, more feeders or detours.',
  )
}
