import type { Point } from '../../core/geometry/polygon'
import type { Design } from '../../core/project/design'
import type { Link } from '../../core/project/schema'
import type { LinkResult, Result } from '../../core/result'

export interface CableRoute {
  link: Link
  points: Point[]
  /** Its load, type and cost, once the result has caught up with the design. */
  figures: LinkResult | undefined
}

/** Each link from where its ends stand now, so that cables follow a turbine at once. */
export function cableRoutes(design: Design, result?: Result): CableRoute[] {
  const places = nodePlaces(design)
  const described = new Map(result?.network?.links.map((link) => [link.from, link]))
  return (design.links ?? []).flatMap((link) => {
    const [start, end] = [places.get(link.from), places.get(link.to)]
    if (!start || !end) return []
    return { link, points: [start, ...(link.via ?? []), end], figures: described.get(link.from) }
  })
}

export function nodePlaces({ turbines, substations }: Design): Map<string, Point> {
  return new Map([...turbines, ...substations].map(({ id, x, y }) => [id, [x, y]]))
}
