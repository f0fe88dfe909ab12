/* Makes the pictures in docs/images from the built workbench: `npm run screenshots`. */
import { withWorkbench } from '../e2e/headless'
import type { Workbench } from '../e2e/workbench'

const RUN_SECONDS = 20

async function capture(bench: Workbench, name: string): Promise<void> {
  const { page } = bench
  for (const dismiss of (await bench.button('Dismiss').all()).reverse()) await dismiss.click()
  await page.getByRole('heading', { level: 1 }).click()
  await bench.settled()
  await page.screenshot({ path: `docs/images/${name}.png` })
  console.log(`docs/images/${name}.png`)
}

async function optimise(bench: Workbench, approach: string): Promise<void> {
  await bench.page.getByRole('radio', { name: approach }).check({ force: true })
  await bench.enter('Time (s)', RUN_SECONDS)
  await bench.button('Run').click()
  await bench.button('Stop').waitFor()
  await bench.button('Run').waitFor({ timeout: 4000 * RUN_SECONDS })
  await bench.button('Use this design').first().waitFor()
}

void withWorkbench({ size: { width: 1440, height: 860 }, webGl: true }, async (bench, app) => {
  const { page } = bench
  await optimise(bench, 'Sequential')
  await optimise(bench, 'Simultaneous')
  await page.locator('.panel-body').evaluate((panel) => panel.scrollTo(0, 0))
  await capture(bench, 'optimise')

  await bench.button('Back to project').click()
  await bench.openView('Runs')
  await page.getByRole('checkbox', { name: 'Tick all runs shown' }).check({ force: true })
  await page.getByRole('button', { name: /^Compare/ }).click()
  await page.getByRole('table', { name: 'Figures' }).waitFor()
  await capture(bench, 'compare')

  await bench.openExample('Kittiwake Bank')
  await bench.openPanel('Wind')
  await bench.button('Wakes').click()
  await page.locator('[data-layer=wakes]').waitFor()
  await capture(bench, 'site')

  await app.setColorScheme('dark')
  await bench.button('Hide the panel').click()
  await bench.openView('3D')
  await page.locator('main canvas').waitFor()
  await capture(bench, 'scene')
})
