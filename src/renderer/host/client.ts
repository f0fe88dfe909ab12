import type { z } from 'zod'
import type { CallSchemas, Reply, Transport } from '../../api/transport'
import { fromFailure } from '../../core/errors'

interface Client<Inputs extends CallSchemas, Outputs extends Record<keyof Inputs, unknown>, Sent> {
  call<Name extends keyof Inputs & string>(
    name: Name,
    input: z.input<Inputs[Name]>,
  ): Promise<Outputs[Name]>
  on<Name extends keyof Sent>(name: Name, listener: (event: Sent[Name]) => void): () => void
}

/** Puts the types of one table of calls and events on a transport. */
export function createClient<
  Inputs extends CallSchemas,
  Outputs extends Record<keyof Inputs, unknown>,
  Sent = never,
>(transport: Transport): Client<Inputs, Outputs, Sent> {
  const subscriptions = new Set<{ name: keyof Sent; listener: (event: never) => void }>()
  transport.listen(({ name, event }) => {
    for (const each of subscriptions) if (each.name === name) each.listener(event as never)
  })
  return {
    call: async (name, input) => unwrap(await transport.send(name, input)),
    on(name, listener) {
      const subscription = { name, listener }
      subscriptions.add(subscription)
      return () => void subscriptions.delete(subscription)
    },
  }
}

export function unwrap<Value>(reply: Reply): Value {
  if (!reply.ok) throw fromFailure(reply.failure)
  return reply.value as Value
}
