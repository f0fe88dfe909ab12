import { once } from 'node:events'
import { request, type IncomingMessage, type RequestOptions } from 'node:http'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { runCli, serve, type Served } from './support/cli'
import { removeTemporaryFolders, temporaryFolder } from './support/files'

let server: Served
let address: URL
const store = path.join(temporaryFolder(), 'runs.sqlite')

beforeAll(async () => {
  server = await serve(store)
  address = new URL(server.url)
})
afterAll(async () => {
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' })
  removeTemporaryFolders()
})

/** Unlike `fetch`, this sends the path and the headers exactly as they are given. */
async function ask(route: string, options: RequestOptions = {}, body?: string) {
  const sent = request({ host: address.hostname, port: address.port, path: route, ...options })
  const [response] = (await once(sent.end(body), 'response')) as [IncomingMessage]
  return { status: response.statusCode, headers: response.headers, body: await text(response) }
}

const call = (body: unknown, headers = {}) =>
  ask(`/api/call${address.search}`, { method: 'POST', headers }, JSON.stringify(body))

test('serves the page on loopback, under a policy that allows only its own scripts', async () => {
  expect(address.hostname).toBe('127.0.0.1')
  const { status, headers } = await ask(`/${address.search}`)
  expect(status).toBe(200)
  expect(headers['content-security-policy']).toMatch(
    /default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/,
  )
})

test.each(['/', '/api/call', '/api/events'])(
  'refuses %s without the right token',
  async (route) => {
    const wrong = address.search.replace(/.$/, 'x')
    for (const query of ['', '?token=', wrong]) {
      expect(await ask(route + query)).toMatchObject({ status: 401 })
    }
  },
)

test("the page's cookie opens its assets and nothing else", async () => {
  const page = await ask(`/${address.search}`)
  const script = /src="\.(.*?)"/.exec(page.body)?.[1] ?? ''
  const headers = { cookie: page.headers['set-cookie']?.[0].split(';')[0] }
  expect(await ask(script)).toMatchObject({ status: 401 })
  expect(await ask(script, { headers })).toMatchObject({ status: 200 })
  for (const route of ['/', '/api/events', '/assets/../api/events']) {
    expect(await ask(route, { headers })).toMatchObject({ status: 401 })
  }
})

test.each([
  [{ host: 'site.example' }, 403],
  [{ host: 'localhost.example' }, 403],
  [{ origin: 'http://site.example' }, 403],
  [{ origin: 'null' }, 403],
  [{ host: 'localhost:8000', origin: 'http://localhost:8001' }, 403],
  [{ host: 'localhost:8000', origin: 'http://localhost:8000' }, 200],
])('answers the headers %j with %i', async (headers, status) => {
  expect(await call({ name: 'runs.list' }, headers)).toMatchObject({ status })
})

test.each([
  '/../main/cli.js',
  '/..%2fmain%2fcli.js',
  '/assets/%2e%2e%2f%2e%2e%2fmain/cli.js',
  '/%00.js',
  '/%',
])('has nothing at %s', async (route) => {
  expect(await ask(route + address.search)).toMatchObject({ status: 404 })
})

test.each([
  [{ name: 'runs.get', input: { id: 'one' } }, 'id: must be a number, not "one"'],
  [{ name: 'constructor' }, 'there is no call named "constructor"'],
  [{ name: 'project.save', input: { text: '' } }, 'there is no call named "project.save"'],
])('refuses the call %j', async (body, message) => {
  expect(JSON.parse((await call(body)).body)).toEqual({
    ok: false,
    failure: { kind: 'input', message },
  })
})

test('goes on after a malformed request', async () => {
  expect(await ask(`/api/call${address.search}`, { method: 'POST' }, '{')).toMatchObject({
    status: 400,
  })
  expect(await call(null)).toMatchObject({ status: 400 })
  expect(await call({ name: 'runs.list' })).toMatchObject({ body: '{"ok":true,"value":[]}' })
})

test('says that its port is taken', async () => {
  const second = await runCli(['serve', '--port', address.port, '--store', store])
  expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('it is in use') })
})
