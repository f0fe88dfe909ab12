import { Encounter, type RotorSize, type WakeModel, type WakeSource } from './wake-model'

/** Turbines closer to abreast than this do not wake each other, so rounding never decides it. */
export const ABREAST_M = 1e-6

/** A wake is negligible farther than `startM + slope * downwindM` from its axis. */
export interface WakeCone {
  startM: number
  slope: number
}

/** The wake of one type of turbine on another, a single flow case at a time. */
export class PairWake {
  private readonly source: WakeSource
  private readonly encounter = new Encounter()
  private readonly total = new Float64Array(1)

  constructor(
    readonly model: WakeModel,
    { diameterM, hubHeightM }: RotorSize,
    private readonly receiver: RotorSize,
  ) {
    const [ct, ti, scaleMs, initial] = [0, 0, 1, 0].map((value) => Float64Array.of(value))
    this.source = { diameterM, hubHeightM, ct, ti, scaleMs, initial }
  }

  /** The deficit at the receiver, as a fraction of the speed that the model `scalesWith`. */
  deficit(downwindM: number, crosswindM: number, ct: number, ti: number): number {
    if (downwindM <= ABREAST_M) return 0
    const { model, source, encounter, total } = this
    this.operate(ct, ti)
    encounter.downwindM = downwindM
    encounter.crosswindM = crosswindM
    encounter.between(source, this.receiver)
    total[0] = 0
    model.cast(source, encounter, total)
    return model.combination.root(total[0])
  }

  /** Outside this cone the deficit is below `share` of its peak, up to the given Ct and TI. */
  cone(highestCt: number, highestTi: number, share: number): WakeCone {
    // The width is concave in distance, so any tangent bounds it. This one suits a whole farm.
    const touchM = 20 * this.source.diameterM
    this.operate(highestCt, highestTi)
    const [near, far] = [touchM, touchM + 1].map((atM) => this.model.widthM(this.source, atM, 0))
    const { average } = this.model
    const reach = average.reach(share) * (1 + 1e-6)
    const tipsM = average.overDisc ? this.receiver.diameterM / 2 : 0
    return { startM: reach * (near - (far - near) * touchM) + tipsM, slope: reach * (far - near) }
  }

  private operate(ct: number, ti: number): void {
    this.source.ct[0] = ct
    this.source.ti[0] = ti
    this.model.atRotor?.(this.source)
  }
}
