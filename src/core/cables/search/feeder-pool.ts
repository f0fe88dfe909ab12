import { Random } from '../../random'
import type { Forest } from './forest'

/** One feeder with all its turbines, which keeps the rules on its own. */
export interface FeederTree {
  /** The same for trees of the same turbines behind the same feeder link. */
  key: number
  /** The feeder's own turbine comes first. */
  turbines: number[]
  /** The link of each. */
  links: number[]
  cost: number
}

/** The cheapest tree seen for each key. */
export class FeederPool {
  private readonly byKey = new Map<number, FeederTree>()

  get trees(): FeederTree[] {
    return [...this.byKey.values()]
  }

  wants(key: number, cost: number): boolean {
    return cost < (this.byKey.get(key)?.cost ?? Infinity) * (1 - 1e-12)
  }

  add(trees: Iterable<FeederTree>): void {
    for (const tree of trees) if (this.wants(tree.key, tree.cost)) this.byKey.set(tree.key, tree)
  }

  /** Empties the pool. */
  take(): FeederTree[] {
    const { trees } = this
    this.byKey.clear()
    return trees
  }
}

/** Reads the feeder trees off a forest. */
export class FeederReader {
  /** A random number for each turbine, then each link; a key is their sum. */
  private readonly tokens: Float64Array
  private readonly members: Int32Array

  constructor(private readonly forest: Forest) {
    const random = new Random(0)
    this.tokens = new Float64Array(forest.count + forest.inUse.length).map(
      () => random.below(2 ** 22) * 2 ** 22 + random.below(2 ** 22),
    )
    this.members = new Int32Array(forest.count)
  }

  /** Adds to the pool each feeder among `turbines` that is within its capacity. */
  collect(pool: FeederPool, turbines: Iterable<number>): void {
    const { forest, tokens, members } = this
    for (const top of turbines) {
      if (forest.parent[top] < forest.count) continue
      const size = forest.list(top, members)
      let key = tokens[forest.count + forest.link[top]]
      let cost = 0
      for (let i = 0; i < size; i++) {
        const turbine = members[i]
        const entry = forest.priceRow[turbine] + forest.load[turbine]
        key += tokens[turbine]
        cost += forest.isSound(turbine) ? forest.linkM[turbine] * forest.perMetre[entry] : Infinity
      }
      if (!pool.wants(key, cost)) continue
      const tree = [...members.subarray(0, size)]
      pool.add([{ key, turbines: tree, links: tree.map((each) => forest.link[each]), cost }])
    }
  }
}
