/* Edits of the cable network. The first one keeps the quick network that was on show. */
import type { Link } from '../../core/project/schema'
import { edit, getProject, getShown } from '../state'
import { nameNodes } from './node-edits'

type Fault = string | undefined

function currentLinks(): Link[] {
  const quick = (getShown().design.links ?? []).map(({ from, to, via }) =>
    via?.length ? { from, to, via } : { from, to },
  )
  return getProject().cables.network?.links ?? quick
}

function keepLinks(label: string, links: Link[]): Fault {
  return edit(label, (draft) => {
    draft.cables.network = { links }
  })
}

/** Runs a turbine's cable straight to another node. The turbines behind it come along. */
export function reconnect(from: string, to: string): Fault {
  const links = currentLinks()
  const nextNode = new Map(links.map((link) => [link.from, link.to]))
  if (nextNode.get(from) === to) return undefined
  let node: string | undefined = to
  for (let steps = 0; node !== undefined && steps <= links.length; steps++) {
    if (node === from) return `${to} feeds through ${from}, so this cable would close a loop`
    node = nextNode.get(node)
  }
  const pinned = links.find((link) => link.from === from)?.pinned
  const others = links.filter((link) => link.from !== from)
  return keepLinks(`Reconnect ${from}`, [...others, { from, to, ...(pinned && { pinned }) }])
}

/** Pins, or frees, the cables that leave these turbines. */
export function setPinned(ids: readonly string[], pinned: boolean): Fault {
  const links = currentLinks()
  if (!links.some(({ from }) => ids.includes(from))) return 'There is no cable to pin'
  const changed = links.map((link) => {
    const { pinned: _was, ...free } = link
    return !ids.includes(link.from) ? link : pinned ? { ...free, pinned } : free
  })
  return keepLinks(`${pinned ? 'Pin' : 'Unpin'} the cable of ${nameNodes(ids)}`, changed)
}

export function discardNetwork(): Fault {
  return edit('Discard the kept network', (draft) => {
    delete draft.cables.network
  })
}
