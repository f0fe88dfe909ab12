import { plainSum } from './combination'
import { GAUSSIAN } from './rotor-average'
import { streamTubeDeficit, streamTubeExpansion, type Deficit, type WakePreset } from './wake-model'

export const bastankhah: WakePreset = {
  title: 'Bastankhah 2014',
  reference: 'Bastankhah and Porté-Agel 2014',
  defaults: { k: 0.0324555, rotor: 'center', induction: 'momentum' },
  compose: ({ k, rotor, induction }) => ({
    deficit: deficit(k, induction === 'polynomial'),
    average: GAUSSIAN[rotor],
    combination: plainSum,
    scalesWith: 'waked',
    groundImage: false,
  }),
}

function deficit(k: number, polynomial: boolean): Deficit {
  return {
    widthVaries: true,
    atRotor({ diameterM, ct, initial: initialWidthM }) {
      for (let m = 0; m < ct.length; m++) {
        initialWidthM[m] = 0.2 * diameterM * streamTubeExpansion(Math.min(ct[m], 0.899))
      }
    },
    downwind({ diameterM, ct, initial: initialWidthM }, { downwindM, widthM, peak }) {
      for (let m = 0; m < ct.length; m++) {
        const sigma = k * downwindM + initialWidthM[m]
        const dilution = (diameterM * diameterM) / (8 * sigma * sigma)
        widthM[m] = sigma
        peak[m] = streamTubeDeficit(ct[m] * dilution, polynomial)
      }
    },
  }
}
