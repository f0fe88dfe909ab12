import { gaussianDiscMean } from './gaussian-disc'
import type { WakeProfile } from './wake-model'

const gaussianReach = (share: number): number => Math.sqrt(-2 * Math.log(share))

export const GAUSSIAN: WakeProfile = {
  center: {
    overDisc: false,
    reach: gaussianReach,
    share: (sigmaM, offsetM) => Math.exp((-0.5 * offsetM * offsetM) / (sigmaM * sigmaM)),
  },
  overlap: {
    overDisc: true,
    reach: gaussianReach,
    share: (sigmaM, offsetM, radiusM) => gaussianDiscMean(radiusM / sigmaM, offsetM / sigmaM),
  },
}

export const TOP_HAT: WakeProfile = {
  center: { overDisc: false, reach: () => 1, share: (wakeM, offsetM) => (offsetM < wakeM ? 1 : 0) },
  overlap: { overDisc: true, reach: () => 1, share: overlap },
}

/** The share of a rotor's disc that lies inside a wake's circle. */
function overlap(wake: number, offset: number, rotor: number): number {
  if (offset >= wake + rotor) return 0
  if (offset <= Math.abs(wake - rotor)) return wake >= rotor ? 1 : (wake / rotor) ** 2
  const alpha = angleBetween(wake, offset, rotor)
  const beta = angleBetween(rotor, offset, wake)
  const lens = alpha * wake * wake + beta * rotor * rotor - wake * offset * Math.sin(alpha)
  return lens / (Math.PI * rotor * rotor)
}

function angleBetween(a: number, b: number, opposite: number): number {
  return Math.acos(Math.max(-1, Math.min(1, (a * a + b * b - opposite * opposite) / (2 * a * b))))
}
