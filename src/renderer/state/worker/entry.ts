import { toFailure } from '../../../core/errors'
import type { Project } from '../../../core/project/schema'
import type { Answer, Question } from './messages'
import { QUERIES } from './queries'

let project = {} as Project

function answer({ name, changed, input }: Question): Answer {
  project = { ...project, ...changed }
  try {
    const query: (project: Project, input: never) => unknown = QUERIES[name]
    return { output: query(project, input as never) }
  } catch (error) {
    return { failure: toFailure(error) }
  }
}

addEventListener('message', (event: MessageEvent<Question>) => postMessage(answer(event.data)))
