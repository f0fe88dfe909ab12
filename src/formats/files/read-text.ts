import { InputError } from '../../core/errors'
import type { Reading } from '../import/reading'
import { decodeText, describePosition } from '../text/decode'
import type { InputFile } from './input-file'

/** The text of a file, with plain line ends. A code page can only garble names, so it is guessed. */
export function readText(file: InputFile, reading: Reading): string {
  const text = decode(file, reading)
  if (text.includes('\0')) {
    throw new InputError(
      `${file.name}: ${describePosition(text, text.indexOf('\0'))}: a zero byte; this is neither text (UTF-8 or UTF-16) nor a known format`,
    )
  }
  const plain = text.replace(/\r+\n|\r/g, '\n').replace(/^\ufeff+/, '')
  // DOS programs end a file with Ctrl-Z.
  const content = plain.endsWith('\x1a') ? plain.slice(0, -1) : plain
  if (!/\S/.test(content)) throw new InputError(`${file.name}: the file is empty`)
  return content
}

function decode({ name, bytes }: InputFile, reading: Reading): string {
  try {
    return decodeText(bytes, name)
  } catch {
    const start = new TextDecoder('latin1').decode(bytes.subarray(0, 200))
    const lenient = new TextDecoder().decode(bytes)
    // UTF-8 with a stray byte: its other letters would turn to rubbish in a code page.
    const isMostlyUtf8 = /[\u00a0-\ufffc]/.test(lenient) && lenient.split('\ufffd', 4).length < 4
    const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1]
    if (!declared && !reading.choices.encoding)
      reading.warn('The text is not valid Unicode, so its encoding was guessed. Check the names.')
    const encoding = reading.text('encoding', {
      value: declared ?? (isMostlyUtf8 ? 'utf-8' : 'windows-1252'),
      reason: declared ? 'as the file declares' : 'the likeliest for these bytes',
    })
    try {
      return new TextDecoder(encoding).decode(bytes)
    } catch {
      throw new InputError(`${name}: "${encoding}" is no known encoding`)
    }
  }
}
