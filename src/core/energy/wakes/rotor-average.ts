import type { RotorAverage, WakeParameters } from './wake-model'

const gaussianReach = (share: number): number => Math.sqrt(-2 * Math.log(share))

const gaussianAtHub: RotorAverage = {
  overDisc: false,
  reach: gaussianReach,
  apply({ offsetM, widthM, share }) {
    for (let w = 0; w < widthM.length; w++) {
      const offset = offsetM / widthM[w]
      share[w] = Math.exp(-0.5 * offset * offset)
    }
  },
}

const gaussianOverDisc: RotorAverage = {
  overDisc: true,
  reach: gaussianReach,
  apply({ offsetM, rotorRadiusM, widthM, share }) {
    for (let w = 0; w < widthM.length; w++) {
      share[w] = gaussianDiscMean(rotorRadiusM / widthM[w], offsetM / widthM[w])
    }
  },
}

const topHatAtHub: RotorAverage = {
  overDisc: false,
  reach: () => 1,
  apply({ offsetM, widthM, share }) {
    for (let w = 0; w < widthM.length; w++) share[w] = offsetM < widthM[w] ? 1 : 0
  },
}

const topHatOverDisc: RotorAverage = {
  overDisc: true,
  reach: () => 1,
  apply({ offsetM, rotorRadiusM, widthM, share }) {
    for (let w = 0; w < widthM.length; w++) share[w] = overlap(widthM[w], rotorRadiusM, offsetM)
  },
}

type Averages = Record<WakeParameters['rotor'], RotorAverage>
export const GAUSSIAN: Averages = { center: gaussianAtHub, overlap: gaussianOverDisc }
export const TOP_HAT: Averages = { center: topHatAtHub, overlap: topHatOverDisc }

/** The share of a rotor's disc that lies inside a wake's circle. */
function overlap(wake: number, rotor: number, offset: number): number {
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

/**
 * The mean of a unit Gaussian over a disc of `radius` whose centre is `offset` away. With
 * x = offset²/2 and y = radius²/2 it is P(Y > X)/y, for Poisson variables of those means.
 */
export function gaussianDiscMean(radius: number, offset: number): number {
  if (offset - radius > 9) return 0
  // The series would underflow. A wake this narrow is all inside the disc, or all outside.
  if (radius > 20) return offset < radius ? 2 / (radius * radius) : 0
  const x = 0.5 * offset * offset
  const y = 0.5 * radius * radius
  let xTerm = 1
  let xSum = 1
  let yTerm = Math.exp(-x - y)
  let mean = yTerm
  for (let j = 1, term = mean; term > 1e-11 * mean; j++) {
    xTerm *= x / j
    xSum += xTerm
    yTerm *= y / (j + 1)
    term = yTerm * xSum
    mean += term
  }
  return mean
}
