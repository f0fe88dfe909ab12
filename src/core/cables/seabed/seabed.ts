import type { Point, Ring } from '../../geometry/polygon'
import { distance, segmentsCross, squaredDistanceToSegment } from '../../geometry/segments'
import { BEND_ROOM_M } from '../../judge/route-rules'
import type { Design } from '../../project/design'
import type { Project } from '../../project/schema'
import { zonesOf, type Corner, type Zone } from './zones'

/** Between cables that bend round one pivot: the room that a bend needs, and some to spare. */
export const LANE_M = 1.25 * BEND_ROOM_M
const CLEARANCE_ROUNDING_M = 0.0005

/**
 * What cables must avoid. A pivot is a point that a cable may bend round: the turbines, then the
 * substations (together, the nodes), the neighbours' foundations, and the corners of the zones.
 */
export class Seabed {
  readonly x: Float64Array
  readonly y: Float64Array
  readonly turbineCount: number
  readonly nodeCount: number
  readonly foundationCount: number
  readonly clearanceM: number
  readonly zones: Zone[]
  /** By zone: the pivots that lead round it. */
  readonly zonePivots: number[][]
  /** By pivot, less `foundationCount`. */
  readonly corners: Corner[] = []
  readonly widestRadiusM: number
  /** What `blockingZone` said of each run between two pivots, as many paths try the same. */
  readonly zoneOfRun = new Map<number, number>()

  constructor(project: Project, design: Design) {
    const nodes = [...design.turbines, ...design.substations]
    const foundations = [...nodes, ...project.neighbors.flatMap(({ turbines }) => turbines)]
    this.turbineCount = design.turbines.length
    this.nodeCount = nodes.length
    this.foundationCount = foundations.length
    this.clearanceM = project.cables.clearanceM
    this.zones = zonesOf(project)
    this.zonePivots = this.zones.map((zone) =>
      (project.cables.routing === 'detour' ? zone.corners() : []).map((corner) => {
        const standing = foundations.findIndex(({ x, y }) => distance(x, y, ...corner.at) < LANE_M)
        return standing >= 0 && corner.radiusM < LANE_M
          ? standing
          : foundations.length + this.corners.push(corner) - 1
      }),
    )
    const points = [...foundations, ...this.corners.map(({ at: [x, y] }) => ({ x, y }))]
    this.x = Float64Array.from(points, ({ x }) => x)
    this.y = Float64Array.from(points, ({ y }) => y)
    this.widestRadiusM = this.corners.reduce(
      (widest, { radiusM }) => Math.max(widest, radiusM),
      this.radiusM(0),
    )
  }

  point(pivot: number): Point {
    return [this.x[pivot], this.y[pivot]]
  }

  distanceM(a: number, b: number): number {
    return distance(this.x[a], this.y[a], this.x[b], this.y[b])
  }

  /** How far from a pivot the innermost cable bends. */
  radiusM(pivot: number): number {
    return pivot < this.foundationCount
      ? Math.max(this.clearanceM + 0.01, LANE_M)
      : this.corners[pivot - this.foundationCount].radiusM
  }

  /** Those of the first `count` pivots that lie within `reachM` of the segment a→b. */
  pivotsNear(a: Readonly<Point>, b: Readonly<Point>, reachM: number, count: number): number[] {
    const { x, y } = this
    const [ax, ay] = a
    const [bx, by] = b
    const band = reachM * distance(ax, ay, bx, by)
    const near: number[] = []
    for (let pivot = 0; pivot < count; pivot++) {
      if (Math.abs((bx - ax) * (y[pivot] - ay) - (by - ay) * (x[pivot] - ax)) > band) continue
      const squared = squaredDistanceToSegment(x[pivot], y[pivot], ax, ay, bx, by)
      if (squared < reachM * reachM) near.push(pivot)
    }
    return near
  }

  /** Whether this is a substation that cables must leave the site to reach. */
  isOffSite(node: number): boolean {
    const isOutside = (zone: Zone): boolean =>
      zone.isSite && zone.trespassM(...this.point(node)) > 0
    return node >= this.turbineCount && this.zones.some(isOutside)
  }

  /** The index of a zone that the segment a→b may not enter, or −1. */
  blockingZone(a: Readonly<Point>, b: Readonly<Point>, mayLeaveSite: boolean): number {
    return this.zones.findIndex((zone) => zone.blocks(a[0], a[1], b[0], b[1], mayLeaveSite))
  }

  /** Whether a cable between two nodes may lie along `line`, other cables apart. */
  allows(from: number, to: number, line: Ring): boolean {
    const reachM = this.clearanceM - CLEARANCE_ROUNDING_M
    const mayLeaveSite = this.isOffSite(to)
    for (let end = 1; end < line.length; end++) {
      const [a, b] = [line[end - 1], line[end]]
      const isLast = end === line.length - 1
      const near = reachM > 0 ? this.pivotsNear(a, b, reachM, this.foundationCount) : []
      if (near.some((pivot) => pivot !== from && pivot !== to)) return false
      if (!isLast && this.pivotsNear(b, b, BEND_ROOM_M, this.foundationCount).length > 0) {
        return false
      }
      if (this.blockingZone(a, b, mayLeaveSite) >= 0) return false
    }
    return true
  }
}

/** Whether two cables cross, or one bends too near the other. */
export function linesClash(first: Ring, second: Ring): boolean {
  for (let i = 1; i < first.length; i++) {
    const [ax, ay] = first[i - 1]
    const [bx, by] = first[i]
    for (let j = 1; j < second.length; j++) {
      const [cx, cy] = second[j - 1]
      const [dx, dy] = second[j]
      if (
        segmentsCross(ax, ay, bx, by, cx, cy, dx, dy) ||
        (i > 1 && squaredDistanceToSegment(ax, ay, cx, cy, dx, dy) < BEND_ROOM_M ** 2) ||
        (j > 1 && squaredDistanceToSegment(cx, cy, ax, ay, bx, by) < BEND_ROOM_M ** 2)
      ) {
        return true
      }
    }
  }
  return false
}
