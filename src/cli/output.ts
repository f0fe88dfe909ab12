/** Users' text must not be able to move the cursor or recolour the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ')
}

export function printJson(document: unknown): void {
  process.stdout.write(`${JSON.stringify(document, null, 2)}\n`)
}

/** A command's answer: the one JSON document with `--json`, else the lines of its summary. */
export function printAnswer(
  flags: { json?: boolean | undefined },
  document: unknown,
  summary: () => string[],
): void {
  if (flags.json) printJson(document)
  else process.stdout.write(`${printable(summary().join('\n'))}\n`)
}

/** Whatever is not the answer goes to standard error. */
export function printRemark(text: string): void {
  process.stderr.write(`${printable(text)}\n`)
}

export function printError(message: string): void {
  printRemark(`windlass: ${message}`)
}
