import { rootSumOfSquares } from './combination'
import { TOP_HAT } from './rotor-average'
import { WakeModel, type Encounter, type WakePreset, type WakeSource } from './wake-model'

export const jensen: WakePreset = {
  title: 'Jensen',
  reference: 'Jensen 1983, with an offshore expansion rate',
  defaults: { k: 0.04, rotor: 'overlap', induction: 'polynomial' },
  compose: (parameters) => new Jensen(parameters, TOP_HAT),
}

class Jensen extends WakeModel {
  readonly combination = rootSumOfSquares
  readonly scalesWith = 'free'

  override atRotor({ ct, initial: initialDeficit }: WakeSource): void {
    for (let m = 0; m < ct.length; m++) initialDeficit[m] = this.induction(ct[m])
  }

  widthM({ diameterM }: WakeSource, downwindM: number): number {
    return diameterM / 2 + this.k * downwindM
  }

  cast(source: WakeSource, encounter: Encounter, total: Float64Array): void {
    const { term } = this.combination
    const { offsetM, rotorRadiusM, speeds } = encounter
    const { diameterM, scaleMs, initial: initialDeficit } = source
    const radiusM = this.widthM(source, encounter.downwindM)
    const dilution = (diameterM * diameterM) / (4 * radiusM * radiusM)
    const share = this.average.share(radiusM, offsetM, rotorRadiusM)
    for (let m = 0; m < speeds; m++) {
      total[m] += term(scaleMs[m] * initialDeficit[m] * dilution * share)
    }
  }
}
