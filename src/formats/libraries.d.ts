declare module 'proj4js-definitions' {
  const definitions: [code: string, proj: string][]
  export default definitions
}

declare module 'shpjs' {
  /** GeoJSON geometries, one for each record. */
  export function parseShp(bytes: ArrayBuffer): unknown[]
  export function parseDbf(bytes: ArrayBuffer, codePage?: string): Record<string, unknown>[]
}
