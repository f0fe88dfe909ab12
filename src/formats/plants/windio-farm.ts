import type { Point } from '../../core/geometry/polygon'
import type { CableType, Link } from '../../core/project/schema'
import type { Field } from '../documents/field'
import { numbered, type Reading } from '../import/reading'
import { sum, tidy } from '../tables/numbers'

/** One farm of a windIO file, in the file's coordinates. */
export interface Farm {
  field: Field
  points: Point[]
  names: (string | undefined)[]
  /** The definition of each turbine; those of one type share a `key`. */
  types: { key: string; field: Field }[]
  substations: Point[]
  crs: string | undefined
}

export function pointsIn(coordinates: Field): Point[] {
  const xs = coordinates.get('x').numbers()
  const ys = coordinates.get('y').numbers(xs.length)
  return xs.map((x, i) => [x, ys[i]])
}

export function readFarms(reading: Reading, field: Field): Farm[] {
  const all = field.items()
  const offers = [
    { value: 'all', label: `All ${all.length}` },
    ...numbered(all.map((farm) => farm.get('name').text() ?? 'Unnamed')),
  ]
  const index =
    all.length > 1
      ? reading.pick('farm', offers, { value: 'all', reason: 'the farms share one site' })
      : 0
  return (index === 0 ? all : [all[index - 1]]).map((farm) => readFarm(reading, farm))
}

function readFarm(reading: Reading, field: Field): Farm {
  const layout = chooseLayout(reading, field.get('layouts'))
  const points = pointsIn(layout.get('coordinates'))
  const perTurbine = (key: string): (string | undefined)[] => {
    const items = layout.get(key).items()
    if (items.length > 0 && items.length !== points.length)
      layout.get(key).refuse(`has ${items.length} values for ${points.length} turbines`)
    return points.map((_, i) => items[i]?.text())
  }
  const catalogue = field.get('turbine_types')
  const only =
    catalogue.exists && catalogue.keys.length === 1 ? catalogue.child(catalogue.keys[0]) : undefined
  const types = perTurbine('turbine_types').map((key) =>
    key === undefined || !catalogue.exists
      ? { key: '', field: only ?? field.get('turbines', 'turbine') }
      : { key, field: catalogue.child(key) },
  )
  const substations = field
    .get('electrical_substations')
    .items()
    .flatMap((each) => pointsIn(each.get('electrical_substation.coordinates', 'coordinates')))
  return {
    field,
    points,
    names: perTurbine('turbine_identifiers'),
    types,
    substations,
    crs: layout.get('coordinates.crs').text(),
  }
}

function chooseLayout(reading: Reading, layouts: Field): Field {
  const isNamed = !layouts.isList && !layouts.get('coordinates').exists
  const all = isNamed ? layouts.keys.map((key) => layouts.child(key)) : layouts.items()
  if (all.length === 0) layouts.refuse('holds no layout')
  if (all.length === 1) return all[0]
  const labels = isNamed ? layouts.keys : all.map((_, i) => `Layout ${i + 1}`)
  return all[
    reading.pick('layout', numbered(labels), {
      value: 1,
      reason: 'the farm has several',
      isSafe: false,
    })
  ]
}

/** The farm's cable types, by the keys with which its edges name them. */
export function cableTypesOf(
  reading: Reading,
  { field }: Farm,
  ratedPowerMw: number | undefined,
): Map<string, CableType> {
  const table = field.get('electrical_collection_array.cables')
  const keys = table
    .get('cable_type')
    .items()
    .map((item) => item.text() ?? '')
  const [sections, capacities, currents, costs] = [
    ['cross_section'],
    ['turbines_supplied', 'capacity'],
    ['current_capacity'],
    ['cost'],
  ].map((names) => {
    const items = table.get(...names).items()
    if (items.length > 0 && items.length !== keys.length)
      table.get(...names).refuse(`has ${items.length} values for ${keys.length} cable types`)
    return keys.map((_, i) => items[i]?.optionalNumber())
  })
  return new Map(
    keys.map((key, i) => {
      const capacity =
        capacities[i] ?? table.refuse('does not say how many turbines each cable carries')
      if (!Number.isInteger(capacity) || capacity > 100) {
        table.refuse(
          `the capacity ${capacity} is no number of turbines${ratedPowerMw ? ` of ${ratedPowerMw} MW` : ''}`,
        )
      }
      if (capacity > 25)
        reading.warn(
          `The cable capacity ${capacity} was read as a number of turbines; windIO gives it no unit.`,
        )
      const hasOwnSection =
        sections[i] && sections.filter((each) => each === sections[i]).length === 1
      const name = Number.isNaN(Number(key))
        ? key
        : hasOwnSection
          ? `${sections[i]} mm²`
          : `Type ${key}`
      const costPerM = costs[i]
      return [
        key,
        {
          name,
          capacity,
          costPerKm: costPerM === undefined ? undefined : tidy(costPerM * 1000),
          ratedCurrentA: currents[i],
        },
      ]
    }),
  )
}

/** windIO's edges have no direction, so the tree is grown outwards from the substations. */
export function linksOf(
  reading: Reading,
  farm: Farm,
  ids: string[],
  substationIds: string[],
  types: Map<string, CableType>,
): Link[] {
  const list = farm.field.get('electrical_collection_array.edges')
  const typeOf = cableLookup(list.items(), types)
  const edges = list.items().map((edge) => {
    const [a, b, type] = edge.items()
    const ends = b ? [a.number(), b.number()] : edge.refuse('an edge needs two ends')
    const stray = ends.find(
      (end) => !Number.isInteger(end) || end >= ids.length || end < -substationIds.length,
    )
    if (stray !== undefined) edge.refuse(`there is no turbine or substation ${stray}`)
    const cable =
      type?.exists && types.size > 0
        ? (typeOf(type.text() ?? '') ?? edge.refuse(`there is no cable type ${type.text()}`))
        : undefined
    return { ends, cable: cable?.name }
  })
  const place = substationNumbering(
    farm,
    edges.map(({ ends }) => ends),
  )
  const idOf = (end: number): string => (end < 0 ? substationIds[place(end)] : ids[end])
  const links = new Map<number, Link>()
  const reached = substationIds.map((_, i) => -1 - i)
  for (const node of reached) {
    for (const { ends, cable } of edges) {
      const other = ends[0] === node ? ends[1] : ends[1] === node ? ends[0] : -1
      if (other < 0 || links.has(other)) continue
      links.set(other, { from: idOf(other), to: idOf(node), cable })
      reached.push(other)
    }
  }
  if (links.size < edges.length) {
    reading.warn(
      `${edges.length - links.size} cables close a loop or reach no substation, and were left out.`,
    )
  }
  return [...links].sort(([a], [b]) => a - b).map(([, link]) => link)
}

/** Edges name their cable types, or else all give their places in the list, counting from 0. */
function cableLookup(
  edges: Field[],
  types: Map<string, CableType>,
): (key: string) => CableType | undefined {
  const keys = edges.flatMap((edge) => edge.items()[2]?.text() ?? [])
  const byPlace = new Map([...types.values()].map((type, i) => [String(i), type]))
  const lookup = [types, byPlace].find((each) => keys.every((key) => each.has(key))) ?? types
  return (key) => lookup.get(key)
}

/** -1 may be the first substation or the last. Ours is the first; otherwise the shorter feeders tell. */
function substationNumbering(
  { field, points, substations }: Farm,
  edges: number[][],
): (end: number) => number {
  const fromFirst = (end: number): number => -1 - end
  const fromLast = (end: number): number => substations.length + end
  const feeders = edges.filter(([a, b]) => a < 0 !== b < 0)
  const lengthM = (place: (end: number) => number): number =>
    sum(
      feeders.map((ends) => {
        const [[x, y], [rootX, rootY]] = [
          points[Math.max(...ends)],
          substations[place(Math.min(...ends))],
        ]
        return Math.hypot(x - rootX, y - rootY)
      }),
    )
  const isStated = field.get('electrical_collection_array.first_substation').exists
  return isStated || lengthM(fromFirst) <= lengthM(fromLast) ? fromFirst : fromLast
}
