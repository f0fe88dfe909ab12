import type { Reading } from '../import/reading'
import { chooseFeatures } from './choose-features'
import { roleNamed, type Feature, type Role } from './feature'

export type Cast = Partial<Record<Role, Feature[]>>

/** A name that can only mean the site, as "Natura 2000 boundary" does not. */
const SITE_NAME =
  /^((site|lease|project|array|(wind.?)?farm)(.area)?.?)?boundary(.(\w\w?|north|south|east|west))?$/i
const OTHER_STRUCTURE = /(?<![a-z])((met.?)?mast|met.?tower|f?lidar|buoy|wreck)s?(?![a-z])/i
const MOST_NAMED = 20

const isPoint = ({ shape }: Feature): boolean => shape === 'point'
const isLine = ({ shape }: Feature): boolean => shape === 'line'
const isPolygon = ({ shape }: Feature): boolean => shape === 'polygon'
const byName = ({ name, group }: Feature): string => name ?? group ?? 'Unnamed'
const byGroup = ({ shape, group, name }: Feature): string =>
  shape === 'point' ? (group ?? 'Points') : (name ?? 'Line')

/** The features that the import is for, by their roles. Those left out are named in a warning. */
export function castFeatures(reading: Reading, features: Feature[]): Cast {
  const cast = castFor(reading, features)
  warnOfLeftOut(reading, features, cast)
  return cast
}

function castFor(reading: Reading, features: Feature[]): Cast {
  const cabling = {
    substation: having(features, isPoint, 'substation'),
    cable: having(features, isLine, 'cable'),
  }
  const turbines = (): Feature[] =>
    firstOf(
      reading,
      'points to take as turbines',
      turbinePoints(features),
      having(features, isLine, 'turbine', undefined),
      having(features, isPoint, 'neighbor'),
      having(features, isPoint, 'turbine', undefined),
    )
  switch (reading.kind) {
    case 'boundary':
      return { boundary: outlines(reading, features, 'boundary') }
    case 'exclusions':
      return { exclusion: outlines(reading, features, 'exclusion') }
    case 'neighbors': {
      const marked = having(features, isPoint, 'neighbor')
      return {
        neighbor: chooseFeatures(reading, marked.length > 0 ? marked : turbines(), byGroup, true),
      }
    }
    case 'layout':
      return { turbine: chooseFeatures(reading, turbines(), byGroup, false), ...cabling }
    default: {
      const turbine = turbinePoints(features)
      const isZone = (feature: Feature): boolean => likelyRole(feature) === 'exclusion'
      const areas = having(features, isPolygon, 'boundary', undefined).filter((f) => !isZone(f))
      firstOf(reading, 'turbines or boundary', turbine, areas)
      const others = features.filter((feature) => !isZone(feature))
      return {
        ...(turbine.length > 0 && { turbine, ...cabling }),
        ...(areas.length > 0 && { boundary: outlines(reading, others, 'boundary') }),
        exclusion: features.filter(isPolygon).filter(isZone),
      }
    }
  }
}

/** A polygon's name gives it no role, and it is never a cable, a turbine or a substation. */
function roleOf({ role, name, shape }: Feature): Role | undefined {
  const isEquipment = role === 'turbine' || role === 'substation'
  if (shape === 'polygon') return isEquipment || role === 'cable' ? undefined : role
  const named = roleNamed(name)
  if (shape === 'point') return named === 'substation' && role !== 'turbine' ? named : role
  return isEquipment ? named : (role ?? named)
}

/** What an outline is marked as, or what its name leaves no doubt of. */
function likelyRole(feature: Feature): Role | undefined {
  const { name = '' } = feature
  if (roleOf(feature)) return roleOf(feature)
  if (SITE_NAME.test(name.trim())) return 'boundary'
  return roleNamed(name, 'exclusion')
}

function having(
  features: Feature[],
  test: (feature: Feature) => boolean,
  ...roles: (Role | undefined)[]
): Feature[] {
  return features.filter((feature) => test(feature) && roles.includes(roleOf(feature)))
}

function firstOf(reading: Reading, noun: string, ...lists: Feature[][]): Feature[] {
  return lists.find((list) => list.length > 0) ?? reading.refuse(`the file holds no ${noun}`)
}

/** Where some points are typed as turbines, those of another type are something else. */
function turbinePoints(features: Feature[]): Feature[] {
  const points = having(features, isPoint, 'turbine', undefined)
  const isTyped = ({ kind }: Feature): boolean => roleNamed(kind) === 'turbine'
  const hasTyped = points.some(isTyped)
  return points.filter((point) => {
    const { kind, name, group } = point
    if (isTyped(point)) return true
    return !(kind && hasTyped) && !OTHER_STRUCTURE.test([kind, name, group].join(' '))
  })
}

function outlines(reading: Reading, features: Feature[], role: Role): Feature[] {
  const offered = firstOf(
    reading,
    'outlines',
    features.filter((each) =>
      roleOf(each) ? roleOf(each) === role && !isPoint(each) : isPolygon(each),
    ),
    having(features, isLine, undefined),
    features.filter(isPolygon),
    role === 'boundary' ? pointsAsOutline(having(features, isPoint, undefined, role)) : [],
  )
  const marked = offered.filter((each) => likelyRole(each) === role)
  const possible = offered.filter((each) => [role, undefined].includes(likelyRole(each)))
  const isMarkedSite = role === 'boundary' && marked.length > 0
  const likely = isMarkedSite ? marked : possible.length > 0 ? possible : offered
  return chooseFeatures(reading, offered, byName, isMarkedSite || role === 'exclusion', likely)
}

function pointsAsOutline(points: Feature[]): Feature[] {
  return points.length < 3
    ? []
    : [{ shape: 'line', rings: [points.map(({ rings }) => rings[0][0])] }]
}

function warnOfLeftOut(reading: Reading, features: Feature[], cast: Cast): void {
  // By their positions, as points may have become the corners of an outline.
  const taken = new Set(Object.values(cast).flatMap((all) => all.flatMap(({ rings }) => rings[0])))
  for (const shape of ['polygon', 'line', 'point']) {
    const left = features.filter((each) => each.shape === shape && !taken.has(each.rings[0][0]))
    if (left.length === 0) continue
    const labels = [...new Set(left.map(labelOf))]
    const rest = labels.length > MOST_NAMED ? ` and ${labels.length - MOST_NAMED} more` : ''
    const count = left.length === 1 ? `1 ${shape} was` : `${left.length} ${shape}s were`
    reading.warn(`${count} left out: ${labels.slice(0, MOST_NAMED).join(', ')}${rest}.`)
  }
}

function labelOf({ name, group, kind }: Feature): string {
  const label = name ?? group
  return (label ? `"${label}"` : 'unnamed') + (kind ? ` (${kind})` : '')
}
