import type { Field } from '../documents/field'
import { readOptiWindNet } from '../places/optiwindnet'
import { featureParts } from '../places/to-parts'
import { readIea37 } from '../plants/iea37'
import { readWindio, windioKinds } from '../plants/windio'
import { readFlorisTurbine } from '../turbines/floris'
import type { Format } from './format'
import type { ImportKind } from './options'
import type { Reading } from './reading'

/** None of these formats names itself, so each is known by its keys. */
export function documentFormat(reading: Reading, root: Field): Format {
  if (root.get('power_thrust_table').exists) {
    return {
      title: 'FLORIS turbine',
      kinds: ['turbine'],
      read: () => ({ turbine: readFlorisTurbine(reading, root) }),
    }
  }
  if (root.get('EXTENTS').exists || typeof root.get('TURBINES').text() === 'string') {
    const kinds: ImportKind[] = ['plant', 'layout', 'boundary', 'exclusions', 'neighbors']
    return {
      title: 'OptiWindNet location',
      kinds,
      read: () => featureParts(reading, readOptiWindNet(root)),
    }
  }
  const caseKinds = iea37Kinds(root)
  if (caseKinds.length > 0)
    return { title: 'IEA37 case study', kinds: caseKinds, read: () => readIea37(reading, root) }
  const kinds = windioKinds(root)
  if (kinds.length > 0) return { title: 'windIO', kinds, read: () => readWindio(reading, root) }
  if (root.get('components', 'assembly').exists) {
    reading.refuse(
      "this is windIO's schema for a turbine's structure; a plant's turbine has power and thrust curves",
    )
  }
  return reading.refuse(
    'this is none of windIO, an IEA37 case study, a FLORIS turbine, an OptiWindNet location and GeoJSON',
  )
}

function iea37Kinds(root: Field): ImportKind[] {
  const regions = root.get('boundaries')
  if (regions.keys.length > 0 && !regions.get('polygons', 'circle').exists) return ['boundary']
  const definitions = root.get('definitions')
  if (definitions.get('position').exists) return ['plant', 'layout', 'turbine', 'wind']
  if (definitions.get('wind_inflow').exists) return ['wind']
  return definitions.get('operating_mode').exists ? ['turbine'] : []
}
