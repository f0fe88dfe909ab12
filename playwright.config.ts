import { defineConfig } from '@playwright/test'

// Each test runs on both hosts, against the build in `out`.
export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    // The audit is slow, and both hosts show the same page.
    { name: 'electron', testIgnore: 'accessibility.spec.ts' },
    { name: 'chromium' },
  ],
})
