import { scaleLinear } from 'd3-scale'
import { arc } from 'd3-shape'
import type { ReactElement, ReactNode } from 'react'
import { Figure } from '../chart/Figure'
import { layOutLegend, Legend, type LegendItem } from '../chart/Legend'
import { formatTrimmed } from '../format'
import { INK } from '../palette'
import type { Arc } from './arcs'

export interface Petal {
  arc: Arc
  /** From the centre outwards, each reaching to `percent`. */
  bands: { percent: number; color: string }[]
  tooltip: string
}

/** For marks drawn over a rose, whose origin is its centre. */
export interface RoseScale {
  radiusPx: number
  outerPercent: number
}

export interface RoseOptions {
  /** Its width, and its height without the legend, in pixels. */
  size?: number
  /** The outer ring. By default, a round figure above the longest petal. */
  outerPercent?: number
  /** Controls to draw over the rose. */
  children?: (scale: RoseScale) => ReactNode
}

interface RoseProps extends RoseOptions {
  label: string
  caption: string
  petals: readonly Petal[]
  legend?: readonly LegendItem[]
}

const CAPTION_PX = 18
/** More than this are too thin for a gap between them, and are joined instead. */
const MOST_PARTED_PETALS = 72
const RADIANS = Math.PI / 180

export function polarPoint(bearingDeg: number, radius: number): { x: number; y: number } {
  const angle = bearingDeg * RADIANS
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) }
}

export function wedgePath(span: Arc, innerRadius: number, outerRadius: number): string {
  const [startAngle, endAngle] = [span.fromDeg * RADIANS, span.toDeg * RADIANS]
  return arc()({ innerRadius, outerRadius, startAngle, endAngle }) ?? ''
}

const reach = ({ bands }: Petal): number => bands[bands.length - 1].percent

/** The rings' figures go where the petals are shortest. */
function quietestBearing(petals: readonly Petal[]): number {
  const crowding = (bearing: number): number =>
    petals
      .filter((petal) => Math.cos((petal.arc.centerDeg - bearing) * RADIANS) > 0.8)
      .reduce((most, petal) => Math.max(most, reach(petal)), 0)
  return [45, 135, 225, 315].reduce((best, next) => (crowding(next) < crowding(best) ? next : best))
}

export function Rose({ petals, size = 240, children, ...props }: RoseProps): ReactElement {
  const radiusPx = size / 2 - 16
  const longest = Math.max(1e-9, ...petals.map(reach))
  const radius = scaleLinear([0, props.outerPercent ?? longest * 1.04], [0, radiusPx]).clamp(true)
  const ringCount = size < 220 ? 3 : 4
  if (props.outerPercent === undefined) radius.nice(ringCount)
  const rings = radius.ticks(ringCount).slice(1)
  const ringBearing = quietestBearing(petals)
  const legend = layOutLegend(props.legend ?? [], size)
  return (
    <Figure
      label={props.label}
      role={children ? 'group' : 'img'}
      width={size}
      height={CAPTION_PX + size + legend.height}
    >
      <text x={size / 2} y={11} textAnchor="middle" fontWeight={600}>
        {props.caption}
      </text>
      <g transform={`translate(${size / 2} ${CAPTION_PX + size / 2})`} textAnchor="middle">
        <g fill="none" stroke={INK.grid}>
          {rings.map((ring) => (
            <circle key={ring} r={radius(ring)} />
          ))}
          {[0, 45, 90, 135].map((turn) => (
            <line key={turn} y1={-radiusPx} y2={radiusPx} transform={`rotate(${turn})`} />
          ))}
          <circle r={radiusPx} stroke={INK.axis} />
        </g>
        {petals.map(({ arc: span, bands, tooltip }, index) => (
          <g key={index} strokeWidth={0.75}>
            <title>{tooltip}</title>
            {bands.map(({ percent, color }, band) => (
              <path
                key={band}
                d={wedgePath(span, radius(bands[band - 1]?.percent ?? 0), radius(percent))}
                fill={color}
                stroke={petals.length <= MOST_PARTED_PETALS ? INK.paper : color}
              />
            ))}
          </g>
        ))}
        {['N', 'E', 'S', 'W'].map((point, quarter) => (
          <text
            key={point}
            {...polarPoint(quarter * 90, radiusPx + 9)}
            dy="0.35em"
            fill={INK.muted}
          >
            {point}
          </text>
        ))}
        <g fontSize={10} stroke={INK.paper} strokeWidth={2.5} paintOrder="stroke" fill={INK.muted}>
          {rings
            .filter((ring) => radius(ring) > radiusPx * 0.4)
            .map((ring) => (
              <text key={ring} {...polarPoint(ringBearing, radius(ring))} dy="0.35em">
                {`${formatTrimmed(ring)} %`}
              </text>
            ))}
        </g>
        {children?.({ radiusPx, outerPercent: radius.domain()[1] })}
      </g>
      <Legend layout={legend} y={CAPTION_PX + size + 2} />
    </Figure>
  )
}
