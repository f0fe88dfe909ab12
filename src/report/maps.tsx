import { resultDesign } from '../core/result/to-design'
import { FarmMap } from '../figures/map/FarmMap'
import { farmBounds } from '../figures/map/viewport'
import { figureRows, type Figures, type Illustration } from './blocks'
import type { Designed } from './design/summary'

/** Maps in rows of two. Those of one site share a scale. */
export function mapRows(designs: readonly (Designed & { caption: string })[]): Figures[] {
  const farms = designs.map((each) => ({
    ...each,
    design: resultDesign(each.project, each.result),
  }))
  const extents = farms.map((farm) => farmBounds([farm]))
  const isOneSite = extents.every(
    ({ minX, minY, maxX, maxY }, _, [first]) =>
      Math.max(minX - first.maxX, first.minX - maxX, minY - first.maxY, first.minY - maxY) <= 0,
  )
  const bounds = isOneSite ? farmBounds(farms) : undefined
  const maps = farms.map(({ caption, project, design, result }): Illustration => ({
    caption,
    draw: (width) => (
      <FarmMap
        {...{ project, design, result, bounds, width }}
        height={Math.min(width + 24, 520)}
        label={caption}
      />
    ),
  }))
  return figureRows(maps).map((row) => ({ ...row, columns: 2 }))
}
