import { pathLengthM, type Point } from '../geometry/polygon'
import type { Design } from '../project/design'
import type { Link, Project } from '../project/schema'
import type { LinkResult, NetworkResult } from '../result/network'
import { CablePrices } from './prices'

export interface DescribeOptions {
  /** See `CablePrices`. */
  lossValuePerOhm?: number
  bound?: number | null
  gap?: number | null
  boundHoldsOn?: string
}

/**
 * The loads, cable types, lengths and costs of a design's links. The network may be broken, which
 * is for the judge to say: a link with an unknown end is left out, and a turbine's second link
 * carries nothing.
 */
export function describeNetwork(
  project: Project,
  design: Design,
  { lossValuePerOhm, bound = null, gap = null, boundHoldsOn }: DescribeOptions = {},
): NetworkResult {
  const prices = new CablePrices(project.cables, lossValuePerOhm)
  const places = new Map(
    [...design.turbines, ...design.substations].map(({ id, x, y }) => [id, [x, y] as Point]),
  )
  const known = (design.links ?? []).flatMap((link) => {
    const [start, end] = [places.get(link.from), places.get(link.to)]
    return start && end ? [{ link, lengthM: pathLengthM([start, ...(link.via ?? []), end]) }] : []
  })
  const flows = traceFlows(
    design,
    known.map(({ link }) => link),
  )
  const links = known.map(({ link, lengthM }): LinkResult => {
    const { load, feeder } = flows.get(link) ?? { load: 0, feeder: link.from }
    const type = prices.typeOf(load, link.cable)
    return {
      from: link.from,
      to: link.to,
      load,
      cable: type.name,
      lengthM,
      via: link.via ?? [],
      cost: prices.priced ? prices.linkCost(type, lengthM) : null,
      feeder,
      ...(link.pinned && { pinned: true }),
    }
  })
  const total = (part: LinkResult[]): { lengthM: number; cost: number | null } => ({
    lengthM: part.reduce((sum, link) => sum + link.lengthM, 0),
    cost: prices.priced ? part.reduce((sum, link) => sum + (link.cost ?? 0), 0) : null,
  })
  return {
    links,
    ...total(links),
    bound,
    gap,
    ...(boundHoldsOn !== undefined && { boundHoldsOn }),
    usage: project.cables.types.map(({ name }) => ({
      cable: name,
      ...total(links.filter((link) => link.cable === name)),
    })),
  }
}

/** What the router minimises: the cost, with the losses where they are priced, or else metres. */
export function minimisedCost(project: Project, design: Design, lossValuePerOhm?: number): number {
  const prices = new CablePrices(project.cables, lossValuePerOhm)
  return describeNetwork(project, design, { lossValuePerOhm }).links.reduce(
    (sum, { load, cable, lengthM }) =>
      sum + lengthM * prices.minimisedPerMetre(prices.typeOf(load, cable), load) + prices.perLink,
    0,
  )
}

interface Flow {
  load: number
  feeder: string
}

/** Follows each turbine's power until it meets a substation, a gap or its own trail. */
function traceFlows(design: Design, links: Link[]): Map<Link, Flow> {
  const outgoing = new Map<string, Link>()
  for (const link of links) if (!outgoing.has(link.from)) outgoing.set(link.from, link)
  for (const { id } of design.substations) outgoing.delete(id)
  const flows = new Map<Link, Flow>()
  for (const first of outgoing.values()) {
    const trail = new Set<Link>()
    let feeder = first.from
    let link: Link | undefined = first
    for (; link && !trail.has(link); link = outgoing.get(link.to)) {
      trail.add(link)
      feeder = link.from
    }
    for (const passed of trail) {
      flows.set(passed, { load: (flows.get(passed)?.load ?? 0) + 1, feeder })
    }
  }
  return flows
}
