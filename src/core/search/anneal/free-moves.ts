import type { Random } from '../../random'
import type { Farm } from './farm'
import { TurbineVisit, type TurbineMoves } from './turbine-visit'

const TRIALS_PER_VISIT = 12
const JUMP_SHARE = 0.25
/** The step length follows the temperature by holding the share of accepted steps at this. */
const TARGET_ACCEPTANCE = 0.3
/** Steps are log-uniform over this many e-foldings about the step length. */
const STEP_SPREAD = 3
const SHORTEST_STEP_M = 0.2

/** Turbines that may go anywhere: short steps, and jumps that also take them between parcels. */
export class FreeMoves implements TurbineMoves {
  readonly toleratesCoarseDirections = true
  private readonly farm: Farm
  private readonly random: Random
  private readonly trials: TurbineVisit
  private stepM: number

  constructor(farm: Farm, random: Random) {
    this.farm = farm
    this.random = random
    this.trials = new TurbineVisit(farm)
    this.stepM = farm.layout.spacingM / 4
  }

  visit(turbine: number, temperature: number): void {
    const { random, trials } = this
    const { area, x, y, spacingM, extentM } = this.farm.layout
    trials.begin(turbine)
    for (let trial = 0; trial < TRIALS_PER_VISIT; trial++) {
      const jumps = random.next() < JUMP_SHARE
      const lengthM = jumps
        ? spacingM * Math.exp(Math.sqrt(random.next()) * Math.log(extentM / spacingM))
        : this.stepM * Math.exp(STEP_SPREAD * (random.next() - 0.5))
      const angle = 2 * Math.PI * random.next()
      // A move that leaves the site lands on its edge, where many of the best spots are.
      const accepted =
        area.moveInside(
          x[turbine] + lengthM * Math.cos(angle),
          y[turbine] + lengthM * Math.sin(angle),
        ) && trials.tryAt(area.x, area.y, jumps, -temperature * Math.log(random.next()))
      if (jumps) continue
      const adapted = this.stepM * (1 + 0.005 * (+accepted - TARGET_ACCEPTANCE))
      this.stepM = Math.min(Math.max(adapted, SHORTEST_STEP_M), extentM / 8)
    }
    trials.end()
  }
}
