import { numbered, type Reading } from '../import/reading'
import type { Feature } from './feature'

/**
 * Lets the user choose among the groups of `features` that `keyOf` makes: one, several or all.
 * The guess is the groups of the `likely` ones.
 */
export function chooseFeatures(
  reading: Reading,
  features: Feature[],
  keyOf: (feature: Feature) => string,
  isAllSensible: boolean,
  likely = features,
): Feature[] {
  const keys = [...new Set(features.map(keyOf))]
  if (keys.length < 2) return features
  const alternatives = [{ value: 'all', label: `All ${keys.length}` }, ...numbered(keys)]
  const likelyKeys = new Set(likely.map(keyOf))
  const numbers = keys.flatMap((key, i) => (likelyKeys.has(key) ? [i + 1] : []))
  const guessed = numbers.length === keys.length ? 'all' : numbers.join()
  const question = {
    value: isAllSensible || numbers.length <= 10 ? guessed : numbers[0],
    reason: `the file has ${keys.length}`,
    isSafe: isAllSensible || numbers.length === 1,
  }
  const answer = reading.decided(reading.ask('feature', question, alternatives))
  const names = keys.includes(answer) ? [answer] : answer.split(',')
  const indices = names.map((name) => reading.indexAmong('feature', alternatives, name))
  const chosen = new Set(indices.map((index) => keys[index - 1]))
  return indices.includes(0) ? features : features.filter((feature) => chosen.has(keyOf(feature)))
}
