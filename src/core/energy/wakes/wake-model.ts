/*
 * A wake model is a deficit, a rotor average and a combination rule. Each part works on one pair of
 * turbines for all the free-stream speeds at once, so its loop stays tight whichever parts it meets.
 */

export interface RotorSize {
  diameterM: number
  hubHeightM: number
}

/** A turbine that casts a wake. Its arrays have one value for each free-stream speed. */
export interface WakeSource extends RotorSize {
  ct: Float64Array
  ti: Float64Array
  /** The speed of which its deficits are fractions. */
  scaleMs: Float64Array
  /** What `Deficit.atRotor` works out once for all the turbines downwind. */
  initial: Float64Array
}

/** One wake where it meets one rotor, filled in by each part in turn. */
export class WakeSection {
  downwindM = NaN
  crosswindM = NaN
  /** From the wake's axis to the hub. */
  offsetM = NaN
  rotorRadiusM = NaN
  /** A Gaussian's σ or a top hat's radius: one value, or one for each speed if it varies. */
  readonly widthM: Float64Array
  /** The deficit on the wake's axis, as a fraction. */
  readonly peak: Float64Array
  /** How much of the peak the rotor feels, for each width. */
  readonly share: Float64Array

  constructor({ deficit }: WakeModel, speeds: number) {
    this.widthM = new Float64Array(deficit.widthVaries ? speeds : 1)
    this.share = new Float64Array(this.widthM.length)
    this.peak = new Float64Array(speeds)
  }
}

/** A wake may widen with Ct and turbulence, and with distance at a rate that never rises. */
export interface Deficit {
  /** Whether the width depends on Ct or turbulence. */
  widthVaries: boolean
  atRotor?(source: WakeSource): void
  /** Fills in the section's `widthM` and `peak`. */
  downwind(source: WakeSource, section: WakeSection): void
}

export interface RotorAverage {
  /** Whether the blade tips feel a wake that misses the hub. */
  overDisc: boolean
  /** How many widths from its axis a wake falls below this share of its peak. */
  reach(share: number): number
  /** Fills in the section's `share`. */
  apply(section: WakeSection): void
}

export interface Combination {
  /** Deficits are raised to this power, added, and the root is taken. */
  exponent: 1 | 2
  add(source: WakeSource, section: WakeSection, total: Float64Array): void
  subtract(freeMs: Float64Array, total: Float64Array, wakedMs: Float64Array): void
}

export interface WakeModel {
  deficit: Deficit
  average: RotorAverage
  combination: Combination
  /** Whether a deficit is a fraction of its source's free-stream speed or of its waked speed. */
  scalesWith: 'free' | 'waked'
  /** Whether each turbine has a mirror image under the sea surface. */
  groundImage: boolean
}

export interface WakeParameters {
  k: number
  rotor: 'center' | 'overlap'
  induction: 'momentum' | 'polynomial'
}

/** A published model: its constants, and how it is put together. */
export interface WakePreset {
  title: string
  reference: string
  defaults: WakeParameters
  compose(parameters: WakeParameters): WakeModel
}

/** Twice the axial induction: the deficit of a fully expanded stream tube. */
export function streamTubeDeficit(ct: number, polynomial: boolean): number {
  if (polynomial) return 2 * ct * (0.246 + ct * (0.0586 + ct * 0.0883))
  return ct < 1 ? 1 - Math.sqrt(1 - ct) : 1
}

/** The diameter of that stream tube over the rotor's: Bastankhah's √β. */
export function streamTubeExpansion(ct: number): number {
  const root = Math.sqrt(1 - ct)
  return Math.sqrt((1 + root) / (2 * root))
}
