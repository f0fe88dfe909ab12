import { maxIndex, sum } from 'd3-array'
import type { ReactElement } from 'react'
import { meanSpeedMs, sectorFrequencies } from '../core/energy/rose'
import type { Wind } from '../core/project/schema'
import type { EnergyResult } from '../core/result'
import type { LegendItem } from './chart/Legend'
import { compassPoint, formatBearing, formatEnergy, formatPercent, formatQuantity } from './format'
import { sequentialScale, seriesColor } from './palette'
import { roseArcs, arcsAround, rebin, type Arc } from './rose/arcs'
import { Rose, type RoseOptions } from './rose/Rose'
import { shareBelow } from './rose/share-below'

const bandColor = sequentialScale('depth', [-1, 3.5])

export const SPEED_BANDS: (LegendItem & { belowMs: number })[] = [
  { name: '0–6', belowMs: 6 },
  { name: '6–10', belowMs: 10 },
  { name: '10–14', belowMs: 14 },
  { name: '14+ m/s', belowMs: Infinity },
].map((band, index) => ({ ...band, color: bandColor(index) }))

/** A table of a few directions blows from those alone, so its petals stay narrow. */
function petalArc(wind: Wind, { centerDeg, fromDeg, toDeg }: Arc): Arc {
  const reach = wind.kind === 'table' ? 22.5 : 180
  return {
    centerDeg,
    fromDeg: Math.max(fromDeg, centerDeg - reach),
    toDeg: Math.min(toDeg, centerDeg + reach),
  }
}

interface WindRoseProps extends RoseOptions {
  wind: Wind
  /** The frequency that stands for 100 %. By default, the rose's own total. */
  total?: number
  legend?: boolean
}

/** How often the wind comes from each sector, in bands of speed. */
export function WindRose({ wind, total, legend = true, ...options }: WindRoseProps): ReactElement {
  const arcs = roseArcs(wind)
  const frequencies = sectorFrequencies(wind)
  const whole = total ?? sum(frequencies)
  const petals = arcs.map((arc, sector) => {
    const percent = (100 * frequencies[sector]) / whole
    const mean = formatQuantity(meanSpeedMs(wind, sector), 'm/s', 1)
    return {
      arc: petalArc(wind, arc),
      bands: SPEED_BANDS.map(({ belowMs, color }) => ({
        percent: percent * shareBelow(wind, sector, belowMs),
        color,
      })),
      tooltip: `${formatBearing(arc.centerDeg)}: ${formatPercent(percent)}, mean ${mean}`,
    }
  })
  const prevailing = compassPoint(arcs[maxIndex(frequencies)].centerDeg)
  return (
    <Rose
      {...options}
      label={`Wind rose of ${arcs.length} sectors; the wind comes most often from ${prevailing}`}
      caption="Share of time"
      petals={petals}
      legend={legend ? SPEED_BANDS : []}
    />
  )
}

interface EnergyRoseProps extends RoseOptions {
  wind: Wind
  energy: Pick<EnergyResult, 'byDirectionMwh' | 'directionsDeg'>
}

/** Where the energy comes from, gathered into the wind rose's sectors so that the two compare. */
export function EnergyRose({ wind, energy, ...options }: EnergyRoseProps): ReactElement {
  const arcs = roseArcs(wind)
  const mwh = rebin(energy.byDirectionMwh, arcsAround(energy.directionsDeg), arcs)
  const totalMwh = sum(mwh)
  const petals = arcs.map((arc, sector) => ({
    arc: petalArc(wind, arc),
    bands: [{ percent: totalMwh && (100 * mwh[sector]) / totalMwh, color: seriesColor(1) }],
    tooltip: `${formatBearing(arc.centerDeg)}: ${formatEnergy(mwh[sector])} a year`,
  }))
  const richest = compassPoint(arcs[maxIndex(mwh)].centerDeg)
  return (
    <Rose
      {...options}
      label={`Energy rose; the most energy comes from ${richest}`}
      caption="Share of energy"
      petals={petals}
    />
  )
}
