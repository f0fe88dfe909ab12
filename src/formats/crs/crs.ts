import proj4 from 'proj4'
import { InputError } from '../../core/errors'
import type { Point } from '../../core/geometry/polygon'
import { definitionOf, likelyCodes } from './definitions'
import { toProjString } from './proj-string'

export interface Crs {
  /** As a project holds it: an EPSG code where there is one, else a PROJ string if it can be. */
  name: string
  definition: string
  unit: 'degree' | 'metre' | 'other'
}

/** Takes an EPSG code in any usual spelling, a PROJ string or WKT. Nothing is looked up online. */
export function parseCrs(text: string, source: string): Crs {
  const given = text.trim()
  if (/^(wgs.?84|.*CRS:?84)$/i.test(given)) return parseCrs('EPSG:4326', source)
  const code = /^(?:[^[]*EPSG(?:[:/][\d.]*(?=[:/]))?[:/ ]*)?(\d{4,6})$/i.exec(given)?.[1]
  const name = code ? `EPSG:${code}` : given
  const definition = code ? definitionOf(name) : given
  const unit = definition ? unitOf(definition) : undefined
  if (!definition || !unit) {
    const advice = 'give an EPSG code such as EPSG:25831, or a PROJ string'
    throw new InputError(
      `${source}: the coordinate system "${given.slice(0, 80)}" is unknown; ${advice}`,
    )
  }
  const crs = { name, definition, unit }
  if (code) return crs
  const known = likelyCodes(given)
    .filter(definitionOf)
    .map((each) => parseCrs(each, source))
  const registered = known.find((other) => agree(crs, other))
  if (registered) return registered
  const projString = unit === 'metre' && isWkt(crs) ? toProjString(given) : undefined
  return projString ? { name: projString, definition: projString, unit } : crs
}

/** Such a system can be read from, but a project cannot hold it. */
export function isWkt({ name }: Crs): boolean {
  return name.includes('[')
}

/** Undefined for a system that is unknown. */
export function unitOfCrs(text: string): Crs['unit'] | undefined {
  try {
    return parseCrs(text, '').unit
  } catch {
    return undefined
  }
}

function unitOf(definition: string): Crs['unit'] | undefined {
  try {
    const { names, to_meter: toMetre = 1 } = new proj4.Proj(definition) as unknown as {
      names: string[]
      to_meter?: number
    }
    if (names.includes('longlat')) return 'degree'
    return toMetre === 1 ? 'metre' : 'other'
  } catch {
    return undefined
  }
}

/** Within the size of a datum shift, which WKT often leaves out and the register knows. */
function agree(a: Crs, b: Crs): boolean {
  if (a.unit !== b.unit) return false
  if (a.unit === 'degree') return true
  const probe: Point = [400_000, 500_000]
  const [x, y] = transform(a, b)(probe)
  return Math.hypot(x - probe[0], y - probe[1]) < 500
}

export const WGS84 = parseCrs('EPSG:4326', 'Windlass')

/** Gives NaN for a point that has no place in the target. */
export function transform(from: Crs, to: Crs): (point: Point) => Point {
  if (from.definition === to.definition) return (point) => point
  const converter = proj4(from.definition, to.definition)
  return (point) => {
    try {
      const [x, y] = converter.forward([point[0], point[1]])
      return [x, y]
    } catch {
      return [NaN, NaN]
    }
  }
}

export function utmZoneAt([longitude, latitude]: Point): string {
  const zone = (Math.floor((longitude + 180) / 6) % 60) + 1
  return `EPSG:${(latitude < 0 ? 32700 : 32600) + zone}`
}

/** How many of the system's metres make a true one, near a point given in degrees. */
export function scaleAt(crs: Crs, [longitude, latitude]: Point): number {
  const project = transform(WGS84, crs)
  const [[ax, ay], [bx, by]] = [
    project([longitude, latitude]),
    project([longitude, latitude + 0.001]),
  ]
  const metresPerDegree = 111_133 - 560 * Math.cos((latitude * Math.PI) / 90)
  return Math.hypot(bx - ax, by - ay) / (0.001 * metresPerDegree)
}
