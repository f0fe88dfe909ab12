import proj4 from 'proj4'

/** PROJ's parameters, by the names under which proj4 keeps them. It keeps angles in radians. */
const ANGLES = {
  lat0: 'lat_0',
  lat1: 'lat_1',
  lat2: 'lat_2',
  lat_ts: 'lat_ts',
  long0: 'lon_0',
  longc: 'lonc',
  alpha: 'alpha',
  rectified_grid_angle: 'gamma',
  from_greenwich: 'pm',
}
const OTHERS = { k0: 'k_0', x0: 'x_0', y0: 'y_0', a: 'a', b: 'b' }
const TOLERANCE_M = 0.001

type Parsed = Record<string, number | undefined> & { names: string[]; datum_params?: unknown[] }

/** The PROJ string for the WKT of a system in metres, if one is found that projects alike. */
export function toProjString(wkt: string): string | undefined {
  const parsed = new proj4.Proj(wkt) as unknown as Parsed
  const terms = (names: Record<string, string>, factor: number): string[] =>
    Object.entries(names).flatMap(([key, name]) => {
      const value = (parsed[key] ?? NaN) * factor
      return Number.isFinite(value) ? [`+${name}=${Number(value.toPrecision(14))}`] : []
    })
  const method = parsed.names.find((name) => /^[a-z]+$/.test(name))
  const hasParallels = ['lcc', 'aea', 'eqdc'].includes(method ?? '')
  const text = [
    `+proj=${method}`,
    ...terms(ANGLES, 180 / Math.PI).filter((term) => hasParallels || !/^\+lat_[12]/.test(term)),
    ...terms(OTHERS, 1),
    ...(parsed.datum_params ? [`+towgs84=${parsed.datum_params.join(',')}`] : []),
    '+units=m +no_defs',
  ].join(' ')
  const isAlikeAt = (offsetM: number): boolean => {
    const place = proj4(wkt, 'WGS84', [(parsed.x0 ?? 0) + offsetM, (parsed.y0 ?? 0) + offsetM])
    const [a, b] = [wkt, text].map((each) => proj4('WGS84', each, place))
    return Math.hypot(a[0] - b[0], a[1] - b[1]) < TOLERANCE_M
  }
  try {
    return [10_000, 200_000].every(isAlikeAt) ? text : undefined
  } catch {
    return undefined
  }
}
