import { Region } from '../geometry/region'
import type { Project, Site } from '../project/schema'
import type { Random } from '../random'
import { gridDepthM } from './bathymetry'

/** A point moved onto an edge lands this far inside it, so that rounding cannot put it outside. */
const INSET_M = 1e-4

/** Where a turbine may stand: in the site, clear of its edge and its exclusions, at a fit depth. */
export class TurbineArea {
  readonly boundary: Region
  readonly exclusions: Region
  /** Where `moveInside` or `pickRandom` last put its point. */
  x = 0
  y = 0

  private readonly site: Site
  private readonly boundarySetbackM: number
  private readonly exclusionSetbackM: number

  constructor(site: Site) {
    this.site = site
    this.boundary = new Region(site.boundaries)
    this.exclusions = new Region(site.exclusions)
    this.boundarySetbackM = site.boundarySetbackM ?? 0
    this.exclusionSetbackM = site.exclusionSetbackM ?? 0
  }

  allows(x: number, y: number): boolean {
    const { boundary, exclusions, boundarySetbackM, exclusionSetbackM } = this
    if (!boundary.isEmpty && boundary.depthM(x, y) < boundarySetbackM) return false
    if (!exclusions.isEmpty && -exclusions.depthM(x, y) < exclusionSetbackM) return false
    return this.allowsDepth(x, y)
  }

  /** Finds the point itself or an allowed one on a nearby edge, and says whether it did. */
  moveInside(x: number, y: number): boolean {
    this.x = x
    this.y = y
    // Stepping off one edge can lead over another, in a corner.
    for (let attempt = 0; attempt < 5; attempt++) {
      const moved =
        this.keepSide(this.boundary, 1, this.boundarySetbackM) ||
        this.keepSide(this.exclusions, -1, this.exclusionSetbackM)
      if (!moved) return this.allowsDepth(this.x, this.y)
    }
    return false
  }

  /** Draws an allowed point uniformly, and says whether it found one. */
  pickRandom(random: Random): boolean {
    const { minX, minY, maxX, maxY } = this.boundary.bounds
    for (let attempt = 0; attempt < 2000; attempt++) {
      this.x = random.between(minX, maxX)
      this.y = random.between(minY, maxY)
      if (this.allows(this.x, this.y)) return true
    }
    return false
  }

  /** Moves the point to `setbackM` inside (side 1) or outside (side −1); false if it already is. */
  private keepSide(region: Region, side: number, setbackM: number): boolean {
    if (region.isEmpty || side * region.depthM(this.x, this.y) >= setbackM) return false
    const { nearest } = region
    this.x = nearest.x + side * (setbackM + INSET_M) * nearest.inwardX
    this.y = nearest.y + side * (setbackM + INSET_M) * nearest.inwardY
    return true
  }

  private allowsDepth(x: number, y: number): boolean {
    const { bathymetry, waterDepthM, minDepthM = 0, maxDepthM = Infinity } = this.site
    const depthM = bathymetry ? gridDepthM(bathymetry, x, y) : waterDepthM
    return depthM === undefined || (depthM >= minDepthM && depthM <= maxDepthM)
  }
}

/** The least distance between turbines; 0 without a turbine type. */
export function minSpacingM({ layout, turbine }: Project): number {
  return layout.minSpacingD * (turbine?.diameterM ?? 0)
}

/**
 * How far from a substation a turbine is placed, and the other way round: the project's rule, or
 * else a rotor diameter, and never so near that the cable between them could not keep its clearance.
 */
export function substationRoomM({ layout, turbine, cables }: Project): number {
  return Math.max(layout.substationClearanceM ?? turbine?.diameterM ?? 100, cables.clearanceM, 1)
}
