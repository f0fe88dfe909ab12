/**
 * YAML that versions 1.1 and 1.2 read alike, as most of windIO's users have PyYAML: all text is
 * quoted, and an exponent follows a decimal point. A list of plain values takes one line.
 */
export function writeYaml(document: object): string {
  return `${linesOf(document).join('\n')}\n`
}

function inline(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value).replace(/^(-?\d+)e/, '$1.0e')
  if (typeof value !== 'object' || value === null) {
    const escape = (found: string): string =>
      `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`
    return JSON.stringify(value ?? null).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g, escape)
  }
  if (!Array.isArray(value))
    return Object.values(value).every((each) => each === undefined) ? '{}' : undefined
  return value.every((item) => typeof item !== 'object' || item === null)
    ? `[${value.map(inline).join(', ')}]`
    : undefined
}

function linesOf(value: object): string[] {
  if (Array.isArray(value)) {
    return value.flatMap((item: object) => {
      const line = inline(item)
      return (line ? [line] : linesOf(item)).map((each, i) => (i === 0 ? '- ' : '  ') + each)
    })
  }
  return Object.entries(value).flatMap(([key, item]: [string, object | undefined]) => {
    if (item === undefined) return []
    const line = inline(item)
    return line ? [`${key}: ${line}`] : [`${key}:`, ...linesOf(item).map((each) => `  ${each}`)]
  })
}
