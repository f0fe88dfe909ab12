import type { Forest } from './forest'

/** What each broken rule costs while the search runs. */
export interface Penalties {
  overload: number
  crossing: number
  surplus: number
}

/** Finds the cheapest way to hang a loose tree, from any of its turbines. */
export class Grafter {
  private readonly members: Int32Array
  private readonly isMember: Uint8Array
  /** By turbine: what it adds to turn the tree over, so that it hangs from there. */
  private readonly turningCost: Float64Array

  /** A turbine may hang only from nodes that are `isFree`, and a pinned one keeps its link. */
  constructor(
    private readonly forest: Forest,
    private readonly penalties: Penalties,
    private readonly isFree: Uint8Array,
    private readonly isPinned: Uint8Array,
  ) {
    this.members = new Int32Array(forest.count)
    this.isMember = new Uint8Array(isFree.length)
    this.turningCost = new Float64Array(forest.count)
  }

  /**
   * Hangs the tree where it adds least, though never by a link that this change has cut. Returns
   * the turbine that it hangs from, or −1 if every way adds `budget` or more.
   */
  graft(top: number, budget: number, overloadPenalty: number): number {
    const { forest, members, isMember, isFree, turningCost, penalties } = this
    const { count, parent, load, linkM, priceRow, perMetre, excess, childCount, childLimit } =
      forest
    const { from, to, lengthM, exits } = forest.graph
    const size = forest.list(top, members)
    for (let i = 0; i < size; i++) isMember[members[i]] = 1
    const ownOverload = overloadPenalty * excess[priceRow[top] + size]
    const price = perMetre[priceRow[top] + size]
    let least = budget
    let bestTurbine = -1
    let bestLink = -1

    turningCost[top] = 0
    for (let i = 0; i < size; i++) {
      const turbine = members[i]
      let base = ownOverload
      if (i > 0) {
        const entry = priceRow[turbine] + load[turbine]
        const turned = priceRow[turbine] + size - load[turbine]
        turningCost[turbine] = this.isPinned[turbine]
          ? Infinity
          : turningCost[parent[turbine]] + linkM[turbine] * (perMetre[turned] - perMetre[entry])
        base += turningCost[turbine]
        if (childCount[turbine] >= childLimit[turbine]) base += penalties.surplus
      }
      for (let k = exits.starts[turbine], end = exits.starts[turbine + 1]; k < end; k++) {
        const link = exits.items[k]
        let added = base + lengthM[link] * price
        if (added >= least) break
        const target = from[link] + to[link] - turbine
        if (isMember[target] || !isFree[target] || forest.toggled[link] < 0) continue
        if (childCount[target] >= childLimit[target]) added += penalties.surplus
        for (let node = target; node < count && parent[node] >= 0; node = parent[node]) {
          const entry = priceRow[node] + load[node]
          added +=
            linkM[node] * (perMetre[entry + size] - perMetre[entry]) +
            overloadPenalty * (excess[entry + size] - excess[entry])
        }
        if (added >= least) continue
        added += penalties.crossing * forest.crossingsOf(link)
        if (added >= least) continue
        least = added
        bestTurbine = turbine
        bestLink = link
      }
    }
    for (let i = 0; i < size; i++) isMember[members[i]] = 0
    if (bestTurbine >= 0) forest.join(bestTurbine, bestLink)
    return bestTurbine
  }
}
