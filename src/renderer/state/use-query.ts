import { useEffect, useState } from 'react'
import { toFailure } from '../../core/errors'
import type { Project } from '../../core/project/schema'
import { latestOnly } from './latest-only'
import type { QueryInput, QueryName, QueryOutput } from './worker/queries'
import { QueryWorker } from './worker/query-worker'

// The live evaluation has a worker of its own, so that nothing asked here delays the strip.
const worker = new QueryWorker()

export const ask: QueryWorker['ask'] = (name, project, input) => worker.ask(name, project, input)

export interface Query<Output> {
  /** The latest answer, which stays while the next is worked out. */
  data?: Output
  fault?: string
  pending: boolean
}

/** Keeps a query answered as its project and its input (plain JSON) change. No project, no query. */
export function useQuery<Name extends QueryName>(
  name: Name,
  project: Project | undefined,
  input: QueryInput<Name>,
): Query<QueryOutput<Name>> {
  const [enqueue] = useState(latestOnly)
  const [answer, setAnswer] = useState<{
    project?: Project
    inputJson?: string
    data?: QueryOutput<Name>
    fault?: string
  }>({})
  const inputJson = JSON.stringify([input])
  useEffect(() => {
    enqueue(async () => {
      if (!project) return setAnswer({})
      try {
        const data = await ask(name, project, JSON.parse(inputJson)[0] ?? undefined)
        setAnswer({ project, inputJson, data })
      } catch (error) {
        setAnswer({ project, inputJson, fault: toFailure(error).message })
      }
    })
  }, [enqueue, name, project, inputJson])
  if (!project) return { pending: false }
  const pending = answer.project !== project || answer.inputJson !== inputJson
  return { data: answer.data, fault: answer.fault, pending }
}
