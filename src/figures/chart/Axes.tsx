import { scaleLinear, type ScaleLinear } from 'd3-scale'
import type { ReactElement } from 'react'
import { formatNumber } from '../format'
import { INK } from '../palette'
import { textWidth, widestText } from './text'

export interface AxisOptions {
  /** With its unit: `Power (MW)`. */
  label: string
  /** Exactly this range, instead of a rounded one that holds the data. */
  domain?: readonly [number, number]
  includeZero?: boolean
  wholeNumbers?: boolean
  format?: (value: number) => string
}

export interface Axis {
  label: string
  scale: ScaleLinear<number, number>
  ticks: { value: number; text: string }[]
}

export interface PlotArea {
  left: number
  right: number
  top: number
  bottom: number
}

/** The room that the horizontal axis takes below the plot. */
export const BOTTOM_AXIS_PX = 36

function extent(values: readonly number[], includeZero: boolean): [number, number] {
  let [low, high] = includeZero ? [0, 0] : [Infinity, -Infinity]
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)]
  }
  if (low > high || (low === 0 && high === 0)) return [0, 1]
  const margin = high - low > Math.abs(high) * 1e-9 ? 0 : Math.abs(high) * 0.01
  return [low - margin, high + margin]
}

export function makeAxis(
  options: AxisOptions,
  values: readonly number[],
  range: readonly [number, number],
  pixelsPerTick: number,
): Axis {
  const count = Math.max(2, Math.round(Math.abs(range[1] - range[0]) / pixelsPerTick))
  const scale = scaleLinear(options.domain ?? extent(values, options.includeZero ?? false), range)
  if (!options.domain) scale.nice(count)
  const ticks = scale.ticks(count).filter((tick) => !options.wholeNumbers || Number.isInteger(tick))
  const step = ticks.length > 1 ? Math.abs(ticks[1] - ticks[0]) : 1
  const decimals = Math.min(12, Math.max(0, Math.ceil(-Math.log10(step) - 1e-6)))
  const format = options.format ?? ((value: number): string => formatNumber(value, decimals))
  return {
    label: options.label,
    scale,
    ticks: ticks.map((value) => ({ value, text: format(value) })),
  }
}

/** The room that a vertical axis takes left of the plot. */
export function leftAxisWidth({ ticks }: Axis): number {
  return 26 + widestText(ticks.map(({ text }) => text))
}

export function LeftAxis({ axis, area }: { axis: Axis; area: PlotArea }): ReactElement {
  return (
    <g fill={INK.muted}>
      {axis.ticks.map(({ value, text }) => (
        <g key={value} transform={`translate(0 ${axis.scale(value)})`}>
          <line x1={area.left} x2={area.right} stroke={value === 0 ? INK.axis : INK.grid} />
          <text x={area.left - 6} dy="0.34em" textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      <text
        transform={`translate(11 ${(area.top + area.bottom) / 2}) rotate(-90)`}
        textAnchor="middle"
      >
        {axis.label}
      </text>
    </g>
  )
}

export function BottomAxis({
  axis,
  area,
  grid = false,
}: {
  axis: Axis
  area: PlotArea
  grid?: boolean
}): ReactElement {
  const spacing = (area.right - area.left) / Math.max(1, axis.ticks.length - 1)
  const stride = Math.ceil((widestText(axis.ticks.map(({ text }) => text)) + 6) / spacing)
  const labelX = Math.min((area.left + area.right) / 2, area.right - textWidth(axis.label) / 2)
  return (
    <g fill={INK.muted} textAnchor="middle">
      {axis.ticks.map(({ value, text }, index) => (
        <g key={value} transform={`translate(${axis.scale(value)} 0)`}>
          {grid && <line y1={area.top} y2={area.bottom} stroke={value ? INK.grid : INK.axis} />}
          <line y1={area.bottom} y2={area.bottom + 4} stroke={INK.axis} />
          {index % stride === 0 && <text y={area.bottom + 16}>{text}</text>}
        </g>
      ))}
      <path d={`M${area.left} ${area.bottom}H${area.right}`} stroke={INK.axis} />
      <text x={labelX} y={area.bottom + 32}>
        {axis.label}
      </text>
    </g>
  )
}
