import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { BrowserWindow } from 'electron'

/** Prints a report, which brings its own paper size, margins and page numbers. */
export async function printToPdf(html: string): Promise<Uint8Array> {
  // From a file, since a report can be longer than a data URL may be.
  const folder = mkdtempSync(path.join(tmpdir(), 'windlass-report-'))
  const file = path.join(folder, 'report.html')
  const window = new BrowserWindow({
    show: false,
    webPreferences: { sandbox: true, javascript: false, spellcheck: false },
  })
  try {
    writeFileSync(file, html)
    await window.loadFile(file)
    const pdf = await window.webContents.printToPDF({
      printBackground: true,
      preferCSSPageSize: true,
      margins: { top: 0, bottom: 0, left: 0, right: 0 },
    })
    return new Uint8Array(pdf)
  } finally {
    window.destroy()
    rmSync(folder, { recursive: true, force: true })
  }
}
