import { max, sum } from 'd3-array'
import type { ReactElement } from 'react'
import type { CableType } from '../core/project/schema'
import type { CableUsage, NetworkResult } from '../core/result'
import { BarChart } from './chart/BarChart'
import { BarRows } from './chart/BarRows'
import { formatCount, formatNumber, moneyUnit } from './format'
import { cableStyles, TONE } from './palette'

interface NetworkProps {
  network: NetworkResult
  /** The project's catalogue, for colours and capacities. */
  types: readonly CableType[]
  width?: number
}

export type CableMeasure = 'length' | 'cost'

interface MeasuredProps extends NetworkProps {
  measure: CableMeasure
  currency?: string
}

function measuring({ network, measure, currency = 'EUR' }: MeasuredProps): {
  label: string
  of: (usage: CableUsage) => number
} {
  if (measure === 'length') return { label: 'Length (km)', of: ({ lengthM }) => lengthM / 1000 }
  const { unit, divisor } = moneyUnit(max(network.usage, ({ cost }) => cost) ?? 0, currency)
  return { label: `Cost (${unit})`, of: ({ cost }) => (cost ?? 0) / divisor }
}

/** The length or the cost of each cable type, in the map's colours. */
export function CableUsageChart(props: MeasuredProps): ReactElement {
  const { label, of } = measuring(props)
  const styles = cableStyles(props.types)
  return (
    <BarRows
      width={props.width}
      label={`Cable ${props.measure} by type`}
      axis={{ label }}
      rows={props.network.usage.map((usage) => {
        const color = styles.get(usage.cable)?.color ?? TONE.neutral
        const spans = [{ from: 0, to: of(usage), color }]
        return { name: usage.cable, lanes: [{ spans, text: formatNumber(of(usage), 2) }] }
      })}
    />
  )
}

/** The turbines on each feeder against the capacity of the cable that enters the substation. */
export function FeederLoadChart({ network, types, width }: NetworkProps): ReactElement {
  const styles = cableStyles(types)
  const feeders = network.links
    .filter(({ from, feeder }) => from === feeder)
    .sort((a, b) => a.to.localeCompare(b.to, 'en', { numeric: true }) || b.load - a.load)
  const used = [...styles].filter(([name]) => feeders.some(({ cable }) => cable === name))
  return (
    <BarRows
      width={width}
      label={`Load against capacity on ${formatCount(feeders.length, 'feeder')}`}
      axis={{ label: 'Load (turbines)', wholeNumbers: true }}
      legend={[
        ...used.map(([name, { color }]) => ({ name, color })),
        { name: 'Capacity', color: TONE.neutral, mark: 'outline' },
      ]}
      rows={feeders.map(({ from, to, load, cable }) => {
        const capacity = types.find(({ name }) => name === cable)?.capacity ?? load
        const color = styles.get(cable)?.color ?? TONE.neutral
        const overloaded = load > capacity
        return {
          name: `${from} → ${to}`,
          strong: overloaded,
          lanes: [
            {
              spans: [
                { from: 0, to: Math.min(load, capacity), color, tooltip: cable },
                { from: capacity, to: Math.max(load, capacity), color: TONE.loss, look: 'hatched' },
                { from: 0, to: capacity, color: TONE.neutral, look: 'outline' },
              ],
              text: `${overloaded ? 'over: ' : ''}${load} of ${capacity}`,
            },
          ],
        }
      })}
    />
  )
}

/** The Esau-Williams estimate against the final design, as in Fig. 11 of Pérez-Rúa and Cutululis. */
export function EstimateAgainstFinalChart(props: MeasuredProps): ReactElement | null {
  const { usage, estimateUsage } = props.network
  if (!estimateUsage) return null
  const { label, of } = measuring(props)
  const cables = [...new Set([...usage, ...estimateUsage].map(({ cable }) => cable))]
  const values = (list: CableUsage[]): number[] => [
    ...cables.map((name) => sum(list, (each) => (each.cable === name ? of(each) : 0))),
    sum(list, of),
  ]
  return (
    <BarChart
      width={props.width}
      label={`Cable ${props.measure} by type, in the heuristic estimate and in the final design`}
      axis={{ label }}
      categories={[...cables, 'Total']}
      formatValue={(value) => formatNumber(value, 2)}
      series={[
        { name: 'Estimate', values: values(estimateUsage), color: TONE.neutral, look: 'hatched' },
        { name: 'Final design', values: values(usage), color: TONE.gain, look: 'solid' },
      ]}
    />
  )
}
