import { defineConfig } from '@playwright/test'

// Each test runs on both hosts, against the build in `out`.
export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [{ name: 'electron' }, { name: 'chromium' }],
})
