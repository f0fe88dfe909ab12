import type { Random } from '../../random'
import { latticeSteps, nodeOf, nearestNodesM, type Lattice } from '../../site/lattice'
import type { Farm } from './farm'
import { nudged } from './lattice-screen'
import { TurbineVisit, type TurbineMoves } from './turbine-visit'

const TRIALS_PER_VISIT = 12

/** Turbines that keep to a lattice: each may change its node, and the lattice may change under all. */
export class LatticeMoves implements TurbineMoves {
  readonly toleratesCoarseDirections = false
  lattice: Lattice
  private readonly farm: Farm
  private readonly random: Random
  private readonly trials: TurbineVisit
  private steps: ReturnType<typeof latticeSteps>

  /** The farm's movable turbines must stand on the lattice. */
  constructor(farm: Farm, lattice: Lattice, random: Random) {
    this.farm = farm
    this.random = random
    this.lattice = lattice
    this.steps = latticeSteps(lattice)
    this.trials = new TurbineVisit(farm)
  }

  visit(turbine: number, temperature: number): void {
    const { random, trials, steps } = this
    const { area, x, y, count, extentM } = this.farm.layout
    const mostSteps = 2 + extentM / Math.min(this.lattice.spacingsM[0], this.lattice.spacingsM[1])
    trials.begin(turbine)
    for (let trial = 0; trial < TRIALS_PER_VISIT; trial++) {
      const reach = mostSteps ** random.next()
      const first = Math.round(random.between(-reach, reach))
      const second = Math.round(random.between(-reach, reach))
      const toX = x[turbine] + first * steps[0][0] + second * steps[1][0]
      const toY = y[turbine] + first * steps[0][1] + second * steps[1][1]
      if ((first === 0 && second === 0) || !area.allows(toX, toY)) continue
      trials.tryAt(
        toX,
        toY,
        reach > 2 || random.next() < 0.5,
        -temperature * Math.log(random.next()),
      )
    }
    trials.end()
    this.farm.layout.evaluations++
    // Reshaping costs as much as a visit to every turbine.
    if (random.below(count) < 8) this.tryReshaping(temperature)
  }

  private tryReshaping(temperature: number): void {
    const { farm, random } = this
    const { layout, cabling } = farm
    const { x, y, movable, energy, area } = layout
    const lattice = nudged(this.lattice, 0.05 * 300 ** -random.next(), random)
    if (nearestNodesM(lattice) < layout.spacingM + 0.001) return
    const [[firstX, firstY], [secondX, secondY]] = latticeSteps(lattice)
    const [toX, toY] = [x.slice(), y.slice()]
    for (const turbine of movable) {
      const [first, second] = nodeOf(this.lattice, x[turbine], y[turbine]).map(Math.round)
      toX[turbine] = lattice.origin[0] + first * firstX + second * secondX
      toY[turbine] = lattice.origin[1] + first * firstY + second * secondY
      if (!area.allows(toX[turbine], toY[turbine])) return
    }

    const [fromX, fromY, before] = [x.slice(), y.slice(), farm.score]
    cabling?.tree.begin()
    for (const turbine of movable) {
      cabling?.moveTurbine(turbine, toX[turbine], toY[turbine])
      x[turbine] = toX[turbine]
      y[turbine] = toY[turbine]
    }
    energy.reset(x, y, layout.count)
    layout.evaluations += layout.count
    const accepted =
      farm.score > before + temperature * Math.log(random.next()) &&
      movable.every((turbine) => layout.hasRoom(turbine, x[turbine], y[turbine])) &&
      cabling?.isBuildable() !== false
    if (accepted) {
      this.lattice = lattice
      this.steps = latticeSteps(lattice)
      return
    }
    cabling?.tree.rollBack()
    x.set(fromX)
    y.set(fromY)
    energy.reset(x, y, layout.count)
  }
}
