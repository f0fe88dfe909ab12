import { fromArrayBuffer } from 'geotiff'
import { explainingDamage, ownBuffer, type InputFile } from '../files/input-file'
import { IMPORT_LIMITS } from '../import/limits'
import type { Reading } from '../import/reading'
import type { Raster } from './raster'

const USER_DEFINED = 32767
const PIXEL_IS_POINT = 2

export function readGeoTiff(reading: Reading, file: InputFile): Promise<Raster> {
  return explainingDamage(file, 'GeoTIFF', async () => {
    const image = await (await fromArrayBuffer(ownBuffer(file))).getImage()
    const tags = image.getFileDirectory()
    const [columns, rows] = [image.getWidth(), image.getHeight()]
    if (image.getSamplesPerPixel() >= 3 || tags.hasTag('ColorMap'))
      reading.refuse('this is a colour picture, not a grid of depths')
    if (columns * rows > IMPORT_LIMITS.values)
      reading.refuse(`more than the limit of ${IMPORT_LIMITS.values} cells; crop it first`)
    const [starts, lengths] = image.isTiled
      ? [await tags.loadValue('TileOffsets'), await tags.loadValue('TileByteCounts')]
      : [await tags.loadValue('StripOffsets'), await tags.loadValue('StripByteCounts')]
    if (
      Array.from(starts ?? []).some(
        (start, i) => Number(start) + Number(lengths?.[i]) > file.bytes.length,
      )
    ) {
      throw new Error('data are missing')
    }
    const [tie, scale, matrix] = [
      tags.getValue('ModelTiepoint'),
      tags.getValue('ModelPixelScale'),
      tags.getValue('ModelTransformation'),
    ]
    if (matrix && (matrix[1] !== 0 || matrix[4] !== 0))
      reading.refuse('the grid is rotated; save it north up')
    const [x, y, dx, dy] = matrix
      ? [matrix[3], matrix[7], matrix[0], matrix[5]]
      : tie && scale
        ? [tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1], scale[0], -scale[1]]
        : reading.refuse('this TIFF does not say where on Earth it lies')
    const keys = image.getGeoKeys() ?? {}
    const toCentre = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5
    const code: unknown =
      keys.ProjectedCSTypeGeoKey ??
      (keys.GTModelTypeGeoKey === 1 ? undefined : keys.GeographicTypeGeoKey)
    const [band] = await image.readRasters({ samples: [0] })
    const noData = Math.fround(image.getGDALNoData() ?? NaN)
    const values = Float32Array.from(band).map((value) => (value === noData ? NaN : value))
    const crs = typeof code === 'number' && code !== USER_DEFINED ? `EPSG:${code}` : undefined
    return {
      origin: [x + toCentre * dx, y + toCentre * dy],
      step: [dx, dy],
      columns,
      rows,
      values,
      crs,
    }
  })
}
