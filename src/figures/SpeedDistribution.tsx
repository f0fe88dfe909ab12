import { range, sum } from 'd3-array'
import { speedBinEdges } from '../core/energy/flow-cases'
import type { ReactElement } from 'react'
import { meanSpeedMs, sectorFrequencies } from '../core/energy/rose'
import type { Wind } from '../core/project/schema'
import { Bar } from './chart/Bar'
import type { FigureSize } from './chart/Figure'
import { Line, type ChartPoint } from './chart/LineChart'
import { Plot } from './chart/Plot'
import { formatBearing, formatQuantity } from './format'
import { INK, seriesColor } from './palette'
import { roseArcs } from './rose/arcs'
import { shareBelow } from './rose/share-below'

interface SpeedDistributionProps extends FigureSize {
  wind: Wind
  /** Drawn against all directions together, which are drawn alone without it. */
  sector?: number
}

export function SpeedDistribution({ wind, sector, ...size }: SpeedDistributionProps): ReactElement {
  const edges = wind.kind === 'table' ? speedBinEdges(wind.speedsMs) : range(0, 31)
  const bins = edges.slice(1).map((to, index) => ({ from: edges[index], to }))
  const density = (of: number): number[] =>
    bins.map(
      ({ from, to }) =>
        (100 * (shareBelow(wind, of, to) - shareBelow(wind, of, from))) / (to - from),
    )
  const frequencies = sectorFrequencies(wind)
  const bySector = frequencies.map((_, of) => density(of))
  const overall = bins.map(
    (_, bin) => sum(frequencies, (share, of) => share * bySector[of][bin]) / sum(frequencies),
  )
  const shown = sector === undefined ? overall : bySector[sector]
  const name =
    sector === undefined
      ? 'All directions'
      : `From ${formatBearing(roseArcs(wind)[sector].centerDeg)}`
  const meanMs = meanSpeedMs(wind, sector)
  const mean = `mean ${formatQuantity(meanMs, 'm/s', 2)}`
  const all = {
    name: 'All directions',
    color: INK.text,
    dash: '4 3',
    points: bins.map(({ from, to }, bin): ChartPoint => [(from + to) / 2, overall[bin]]),
  }
  return (
    <Plot
      {...size}
      label={`Distribution of wind speed. ${name}, ${mean}`}
      x={{ label: 'Wind speed (m/s)', domain: [0, Math.max(25, edges[bins.length])] }}
      y={{ label: 'Time (% per m/s)', includeZero: true }}
      xValues={edges}
      yValues={[...shown, ...overall]}
      legend={[
        { name: `${name}, ${mean}`, color: seriesColor(0), mark: 'pale' },
        ...(sector === undefined ? [] : [{ ...all, mark: 'line' as const }]),
      ]}
    >
      {({ x, y, area }) => (
        <>
          {bins.map(({ from, to }, bin) => (
            <Bar
              key={bin}
              x={x(from) + 1}
              width={Math.max(0.5, x(to) - x(from) - 2)}
              y={y(shown[bin])}
              height={area.bottom - y(shown[bin])}
              color={seriesColor(0)}
              look="pale"
            />
          ))}
          {sector !== undefined && <Line series={all} scales={{ x, y, area }} />}
        </>
      )}
    </Plot>
  )
}
