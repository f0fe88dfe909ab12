import { area, curveLinear, curveStepAfter, line } from 'd3-shape'
import type { ReactElement, ReactNode } from 'react'
import { seriesColor, seriesDash } from '../palette'
import type { AxisOptions } from './Axes'
import type { FigureSize } from './Figure'
import { Plot, type PlotScales } from './Plot'

export type ChartPoint = readonly [x: number, y: number]

export interface LineSeries {
  name: string
  points: readonly ChartPoint[]
  color?: string
  /** An SVG dash array; `none` for a solid line. By default each series has its own. */
  dash?: string
  /** Holds each value until the next, as a best-so-far does. */
  step?: boolean
  filled?: boolean
  dots?: boolean
}

interface LineChartProps extends FigureSize {
  label: string
  x: AxisOptions
  y: AxisOptions
  series: readonly LineSeries[]
  /** Further marks, drawn over the lines. */
  children?: (scales: PlotScales) => ReactNode
}

export function LineChart({ series, children, ...plot }: LineChartProps): ReactElement {
  const lines = series.map((each, index) => ({
    ...each,
    points: each.points.filter((point) => point.every(Number.isFinite)),
    color: each.color ?? seriesColor(index),
    dash: each.dash ?? seriesDash(index),
    mark: 'line' as const,
  }))
  const points = lines.flatMap((each) => each.points)
  return (
    <Plot
      {...plot}
      xValues={points.map(([x]) => x)}
      yValues={points.map(([, y]) => y)}
      legend={lines.length > 1 ? lines : []}
    >
      {(scales) => (
        <>
          {lines.map((each, index) => (
            <Line key={index} series={each} scales={scales} />
          ))}
          {children?.(scales)}
        </>
      )}
    </Plot>
  )
}

export function Line({ series, scales }: { series: LineSeries; scales: PlotScales }): ReactElement {
  const curve = series.step ? curveStepAfter : curveLinear
  const pixels = series.points.map(([x, y]): [number, number] => [scales.x(x), scales.y(y)])
  const under = area()
    .curve(curve)
    .y0(scales.area.bottom)
    .y1(([, y]) => y)
  return (
    <g fill={series.color}>
      {series.filled && <path d={under(pixels) ?? ''} fillOpacity={0.14} />}
      <path
        d={line().curve(curve)(pixels) ?? ''}
        fill="none"
        stroke={series.color}
        strokeWidth={2}
        strokeDasharray={series.dash}
        strokeLinejoin="round"
      />
      {(series.dots || pixels.length === 1) &&
        pixels.map(([x, y], index) => <circle key={index} cx={x} cy={y} r={2.5} />)}
    </g>
  )
}
