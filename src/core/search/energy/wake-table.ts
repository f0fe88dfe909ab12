export const WAKE_ROWS = 192
export const WAKE_COLUMNS = 48
/** A row has a column beyond the cone's edge, so that interpolation needs no bounds check. */
export const WAKE_ROW_STRIDE = WAKE_COLUMNS + 2

/** A relative deficit below this changes a turbine's power by about one part in 10,000. */
const NEGLIGIBLE_DEFICIT = 3e-5

/** The share of the free wind speed that one turbine takes from another. */
export type RelativeDeficit = (downwindM: number, crosswindM: number) => number

/**
 * A wake at one thrust coefficient, sampled by distance and by the angle off its axis, so that
 * every wake model costs the search the same. Rows are even in the root of the distance; columns
 * divide the row's cone.
 */
export class WakeTable {
  readonly rowsPerRootM: number
  /** Half the cone's opening at each row, in radians. */
  readonly halfCones = new Float64Array(WAKE_ROWS + 1)
  readonly deficits = new Float64Array((WAKE_ROWS + 1) * WAKE_ROW_STRIDE)

  constructor(deficit: RelativeDeficit, reachM: number) {
    this.rowsPerRootM = (WAKE_ROWS - 1) / Math.sqrt(reachM)
    for (let row = 0; row <= WAKE_ROWS; row++) {
      const distanceM = (Math.max(row, 0.5) / this.rowsPerRootM) ** 2
      const at = (angle: number): number =>
        deficit(distanceM * Math.cos(angle), distanceM * Math.sin(angle))
      let [within, beyond] = [0, Math.PI / 2 - 1e-3]
      for (let halving = 0; halving < 16; halving++) {
        const middle = (within + beyond) / 2
        if (at(middle) > NEGLIGIBLE_DEFICIT) within = middle
        else beyond = middle
      }
      this.halfCones[row] = beyond
      for (let column = 0; column < WAKE_COLUMNS; column++) {
        this.deficits[row * WAKE_ROW_STRIDE + column] = at((beyond * column) / WAKE_COLUMNS)
      }
    }
  }
}
