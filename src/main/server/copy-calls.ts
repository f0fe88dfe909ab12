import { browserInputs, type BrowserOutputs } from '../../api/host-calls'
import { defineCalls, type Calls } from '../service/dispatch'
import type { Store } from '../store'

/** A browser's recent projects. They are copies: the server reads and writes no project files. */
export function copyCalls({ recentProjects }: Store): Calls {
  return defineCalls<typeof browserInputs, BrowserOutputs>(browserInputs, {
    'copies.keep': ({ name, text, key }) => recentProjects.rememberCopy(name, text, key),
    'copies.open'({ key }) {
      const { name, content } = recentProjects.find('copy', key)
      return { file: recentProjects.rememberCopy(name, content, key), text: content }
    },
    'copies.list': () => recentProjects.list('copy'),
  })
}
