import { InputError } from '../../core/errors'
import { evaluateProject } from '../../core/evaluate/evaluate'
import type { Project } from '../../core/project/schema'
import { writeCsv } from '../tables/write-csv'
import { writeXlsx } from '../tables/write-xlsx'
import {
  EXPORT_FORMATS,
  TABLE_NAMES,
  TABLE_TITLES,
  type Exported,
  type ExportFormat,
  type TableName,
} from './formats'
import { writeGeoJson, writeKml } from './maps'
import { schedule } from './schedules'
import { writeWindio } from './windio'

/** The design as `evaluate` shows it, in another tool's format. */
export function exportProject(project: Project, format: ExportFormat, only?: TableName): Exported {
  const result = evaluateProject(project)
  const notes: string[] = []
  if (result.network && !project.cables.network)
    notes.push('The project keeps no cable network, so a quick routing was written.')
  if (result.violations.length > 0)
    notes.push(`The design is not feasible: ${result.violations[0].message}`)
  const file = (name: string, content: string | Uint8Array): Exported['files'][number] => ({
    name: `${name}.${EXPORT_FORMATS[format].ending}`,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  })
  const name =
    project.name
      .replace(/[^\p{L}\p{N} _-]+/gu, ' ')
      .trim()
      .slice(0, 80) || 'farm'
  if (format === 'windio')
    return { files: [file(name, writeWindio(project, result, notes))], notes }
  if (format === 'geojson') return { files: [file(name, writeGeoJson(project, result))], notes }
  if (format === 'kml') return { files: [file(name, writeKml(project, result))], notes }

  const tables = (only ? [only] : TABLE_NAMES).flatMap((key) => {
    const rows = schedule(key, project, result)
    const lack = `The project does not say enough for the table "${TABLE_TITLES[key]}".`
    if (!rows && (only || key === 'turbines')) throw new InputError(lack)
    if (!rows) notes.push(lack)
    return rows ? [{ key, title: TABLE_TITLES[key], rows }] : []
  })
  return {
    files:
      format === 'csv'
        ? tables.map(({ key, rows }) => file(key, writeCsv(rows)))
        : [file(name, writeXlsx(tables))],
    notes,
  }
}
