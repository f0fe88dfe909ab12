/** Gathers the mean square of the power in each turbine's outgoing link, over all flow cases. */
export class CableLoading {
  /** In W², by turbine. */
  readonly meanSquareW2: Float64Array
  /** Turbines, each before the one it feeds. Those on a loop of links are left out. */
  private readonly leavesFirst: number[]
  private readonly inflowW: Float64Array

  /** `parents` has the turbine that each one feeds, or −1 where that is a substation or nothing. */
  constructor(
    private readonly parents: readonly number[],
    private readonly speeds: number,
  ) {
    this.meanSquareW2 = new Float64Array(parents.length)
    this.inflowW = new Float64Array((parents.length + 1) * speeds)
    const waitingFor = parents.map(() => 0)
    for (const parent of parents) if (parent >= 0) waitingFor[parent]++
    this.leavesFirst = [...parents.keys()].filter((turbine) => waitingFor[turbine] === 0)
    for (const turbine of this.leavesFirst) {
      const parent = parents[turbine]
      if (parent >= 0 && --waitingFor[parent] === 0) this.leavesFirst.push(parent)
    }
  }

  reset(): void {
    this.meanSquareW2.fill(0)
  }

  /** Adds the flow cases of one direction, whose probabilities start at `row`. */
  addDirection(rotors: { powerW: Float64Array }[], probability: Float64Array, row: number): void {
    const { leavesFirst, parents, speeds, inflowW, meanSquareW2 } = this
    inflowW.fill(0)
    for (let rank = 0; rank < leavesFirst.length; rank++) {
      const turbine = leavesFirst[rank]
      const { powerW } = rotors[turbine]
      // The first row takes what reaches the substations.
      const own = (turbine + 1) * speeds
      const onward = (parents[turbine] + 1) * speeds
      let meanSquare = 0
      for (let m = 0; m < speeds; m++) {
        const carriedW = powerW[m] + inflowW[own + m]
        inflowW[onward + m] += carriedW
        meanSquare += probability[row + m] * carriedW * carriedW
      }
      meanSquareW2[turbine] += meanSquare
    }
  }
}
