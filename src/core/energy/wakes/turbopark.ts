import { rootSumOfSquares } from './combination'
import { GAUSSIAN } from './rotor-average'
import { streamTubeDeficit, streamTubeExpansion, type Deficit, type WakePreset } from './wake-model'

export const turbopark: WakePreset = {
  title: 'TurbOPark',
  reference: 'Nygaard et al. 2022',
  defaults: { k: 0.04, rotor: 'overlap', induction: 'momentum' },
  compose: ({ k, rotor, induction }) => ({
    deficit: deficit(k, induction === 'polynomial'),
    average: GAUSSIAN[rotor],
    combination: rootSumOfSquares,
    scalesWith: 'free',
    groundImage: true,
  }),
}

/** The wake grows at `k` times the turbulence in it: the ambient, and its own, which decays. */
function deficit(k: number, polynomial: boolean): Deficit {
  return {
    widthVaries: true,
    atRotor({ diameterM, ct, initial: initialWidthM }) {
      for (let m = 0; m < ct.length; m++) {
        initialWidthM[m] = 0.25 * diameterM * streamTubeExpansion(Math.min(ct[m], 0.999))
      }
    },
    downwind({ diameterM, ct, ti, initial: initialWidthM }, { downwindM, widthM, peak }) {
      const downwindD = downwindM / diameterM
      for (let m = 0; m < ct.length; m++) {
        const decayD = Math.sqrt(Math.max(ct[m], 1e-20)) / 0.8
        const alpha = 1.5 * ti[m]
        const z = alpha + (ti[m] * downwindD) / decayD
        const rootAlpha = Math.sqrt(alpha * alpha + 1)
        const rootZ = Math.sqrt(z * z + 1)
        const growth = rootZ - rootAlpha - Math.log(((rootZ + 1) * alpha) / ((rootAlpha + 1) * z))
        const sigma = initialWidthM[m] + k * diameterM * decayD * growth
        const dilution = (diameterM * diameterM) / (8 * sigma * sigma)
        widthM[m] = sigma
        peak[m] = streamTubeDeficit(ct[m] * dilution, polynomial)
      }
    },
  }
}
