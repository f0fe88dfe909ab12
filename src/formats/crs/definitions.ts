import definitions from 'proj4js-definitions'

const utm = (zone: number, isSouth = false): string =>
  `+proj=utm +zone=${zone}${isSouth ? ' +south' : ''} +ellps=GRS80 +units=m +no_defs`
const GEOGRAPHIC = '+proj=longlat +ellps=GRS80 +no_defs'

/** The register that ships with Windlass, and the systems used offshore that are newer than it. */
const BY_CODE = new Map<string, string>([
  ...definitions,
  ...['4979', '4937', '7844'].map((code): [string, string] => [`EPSG:${code}`, GEOGRAPHIC]),
  // GDA2020 / MGA zones 46 to 59.
  ...Array.from({ length: 14 }, (_, i): [string, string] => [
    `EPSG:${7846 + i}`,
    utm(46 + i, true),
  ]),
])

export function definitionOf(code: string): string | undefined {
  return BY_CODE.get(code)
}

/** The first code of the UTM zones of a datum, by how WKT and PROJ strings name it. */
const UTM_FAMILIES: [datum: RegExp, north: number, south?: number][] = [
  [/ETRS.?(19)?89/i, 25800],
  [/NAD.?(19)?83(?!.?\(?(2011|CSRS|HARN|NSRS))/i, 26900],
  [/ED.?(19)?50/i, 23000],
  [/WGS.?(19)?84/i, 32600, 32700],
]

/** The codes that a definition may stand for. They are candidates, to be checked by projecting. */
export function likelyCodes(definition: string): string[] {
  const stated = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/i.exec(definition)?.[1]
  const name = /^\w+\["([^"]*)"/.exec(definition)?.[1] ?? definition
  const zone = /UTM.{0,2}zone.(\d+)\s?([NS])?/i.exec(name)
  const family = UTM_FAMILIES.find(([datum]) => datum.test(name))
  const first = family?.[zone?.[2]?.toUpperCase() === 'S' || name.includes('+south') ? 2 : 1]
  const codes = [
    stated,
    zone && first && first + Number(zone[1]),
    /British.National.Grid/i.test(name) && 27700,
    /RD.New/i.test(name) && 28992,
    /^(GCS.)?WGS.?(19)?84$/i.test(name) && 4326,
  ]
  return codes.filter(Boolean).map((code) => `EPSG:${code}`)
}
