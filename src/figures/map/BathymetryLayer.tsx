import type { ReactElement } from 'react'
import type { Bathymetry } from '../../core/project/schema'
import { depthBands } from './depth-bands'
import { toScreen, type Viewport } from './viewport'

export function BathymetryLayer({
  viewport,
  grid,
}: {
  viewport: Viewport
  grid: Bathymetry
}): ReactElement | null {
  const depths = depthBands(grid)
  if (!depths) return null
  const halfCellM = grid.cellSizeM / 2
  const [x, y] = toScreen(viewport, [grid.origin[0] - halfCellM, grid.origin[1] - halfCellM])
  const scale = depths.sampleM / viewport.metresPerPx
  return (
    <g
      data-layer="bathymetry"
      transform={`translate(${x} ${y}) scale(${scale} ${-scale})`}
      fillRule="evenodd"
    >
      {depths.bands.map(({ path, color }, index) => (
        <path key={index} d={path} fill={color} />
      ))}
    </g>
  )
}
