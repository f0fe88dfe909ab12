import type { Point } from '../../core/geometry/polygon'
import type { Neighbor, Project, Site, Turbine, Wind } from '../../core/project/schema'

type Atmosphere = 'ti' | 'shearExponent' | 'airDensityKgM3'
type WithOptional<Rose> = Rose extends Wind
  ? Omit<Rose, Atmosphere> & Partial<Pick<Rose, Atmosphere>>
  : never

/** A rose, with as much of the atmosphere as its file tells. */
export type ReadWind = WithOptional<Wind>

/** What a reader found, in the project's coordinates. */
export interface Parts {
  name?: string
  wind?: ReadWind
  turbine?: Turbine
  boundaries?: Site['boundaries']
  exclusions?: Site['exclusions']
  bathymetry?: Site['bathymetry']
  turbines?: Project['layout']['turbines']
  substations?: Project['substations']
  cableTypes?: Project['cables']['types']
  links?: NonNullable<Project['cables']['network']>['links']
  neighbors?: Neighbor[]
  /** Laid over the project's sections of the same name, and checked with them. */
  settings?: Partial<Record<'site' | 'energy' | 'layout' | 'cables' | 'economics', object>>
}

/** Takes a point of the file to the project's coordinates. */
export type ToProject = (point: Point) => Point
