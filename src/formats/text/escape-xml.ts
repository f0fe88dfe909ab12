const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** XML has no way to write most control characters, so they become spaces. */
export function escapeXml(text: string): string {
  return text.replace(
    /[&<>"]|[^\P{Cc}\t\n]|\p{Cs}|[\ufffe\uffff]/gu,
    (found) => ENTITIES[found] ?? ' ',
  )
}
