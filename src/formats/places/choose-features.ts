import { numbered, type Reading } from '../import/reading'
import type { Feature } from './feature'

/** Lets the user choose among the groups of `features` that `keyOf` makes: one, several or all. */
export function chooseFeatures(
  reading: Reading,
  features: Feature[],
  keyOf: (feature: Feature) => string,
  isAllSensible: boolean,
): Feature[] {
  const keys = [...new Set(features.map(keyOf))]
  if (keys.length < 2) return features
  const alternatives = [{ value: 'all', label: `All ${keys.length}` }, ...numbered(keys)]
  const question = {
    value: isAllSensible || keys.length <= 10 ? 'all' : '1',
    reason: `the file has ${keys.length}`,
    isSafe: isAllSensible,
  }
  const answer = reading.decided(reading.ask('feature', question, alternatives))
  const names = keys.includes(answer) ? [answer] : answer.split(',')
  const indices = names.map((name) => reading.indexAmong('feature', alternatives, name))
  const chosen = new Set(indices.map((index) => keys[index - 1]))
  return indices.includes(0) ? features : features.filter((feature) => chosen.has(keyOf(feature)))
}
