import type { Farm } from './farm'

/**
 * A run of Metropolis trials on one turbine. It is lifted out of the energy once for all of them,
 * so that each trial costs a single pass over the farm.
 */
export class TurbineVisit {
  private readonly farm: Farm
  private turbine = 0
  private value = 0

  constructor(farm: Farm) {
    this.farm = farm
  }

  begin(turbine: number): void {
    const { x, y, energy } = this.farm.layout
    this.turbine = turbine
    this.value = this.farm.valueOf(energy.lift(turbine), x[turbine], y[turbine])
  }

  /**
   * Moves the turbine to an allowed spot, if that keeps every rule and loses no more than
   * `allowance` of the score. One that `jumps` leaves its cables behind and joins a feeder there.
   */
  tryAt(toX: number, toY: number, jumps: boolean, allowance: number): boolean {
    const { farm, turbine } = this
    const { layout, cabling } = farm
    if (!layout.hasRoom(turbine, toX, toY)) return false
    let needed = this.value - allowance
    let hopeful = true
    if (cabling) {
      cabling.tree.begin()
      cabling.moveTurbine(turbine, toX, toY)
      hopeful = !jumps || (cabling.moves.reconnect(turbine) && cabling.tree.breaches === 0)
      needed += farm.perCableMoney * cabling.tree.costChange
      // Not even a spot without any wake would pay for these cables.
      hopeful &&= farm.valueOf(layout.energy.freeYieldMwh, toX, toY) >= needed
    }
    const value = hopeful ? farm.valueAt(toX, toY) : -Infinity
    if (value < needed || cabling?.isBuildable() === false) {
      cabling?.tree.rollBack()
      return false
    }
    this.value = value
    layout.x[turbine] = toX
    layout.y[turbine] = toY
    return true
  }

  end(): void {
    const { layout, cabling } = this.farm
    layout.energy.place(this.turbine, layout.x[this.turbine], layout.y[this.turbine])
    cabling?.moves.findNearest(this.turbine)
  }
}

/** How the turbines of a search may move. */
export interface TurbineMoves {
  /** Whole rows would learn to hide between coarse directions; single turbines are too hot to. */
  toleratesCoarseDirections: boolean
  visit(turbine: number, temperature: number): void
}
