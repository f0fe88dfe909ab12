import type { z } from 'zod'
import type { Failure } from '../core/errors'

/** A call's outcome as plain data: neither IPC nor HTTP carries an error's class. */
export type Reply = { ok: true; value?: unknown } | { ok: false; failure: Failure }

/** An event on its way to the renderer. */
export interface Notification {
  name: string
  event: unknown
}

/** Carries calls to main and events back, knowing nothing of their types. */
export interface Transport {
  send(name: string, input: unknown): Promise<Reply>
  listen(listener: (notification: Notification) => void): void
}

/** What the preload gives the desktop's renderer, as `window.windlass`. */
export interface DesktopBridge extends Transport {
  /** Only the preload can learn a dropped file's path, so a page cannot name one of its own. */
  openDropped(file: File): Promise<Reply>
}

export const IPC_CHANNELS = { call: 'call', dropped: 'dropped', event: 'event' } as const

export const HTTP_PATHS = { call: '/api/call', events: '/api/events' } as const

/** A table of calls: the schema of each one's input. */
export type CallSchemas = Record<string, z.ZodType>
