import { sum } from 'd3-array'
import type { ReactElement } from 'react'
import { formatNumber } from '../format'
import { seriesColor } from '../palette'
import type { AxisOptions } from './Axes'
import type { BarLook } from './Bar'
import { BarRows, type BarLane, type BarSpan } from './BarRows'

export interface BarSeries {
  name: string
  /** One for each category; null where the series has none. */
  values: readonly (number | null)[]
  color?: string
  look?: BarLook
}

interface BarChartProps {
  label: string
  axis: AxisOptions
  categories: readonly string[]
  series: readonly BarSeries[]
  /** A category's bars lie end to end with their total, instead of side by side. */
  stacked?: boolean
  formatValue?: (value: number | null) => string
  width?: number
}

const LOOKS: BarLook[] = ['solid', 'hatched', 'solid', 'pale']

/** Plain, grouped or stacked horizontal bars. Its height follows from its rows. */
export function BarChart(props: BarChartProps): ReactElement {
  const { categories, stacked, formatValue = (value) => formatNumber(value, 1), ...chart } = props
  const series = props.series.map((each, index) => ({
    ...each,
    color: each.color ?? seriesColor(index),
    look: each.look ?? LOOKS[index % LOOKS.length],
  }))

  function lanes(category: number): BarLane[] {
    const reach = { above: 0, below: 0 }
    const spans = series.map(({ name, values, color, look }): BarSpan => {
      const value = values[category] ?? 0
      const side = value < 0 ? 'below' : 'above'
      const from = stacked ? reach[side] : 0
      reach[side] += value
      return { from, to: from + value, color, look, tooltip: `${name}: ${formatValue(value)}` }
    })
    if (stacked)
      return [{ spans, text: formatValue(sum(series, ({ values }) => values[category])) }]
    return spans.map((span, index) => ({
      spans: [span],
      text: formatValue(series[index].values[category]),
    }))
  }

  return (
    <BarRows
      {...chart}
      rows={categories.map((name, category) => ({ name, lanes: lanes(category) }))}
      legend={series.length > 1 ? series.map((each) => ({ ...each, mark: each.look })) : []}
    />
  )
}
