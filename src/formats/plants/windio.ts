import type { Point } from '../../core/geometry/polygon'
import type { Shape } from '../../core/geometry/shape'
import type { CableType, Link, Turbine } from '../../core/project/schema'
import { readDocumentGrid } from '../bathymetry/document-grid'
import { toBathymetry } from '../bathymetry/to-bathymetry'
import { settleProjection } from '../crs/projection'
import type { Field } from '../documents/field'
import { applyParts } from '../import/apply'
import type { ImportKind } from '../import/options'
import type { Parts, ToProject } from '../import/parts'
import type { Reading } from '../import/reading'
import { uniqueIds } from '../places/identifiers'
import { askNeighborTurbine } from '../places/neighbor-turbine'
import { openRing } from '../places/to-parts'
import { readWindioTurbine } from '../turbines/windio-turbine'
import { readResource } from '../wind/windio-resource'
import { OWN_KEY, withExtras } from './windio-extras'
import { cableTypesOf, linksOf, pointsIn, readFarms, type Farm } from './windio-farm'
import { wakeSettings } from './windio-wakes'

/** Any level of a windIO plant may be opened by itself, so each part is looked for at every level. */
function levelsOf(root: Field): Record<'site' | 'farms' | 'resource' | 'turbine', Field> {
  const site = root.get('boundaries').exists ? root : root.get('site')
  const isResource = root.get('wind_direction').exists
  return {
    site,
    farms: root.isList || root.get('layouts').exists ? root : root.get('wind_farm'),
    resource: isResource
      ? root
      : root.get('wind_resource').exists
        ? root.get('wind_resource')
        : site.get('energy_resource'),
    turbine: root.get('performance').exists ? root : root.get('performance'),
  }
}

/** What the file can be imported as, the likeliest first. Empty if it is not windIO. */
export function windioKinds(root: Field): ImportKind[] {
  if (
    root.get('wind_farm', 'site').exists ||
    root.get('boundaries', 'layouts').exists ||
    root.items()[0]?.get('layouts').exists
  ) {
    return [
      'plant',
      'layout',
      'boundary',
      'exclusions',
      'wind',
      'turbine',
      'bathymetry',
      'neighbors',
    ]
  }
  if (root.get('wind_resource', 'wind_direction').exists) return ['wind']
  return root.get('performance').exists ? ['turbine'] : []
}

export function readWindio(reading: Reading, root: Field): Parts {
  const levels = levelsOf(root)
  const { site } = levels
  const wants = (...kinds: ImportKind[]): boolean => ['plant', ...kinds].includes(reading.kind)
  const parts: Parts = { name: root.isList ? undefined : root.get('name').text() }
  const farms =
    wants('layout', 'turbine', 'neighbors') && levels.farms.exists
      ? readFarms(reading, levels.farms)
      : []
  if (levels.turbine.exists) parts.turbine = readWindioTurbine(reading, levels.turbine)
  if (wants('layout', 'turbine')) checkOneType(farms)
  const definition = farms[0]?.types[0]?.field ?? farms[0]?.field.get('turbines', 'turbine')
  if (wants('turbine') && definition?.exists) parts.turbine = readWindioTurbine(reading, definition)
  reading.project = { ...reading.project, turbine: parts.turbine ?? reading.project.turbine }
  if (wants('wind') && levels.resource.exists) {
    const { resource } = levels
    parts.wind = readResource(
      reading,
      resource.get('wind_resource').exists ? resource.get('wind_resource') : resource,
    )
  }

  const [boundaries, exclusions] = (['boundary', 'exclusions'] as const).map((kind) =>
    wants(kind) ? shapesOf(site.get(kind === 'boundary' ? 'boundaries' : kind)) : [],
  )
  const points = [
    ...(reading.kind === 'turbine' ? [] : farms.flatMap((farm) => farm.points)),
    ...[...boundaries, ...exclusions].flatMap((shape) =>
      'polygon' in shape ? shape.polygon : [shape.circle.center],
    ),
  ]
  const outline = site.get('boundaries')
  const stated =
    root.get(`${OWN_KEY}.crs`).text() ??
    farms[0]?.crs ??
    outline.get('polygons').items()[0]?.get('crs').text() ??
    outline.get('circle.center.crs').text()
  const place: ToProject =
    points.length > 0
      ? settleProjection(reading, { points, stated, isMetric: true }).forward
      : (point) => point
  if (boundaries.length > 0) parts.boundaries = boundaries.map((shape) => placed(shape, place))
  if (exclusions.length > 0)
    parts.exclusions = exclusions.map((shape) => ({ ...placed(shape, place), blocksCables: false }))
  if (reading.kind === 'neighbors') parts.neighbors = neighborsOf(reading, farms, place)
  if (wants('layout') && farms.length > 0)
    Object.assign(parts, layoutOf(reading, farms, place, parts.turbine))
  if (reading.kind === 'plant') parts.settings = wakeSettings(reading, root.get('attributes'))

  const whole =
    reading.kind === 'plant' && root.get(OWN_KEY).exists
      ? withExtras(parts, root.get(OWN_KEY), place)
      : parts
  const depths = site.get('bathymetry')
  if (reading.kind === 'plant' && depths.missingFile) {
    reading.warn(
      `The bathymetry was left out: ${depths.missingFile} is missing. If it is zipped, unzip it beside ${depths.source}.`,
    )
  } else if (wants('bathymetry') && depths.exists) {
    if (reading.kind === 'plant') reading.project = applyParts(reading.aside(), whole)
    const raster = readDocumentGrid(reading, depths)
    whole.bathymetry = toBathymetry(reading, { ...raster, crs: raster.crs ?? stated })
  }
  return whole
}

/** Compares definitions by content, as each farm of a list includes its own. */
function checkOneType(farms: Farm[]): void {
  const fields = farms.flatMap(({ types }) => [
    ...new Map(types.map(({ key, field }) => [key, field])).values(),
  ])
  const describe = (field: Field): string =>
    field.missingFile ??
    ['name', 'rotor_diameter', 'hub_height'].map((key) => field.get(key).text()).join()
  if (new Set(fields.map(describe)).size < 2) return
  farms[0].field.refuse(
    'the turbines are of mixed types, and a Windlass farm has one type; choose one farm with --farm, or import them with --as neighbors',
  )
}

function shapesOf(field: Field): Shape[] {
  const polygons = field
    .get('polygons')
    .items()
    .map((each) => ({ polygon: openRing(pointsIn(each)) }))
  const circles = field
    .get('circle')
    .items()
    .map((circle) => ({
      circle: {
        center: [circle.get('center.x').number(), circle.get('center.y').number()] as Point,
        radiusM: circle.get('radius').number(),
      },
    }))
  if (field.exists && polygons.length + circles.length === 0)
    field.refuse('has neither polygons nor a circle')
  return [...polygons, ...circles]
}

function placed(shape: Shape, place: ToProject): Shape {
  return 'polygon' in shape
    ? { polygon: shape.polygon.map(place) }
    : { circle: { ...shape.circle, center: place(shape.circle.center) } }
}

function layoutOf(
  reading: Reading,
  farms: Farm[],
  place: ToProject,
  turbine: Turbine | undefined,
): Parts {
  const stations = farms.flatMap((farm) => farm.substations).map(place)
  const kept = stations.length > 0 ? [] : reading.project.substations.map(({ id }) => id)
  const ids = uniqueIds(
    reading,
    farms.flatMap(({ names }) => names),
    'T',
    kept,
  )
  const stationIds = uniqueIds(
    reading,
    stations.map(() => undefined),
    'S',
    ids,
  )
  const turbines = farms
    .flatMap((farm) => farm.points)
    .map(place)
    .map(([x, y], i) => ({ id: ids[i], x, y }))
  const substations = stations.map(([x, y], i) => ({
    id: stationIds[i],
    placement: 'fixed' as const,
    x,
    y,
  }))
  const parts = { turbines, ...(substations.length > 0 && { substations }) }
  if (reading.kind !== 'plant') return parts

  const cableTypes = new Map<string, CableType>()
  const links: Link[] = []
  for (const [index, farm] of farms.entries()) {
    const types = cableTypesOf(reading, farm, turbine?.ratedPowerMw)
    for (const type of types.values()) {
      const namesake = cableTypes.get(type.name)
      if (namesake && JSON.stringify(namesake) !== JSON.stringify(type))
        type.name += ` (farm ${index + 1})`
      cableTypes.set(type.name, type)
    }
    links.push(
      ...linksOf(
        reading,
        farm,
        ids.splice(0, farm.points.length),
        stationIds.splice(0, farm.substations.length),
        types,
      ),
    )
  }
  return {
    ...parts,
    ...(cableTypes.size > 0 && { cableTypes: [...cableTypes.values()] }),
    ...(links.length > 0 && { links }),
  }
}

function neighborsOf(reading: Reading, farms: Farm[], place: ToProject): Parts['neighbors'] {
  return farms.flatMap(({ field, points, names, types }) =>
    [...new Map(types.map((type) => [type.key, type.field]))].map(([key, definition]) => ({
      name: field.get('name').text(),
      turbine: definition.exists
        ? readWindioTurbine(reading.aside(), definition)
        : askNeighborTurbine(reading),
      turbines: points
        .map(place)
        .map(([x, y], i) => ({ id: names[i], x, y }))
        .filter((_, i) => types[i].key === key),
    })),
  )
}
