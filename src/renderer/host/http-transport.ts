import { HTTP_PATHS, type Reply, type Transport } from '../../api/transport'

const UNREACHABLE = 'The Windlass server does not answer. Start it again and open its new address.'

/** Reaches `windlass serve`, with the token from the page's own address. */
export function httpTransport(): Transport {
  const query = location.search
  const events = new EventSource(HTTP_PATHS.events + query)
  // A call made before the stream is open could miss the events that it causes.
  const listening = new Promise((resolve) => {
    events.addEventListener('open', resolve, { once: true })
    events.addEventListener('error', resolve, { once: true })
  })
  return {
    async send(name, input) {
      await listening
      const response = await fetch(HTTP_PATHS.call + query, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ name, input }),
      }).catch(() => undefined)
      if (response?.ok) return (await response.json()) as Reply
      const message = response ? await response.text() : UNREACHABLE
      return { ok: false, failure: { kind: 'internal', message } }
    },
    listen(listener) {
      events.addEventListener('message', ({ data }) => listener(JSON.parse(data)))
    },
  }
}
