import type { Point } from '../../core/geometry/polygon'
import { boundsOfPoints, type Bounds } from '../../core/geometry/shape'
import type { ToProject } from '../import/parts'
import type { Reading } from '../import/reading'
import { isWkt, parseCrs, scaleAt, transform, utmZoneAt, WGS84, type Crs } from './crs'

export interface Projection {
  forward: ToProject
  inverse: (point: Point) => Point
  isIdentity: boolean
}

export interface FileCoordinates {
  points: Iterable<Point>
  /** The coordinate system that the file states, or its format implies. */
  stated?: string | undefined
  /** The format has metres always, however small the numbers. */
  isMetric?: boolean
  /** Why a file that states no system should have. */
  doubt?: string
}

const LOCAL = 'local'
const AS_THEY_ARE: Projection = { forward: (p) => p, inverse: (p) => p, isIdentity: true }

export function fitsDegrees({ minX, maxX, minY, maxY }: Bounds): boolean {
  return minX >= -180 && maxX <= 360 && minY >= -90 && maxY <= 90
}

/** Settles the file's coordinate system and the project's, and gives the way between them. */
export function settleProjection(reading: Reading, file: FileCoordinates): Projection {
  const bounds = boundsOfPoints(file.points)
  const source = fileCrs(reading, file, bounds)
  if (!source) return AS_THEY_ARE
  if (source.crs.unit === 'degree' && !fitsDegrees(bounds)) {
    const range = `${bounds.minX} to ${bounds.maxX} and ${bounds.minY} to ${bounds.maxY}`
    reading.refuse(`${range} are no longitudes and latitudes; check --axis-order and --file-crs`)
  }
  const middle: Point = [(bounds.minX + bounds.maxX) / 2, (bounds.minY + bounds.maxY) / 2]
  const place = transform(source.crs, WGS84)(middle)
  const target = projectCrs(reading, source, place)
  reading.crs ??= target.name
  const scale = scaleAt(target, place)
  if (Math.abs(scale - 1) > 0.01) {
    reading.warn(`${target.name} stretches distances here by a factor of ${scale.toFixed(3)}.`)
  }
  if (source.crs.definition === target.definition) return AS_THEY_ARE
  const forward = transform(source.crs, target)
  return {
    isIdentity: false,
    inverse: transform(target, source.crs),
    forward(point) {
      const [x, y] = forward(point).map((value) => Math.round(value * 1000) / 1000)
      if (Number.isFinite(x + y)) return [x, y]
      return reading.refuse(`the point ${point.join(', ')} has no place in ${target.name}`)
    },
  }
}

interface Source {
  crs: Crs
  /** Whether `--crs` was taken to describe the file, and so says nothing of the project. */
  tookFlag: boolean
}

function fileCrs(reading: Reading, file: FileCoordinates, bounds: Bounds): Source | undefined {
  const { choices, fileName } = reading
  const parse = (text: string): Crs | undefined =>
    text.toLowerCase() === LOCAL ? undefined : parseCrs(text, fileName)
  const flagIsDegrees = choices.crs !== undefined && parse(choices.crs)?.unit === 'degree'
  const looksLikeDegrees = !file.isMetric && fitsDegrees(bounds) && choices.crs !== LOCAL
  if (!file.stated && !looksLikeDegrees && !choices['file-crs']) {
    const crs = parse(
      reading.text('crs', {
        value: reading.crs ?? LOCAL,
        reason:
          file.doubt ?? `the file states none${reading.crs ? ", so the project's is taken" : ''}`,
        isSafe: !file.doubt,
      }),
    )
    return crs && { crs, tookFlag: true }
  }
  const stated = choices['file-crs']
    ? undefined
    : file.stated && parseCrs(file.stated, fileName).name
  const isSmall = bounds.maxX - bounds.minX < 20 && bounds.maxY - bounds.minY < 20
  const crs = parse(
    reading.text('file-crs', {
      value: flagIsDegrees && (!stated || fitsDegrees(bounds)) ? choices.crs : stated || WGS84.name,
      reason: file.stated ? 'as the file or its format states' : 'the numbers look like degrees',
      isSafe: Boolean(file.stated) || isSmall || flagIsDegrees,
    }),
  )
  return crs && { crs, tookFlag: flagIsDegrees }
}

function projectCrs(reading: Reading, source: Source, place: Point): Crs {
  const { fileName, choices } = reading
  const flag = source.tookFlag ? undefined : choices.crs
  if (reading.crs !== undefined) {
    const own = parseCrs(reading.crs, 'the project')
    if (
      flag &&
      parseCrs(flag, fileName).definition !== own.definition &&
      flag !== source.crs.name
    ) {
      const advice = "to override the file's own system, use --file-crs"
      reading.refuse(`--crs is ${flag}, but the project is in ${reading.crs}; ${advice}`)
    }
    return inMetres(reading, own)
  }
  const isKept =
    source.crs.unit === 'metre' &&
    !isWkt(source.crs) &&
    !/\+a=6378137 \+b=6378137|Auxiliary_Sphere|Pseudo/i.test(source.crs.definition)
  if (isKept && source.tookFlag) return source.crs
  if (!isKept && !Number.isFinite(place[0] + place[1]))
    reading.refuse(`the positions have no place in ${source.crs.name}`)
  if (source.tookFlag) return parseCrs(utmZoneAt(place), fileName)
  const answer = reading.text('crs', {
    value: isKept ? source.crs.name : utmZoneAt(place),
    reason: `the project has none, so it takes ${isKept ? "the file's" : 'the UTM zone of the site'}`,
  })
  const crs = inMetres(reading, parseCrs(answer, fileName))
  return isWkt(crs)
    ? reading.refuse('--crs: give this system as an EPSG code or a PROJ string')
    : crs
}

function inMetres(reading: Reading, crs: Crs): Crs {
  if (crs.unit === 'metre') return crs
  return reading.refuse(`a project's coordinates are metres, which those of ${crs.name} are not`)
}
