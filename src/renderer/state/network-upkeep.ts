import type { Link, Project } from '../../core/project/schema'

/**
 * Makes a kept network name only what the project still has. A link into a deleted turbine goes on
 * to that turbine's own next node, and one that names a deleted cable type takes the cheapest.
 */
export function withPrunedNetwork(project: Project): Project {
  const { network, ...cables } = project.cables
  if (!network) return project
  const turbineIds = new Set(project.layout.turbines.map(({ id }) => id))
  const nodeIds = new Set([...turbineIds, ...project.substations.map(({ id }) => id)])
  const typeNames = new Set(cables.types.map(({ name }) => name))
  const nextNode = new Map(network.links.map(({ from, to }) => [from, to]))

  const survivorFrom = (start: string): string | undefined => {
    let node: string | undefined = start
    for (let steps = 0; node !== undefined && steps <= nextNode.size; steps++) {
      if (nodeIds.has(node)) return node
      node = nextNode.get(node)
    }
    return undefined
  }
  const links = network.links.flatMap((link): Link[] => {
    const to = survivorFrom(link.to)
    if (!turbineIds.has(link.from) || to === undefined) return []
    if (to !== link.to) return to === link.from ? [] : [{ from: link.from, to }]
    const { cable, ...untyped } = link
    return [cable === undefined || typeNames.has(cable) ? link : untyped]
  })
  if (links.length === network.links.length && links.every((l, i) => l === network.links[i])) {
    return project
  }
  return { ...project, cables: links.length > 0 ? { ...cables, network: { links } } : cables }
}
