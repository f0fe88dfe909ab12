import { range } from 'd3-array'
import type { ReactElement } from 'react'
import type { Turbine } from '../core/project/schema'
import type { FigureSize } from './chart/Figure'
import { LineChart } from './chart/LineChart'
import { formatPower } from './format'
import { seriesColor } from './palette'

type CurvePoint = [speedMs: number, powerKw: number, ct: number]

/** The corners of the curves as the energy model reads them, from calm to beyond the last speed. */
function curveOutline({ curve, ratedPowerMw }: Turbine): CurvePoint[] {
  const beyond = (speedMs: number): number => 5 * Math.floor(speedMs / 5 + 1)
  if (curve.kind === 'cubic') {
    const { cutInMs, ratedMs, cutOutMs, ct } = curve
    const ratedKw = ratedPowerMw * 1000
    const rising = range(25).map((step): CurvePoint => {
      const along = step / 24
      return [cutInMs + along * (ratedMs - cutInMs), ratedKw * along ** 3, ct]
    })
    return [
      [0, 0, ct],
      ...rising,
      [cutOutMs, ratedKw, ct],
      [cutOutMs, 0, ct],
      [beyond(cutOutMs), 0, ct],
    ]
  }
  const points = curve.speedsMs.map((speed, i): CurvePoint => [
    speed,
    curve.powerKw[i],
    curve.ct[i],
  ])
  const outside = ([, powerKw, ct]: CurvePoint, speeds: number[]): CurvePoint[] =>
    speeds.map((speed) => (curve.outside === 'hold' ? [speed, powerKw, ct] : [speed, 0, 0]))
  const [first, last] = [points[0], points[points.length - 1]]
  return [...outside(first, [0, first[0]]), ...points, ...outside(last, [last[0], beyond(last[0])])]
}

type CurveProps = FigureSize & { turbine: Turbine }

const SPEED_AXIS = { label: 'Wind speed at hub height (m/s)' }

export function PowerCurve({ turbine, ...size }: CurveProps): ReactElement {
  const points = curveOutline(turbine).map(([speed, powerKw]) => [speed, powerKw / 1000] as const)
  return (
    <LineChart
      {...size}
      label={`Power curve, rated at ${formatPower(turbine.ratedPowerMw)}`}
      x={SPEED_AXIS}
      y={{ label: 'Power (MW)', includeZero: true }}
      series={[{ name: 'Power', points, filled: true }]}
    />
  )
}

export function ThrustCurve({ turbine, ...size }: CurveProps): ReactElement {
  const points = curveOutline(turbine).map(([speed, , ct]) => [speed, ct] as const)
  return (
    <LineChart
      {...size}
      label="Thrust coefficient against wind speed"
      x={SPEED_AXIS}
      y={{ label: 'Thrust coefficient', includeZero: true }}
      series={[{ name: 'Thrust coefficient', points, color: seriesColor(5), filled: true }]}
    />
  )
}
