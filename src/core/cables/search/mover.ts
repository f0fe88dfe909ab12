import type { Random } from '../../random'
import type { Farm } from '../farm'
import type { Forest } from './forest'
import { Grafter, type Penalties } from './grafter'

/** How often a move takes each of its options. */
const CHANCE = {
  /** The forced link is a feeder. */
  feeder: 0.1,
  /** The turbine moves without those upstream of it. */
  alone: 0.25,
  /** It takes one more turbine along from downstream. */
  climb: 0.55,
  /** The links that the forced one crosses are cut. */
  uncross: 0.7,
  /** It displaces a branch of the turbine that it joins. */
  insert: 0.2,
  /** The feeder that it joins gives up a part: if overloaded, and if not. */
  eject: 0.9,
  ejectAny: 0.1,
  /** That part is a single turbine. */
  ejectAlone: 0.3,
  /** A loose tree takes a place in a full feeder, which passes the overload on. */
  chain: 0.3,
}
const MOST_LOOSE_TREES = 12
const LONGEST_CHAIN = 3

/**
 * The search's one move. It forces a random link into the network, cuts what is in that link's way
 * (the old way out, links that it crosses, part of an overloaded feeder), and hangs each loose tree
 * where it costs least. Moving and swapping subtrees or single turbines are all cases of it.
 */
export class Mover {
  /** By node: whether moves may touch it. Free turbines make up whole feeders. */
  readonly isFree: Uint8Array
  private readonly isPinned: Uint8Array
  private readonly grafter: Grafter
  private readonly loose = new Int32Array(MOST_LOOSE_TREES)
  private readonly members: Int32Array
  private looseCount = 0

  constructor(
    farm: Farm,
    private readonly forest: Forest,
    private readonly penalties: Penalties,
    private readonly random: Random,
  ) {
    this.isFree = new Uint8Array(farm.seabed.nodeCount).fill(1)
    this.isPinned = new Uint8Array(forest.count).map((_, turbine) => +farm.pins.has(turbine))
    this.members = new Int32Array(forest.count)
    this.grafter = new Grafter(forest, penalties, this.isFree, this.isPinned)
  }

  /** Tries a move from `turbine`, and keeps it if it adds less than `allowance`. */
  attempt(turbine: number, allowance: number): boolean {
    const { forest } = this
    const link = this.pickLink(turbine)
    if (link < 0) return false
    const ceiling = this.penalised() + allowance
    forest.begin()
    this.looseCount = 0
    const isKept = this.force(turbine, link) && this.rehang(ceiling) && this.penalised() < ceiling
    if (isKept) forest.commit()
    else forest.rollBack()
    return isKept
  }

  private penalised(): number {
    const { forest, penalties } = this
    return (
      forest.cost +
      penalties.overload * forest.overload +
      penalties.crossing * forest.crossings +
      penalties.surplus * forest.surplus
    )
  }

  /** A link that the turbine does not use, more often a short one; or −1. */
  private pickLink(turbine: number): number {
    const { forest, random } = this
    const { exits, from, to } = forest.graph
    const start = exits.starts[turbine]
    const end = exits.starts[turbine + 1]
    let link = -1
    if (random.next() < CHANCE.feeder) {
      for (let k = start; k < end; k++) {
        const feeder = exits.items[k]
        if (to[feeder] < forest.count || forest.inUse[feeder]) continue
        if (link < 0 || forest.crossedBy[feeder] < forest.crossedBy[link]) link = feeder
        if (forest.crossedBy[link] <= random.below(3)) break
      }
      return link
    }
    const draw = random.next()
    link = exits.items[start + Math.floor(draw * draw * (end - start))]
    const isOpen = !forest.inUse[link] && this.isFree[from[link] + to[link] - turbine]
    return isOpen && forest.crossedBy[link] <= 2 + forest.crossings ? link : -1
  }

  private force(turbine: number, link: number): boolean {
    const { forest, random, isPinned } = this
    const { count, parent } = forest
    const target = forest.graph.from[link] + forest.graph.to[link] - turbine
    if (isPinned[turbine]) return false

    let top = turbine
    if (random.next() < CHANCE.alone) this.loosenChildren(turbine)
    else {
      while (parent[top] < count && !isPinned[parent[top]] && random.next() < CHANCE.climb)
        top = parent[top]
    }
    for (let node = target; node >= 0 && node < count; node = parent[node]) {
      if (node === top) return false
    }
    forest.cut(top)
    forest.join(turbine, link)

    if (forest.crossedBy[link] > 0 && random.next() < CHANCE.uncross) this.loosenCrossing(link)
    if (
      forest.childCount[target] > forest.childLimit[target] ||
      (target < count && random.next() < CHANCE.insert)
    ) {
      this.loosenSibling(turbine, target)
    }
    if (forest.childCount[turbine] > forest.childLimit[turbine]) {
      this.loosen(forest.nextSibling[forest.firstChild[turbine]])
    }
    this.eject(turbine, CHANCE.ejectAny)
    return true
  }

  private rehang(ceiling: number): boolean {
    const { random, loose } = this
    for (let chain = 0; this.looseCount > 0;) {
      const pick = random.below(this.looseCount)
      const top = loose[pick]
      loose[pick] = loose[--this.looseCount]
      const passesOn = chain < LONGEST_CHAIN && random.next() < CHANCE.chain
      const budget = ceiling - this.penalised()
      const turbine = this.grafter.graft(top, budget, passesOn ? 0 : this.penalties.overload)
      if (turbine < 0) return false
      if (passesOn) {
        chain++
        this.eject(turbine, 0)
      }
    }
    return true
  }

  /** Cuts another part from the feeder that `newcomer` has joined, if it is overloaded. */
  private eject(newcomer: number, chanceOtherwise: number): void {
    const { forest, random, members } = this
    const top = forest.topOf(newcomer)
    const excess = forest.excess[forest.priceRow[top] + forest.load[top]]
    if (random.next() >= (excess > 0 ? CHANCE.eject : chanceOtherwise)) return
    const size = forest.list(top, members)
    if (excess <= 1 && random.next() < CHANCE.ejectAlone) {
      const turbine = members[random.below(size)]
      if (this.loosen(turbine)) this.loosenChildren(turbine)
      return
    }
    let chosen = -1
    let least = Infinity
    for (let i = 1; i < size; i++) {
      const turbine = members[i]
      if (forest.load[turbine] < excess || forest.toggled[forest.link[turbine]] > 0) continue
      const rank = (1 + forest.load[turbine] - excess) * random.next()
      if (rank >= least) continue
      least = rank
      chosen = turbine
    }
    if (chosen >= 0) this.loosen(chosen)
  }

  private loosenCrossing(link: number): void {
    const { forest } = this
    const { conflicts, from, to } = forest.graph
    let left = forest.crossedBy[link]
    for (let k = conflicts.starts[link]; left > 0 && k < conflicts.starts[link + 1]; k++) {
      const other = conflicts.items[k]
      if (!forest.inUse[other]) continue
      left--
      if (forest.toggled[other] < 0) continue
      this.loosen(forest.link[from[other]] === other ? from[other] : to[other])
    }
  }

  private loosenSibling(turbine: number, parent: number): void {
    const { firstChild, nextSibling, childCount } = this.forest
    let sibling = firstChild[parent]
    if (sibling !== turbine || childCount[parent] < 2) return
    for (let skip = this.random.below(childCount[parent] - 1); skip >= 0; skip--) {
      sibling = nextSibling[sibling]
    }
    this.loosen(sibling)
  }

  private loosenChildren(turbine: number): void {
    const { firstChild, nextSibling } = this.forest
    for (let child = firstChild[turbine]; child >= 0; child = nextSibling[child]) this.loosen(child)
  }

  /** Cuts a turbine's link, unless it must stay. */
  private loosen(turbine: number): boolean {
    const { forest } = this
    const link = forest.link[turbine]
    if (link < 0 || forest.toggled[link] > 0 || this.looseCount === MOST_LOOSE_TREES) return false
    if (this.isPinned[turbine] || !this.isFree[turbine]) return false
    forest.cut(turbine)
    this.loose[this.looseCount++] = turbine
    return true
  }
}
