const MOST_NAMED = 5

/** "a, b and c" */
export function listed(items: string[]): string {
  if (items.length < 2) return items.join('')
  return `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`
}

/** The first few of a list that may be long. */
export function some(items: string[]): string {
  if (items.length <= MOST_NAMED + 1) return listed(items)
  return listed([...items.slice(0, MOST_NAMED), `${items.length - MOST_NAMED} more`])
}
