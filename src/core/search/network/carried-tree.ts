import type { Point } from '../../geometry/polygon'
import { distance } from '../../geometry/segments'

export const NONE = -1

export type Bends = readonly Point[] | undefined

export interface TreeRules {
  /** The cost of a metre of link, by its load; the last entry is the greatest load allowed. */
  costPerMByLoad: Float64Array
  /** The most links into each node: feeder limits, and 1 for a turbine in a radial network. */
  mostChildren: Int32Array
  /** The greatest load of each turbine's own link, which a pinned cable type can lower. */
  mostLoad: Int32Array
}

/**
 * The cable network that the search carries along: a forest whose roots are the substations.
 * Nodes are the turbines, then the substations; a link goes by the number of the turbine it leaves.
 * Cost and rule breaches follow every change, and all changes since `begin` can be taken back.
 */
export class CarriedTree {
  readonly turbines: number
  readonly x: Float64Array
  readonly y: Float64Array
  readonly parent: Int32Array
  readonly load: Int32Array
  readonly firstChild: Int32Array
  readonly nextSibling: Int32Array
  readonly childCount: Int32Array
  readonly bends: Bends[]
  cost = 0
  /** How many links are overloaded, plus how many are too many at their node. */
  breaches = 0

  /** The node of each change since `begin`, and whether it moved; otherwise its link changed. */
  readonly changedNode: Int32Array
  readonly changeMoved: Uint8Array
  changes = 0

  private readonly rules: TreeRules
  /** Padded to every possible load, since a compound move may overload a link on its way. */
  private readonly costPerM: Float64Array
  private readonly lengthM: Float64Array
  private readonly formerParent: Int32Array
  private readonly formerBends: Bends[]
  private readonly formerX: Float64Array
  private readonly formerY: Float64Array
  private formerCost = 0

  /** The tree moves the nodes in `x` and `y` themselves. */
  constructor(x: Float64Array, y: Float64Array, turbines: number, rules: TreeRules) {
    this.turbines = turbines
    this.x = x
    this.y = y
    this.rules = rules
    this.costPerM = new Float64Array(turbines + 1)
    this.parent = new Int32Array(x.length)
    this.load = new Int32Array(x.length)
    this.firstChild = new Int32Array(x.length)
    this.nextSibling = new Int32Array(x.length)
    this.childCount = new Int32Array(x.length)
    this.lengthM = new Float64Array(turbines)
    this.bends = Array.from({ length: turbines })
    const mostChanges = 4 * x.length + 16
    this.changedNode = new Int32Array(mostChanges)
    this.changeMoved = new Uint8Array(mostChanges)
    this.formerParent = new Int32Array(mostChanges)
    this.formerBends = Array.from({ length: mostChanges })
    this.formerX = new Float64Array(mostChanges)
    this.formerY = new Float64Array(mostChanges)
  }

  /** Starts afresh from each turbine's next node, at the rules' present prices. */
  reset(parents: ArrayLike<number>, bends: readonly Bends[]): void {
    const { costPerMByLoad } = this.rules
    this.costPerM.fill(costPerMByLoad[costPerMByLoad.length - 1])
    this.costPerM.set(costPerMByLoad.subarray(0, this.turbines + 1))
    this.parent.fill(NONE)
    this.firstChild.fill(NONE)
    this.childCount.fill(0)
    this.load.fill(1)
    this.cost = this.breaches = 0
    for (let turbine = 0; turbine < this.turbines; turbine++)
      this.join(turbine, parents[turbine], bends[turbine])
    this.begin()
  }

  begin(): void {
    this.changes = 0
    this.formerCost = this.cost
  }

  /** How much dearer the network is than at `begin`. */
  get costChange(): number {
    return this.cost - this.formerCost
  }

  rollBack(): void {
    while (this.changes > 0) {
      const change = --this.changes
      const node = this.changedNode[change]
      if (this.changeMoved[change]) {
        this.shift(node, this.formerX[change], this.formerY[change])
      } else {
        this.cut(node)
        this.join(node, this.formerParent[change], this.formerBends[change])
      }
    }
    this.cost = this.formerCost
  }

  /** Hangs a turbine's subtree from `parent`, which must lie outside it, or from NONE for a moment. */
  link(turbine: number, parent: number, bends?: Bends): void {
    const change = this.changes++
    this.changedNode[change] = turbine
    this.changeMoved[change] = 0
    this.formerParent[change] = this.parent[turbine]
    this.formerBends[change] = this.bends[turbine]
    this.cut(turbine)
    this.join(turbine, parent, bends)
  }

  move(node: number, x: number, y: number): void {
    const change = this.changes++
    this.changedNode[change] = node
    this.changeMoved[change] = 1
    this.formerX[change] = this.x[node]
    this.formerY[change] = this.y[node]
    this.shift(node, x, y)
  }

  /** Whether `node` is `top` or hangs from it. */
  isUnder(node: number, top: number): boolean {
    while (node !== top && node !== NONE) node = this.parent[node]
    return node === top
  }

  /** The turbine whose link takes this one's power into the substation. */
  feederOf(turbine: number): number {
    while (this.parent[turbine] !== NONE && this.parent[turbine] < this.turbines)
      turbine = this.parent[turbine]
    return turbine
  }

  private shift(node: number, x: number, y: number): void {
    this.x[node] = x
    this.y[node] = y
    if (this.parent[node] !== NONE) this.remeasure(node)
    for (let child = this.firstChild[node]; child !== NONE; child = this.nextSibling[child])
      this.remeasure(child)
  }

  private remeasure(turbine: number): void {
    const { x, y } = this
    const bends = this.bends[turbine]
    let fromX = x[turbine]
    let fromY = y[turbine]
    let lengthM = 0
    for (let bend = 0; bends !== undefined && bend < bends.length; bend++) {
      lengthM += distance(fromX, fromY, bends[bend][0], bends[bend][1])
      fromX = bends[bend][0]
      fromY = bends[bend][1]
    }
    lengthM += distance(fromX, fromY, x[this.parent[turbine]], y[this.parent[turbine]])
    this.cost += (lengthM - this.lengthM[turbine]) * this.costPerM[this.load[turbine]]
    this.lengthM[turbine] = lengthM
  }

  private cut(turbine: number): void {
    const parent = this.parent[turbine]
    if (parent === NONE) return
    const { firstChild, nextSibling } = this
    if (firstChild[parent] === turbine) {
      firstChild[parent] = nextSibling[turbine]
    } else {
      let elder = firstChild[parent]
      while (nextSibling[elder] !== turbine) elder = nextSibling[elder]
      nextSibling[elder] = nextSibling[turbine]
    }
    if (this.childCount[parent]-- > this.rules.mostChildren[parent]) this.breaches--
    if (this.load[turbine] > this.rules.mostLoad[turbine]) this.breaches--
    this.cost -= this.lengthM[turbine] * this.costPerM[this.load[turbine]]
    this.parent[turbine] = NONE
    this.addLoad(parent, -this.load[turbine])
  }

  private join(turbine: number, parent: number, bends: Bends): void {
    this.bends[turbine] = bends
    if (parent === NONE) return
    this.parent[turbine] = parent
    this.nextSibling[turbine] = this.firstChild[parent]
    this.firstChild[parent] = turbine
    if (++this.childCount[parent] > this.rules.mostChildren[parent]) this.breaches++
    if (this.load[turbine] > this.rules.mostLoad[turbine]) this.breaches++
    this.lengthM[turbine] = 0
    this.remeasure(turbine)
    this.addLoad(parent, this.load[turbine])
  }

  private addLoad(from: number, added: number): void {
    const { parent, load, costPerM } = this
    const { mostLoad } = this.rules
    for (let node = from; node < this.turbines; node = parent[node]) {
      const before = load[node]
      const after = (load[node] = before + added)
      if (parent[node] === NONE) return
      this.cost += this.lengthM[node] * (costPerM[after] - costPerM[before])
      this.breaches += +(after > mostLoad[node]) - +(before > mostLoad[node])
    }
  }
}
