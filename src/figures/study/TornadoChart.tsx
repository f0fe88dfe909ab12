import type { ReactElement } from 'react'
import type { Tornado } from '../../core/study/tornado'
import { BarRows } from '../chart/BarRows'
import { formatMeasure, objectiveMeasure } from '../compare/objective'
import { formatChange, formatNumber } from '../format'
import { TONE } from '../palette'
import { differenceUnit } from './names'

interface TornadoChartProps {
  tornado: Tornado
  currency?: string
  width?: number
}

export function TornadoChart({ tornado, currency, width }: TornadoChartProps): ReactElement {
  const { base, swingPercent, bars } = tornado
  const measure = objectiveMeasure(tornado.objective, currency)
  const sides = [
    { key: 'lowered', name: `Input −${swingPercent} %`, color: TONE.loss, mark: 'hatched' },
    { key: 'raised', name: `Input +${swingPercent} %`, color: TONE.gain, mark: 'solid' },
  ] as const
  const change = (value: number | null): number | null =>
    value === null ? null : (value - base) / measure.divisor
  const signed = (value: number | null): string =>
    formatChange(change(value), (size) => formatNumber(size, measure.decimals))
  return (
    <BarRows
      width={width}
      label={`Tornado chart of the ${measure.name}; ${bars[0]?.input ?? 'nothing'} moves it most`}
      axis={{
        label: `Change in ${measure.name} from ${formatMeasure(base, measure)} (${differenceUnit(measure)})`,
      }}
      legend={sides}
      rows={bars.map((bar) => ({
        name: bar.input,
        lanes: [
          {
            spans: sides.map(({ key, color, mark }) => ({
              from: 0,
              to: change(bar[key]) ?? 0,
              color,
              look: mark,
            })),
            text: `${signed(bar.lowered)} / ${signed(bar.raised)}`,
          },
        ],
      }))}
    />
  )
}
