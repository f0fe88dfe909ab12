import { distance } from '../../geometry/segments'
import type { Random } from '../../random'
import { NONE, type CarriedTree } from '../network/carried-tree'
import type { Farm } from './farm'
import { TurbineVisit, type TurbineMoves } from './turbine-visit'

const TRIALS_PER_VISIT = 12
const JUMP_SHARE = 0.25
const SLIDE_SHARE = 0.4
/** The step length follows the temperature by holding the share of accepted steps at this. */
const TARGET_ACCEPTANCE = 0.25
/** Steps are log-uniform over this many e-foldings about the step length. */
const STEP_SPREAD = 3
const SHORTEST_STEP_M = 0.2

/** Turbines that may go anywhere: short steps, slides along their cables, and jumps between parcels. */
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
    const { layout, cabling, pricesCables } = this.farm
    const { spacingM, extentM } = layout
    trials.begin(turbine)
    for (let trial = 0; trial < TRIALS_PER_VISIT; trial++) {
      const draw = random.next()
      if (draw < JUMP_SHARE) {
        const lengthM = spacingM * Math.exp(Math.sqrt(random.next()) * Math.log(extentM / spacingM))
        this.tryStep(turbine, lengthM, true, temperature)
      } else if (cabling && pricesCables && draw < JUMP_SHARE + SLIDE_SHARE) {
        this.trySlide(turbine, cabling.tree, temperature)
      } else {
        const lengthM = this.stepM * Math.exp(STEP_SPREAD * (random.next() - 0.5))
        const accepted = this.tryStep(turbine, lengthM, false, temperature)
        const adapted = this.stepM * (1 + 0.005 * (+accepted - TARGET_ACCEPTANCE))
        this.stepM = Math.min(Math.max(adapted, SHORTEST_STEP_M), extentM / 8)
      }
    }
    trials.end()
  }

  private tryStep(turbine: number, lengthM: number, jumps: boolean, temperature: number): boolean {
    const { x, y } = this.farm.layout
    const angle = 2 * Math.PI * this.random.next()
    return this.tryAt(
      x[turbine] + lengthM * Math.cos(angle),
      y[turbine] + lengthM * Math.sin(angle),
      jumps,
      temperature,
    )
  }

  /**
   * A long move that needs next to no more cable, and so can cross wakes that a step cannot: along
   * the string, or round the last link at its end.
   */
  private trySlide(
    turbine: number,
    { parent, firstChild }: CarriedTree,
    temperature: number,
  ): void {
    const { random } = this
    const { x, y } = this.farm.layout
    const next = parent[turbine]
    const child = firstChild[turbine]
    if (child === NONE) {
      const angle = Math.PI * random.between(-1, 1) * random.next()
      const stretch = Math.exp(random.between(-0.3, 0.3))
      const east = stretch * (x[turbine] - x[next])
      const north = stretch * (y[turbine] - y[next])
      const cos = Math.cos(angle)
      const sin = Math.sin(angle)
      this.tryAt(
        x[next] + east * cos - north * sin,
        y[next] + east * sin + north * cos,
        false,
        temperature,
      )
      return
    }
    const spanM = distance(x[child], y[child], x[next], y[next])
    const along = random.between(-0.5, 0.5)
    const across = (random.between(-1, 1) * this.stepM) / spanM
    const east = x[next] - x[child]
    const north = y[next] - y[child]
    this.tryAt(
      x[turbine] + along * east - across * north,
      y[turbine] + along * north + across * east,
      false,
      temperature,
    )
  }

  /** A move that leaves the site lands on its edge, where many of the best spots are. */
  private tryAt(toX: number, toY: number, jumps: boolean, temperature: number): boolean {
    const { area } = this.farm.layout
    return (
      area.moveInside(toX, toY) &&
      this.trials.tryAt(area.x, area.y, jumps, -temperature * Math.log(this.random.next()))
    )
  }
}
