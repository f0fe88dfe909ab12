import { max } from 'd3-array'
import type { ReactElement } from 'react'
import type { EconomicsResult } from '../core/result'
import { Bar } from './chart/Bar'
import type { FigureSize } from './chart/Figure'
import { Line, type ChartPoint } from './chart/LineChart'
import { Plot } from './chart/Plot'
import { formatMoney, moneyUnit } from './format'
import { INK, seriesColor, TONE } from './palette'

type CashFlowChartProps = FigureSize & { economics: EconomicsResult }

/** Each year's net flow, with running sums: the plain one crosses zero at payback, the other ends at the NPV. */
export function CashFlowChart({ economics, ...size }: CashFlowChartProps): ReactElement {
  const { cashFlow, currency, npv } = economics
  const largest = max(cashFlow, ({ cumulative }) => Math.abs(cumulative)) ?? 0
  const { unit, divisor } = moneyUnit(largest, currency)
  const runningSum = (column: 'net' | 'discounted'): ChartPoint[] => {
    let total = 0
    return cashFlow.map((row) => [row.year, (total += row[column]) / divisor])
  }
  const sums = [
    { name: 'Running sum', color: INK.text, points: runningSum('net') },
    { name: 'Discounted', color: seriesColor(2), dash: '6 3', points: runningSum('discounted') },
  ]
  const years = cashFlow.map(({ year }) => year)
  return (
    <Plot
      {...size}
      label={`Cash flow by year; the net present value is ${formatMoney(npv, currency)}`}
      x={{
        label: 'Year',
        wholeNumbers: true,
        domain: [Math.min(...years) - 0.6, Math.max(...years) + 0.6],
      }}
      y={{ label: `Cash flow (${unit})`, includeZero: true }}
      xValues={years}
      yValues={[
        ...cashFlow.map(({ net }) => net / divisor),
        ...sums.flatMap(({ points }) => points.map(([, total]) => total)),
      ]}
      legend={[
        { name: 'Net in', color: TONE.gain },
        { name: 'Net out', color: TONE.loss },
        ...sums.map((line) => ({ ...line, mark: 'line' as const })),
      ]}
    >
      {({ x, y, area }) => (
        <>
          {cashFlow.map(({ year, net }) => (
            <Bar
              key={year}
              x={x(year - 0.4)}
              width={x(0.8) - x(0)}
              y={y(Math.max(0, net / divisor))}
              height={Math.abs(y(net / divisor) - y(0))}
              color={net < 0 ? TONE.loss : TONE.gain}
              tooltip={`Year ${year}: ${formatMoney(net, currency)}`}
            />
          ))}
          {sums.map((line) => (
            <Line key={line.name} series={line} scales={{ x, y, area }} />
          ))}
        </>
      )}
    </Plot>
  )
}
