import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { InputError } from '../../core/errors'
import { builtPath } from '../../main/installation'

const PATIENCE_MS = 120_000
const INSTEAD = 'Write the report as .html instead, and print that from a browser.'

/** Has Electron print a report. Throws, with the way round it, where there is none that starts. */
export function printWithElectron(html: string): Uint8Array {
  const [command, ...args] = printCommand()
  const folder = mkdtempSync(path.join(tmpdir(), 'windlass-print-'))
  try {
    writeFileSync(path.join(folder, 'report.html'), html)
    // Editors that are built on Electron leave this in their terminals; with it there is no window.
    const { ELECTRON_RUN_AS_NODE: _inherited, ...inherited } = process.env
    const env = { ...inherited, WINDLASS_PRINT_FOLDER: folder }
    const { stderr, error } = spawnSync(command, args, {
      env,
      timeout: PATIENCE_MS,
      encoding: 'utf8',
    })
    const pdf = path.join(folder, 'report.pdf')
    if (existsSync(pdf)) return readFileSync(pdf)
    const cause = error?.message ?? stderr.trim().split('\n').at(-1)
    throw new InputError(`Electron could not print the PDF (${cause}). ${INSTEAD}`)
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  }
}

function printCommand(): string[] {
  const electron = findElectron()
  if (!electron) throw new InputError(`A PDF needs Electron, and none was found. ${INSTEAD}`)
  // Chromium refuses to start its sandbox as root.
  const command = [electron, builtPath('main', 'print.js')]
  if (process.getuid?.() === 0) command.push('--no-sandbox')
  const { DISPLAY, WAYLAND_DISPLAY, PATH = '' } = process.env
  if (process.platform !== 'linux' || DISPLAY || WAYLAND_DISPLAY) return command
  const hasXvfb = PATH.split(path.delimiter).some((bin) => existsSync(path.join(bin, 'xvfb-run')))
  return hasXvfb ? ['xvfb-run', '-a', ...command] : [...command, '--ozone-platform=headless']
}

/** Without importing its package, which would start a download. */
function findElectron(): string | undefined {
  const installed = builtPath('..', 'node_modules', 'electron')
  const pointer = path.join(installed, 'path.txt')
  const downloaded = existsSync(pointer)
    ? path.join(installed, 'dist', readFileSync(pointer, 'utf8'))
    : undefined
  return [process.env.ELECTRON_EXEC_PATH, downloaded].find((file) => file && existsSync(file))
}
