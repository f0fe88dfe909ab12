import type { Reading } from '../import/reading'

/** The file's names where each is its own, and numbered ones where a name is missing or repeated. */
export function uniqueIds(
  reading: Reading,
  names: (string | undefined)[],
  prefix: string,
  taken: string[] = [],
): string[] {
  const used = new Set(taken)
  const given = new Set(names)
  const repeated = new Set<string>()
  const ids = names.map((name, index) => {
    if (name && used.has(name)) repeated.add(name)
    const first = name || `${prefix}${index + 1}`
    let id = first
    for (let copy = 2; used.has(id) || (id !== name && given.has(id)); copy++)
      id = `${first}-${copy}`
    used.add(id)
    return id
  })
  if (repeated.size > 0) {
    reading.warn(
      `Names that are used twice were numbered: ${[...repeated].slice(0, 5).join(', ')}.`,
    )
  }
  return ids
}
