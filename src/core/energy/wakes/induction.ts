/** From a thrust coefficient to twice the axial induction: the deficit of the expanded stream tube. */
export type Induction = (ct: number) => number

export const INDUCTIONS = {
  momentum: (ct) => (ct < 1 ? 1 - Math.sqrt(1 - ct) : 1),
  polynomial: (ct) => 2 * ct * (0.246 + ct * (0.0586 + ct * 0.0883)),
} satisfies Record<string, Induction>

/** The diameter of that stream tube over the rotor's: Bastankhah's √β. */
export function streamTubeExpansion(ct: number): number {
  const root = Math.sqrt(1 - ct)
  return Math.sqrt((1 + root) / (2 * root))
}

/** A rotor's thrust coefficient, spread over a Gaussian wake whose σ is `sigmaD` diameters. */
export function dilutedCt(ct: number, sigmaD: number): number {
  return ct / (8 * sigmaD * sigmaD)
}
