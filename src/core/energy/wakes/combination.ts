import type { Combination } from './wake-model'

export const rootSumOfSquares: Combination = {
  exponent: 2,
  add({ scaleMs }, { peak, share }, total) {
    const step = share.length > 1 ? 1 : 0
    for (let m = 0, w = 0; m < total.length; m++, w += step) {
      const deficitMs = scaleMs[m] * peak[m] * share[w]
      total[m] += deficitMs * deficitMs
    }
  },
  subtract(freeMs, total, wakedMs) {
    for (let m = 0; m < total.length; m++) wakedMs[m] = freeMs[m] - Math.sqrt(total[m])
  },
}

export const plainSum: Combination = {
  exponent: 1,
  add({ scaleMs }, { peak, share }, total) {
    const step = share.length > 1 ? 1 : 0
    for (let m = 0, w = 0; m < total.length; m++, w += step) {
      total[m] += scaleMs[m] * peak[m] * share[w]
    }
  },
  subtract(freeMs, total, wakedMs) {
    for (let m = 0; m < total.length; m++) wakedMs[m] = freeMs[m] - total[m]
  },
}
