import { fromFailure } from '../../../core/errors'
import type { Project } from '../../../core/project/schema'
import { changedSections, type Answer, type Question } from './messages'
import type { QueryInput, QueryName, QueryOutput } from './queries'

/** A web worker that answers in the order it was asked. It starts when first needed. */
export class QueryWorker {
  private worker: Worker | undefined
  private sent: Partial<Project> = {}
  private waiting: ((answer: Answer) => void)[] = []

  ask<Name extends QueryName>(
    name: Name,
    project: Project,
    input: QueryInput<Name>,
  ): Promise<QueryOutput<Name>> {
    this.worker ??= this.start()
    const question: Question = { name, changed: changedSections(project, this.sent), input }
    this.worker.postMessage(question)
    this.sent = project
    return new Promise((resolve, reject) => {
      this.waiting.push((answer) => {
        if ('failure' in answer) reject(fromFailure(answer.failure))
        else resolve(answer.output as QueryOutput<Name>)
      })
    })
  }

  private start(): Worker {
    const worker = new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' })
    worker.onmessage = (event: MessageEvent<Answer>) => this.waiting.shift()?.(event.data)
    worker.onerror = (event) => {
      worker.terminate()
      this.worker = undefined
      this.sent = {}
      const message = `The calculation stopped: ${event.message || 'its worker did not start'}`
      for (const settle of this.waiting.splice(0))
        settle({ failure: { kind: 'internal', message } })
    }
    return worker
  }
}
