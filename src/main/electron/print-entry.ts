import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { app } from 'electron'
import { toFailure } from '../../core/errors'
import { printToPdf } from './print-to-pdf'

// What `windlass report` starts Electron with: turns the folder's report.html into report.pdf.
async function print(folder: string): Promise<void> {
  app.setPath('userData', path.join(folder, 'profile'))
  app.disableHardwareAcceleration()
  app.dock?.hide()
  app.on('window-all-closed', () => {})
  await app.whenReady()
  const html = readFileSync(path.join(folder, 'report.html'), 'utf8')
  writeFileSync(path.join(folder, 'report.pdf'), await printToPdf(html))
}

print(process.env.WINDLASS_PRINT_FOLDER ?? '.').then(
  () => app.exit(0),
  (error: unknown) => {
    console.error(toFailure(error).message)
    app.exit(1)
  },
)
