import { feederLimit, type Design } from '../project/design'
import type { Link, Project } from '../project/schema'
import type { Findings } from './findings'

/** The rules that do not depend on where the cables lie: paths, loads, feeders and branches. */
export function judgeTree(
  project: Project,
  design: Design,
  links: Link[],
  findings: Findings,
): void {
  const linkFrom = new Map(links.map((link) => [link.from, link]))
  const substationIds = new Set(design.substations.map(({ id }) => id))
  const loads = new Map<string, number>()
  for (const turbine of design.turbines) {
    const path = new Set<string>()
    let node: string | undefined = turbine.id
    while (node !== undefined && !substationIds.has(node) && !path.has(node)) {
      path.add(node)
      node = linkFrom.get(node)?.to
    }
    if (node !== undefined && substationIds.has(node)) {
      for (const id of path) loads.set(id, (loads.get(id) ?? 0) + 1)
    } else {
      const why =
        node === undefined ? `its cables end at ${[...path].at(-1)}` : 'its cables run in a loop'
      const message = `${turbine.id} does not reach a substation: ${linkFrom.has(turbine.id) ? why : 'it has no cable'}.`
      findings.violate('connection', message, [turbine.id], turbine)
    }
  }

  const { types, topology } = project.cables
  const largest = Math.max(0, ...types.map(({ capacity }) => capacity))
  const sources = new Map<string, string[]>()
  const outgoing = new Map<string, number>()
  for (const { from, to } of links) {
    sources.set(to, [...(sources.get(to) ?? []), from])
    outgoing.set(from, (outgoing.get(from) ?? 0) + 1)
  }
  for (const turbine of design.turbines) {
    const { id } = turbine
    if ((outgoing.get(id) ?? 0) > 1)
      findings.violate('connection', `More than one cable leaves ${id}.`, [id], turbine)
    const link = linkFrom.get(id)
    const load = loads.get(id) ?? 0
    if (link && types.length > 0) {
      const named = types.find(({ name }) => name === link.cable)
      const capacity = named?.capacity ?? largest
      if (findings.atMost('capacity', capacity, load, 'turbines', [id, link.to]) < 0) {
        const cable = named ? `"${named.name}"` : 'the largest cable'
        const message = `The cable ${id}–${link.to} carries ${load} turbines; ${cable} takes ${capacity}.`
        findings.violate('capacity', message, [id, link.to], turbine)
      }
    }
    const incoming = sources.get(id) ?? []
    if (
      topology === 'radial' &&
      findings.atMost('topology', 1, incoming.length, 'links', [id]) < 0
    ) {
      const message = `The network branches at ${id}, where ${incoming.length} cables come in; it must be radial.`
      findings.violate('topology', message, [id, ...incoming], turbine)
    }
  }

  design.substations.forEach((substation, index) => {
    const { id } = substation
    const [feeders, limit] = [sources.get(id)?.length ?? 0, feederLimit(project, index)]
    if (findings.atMost('feeders', limit, feeders, 'feeders', [id]) < 0) {
      findings.violate(
        'feeders',
        `${id} has ${feeders} feeders; it takes ${limit}.`,
        [id],
        substation,
      )
    }
  })
}
