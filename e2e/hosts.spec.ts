import { expect, test } from './support'

test('the service answers, and what it keeps outlasts a restart', async ({ app }) => {
  expect(await app.call('app.info', undefined)).toMatchObject({ storePath: app.home.store })
  await app.call('preferences.set', { key: 'colour', value: 'teal' })
  await app.restart({ crash: true })
  expect(await app.call('preferences.get', { key: 'colour' })).toBe('teal')
})
