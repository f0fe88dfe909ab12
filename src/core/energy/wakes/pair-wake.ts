import { WakeSection, type RotorSize, type WakeModel, type WakeSource } from './wake-model'

/** Turbines closer to abreast than this do not wake each other, so rounding never decides it. */
export const ABREAST_M = 1e-6

/** Adds one turbine's wake, and its image's, to the `total` of the rotor that `section` is at. */
export function castWake(
  { deficit, average, combination, groundImage }: WakeModel,
  source: WakeSource,
  receiver: RotorSize,
  section: WakeSection,
  total: Float64Array,
): void {
  const crosswindM = section.crosswindM
  const riseM = receiver.hubHeightM - source.hubHeightM
  deficit.downwind(source, section)
  section.rotorRadiusM = receiver.diameterM / 2
  section.offsetM = Math.sqrt(crosswindM * crosswindM + riseM * riseM)
  average.apply(section)
  combination.add(source, section, total)
  if (!groundImage) return
  const imageDepthM = receiver.hubHeightM + source.hubHeightM
  section.offsetM = Math.sqrt(crosswindM * crosswindM + imageDepthM * imageDepthM)
  average.apply(section)
  combination.add(source, section, total)
}

/** A wake is negligible farther than `startM + slope * downwindM` from its axis. */
export interface WakeCone {
  startM: number
  slope: number
}

/** The wake of one type of turbine on another, a single flow case at a time. */
export class PairWake {
  private readonly source: WakeSource
  private readonly section: WakeSection
  private readonly total = new Float64Array(1)

  constructor(
    readonly model: WakeModel,
    { diameterM, hubHeightM }: RotorSize,
    private readonly receiver: RotorSize,
  ) {
    const [ct, ti, scaleMs, initial] = [0, 0, 1, 0].map((value) => Float64Array.of(value))
    this.source = { diameterM, hubHeightM, ct, ti, scaleMs, initial }
    this.section = new WakeSection(model, 1)
  }

  /** The deficit at the receiver, as a fraction of the speed that the model `scalesWith`. */
  deficit(downwindM: number, crosswindM: number, ct: number, ti: number): number {
    if (downwindM <= ABREAST_M) return 0
    this.cast(downwindM, crosswindM, ct, ti)
    return this.model.combination.exponent === 2 ? Math.sqrt(this.total[0]) : this.total[0]
  }

  /** Outside this cone the deficit is below `share` of its peak, up to the given Ct and TI. */
  cone(highestCt: number, highestTi: number, share: number): WakeCone {
    // The width is concave in distance, so any tangent bounds it. This one suits a whole farm.
    const touchM = 20 * this.source.diameterM
    const [near, far] = [touchM, touchM + 1].map((downwindM) => {
      this.cast(downwindM, 0, highestCt, highestTi)
      return this.section.widthM[0]
    })
    const { average } = this.model
    const reach = average.reach(share) * (1 + 1e-6)
    const tipsM = average.overDisc ? this.receiver.diameterM / 2 : 0
    return { startM: reach * (near - (far - near) * touchM) + tipsM, slope: reach * (far - near) }
  }

  private cast(downwindM: number, crosswindM: number, ct: number, ti: number): void {
    const { model, source, section, total } = this
    source.ct[0] = ct
    source.ti[0] = ti
    section.downwindM = downwindM
    section.crosswindM = crosswindM
    total[0] = 0
    model.deficit.atRotor?.(source)
    castWake(model, source, this.receiver, section, total)
  }
}
