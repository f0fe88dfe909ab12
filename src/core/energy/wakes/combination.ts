import type { Combination } from './wake-model'

export const rootSumOfSquares: Combination = {
  exponent: 2,
  term: (deficit) => deficit * deficit,
  root: Math.sqrt,
}

export const plainSum: Combination = {
  exponent: 1,
  term: (deficit) => deficit,
  root: (total) => total,
}
