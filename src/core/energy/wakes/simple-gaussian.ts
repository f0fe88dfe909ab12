import { rootSumOfSquares } from './combination'
import { GAUSSIAN } from './rotor-average'
import { streamTubeDeficit, type Deficit, type WakePreset } from './wake-model'

export const simpleGaussian: WakePreset = {
  title: 'Simple Gaussian',
  reference: 'IEA Wind Task 37 case studies (Baker et al. 2019)',
  defaults: { k: 0.0324555, rotor: 'center', induction: 'momentum' },
  compose: ({ k, rotor, induction }) => ({
    deficit: deficit(k, induction === 'polynomial'),
    average: GAUSSIAN[rotor],
    combination: rootSumOfSquares,
    scalesWith: 'free',
    groundImage: false,
  }),
}

function deficit(k: number, polynomial: boolean): Deficit {
  return {
    widthVaries: false,
    downwind({ diameterM, ct }, { downwindM, widthM, peak }) {
      const sigma = k * downwindM + diameterM / Math.sqrt(8)
      const dilution = (diameterM * diameterM) / (8 * sigma * sigma)
      widthM[0] = sigma
      for (let m = 0; m < ct.length; m++) peak[m] = streamTubeDeficit(ct[m] * dilution, polynomial)
    },
  }
}
