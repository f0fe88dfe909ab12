import { range } from 'd3-array'
import type { ReactElement } from 'react'
import { formatTrimmed } from '../format'
import { INK } from '../palette'
import { MAP_INK } from './look'
import { px } from './paths'
import { roundDown, toScreen, visibleBounds, type Viewport } from './viewport'

const SEA_HALO = { stroke: MAP_INK.sea, strokeWidth: 3, paintOrder: 'stroke' } as const

export function Graticule({ viewport }: { viewport: Viewport }): ReactElement {
  const { width, height, metresPerPx } = viewport
  const { minX, minY, maxX, maxY } = visibleBounds(viewport)
  const stepM = roundDown(200 * metresPerPx)
  const lines = (from: number, to: number): number[] =>
    range(Math.ceil(from / stepM), to / stepM).map((step) => step * stepM)
  const eastings = lines(minX, maxX).map((x) => [x, px(toScreen(viewport, [x, 0])[0])])
  const northings = lines(minY, maxY).map((y) => [y, px(toScreen(viewport, [0, y])[1])])
  const d = [
    ...eastings.map(([, x]) => `M${x} 0V${height}`),
    ...northings.map(([, y]) => `M0 ${y}H${width}`),
  ]
  return (
    <g data-layer="graticule" fontSize={9.5} fill={INK.muted}>
      <path d={d.join('')} stroke={MAP_INK.graticule} strokeWidth={0.75} />
      {eastings
        .filter(([, x]) => x > 150 && x < width - 110)
        .map(([valueM, x]) => (
          <text key={valueM} x={x + 3} y={height - 4}>
            {formatTrimmed(valueM / 1000)} km E
          </text>
        ))}
      {northings
        .filter(([, y]) => y > 70 && y < height - 16)
        .map(([valueM, y]) => (
          <text key={valueM} x={width - 4} y={y - 3} textAnchor="end">
            {formatTrimmed(valueM / 1000)} km N
          </text>
        ))}
    </g>
  )
}

export function ScaleBar({ viewport }: { viewport: Viewport }): ReactElement {
  const lengthM = roundDown(Math.min(130, viewport.width / 3) * viewport.metresPerPx)
  const lengthPx = px(lengthM / viewport.metresPerPx)
  return (
    <g data-layer="scale" transform={`translate(12 ${viewport.height - 14})`}>
      <rect width={lengthPx} height={4} fill={INK.paper} stroke={INK.text} />
      <rect width={lengthPx / 2} height={4} fill={INK.text} />
      <text x={lengthPx} y={-5} textAnchor="end" fill={INK.text} {...SEA_HALO}>
        {lengthM < 1000 ? `${formatTrimmed(lengthM)} m` : `${formatTrimmed(lengthM / 1000)} km`}
      </text>
    </g>
  )
}

export function NorthArrow({ viewport }: { viewport: Viewport }): ReactElement {
  return (
    <g transform={`translate(${viewport.width - 20} 20)`} fill={INK.text}>
      <text textAnchor="middle" fontWeight={600} {...SEA_HALO}>
        N
      </text>
      <path d="M0 5l6 19l-6 -5l-6 5Z" fill={INK.paper} stroke={INK.text} strokeLinejoin="round" />
      <path d="M0 5l6 19l-6 -5Z" />
    </g>
  )
}
