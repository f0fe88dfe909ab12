export const FONT_PX = 11

/** Figures are also rendered where text cannot be measured, so widths are generous estimates. */
const CHARACTER_PX = FONT_PX * 0.59

export function textWidth(text: string): number {
  return text.length * CHARACTER_PX
}

export function widestText(texts: readonly string[]): number {
  return texts.reduce((widest, text) => Math.max(widest, textWidth(text)), 0)
}

export function shorten(text: string, widthPx: number): string {
  const room = Math.max(2, Math.floor(widthPx / CHARACTER_PX + 1e-6))
  return text.length <= room ? text : `${text.slice(0, room - 1).trimEnd()}…`
}
