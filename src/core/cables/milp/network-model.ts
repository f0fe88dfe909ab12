import type { Farm } from '../farm'
import { listAt } from '../graph/conflicts'
import { loadsOf } from '../graph/lay-network'
import { otherEnd, type LinkGraph, type Network } from '../graph/link-graph'
import type { Row } from './highs'

/** Equation 9 is dense, and with very large cables it would swamp the model. */
const MOST_BRANCH_ROWS = 16

/** A link in one direction. Its column says that it is used, and the next ones with what load. */
interface Arc {
  turbine: number
  target: number
  link: number
  column: number
  mostLoad: number
}

/**
 * Equations 2 to 9 of Pérez-Rúa and Cutululis (2022), with arcs towards the substations, for the
 * given turbines. The others make up whole feeders of `standing`, and stay as they are.
 */
export class NetworkModel {
  readonly costs: number[] = []
  /** All but those against crossings. */
  readonly rows: Row[] = []
  /** The minimised quantity is `scale` times the objective, which keeps HiGHS's numbers near 1. */
  readonly scale: number
  private readonly arcs: Arc[] = []
  private readonly arcsOfLink = new Map<number, Arc[]>()

  constructor(
    private readonly farm: Farm,
    private readonly graph: LinkGraph,
    private readonly turbines: readonly number[],
    private readonly standing?: Network,
  ) {
    const isFree = new Set(turbines)
    const fixed = [...(standing ?? [])].filter((_, turbine) => !isFree.has(turbine))
    const blocked = new Set(fixed.flatMap((link) => [...listAt(graph.conflicts, link)]))
    for (const turbine of turbines) {
      for (const link of listAt(graph.exits, turbine)) {
        const target = otherEnd(graph, link, turbine)
        const isOpen = target >= farm.turbineCount || isFree.has(target)
        if (isOpen && !blocked.has(link)) this.addArc(turbine, target, link)
      }
    }
    this.scale = this.costs.reduce((sum, cost) => sum + cost, 0) / this.costs.length || 1
    this.costs = this.costs.map((cost) => cost / this.scale)

    for (const turbine of turbines) this.addTurbineRows(turbine)
    farm.feederLimits.forEach((limit, index) => {
      const substation = farm.turbineCount + index
      const taken = fixed.filter((link) => graph.to[link] === substation).length
      const columns = columnsOf(this.arcs.filter(({ target }) => target === substation))
      if (limit < Infinity) this.rows.push({ columns, upper: limit - taken })
    })
    for (const arcs of this.arcsOfLink.values()) {
      if (arcs.length > 1) this.rows.push({ columns: columnsOf(arcs), upper: 1 })
    }
    // Whole numbers of feeders: the relaxation would otherwise get by with a fraction of the last.
    this.rows.push({
      columns: columnsOf(this.arcs.filter(({ target }) => target >= farm.turbineCount)),
      lower: Math.ceil(turbines.length / farm.prices.capacity),
      upper: Infinity,
    })
  }

  get links(): number[] {
    return [...this.arcsOfLink.keys()]
  }

  /**
   * Equation 7 for these links against the shorter ones that cross them, made stronger: only one
   * link leaves a turbine, so all those from one turbine share a row.
   */
  crossingRows(links: Iterable<number>): Row[] {
    return [...links].flatMap((link) => {
      const byTurbine = new Map<number, Arc[]>()
      for (const other of listAt(this.graph.conflicts, link)) {
        if (this.longerOf(link, other) !== link) continue
        for (const arc of this.arcsOfLink.get(other) ?? []) {
          byTurbine.set(arc.turbine, [...(byTurbine.get(arc.turbine) ?? []), arc])
        }
      }
      const own = this.arcsOfLink.get(link) ?? []
      return [...byTurbine.values()].map((arcs) => ({
        columns: columnsOf([...own, ...arcs]),
        upper: 1,
      }))
    })
  }

  /** The links whose `crossingRows` this network breaks. */
  crossedLinks(network: Network): number[] {
    const used = new Set(network)
    return [...used].filter((link) =>
      listAt(this.graph.conflicts, link).some(
        (other) => used.has(other) && this.longerOf(link, other) === link,
      ),
    )
  }

  valuesOf(network: Network): Float64Array {
    const loads = loadsOf(this.graph, network)
    const values = new Float64Array(this.costs.length)
    for (const { turbine, link, column } of this.arcs) {
      if (network[turbine] === link) values[column] = values[column + loads[turbine]] = 1
    }
    return values
  }

  networkOf(values: Float64Array): Network {
    const network = this.standing?.slice() ?? new Int32Array(this.turbines.length)
    for (const { turbine, link, column } of this.arcs) {
      if (values[column] > 0.5) network[turbine] = link
    }
    return network
  }

  private longerOf(a: number, b: number): number {
    return (this.graph.lengthM[a] - this.graph.lengthM[b] || a - b) > 0 ? a : b
  }

  private addArc(turbine: number, target: number, link: number): void {
    const { farm, costs } = this
    const prices = farm.pricesFrom(turbine)
    const room = target < farm.turbineCount ? farm.pricesFrom(target).length - 2 : Infinity
    const mostLoad = Math.min(prices.length - 1, room, this.turbines.length)
    const arc = { turbine, target, link, column: costs.length, mostLoad }
    costs.push(0)
    for (let load = 1; load <= mostLoad; load++) costs.push(this.graph.lengthM[link] * prices[load])
    this.arcs.push(arc)
    this.arcsOfLink.set(link, [...(this.arcsOfLink.get(link) ?? []), arc])
    // Equation 8, as an equality so that a design can be read from either kind of column.
    const columns = Array.from({ length: mostLoad + 1 }, (_, load) => arc.column + load)
    this.rows.push({ columns, values: columns.map((_, i) => (i ? 1 : -1)), lower: 0, upper: 0 })
  }

  private addTurbineRows(turbine: number): void {
    const leaving = this.arcs.filter((arc) => arc.turbine === turbine)
    const entering = this.arcs.filter((arc) => arc.target === turbine)
    const weighted = (out: (load: number) => number, into: (load: number) => number) => {
      const row = { columns: [] as number[], values: [] as number[] }
      for (const arc of [...leaving, ...entering]) {
        for (let load = 1; load <= arc.mostLoad; load++) {
          const value = arc.turbine === turbine ? out(load) : into(load)
          if (value === 0) continue
          row.columns.push(arc.column + load)
          row.values.push(value)
        }
      }
      return row
    }
    // Equations 4 and 5: one way out, which carries one turbine more than comes in.
    this.rows.push({ columns: columnsOf(leaving), lower: 1, upper: 1 })
    const balance = weighted(Number, (load) => -load)
    this.rows.push({ ...balance, lower: 1, upper: 1 })
    const { isRadial, prices } = this.farm
    const end = Math.min(
      prices.capacity,
      this.turbines.length,
      isRadial ? Infinity : MOST_BRANCH_ROWS,
    )
    for (let least = 1; least < end; least++) {
      // On a string a load of k goes out only if k − 1 comes in. Else Equation 9: a load of k has
      // room for ⌊(k − 1)/v⌋ branches of v or more.
      const row = isRadial
        ? weighted(
            (load) => -Number(load === least + 1),
            (load) => Number(load === least),
          )
        : weighted(
            (load) => -Math.floor((load - 1) / least),
            (load) => Number(load >= least),
          )
      if (isRadial || least > 1) this.rows.push({ ...row, upper: 0 })
    }
  }
}

function columnsOf(arcs: Arc[]): number[] {
  return arcs.map(({ column }) => column)
}
