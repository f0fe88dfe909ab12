import { rootSumOfSquares } from './combination'
import { TOP_HAT } from './rotor-average'
import { streamTubeDeficit, type Deficit, type WakePreset } from './wake-model'

export const jensen: WakePreset = {
  title: 'Jensen',
  reference: 'Jensen 1983, with an offshore expansion rate',
  defaults: { k: 0.04, rotor: 'overlap', induction: 'polynomial' },
  compose: ({ k, rotor, induction }) => ({
    deficit: deficit(k, induction === 'polynomial'),
    average: TOP_HAT[rotor],
    combination: rootSumOfSquares,
    scalesWith: 'free',
    groundImage: false,
  }),
}

function deficit(k: number, polynomial: boolean): Deficit {
  return {
    widthVaries: false,
    atRotor({ ct, initial: initialDeficit }) {
      for (let m = 0; m < ct.length; m++) initialDeficit[m] = streamTubeDeficit(ct[m], polynomial)
    },
    downwind({ diameterM, initial: initialDeficit }, { downwindM, widthM, peak }) {
      widthM[0] = diameterM / 2 + k * downwindM
      const narrowness = diameterM / 2 / widthM[0]
      for (let m = 0; m < peak.length; m++) peak[m] = initialDeficit[m] * narrowness * narrowness
    },
  }
}
