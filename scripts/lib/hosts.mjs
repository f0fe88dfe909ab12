import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'

const CHROMIUM_COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
]

const CHROMIUM_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

const exists = (file) => file !== undefined && existsSync(file)

export function findCommand(name) {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  return folders.map((folder) => path.join(folder, name)).find(exists)
}

/** Looks for Electron without importing its package, which would start a download. */
export function findElectron() {
  const pointer = 'node_modules/electron/path.txt'
  const downloaded = existsSync(pointer)
    ? path.resolve('node_modules/electron/dist', readFileSync(pointer, 'utf8'))
    : undefined
  return [process.env.ELECTRON_EXEC_PATH, downloaded].find(exists)
}

export function findChromium() {
  const candidates = [...CHROMIUM_COMMANDS.map(findCommand), ...CHROMIUM_PATHS]
  return [process.env.CHROMIUM_EXEC_PATH, ...candidates].find(exists)
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Chromium refuses to start its sandbox as root. */
export function sandboxArguments() {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : []
}
