import { InputError } from '../../core/errors'

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. No code page is guessed. */
export function decodeText(bytes: Uint8Array, source: string): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes)
    const place = describePosition(lenient, lenient.indexOf('\ufffd'))
    const cause = `this is not ${encoding.toUpperCase()} text; save the file as UTF-8`
    throw new InputError(`${source}: ${place}: ${cause}`)
  }
}

/** Such as `line 3, column 14`, counting from 1 as editors do. */
export function describePosition(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/)
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its first, ASCII, character. */
function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be'
  return 'utf-8'
}
