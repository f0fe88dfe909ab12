export const EXPORT_FORMATS = {
  windio: {
    title: 'windIO',
    ending: 'yaml',
    holds: 'The whole plant with its cable network, for PyWake, FLORIS, foxes and others.',
  },
  geojson: {
    title: 'GeoJSON',
    ending: 'geojson',
    holds: 'Turbines, substations, cables and zones in WGS 84, for a GIS.',
  },
  kml: {
    title: 'KML',
    ending: 'kml',
    holds: 'Turbines, substations, cables and zones in WGS 84, for Google Earth.',
  },
  xlsx: {
    title: 'Excel',
    ending: 'xlsx',
    holds: 'The turbine schedule, the cable schedule and the cash flow, a sheet each.',
  },
  csv: { title: 'CSV', ending: 'csv', holds: 'One of the schedules, or the cash flow.' },
} as const

export type ExportFormat = keyof typeof EXPORT_FORMATS

export const TABLE_TITLES = {
  turbines: 'Turbines',
  cables: 'Cables',
  'cash-flow': 'Cash flow',
} as const
export type TableName = keyof typeof TABLE_TITLES
export const TABLE_NAMES = Object.keys(TABLE_TITLES) as TableName[]

export interface Exported {
  files: { name: string; bytes: Uint8Array }[]
  /** What was left out or made up on the way. */
  notes: string[]
}
