import { InfeasibleError } from '../../errors'
import type { Task } from '../../jobs/task'
import type { Design } from '../../project/design'
import { Random } from '../../random'
import { fitLattice, type Lattice } from '../../site/lattice'
import { Budget } from '../budget'
import { Layout } from '../layout'
import { Reporter } from '../reporter'
import type { Found, SearchInput, SearchOutput, SearchProgress } from '../search-task'
import { buildableDesign } from '../start'
import { cool, type Schedule } from './cooling'
import { Farm } from './farm'
import { FreeMoves } from './free-moves'
import { LatticeMoves } from './lattice-moves'
import { LatticeScreen, type LatticeLayout } from './lattice-screen'

/** Hot enough to forget the start. */
const MELT: Schedule = { from: 0.1, to: 0.003 }
/** Lets the feeders form anew, which takes more heat than the turbines' places do. */
const REWIRE: Schedule = { from: 0.07, to: 0.005 }
/** Keeps the start's rows, and lets single turbines find better places. */
const TEMPER: Schedule = { from: 0.03, to: 0.002 }

const SCREEN_SHARE = { free: 0.08, lattice: 0.3 }
const RACE_SHARE = 0.2
const MOST_LATTICE_STARTS = 6
/** In lattice mode, the part kept for finding out what a free layout would gain. */
const COMPARISON_SHARE = 0.2
/** Evaluations for each turbine: the least that tells starts apart, and the most that one cooling can use. */
const LEAST_COOLING = 1500
const LONGEST_COOLING = 100_000
/** With fewer, feeders that have been undone do not settle again. */
const LEAST_REWIRING = 15_000

export const annealTask: Task<SearchInput, SearchOutput, SearchProgress> = {
  name: 'anneal',
  async run(input, context) {
    const annealer = new Annealer(input)
    const reporter = new Reporter(context)
    const steps = annealer.run()
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value
      if (reporter.isDue)
        await reporter.send(annealer.budget.fraction, annealer.evaluations, annealer.present())
    }
  },
}

/**
 * One worker's whole search. It screens lattices for starts, races the best of them and the given
 * layout in short coolings, and spends the rest on long coolings from the best design so far.
 */
class Annealer {
  readonly budget: Budget
  private readonly input: SearchInput
  private readonly random: Random
  private readonly farm: Farm
  private readonly regular: boolean
  private best: Found | undefined
  /** The moves of the cooling under way, if its designs are ones that the search may return. */
  private moves: FreeMoves | LatticeMoves | undefined

  constructor(input: SearchInput) {
    const layout = new Layout(input.project, input.start, input.objective)
    this.input = input
    this.random = new Random(input.seed, input.stream)
    this.regular = input.project.layout.pattern === 'lattice' && layout.movable.length > 1
    this.farm = new Farm(layout, input, this.random)
    layout.calibrate()
    this.farm.load(input.start)
    this.budget = Budget.until(input.limit, () => layout.evaluations)
  }

  get evaluations(): number {
    return this.farm.layout.evaluations
  }

  present(): Found | undefined {
    return this.moves ? this.snapshot(this.moves) : this.best
  }

  *run(): Generator<void, SearchOutput> {
    const budget = this.budget.take(this.regular ? 1 - COMPARISON_SHARE : 1)
    const { movable } = this.farm.layout
    const { start } = this.input
    const lattice = this.regular
      ? fitLattice(Array.from(movable, (i) => start.turbines[i]))
      : undefined
    const given = lattice || !this.regular ? [{ design: start, lattice }] : []
    if (given.length > 0) this.best = this.snapshot(this.movesFor(lattice))

    const screen = new LatticeScreen(this.farm, !this.regular, this.random)
    if (movable.length > 1)
      yield* screen.run(budget.take(SCREEN_SHARE[this.regular ? 'lattice' : 'free']))
    const racers = Math.floor(
      (RACE_SHARE * this.evaluationsLeft(budget)) / (LEAST_COOLING * movable.length),
    )
    const starts = [
      ...given,
      ...this.designsOn(
        screen.finalists,
        Math.max(1, Math.min(racers - 1, MOST_LATTICE_STARTS)),
        budget,
      ),
    ]
    const race = budget.take(RACE_SHARE)
    for (const [index, { design, lattice }] of starts.entries()) {
      const schedule = design === start && racers > 2 ? MELT : TEMPER
      yield* this.coolFrom(design, lattice, schedule, race.take(1 / (starts.length - index)))
    }
    if (!this.best) {
      throw new InfeasibleError(
        `No lattice was found that holds ${movable.length} turbines and can be cabled. Allow more time, fewer turbines or a free layout.`,
      )
    }

    this.recalibrate(this.best)
    for (let cycle = 0; budget.fraction < 1; cycle++) {
      const leftPerTurbine = this.evaluationsLeft(budget) / this.farm.layout.count
      const share = LONGEST_COOLING / leftPerTurbine
      const rewires = this.farm.pricesCables && leftPerTurbine > LEAST_REWIRING
      const schedule = cycle % 2 === 1 ? MELT : rewires ? REWIRE : TEMPER
      yield* this.coolFrom(
        this.best.design,
        this.best.lattice,
        schedule,
        budget.take(share > 0.6 ? 1 : share),
      )
    }
    const { best } = this
    if (!this.regular) return { best, evaluations: this.evaluations }

    this.farm.load(best.design)
    this.moves = undefined
    yield* cool(this.farm, this.movesFor(undefined), TEMPER, this.budget.take(1), this.random)
    return { best, free: this.farm.design(), evaluations: this.evaluations }
  }

  private *coolFrom(
    design: Design,
    lattice: Lattice | undefined,
    schedule: Schedule,
    budget: Budget,
  ): Generator<void> {
    this.farm.load(design)
    const moves = (this.moves = this.movesFor(lattice))
    yield* cool(this.farm, moves, schedule, budget, this.random)
    const found = this.snapshot(moves)
    if (!this.best || found.rank > this.best.rank) this.best = found
  }

  private movesFor(lattice: Lattice | undefined): FreeMoves | LatticeMoves {
    return lattice
      ? new LatticeMoves(this.farm, lattice, this.random)
      : new FreeMoves(this.farm, this.random)
  }

  private snapshot(moves: FreeMoves | LatticeMoves): Found {
    const { farm } = this
    const lattice = moves instanceof LatticeMoves ? moves.lattice : undefined
    return { design: farm.design(), rank: farm.rank, figure: farm.figure, lattice }
  }

  /** The tables err differently on an optimised layout than on the start. */
  private recalibrate({ design, lattice }: Found): void {
    this.farm.layout.load(design)
    this.farm.layout.calibrate()
    this.farm.load(design)
    this.best = this.snapshot(this.movesFor(lattice))
  }

  /** At the pace so far. */
  private evaluationsLeft({ fraction }: Budget): number {
    return (this.evaluations * (1 - fraction)) / Math.max(fraction, 1e-9)
  }

  /** The first `count` of the lattice layouts that can be built. */
  private designsOn(
    layouts: LatticeLayout[],
    count: number,
    budget: Budget,
  ): { design: Design; lattice?: Lattice }[] {
    const { project, start } = this.input
    const designs = []
    let failures = 0
    for (const { lattice, points } of layouts) {
      // A layout that cannot be cabled takes seconds to say so.
      const canDoWithout = this.best !== undefined || designs.length > 0
      const hasTriedEnough = canDoWithout
        ? failures >= 2 || budget.fraction > 0.5
        : failures > 0 && budget.fraction >= 1
      if (designs.length === count || hasTriedEnough) break
      const turbines = [...start.turbines]
      this.farm.layout.movable.forEach((turbine, i) => {
        turbines[turbine] = { ...turbines[turbine], x: points[i][0], y: points[i][1] }
      })
      try {
        const design = this.farm.cabling
          ? buildableDesign(project, turbines)
          : { ...start, turbines }
        designs.push({ design, lattice: this.regular ? lattice : undefined })
      } catch (error) {
        if (!(error instanceof InfeasibleError)) throw error
        failures++
      }
    }
    return designs
  }
}
