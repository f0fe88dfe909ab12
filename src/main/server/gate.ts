import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

/** Any port, since an SSH tunnel may end on another than the server's. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/

export interface Refusal {
  status: number
  message: string
}

/**
 * Decides who may use the server. The page and the API need the token in their address. The page's
 * scripts and styles cannot carry it, so they take a cookie; as a browser sends its cookies to every
 * port of a host, that one opens nothing else.
 */
export class Gate {
  readonly token = randomBytes(24).toString('hex')
  private readonly cookie = `windlass-${randomBytes(4).toString('hex')}=${randomBytes(24).toString('hex')}`

  get setCookie(): string {
    return `${this.cookie}; Path=/assets; HttpOnly; SameSite=Strict`
  }

  refusal({ headers }: IncomingMessage, url: URL): Refusal | undefined {
    const { host = '', origin, cookie = '' } = headers
    if (!LOOPBACK_HOST.test(host)) {
      return { status: 403, message: 'Windlass answers only as localhost or 127.0.0.1.' }
    }
    if (origin !== undefined && origin !== `http://${host}`) {
      return { status: 403, message: 'Windlass does not answer other sites.' }
    }
    if (matches(url.searchParams.get('token') ?? '', this.token)) return undefined
    const hasCookie = cookie.split('; ').some((each) => matches(each, this.cookie))
    if (hasCookie && url.pathname.startsWith('/assets/')) return undefined
    return {
      status: 401,
      message: 'Open the whole address that "windlass serve" printed, with its token.',
    }
  }
}

function matches(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)]
  return a.length === b.length && timingSafeEqual(a, b)
}
