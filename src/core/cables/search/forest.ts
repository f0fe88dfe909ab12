import type { Farm } from '../farm'
import { ConflictTable } from '../graph/conflicts'
import type { LinkGraph, Network } from '../graph/link-graph'

/** The most links that one change may cut and add. */
const MOST_TOGGLES = 256

/**
 * A network under change: trees of turbines, each hanging from a substation or loose, with their
 * cost and broken rules kept up to date. A change runs from `begin` to `commit` or `rollBack`, and
 * each step of it takes time in proportion to the depth of a tree.
 */
export class Forest {
  readonly count: number
  /** By turbine. The top of a loose tree has link and parent −1. */
  readonly link: Network
  readonly parent: Int32Array
  readonly linkM: Float64Array
  readonly load: Int32Array
  /** By node: its children, as a linked list that ends in −1. */
  readonly firstChild: Int32Array
  readonly nextSibling: Int32Array
  readonly childCount: Int32Array
  /** By node: the most children it may have. */
  readonly childLimit: Int32Array
  /** At `priceRow[turbine] + load`: the cost of a metre of its link, and the turbines too many. */
  readonly priceRow: Int32Array
  readonly perMetre: Float64Array
  readonly excess: Int32Array
  /** By link: whether it was in use, and how many links in use crossed it, at `begin`. */
  readonly inUse: Uint8Array
  readonly crossedBy: Int32Array
  /** By link: 1 if this change added it, −1 if it cut it. */
  readonly toggled: Int8Array
  readonly conflictTable: ConflictTable

  cost = 0
  overload = 0
  crossings = 0
  /** Feeders beyond a limit, and branches of a radial network. */
  surplus = 0

  private readonly toggles = new Int32Array(MOST_TOGGLES)
  private toggleCount = 0
  /** Pairs of a turbine and the link it lost, or −1 where it gained one. */
  private readonly steps: Int32Array
  private stepCount = 0
  private costBefore = 0
  private crossingsBefore = 0

  constructor(
    farm: Farm,
    readonly graph: LinkGraph,
  ) {
    const count = (this.count = farm.turbineCount)
    const { nodeCount } = farm.seabed
    this.link = new Int32Array(count).fill(-1)
    this.parent = new Int32Array(count).fill(-1)
    this.linkM = new Float64Array(count)
    this.load = new Int32Array(count).fill(1)
    this.firstChild = new Int32Array(nodeCount).fill(-1)
    this.nextSibling = new Int32Array(count)
    this.childCount = new Int32Array(nodeCount)
    this.childLimit = new Int32Array(nodeCount).fill(farm.isRadial ? 1 : count)
    this.childLimit.set(
      farm.feederLimits.map((limit) => Math.min(limit, count)),
      count,
    )
    this.inUse = new Uint8Array(graph.lengthM.length)
    this.crossedBy = new Int32Array(graph.lengthM.length)
    this.toggled = new Int8Array(graph.lengthM.length)
    this.conflictTable = new ConflictTable(graph.conflicts)
    this.steps = new Int32Array(2 * MOST_TOGGLES * count)

    const tables = Array.from(this.link, (_, turbine) => farm.pricesFrom(turbine))
    const distinct = [...new Set(tables)]
    this.priceRow = Int32Array.from(tables, (table) => distinct.indexOf(table) * (count + 1))
    this.perMetre = new Float64Array(distinct.length * (count + 1))
    this.excess = new Int32Array(this.perMetre.length)
    distinct.forEach((table, row) => {
      const capacity = table.length - 1
      for (let load = 0, i = row * (count + 1); load <= count; load++, i++) {
        // An overload pays its share of a cable, or it would be cheapest where feeders are longest.
        this.perMetre[i] = load <= capacity ? table[load] : (table[capacity] * load) / capacity
        this.excess[i] = Math.max(0, load - capacity)
      }
    })
  }

  get isFeasible(): boolean {
    return this.overload === 0 && this.crossings === 0 && this.surplus === 0
  }

  /** Whether a turbine's link is neither overloaded nor crossed, and it has no branch too many. */
  isSound(turbine: number): boolean {
    const excess = this.excess[this.priceRow[turbine] + this.load[turbine]]
    return excess === 0 && this.crossedBy[this.link[turbine]] === 0 && this.isWithinLimit(turbine)
  }

  isWithinLimit(node: number): boolean {
    return this.childCount[node] <= this.childLimit[node]
  }

  /** Becomes `network`, in time that depends on how much differs. */
  adopt(network: Network): void {
    for (let turbine = 0; turbine < this.count; turbine++) {
      if (this.link[turbine] < 0 || this.link[turbine] === network[turbine]) continue
      this.cut(turbine)
      this.commit()
    }
    for (let turbine = 0; turbine < this.count; turbine++) {
      if (this.link[turbine] >= 0) continue
      this.join(turbine, network[turbine])
      this.commit()
    }
    // Sums of many small changes drift.
    this.cost = 0
    for (let turbine = 0; turbine < this.count; turbine++) {
      this.cost += this.linkM[turbine] * this.perMetre[this.priceRow[turbine] + this.load[turbine]]
    }
  }

  /** From now on the link counts as crossed, whatever else is built. */
  ban(link: number): void {
    this.crossedBy[link]++
    this.crossings += this.inUse[link]
  }

  begin(): void {
    this.costBefore = this.cost
    this.crossingsBefore = this.crossings
  }

  commit(): void {
    const { starts, items } = this.graph.conflicts
    const { crossedBy } = this
    for (let i = 0; i < this.toggleCount; i++) {
      const link = this.toggles[i]
      const change = this.toggled[link]
      if (change === 0) continue
      this.toggled[link] = 0
      this.inUse[link] += change
      for (let k = starts[link], end = starts[link + 1]; k < end; k++) crossedBy[items[k]] += change
    }
    this.toggleCount = this.stepCount = 0
  }

  rollBack(): void {
    for (let i = this.stepCount - 2; i >= 0; i -= 2) {
      if (this.steps[i + 1] < 0) this.detach(this.steps[i])
      else this.attach(this.steps[i], this.steps[i + 1])
    }
    for (let i = 0; i < this.toggleCount; i++) this.toggled[this.toggles[i]] = 0
    this.toggleCount = this.stepCount = 0
    this.cost = this.costBefore
    this.crossings = this.crossingsBefore
  }

  /** Cuts a turbine's link, which leaves it the top of a loose tree. */
  cut(turbine: number): void {
    const link = this.link[turbine]
    this.crossings -= this.crossingsOf(link)
    this.toggle(link, -1)
    this.record(turbine, link)
    this.detach(turbine)
  }

  /** Hangs the loose tree that holds `turbine` from a link of that turbine. */
  join(turbine: number, link: number): void {
    this.crossings += this.crossingsOf(link)
    this.toggle(link, 1)
    this.turnOver(turbine)
    this.record(turbine, -1)
    this.attach(turbine, link)
  }

  /** How many links now in use cross this one. */
  crossingsOf(link: number): number {
    let count = this.crossedBy[link]
    for (let i = 0; i < this.toggleCount; i++) {
      const other = this.toggles[i]
      count += this.toggled[other] * this.conflictTable.crossings(other, link)
    }
    return count
  }

  /** The last turbine on the way from this one: a feeder's, or the top of a loose tree. */
  topOf(turbine: number): number {
    const { parent, count } = this
    let top = turbine
    while (parent[top] >= 0 && parent[top] < count) top = parent[top]
    return top
  }

  /** Puts a turbine and all upstream of it in `members`, each after its parent, and counts them. */
  list(top: number, members: Int32Array): number {
    const { firstChild, nextSibling } = this
    let size = 1
    members[0] = top
    for (let i = 0; i < size; i++) {
      for (let child = firstChild[members[i]]; child >= 0; child = nextSibling[child]) {
        members[size++] = child
      }
    }
    return size
  }

  private toggle(link: number, change: number): void {
    if (this.toggled[link] === 0) this.toggles[this.toggleCount++] = link
    this.toggled[link] += change
  }

  private record(turbine: number, lostLink: number): void {
    this.steps[this.stepCount++] = turbine
    this.steps[this.stepCount++] = lostLink
  }

  /** Makes a turbine the top of its loose tree. */
  private turnOver(turbine: number): void {
    const parent = this.parent[turbine]
    if (parent < 0) return
    const link = this.link[turbine]
    this.turnOver(parent)
    this.record(turbine, link)
    this.detach(turbine)
    this.record(parent, -1)
    this.attach(parent, link)
  }

  private detach(turbine: number): void {
    const { firstChild, nextSibling } = this
    const parent = this.parent[turbine]
    if (firstChild[parent] === turbine) firstChild[parent] = nextSibling[turbine]
    else {
      let before = firstChild[parent]
      while (nextSibling[before] !== turbine) before = nextSibling[before]
      nextSibling[before] = nextSibling[turbine]
    }
    if (this.childCount[parent]-- > this.childLimit[parent]) this.surplus--
    const entry = this.priceRow[turbine] + this.load[turbine]
    this.cost -= this.linkM[turbine] * this.perMetre[entry]
    this.overload -= this.excess[entry]
    this.parent[turbine] = this.link[turbine] = -1
    this.addLoad(parent, -this.load[turbine])
  }

  private attach(turbine: number, link: number): void {
    const parent = this.graph.from[link] + this.graph.to[link] - turbine
    this.link[turbine] = link
    this.parent[turbine] = parent
    this.linkM[turbine] = this.graph.lengthM[link]
    this.nextSibling[turbine] = this.firstChild[parent]
    this.firstChild[parent] = turbine
    if (++this.childCount[parent] > this.childLimit[parent]) this.surplus++
    const entry = this.priceRow[turbine] + this.load[turbine]
    this.cost += this.linkM[turbine] * this.perMetre[entry]
    this.overload += this.excess[entry]
    this.addLoad(parent, this.load[turbine])
  }

  private addLoad(first: number, added: number): void {
    const { count, parent, load, linkM, priceRow, perMetre, excess } = this
    let cost = 0
    let overload = 0
    for (let node = first; node < count; node = parent[node]) {
      const entry = priceRow[node] + load[node]
      load[node] += added
      if (parent[node] < 0) break
      cost += linkM[node] * (perMetre[entry + added] - perMetre[entry])
      overload += excess[entry + added] - excess[entry]
    }
    this.cost += cost
    this.overload += overload
  }
}
