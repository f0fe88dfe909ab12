import type { Raster } from '../bathymetry/raster'
import { Content, Field } from '../documents/field'
import { extension, startsWith, type InputFile } from '../files/input-file'
import { readText } from '../files/read-text'
import type { FeatureSet } from '../places/feature'
import { featureParts } from '../places/to-parts'
import { delimitedTable } from '../tables/delimited'
import { tokensOf } from '../tables/number-lines'
import { parseJson } from '../text/json'
import { depthParts, PLACE_KINDS, tableFormat, type Format } from './format'
import type { Parts } from './parts'
import type { Reading } from './reading'

/** A spreadsheet's tab-separated text may be named .tab too. */
const TABBED_TEXT = /^[^\n]*[a-z]\t[^\n]*\n[^\n]*[a-df-z]/i

/** After a title: a position, the count of sectors, a frequency for each, and a row of the histogram. */
function startsAsTab(start: string): boolean {
  const [position, counts, shares, row] = start
    .split('\n')
    .slice(1, 5)
    .map((line) => tokensOf(line.trim()))
  const sectors = Number(counts?.[0])
  return (
    position?.length === 3 &&
    sectors > 3 &&
    shares?.length === sectors &&
    row?.length === sectors + 1
  )
}

/** Tells a file's format by its content, and by its name where the content has no mark. */
export async function recognise(reading: Reading, file: InputFile): Promise<Format> {
  const depths = (title: string, read: () => Promise<Raster>): Format => ({
    title,
    kinds: ['bathymetry'],
    read: async () => depthParts(reading, await read()),
  })
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].some((mark) => startsWith(file, mark))) {
    return depths('GeoTIFF', async () =>
      (await import('../bathymetry/geotiff')).readGeoTiff(reading, file),
    )
  }
  if (startsWith(file, '\x89HDF') || startsWith(file, 'CDF\x01') || startsWith(file, 'CDF\x02')) {
    const root = Field.root(await (await import('../documents/netcdf')).netcdfContent(file))
    if (root.get('wind_direction').exists)
      return (await import('./yaml-formats')).documentFormat(reading, root)
    return depths('netCDF', async () =>
      (await import('../bathymetry/document-grid')).readDocumentGrid(reading, root),
    )
  }
  if (startsWith(file, '\0\0\x27\x0a')) {
    return placesFormat(
      reading,
      'shapefile',
      await (await import('../places/shapefile')).readShapefile(reading, file),
    )
  }
  if (startsWith(file, '\xd0\xcf\x11\xe0'))
    reading.refuse('this is an old or encrypted Excel workbook; save it as .xlsx or CSV')
  const ending = extension(file.name)
  if (['dbf', 'shx', 'prj', 'cpg'].includes(ending))
    reading.refuse('this is a part of a shapefile; import the .shp file')
  const text = readText(file, reading)
  const start = text.slice(0, 4000).trimStart()
  const wind = (title: string, read: () => Promise<Parts['wind']>): Format => ({
    title,
    kinds: ['wind'],
    read: async () => ({ wind: await read() }),
  })
  const isXml =
    /^<(\?xml|!--|!doctype|(\w+:)?kml|WindTurbine|Document|Folder|Placemark|Rvea)/i.test(start)
  if (isXml || ['kml', 'wtg', 'xml'].includes(ending)) return xmlFormat(reading, text)
  if ((ending === 'tab' && !TABBED_TEXT.test(start)) || startsAsTab(start)) {
    return wind('WAsP observed wind climate', async () =>
      (await import('../wind/wasp-tab')).readTab(reading, text),
    )
  }
  if (['lib', 'gwc'].includes(ending) || /^[^\n]*<coordinates>/.test(start)) {
    return wind('generalised wind climate', async () =>
      (await import('../wind/wasp-lib')).readLib(reading, text),
    )
  }
  if (['wrg', 'rsf'].includes(ending))
    return wind('WAsP resource grid', async () =>
      (await import('../wind/wasp-wrg')).readWrg(reading, text),
    )
  if (/^[ \t]*ncols\s/im.test(start)) {
    return depths('ESRI ASCII grid', async () => {
      const prj = reading.findFile(file.name.replace(/\.[^.]*$/, '.prj'))
      const wkt = prj && readText(prj, reading)
      return {
        ...(await import('../bathymetry/esri-ascii')).readEsriAscii(reading, text),
        crs: wkt?.includes('[') ? wkt : undefined,
      }
    })
  }
  if (['json', 'geojson'].includes(ending) || /^\{\s*"/.test(start)) {
    const root = Field.root(new Content(file.name, parseJson(text, file.name)))
    if (root.get('format').text()?.startsWith('windlass'))
      reading.refuse("this is one of Windlass's own files: open it, or import it as a run")
    if (!root.isList && !root.get('type', 'features').exists)
      return (await import('./yaml-formats')).documentFormat(reading, root)
    return placesFormat(reading, 'GeoJSON', (await import('../places/geojson')).readGeoJson(root))
  }
  if (['yaml', 'yml'].includes(ending)) {
    const [{ readYaml }, { documentFormat }] = await Promise.all([
      import('../documents/yaml'),
      import('./yaml-formats'),
    ])
    return documentFormat(reading, await readYaml(file, reading))
  }
  return tableFormat(reading, 'delimited text', [delimitedTable(text, file.name, reading)])
}

function placesFormat(reading: Reading, title: string, set: FeatureSet): Format {
  const has = (shape: string): boolean => set.features.some((feature) => feature.shape === shape)
  const isOutline =
    has('polygon') || /bound|area|lease|site/i.test(reading.fileName.replace(/.*[\\/]/, ''))
  const likeliest = has('point')
    ? has('polygon')
      ? 'plant'
      : 'layout'
    : isOutline
      ? 'boundary'
      : 'layout'
  return {
    title,
    kinds: [...new Set([likeliest, ...PLACE_KINDS] as const)],
    read: () => featureParts(reading, set),
  }
}

async function xmlFormat(reading: Reading, text: string): Promise<Format> {
  const { parseXml, isNamed, descendants } = await import('../documents/xml')
  const root = parseXml(text, reading.fileName)
  if (isNamed(root, 'WindTurbineGenerator')) {
    const { readWtg } = await import('../turbines/wasp-wtg')
    return {
      title: 'WAsP turbine',
      kinds: ['turbine'],
      read: () => ({ turbine: readWtg(reading, root) }),
    }
  }
  if (/^(kml|Placemark)$/i.test(root.nodeName) || descendants(root, 'Placemark').length > 0) {
    return placesFormat(reading, 'KML', (await import('../places/kml')).readKml(reading, root))
  }
  return reading.refuse(
    `XML with the root <${root.nodeName}> is neither KML nor a WAsP turbine; WAsP can export a climate as .lib or .tab text`,
  )
}
