import type { Design } from '../project/design'
import type { Project } from '../project/schema'
import { CablePrices } from './prices'

/**
 * The two-step cable estimate of Pérez-Rúa and Cutululis (2022): Esau and Williams' capacitated
 * tree, then the cheapest cable for each link. It knows nothing of crossings, feeder limits,
 * obstacles or pins. Nodes are the turbines, followed by the substations.
 */
export class EsauWilliams {
  /** After `estimate`: each turbine's next node, and the turbines that its link carries. */
  readonly parent: Int32Array
  readonly load: Int32Array
  private readonly squaredDistances: Float64Array
  private readonly nearestSubstation: Int32Array
  private readonly feederM: Float64Array
  /** Each turbine's nearest node that it may still join, and what joining would add. */
  private readonly target: Int32Array
  private readonly targetM: Float64Array
  private readonly tradeOff: Float64Array
  /** Components are named by one member, and chained in a ring through `nextMember`. */
  private readonly component: Int32Array
  private readonly nextMember: Int32Array
  private readonly size: Int32Array
  /** The feeder that a component saves by joining another; −∞ once it is connected. */
  private readonly savingM: Float64Array

  constructor(
    private readonly prices: CablePrices,
    private readonly count: number,
  ) {
    this.parent = new Int32Array(count)
    this.load = new Int32Array(count)
    this.squaredDistances = new Float64Array(count * count)
    this.nearestSubstation = new Int32Array(count)
    this.feederM = new Float64Array(count)
    this.target = new Int32Array(count)
    this.targetM = new Float64Array(count)
    this.tradeOff = new Float64Array(count)
    this.component = new Int32Array(count)
    this.nextMember = new Int32Array(count)
    this.size = new Int32Array(count)
    this.savingM = new Float64Array(count)
  }

  /** The network's cost, or its metres where cables have no price. Allocates nothing. */
  estimate(
    x: Float64Array,
    y: Float64Array,
    substationX: Float64Array,
    substationY: Float64Array,
  ): number {
    this.measure(x, y, substationX, substationY)
    const { count, tradeOff, target, component, size } = this
    for (let turbine = 0; turbine < count; turbine++) this.findTarget(turbine)
    for (let links = 0; links < count;) {
      let from = 0
      let least = Infinity
      for (let turbine = 0; turbine < count; turbine++) {
        if (tradeOff[turbine] < least) {
          least = tradeOff[turbine]
          from = turbine
        }
      }
      // Components only grow, so a target is checked when its turn comes and never before.
      const to = target[from]
      if (
        to < count &&
        (component[to] === component[from] ||
          size[component[to]] + size[component[from]] > this.prices.capacity)
      ) {
        this.findTarget(from)
      } else {
        this.join(from, to)
        links++
      }
    }
    return this.price()
  }

  private measure(
    x: Float64Array,
    y: Float64Array,
    substationX: Float64Array,
    substationY: Float64Array,
  ): void {
    const { count, squaredDistances } = this
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < i; j++) {
        const squared = (x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j])
        squaredDistances[i * count + j] = squaredDistances[j * count + i] = squared
      }
      let least = Infinity
      for (let s = 0; s < substationX.length; s++) {
        const squared = (x[i] - substationX[s]) ** 2 + (y[i] - substationY[s]) ** 2
        if (squared >= least) continue
        least = squared
        this.nearestSubstation[i] = count + s
      }
      this.feederM[i] = this.savingM[i] = Math.sqrt(least)
      this.component[i] = this.nextMember[i] = i
      this.size[i] = 1
      this.parent[i] = -1
    }
  }

  private findTarget(turbine: number): void {
    const { count, squaredDistances, component, size } = this
    const own = component[turbine]
    const room = this.prices.capacity - size[own]
    let target = this.nearestSubstation[turbine]
    let least = this.feederM[turbine] * this.feederM[turbine]
    for (let other = 0, row = turbine * count; room > 0 && other < count; other++) {
      const squared = squaredDistances[row + other]
      if (squared < least && component[other] !== own && size[component[other]] <= room) {
        least = squared
        target = other
      }
    }
    this.target[turbine] = target
    this.targetM[turbine] = target < count ? Math.sqrt(least) : this.feederM[turbine]
    this.tradeOff[turbine] = this.targetM[turbine] - this.savingM[own]
  }

  private join(from: number, to: number): void {
    const { count, parent, component, nextMember } = this
    for (let node = from, next = to; node >= 0;) {
      const former = parent[node]
      parent[node] = next
      next = node
      node = former
    }
    const joined = to < count ? component[to] : component[from]
    if (to < count) this.size[joined] += this.size[component[from]]
    else this.savingM[joined] = -Infinity
    let member = from
    do {
      component[member] = joined
      this.tradeOff[member] = this.targetM[member] - this.savingM[joined]
      member = nextMember[member]
    } while (member !== from)
    if (to >= count) return
    const afterFrom = nextMember[from]
    nextMember[from] = nextMember[to]
    nextMember[to] = afterFrom
  }

  private price(): number {
    const { count, parent, load } = this
    load.fill(0)
    for (let turbine = 0; turbine < count; turbine++) {
      for (let node = turbine; node < count; node = parent[node]) load[node]++
    }
    let cost = count * this.prices.perLink
    for (let turbine = 0; turbine < count; turbine++) {
      const lengthM =
        parent[turbine] < count
          ? Math.sqrt(this.squaredDistances[turbine * count + parent[turbine]])
          : this.feederM[turbine]
      cost += lengthM * this.prices.perMetre[load[turbine]]
    }
    return cost
  }
}

/** The design with the estimate's links, which need not be buildable. */
export function esauWilliamsNetwork(project: Project, design: Design): Design {
  const { turbines, substations } = design
  const estimator = new EsauWilliams(new CablePrices(project.cables), turbines.length)
  estimator.estimate(
    Float64Array.from(turbines, ({ x }) => x),
    Float64Array.from(turbines, ({ y }) => y),
    Float64Array.from(substations, ({ x }) => x),
    Float64Array.from(substations, ({ y }) => y),
  )
  const nodes = [...turbines, ...substations]
  const links = turbines.map(({ id }, index) => ({
    from: id,
    to: nodes[estimator.parent[index]].id,
  }))
  return { ...design, links }
}
