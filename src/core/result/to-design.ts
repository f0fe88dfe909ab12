import { pinnedLinks, type Design } from '../project/design'
import type { Link, Project } from '../project/schema'
import type { Result } from './schema'

/**
 * The design that a result of this project describes. A link names its cable type only where the
 * user pinned it so, which leaves the others free to follow later changes of load and catalogue.
 */
export function resultDesign(project: Project, result: Result): Design {
  const locked = new Set(
    project.layout.turbines.filter((turbine) => turbine.locked).map(({ id }) => id),
  )
  const pins = new Map(pinnedLinks(project).map((link) => [link.from, link]))
  const links = result.network?.links.map(({ from, to, via }): Link => {
    const pin = pins.get(from)
    return { ...(pin?.to === to && pin), from, to, ...(via.length > 0 && { via }) }
  })
  return {
    turbines: result.turbines.map(({ id, x, y }) => ({
      id,
      x,
      y,
      ...(locked.has(id) && { locked: true }),
    })),
    substations: result.substations.map(({ id, x, y }) => ({ id, x, y })),
    ...(links && { links }),
  }
}
