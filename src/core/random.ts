/** A seeded generator (Doty-Humphrey's sfc32): the same seed gives the same numbers everywhere. */
export class Random {
  private readonly state: Int32Array

  /** Each `stream` of a seed is independent, so that workers can share the user's seed. */
  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(seed, Math.floor(seed / 2 ** 32), stream ^ 0x9e3779b9, 1)
    // Similar seeds give similar first outputs.
    for (let round = 0; round < 20; round++) this.next()
  }

  /** Uniform in [0, 1). */
  next(): number {
    const state = this.state
    const output = (state[0] + state[1] + state[3]++) | 0
    state[0] = state[1] ^ (state[1] >>> 9)
    state[1] = state[2] + (state[2] << 3)
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + output
    return (output >>> 0) / 2 ** 32
  }

  /** Uniform among 0 … count − 1. */
  below(count: number): number {
    return Math.floor(this.next() * count)
  }

  between(low: number, high: number): number {
    return low + this.next() * (high - low)
  }
}
