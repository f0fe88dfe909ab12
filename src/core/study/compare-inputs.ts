import type { JobSettings } from '../jobs/settings'
import type { Project } from '../project/schema'
import { objectiveOf } from '../search/objective'
import { describeInput, SECTION_ORDER, type InputRole } from './input-names'

export type { InputRole }

export interface InputDifference {
  /** Its place in the project, such as `energy.wakeModel.name`, or under `settings`. */
  path: string
  section: string
  label: string
  role: InputRole
  /** In words, one for each run. */
  values: string[]
}

/** Inputs that mean something only as a whole, and the fields that each gathers. */
const ROSE_FIELDS = ['kind', 'frequency', 'aMs', 'k', 'directionsDeg', 'speedsMs', 'probability']
const WHOLES = ['turbine.curve', 'site.bathymetry', 'wind.rose', 'wind.ti']
const MOST_NUMBERS_LISTED = 4

/** The inputs and settings that are not the same in all the runs. */
export function compareInputs(
  runs: readonly { project: Project; settings: JobSettings }[],
): InputDifference[] {
  return differing(
    runs.map(({ project, settings }) => {
      const meant =
        settings.kind === 'optimize'
          ? { ...settings, objective: objectiveOf(project, settings) }
          : settings
      return { ...arrange(project), settings: meant }
    }),
  )
}

/** The inputs that changed from one project to another, leaving out names and starting points. */
export function changedInputs(before: Project, after: Project): InputDifference[] {
  return differing([arrange(before), arrange(after)]).filter(({ role }) => role !== 'search')
}

function differing(documents: object[]): InputDifference[] {
  const inputs = documents.map((document) => new Map(leaves(document)))
  const paths = new Set(inputs.flatMap((input) => [...input.keys()]))
  const differences = [...paths].flatMap((path) => {
    const values = inputs.map((input) => input.get(path))
    if (values.every((value) => value === values[0])) return []
    const prints = values.map(fingerprint)
    if (new Set(prints).size === 1) return []
    const { noun, unit, words, ...names } = describeInput(path)
    const texts = values.map((value) =>
      typeof value === 'string' ? (words?.[value] ?? value) : inWords(value, noun, unit),
    )
    return [{ path, ...names, values: tellApart(texts, prints) }]
  })
  return SECTION_ORDER.flatMap((name) => differences.filter(({ section }) => section === name))
}

/** Regroups what the file keeps together but a reader thinks of apart, and the reverse. */
function arrange(project: Project): object {
  const { $schema: _schema, format: _format, version: _version, ...inputs } = project
  const { layout, cables } = project
  const wind = Object.entries(project.wind ?? {})
  const rose = wind.filter(([key]) => ROSE_FIELDS.includes(key))
  return {
    ...inputs,
    wind: project.wind && {
      rose: Object.fromEntries(rose),
      ...Object.fromEntries(wind.filter((entry) => !rose.includes(entry))),
    },
    layout: {
      ...layout,
      count: layout.count ?? layout.turbines.length,
      pattern: layout.pattern ?? 'free',
      locked: layout.turbines.filter(({ locked }) => locked),
    },
    // Where a movable substation stood before the run is a starting point, not a rule.
    substations: project.substations.map(({ x, y, ...substation }) =>
      substation.placement === 'fixed' ? { ...substation, x, y } : substation,
    ),
    cables: {
      ...cables,
      types: cables.types.map(({ costPerKm: _price, ...type }) => type),
      prices: cables.types.flatMap(({ costPerKm }) => costPerKm ?? []),
      network: cables.network?.links,
      pinned: cables.network?.links.filter(({ pinned }) => pinned) ?? [],
    },
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function leaves(value: unknown, path = ''): [string, unknown][] {
  if (!isRecord(value) || WHOLES.includes(path)) return [[path, value]]
  return Object.entries(value).flatMap(([key, field]) =>
    field === undefined ? [] : leaves(field, path ? `${path}.${key}` : key),
  )
}

/** Equal for equal values, whatever the order of their keys. */
function fingerprint(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, field: unknown) =>
    isRecord(field)
      ? Object.fromEntries(Object.entries(field).sort(([a], [b]) => (a < b ? -1 : 1)))
      : field,
  )
}

function inWords(value: unknown, noun: string, unit: string): string {
  if (value === undefined || value === null) return 'not set'
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (typeof value === 'number') return `${numberInWords(value)} ${unit}`.trim()
  if (Array.isArray(value)) return listInWords(value, noun, unit)
  return isRecord(value) ? tableInWords(value) : ''
}

function numberInWords(value: number): string {
  return value.toLocaleString('en-GB', { maximumSignificantDigits: 10 })
}

function listInWords(list: unknown[], noun: string, unit: string): string {
  if (list.length === 0) return 'none'
  if (list.length <= MOST_NUMBERS_LISTED && list.every((item) => typeof item === 'number')) {
    return `${list.map((item) => numberInWords(Number(item.toPrecision(6)))).join('; ')} ${unit}`.trim()
  }
  return `${list.length} ${noun}${list.length === 1 ? '' : 's'}`
}

function tableInWords(table: Record<string, unknown>): string {
  const count = (key: string): number => (Array.isArray(table[key]) ? table[key].length : 0)
  if (count('frequency')) return `Weibull, ${count('frequency')} sectors`
  if (count('directionsDeg')) return `table, ${count('directionsDeg')} directions`
  if (count('depthsM')) return `grid of ${numberInWords(count('depthsM'))} cells`
  if (count('speedsMs')) return `table, ${count('speedsMs')} speeds`
  return typeof table.kind === 'string' ? table.kind : 'table'
}

/** Adds a letter where different values read the same, such as two roses of 12 sectors. */
function tellApart(texts: string[], prints: string[]): string[] {
  return texts.map((text, index) => {
    const variants = [...new Set(prints.filter((_print, other) => texts[other] === text))]
    if (variants.length === 1) return text
    return `${text} (${String.fromCharCode(65 + variants.indexOf(prints[index]))})`
  })
}
