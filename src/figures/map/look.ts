import { extent } from 'd3-array'
import type { Result, TurbineResult } from '../../core/result'
import { formatNumber } from '../format'
import { sequentialScale, type RampName } from '../palette'

/** A theme sets the variables; without one, as in print, the map is light. */
export const MAP_INK = {
  sea: 'var(--map-sea, #e9f0f5)',
  graticule: 'var(--map-graticule, #d5e0e9)',
  site: 'var(--map-site, #fbfdfe)',
  boundary: 'var(--map-boundary, #51677c)',
  exclusion: 'var(--map-exclusion, #96622c)',
  turbine: 'var(--map-turbine, #1b2430)',
  neighbor: 'var(--map-neighbor, #6f7d8c)',
  violation: 'var(--map-violation, #d1242f)',
} as const

/** Which layers are drawn, and how. */
export interface MapLook {
  cables: 'type' | 'feeder' | 'hidden'
  turbines: 'plain' | 'yield' | 'wake-loss' | 'depth'
  labels: boolean
  /** Rings of half the least spacing, which must not overlap. */
  spacing: boolean
  bathymetry: boolean
  neighbors: boolean
  graticule: boolean
}

export const DEFAULT_LOOK: MapLook = {
  cables: 'type',
  turbines: 'plain',
  labels: false,
  spacing: false,
  bathymetry: true,
  neighbors: true,
  graticule: true,
}

/** A quantity shown by colour, as the legend explains it. */
export interface ColorKey {
  name: string
  low: string
  high: string
  colors: readonly string[]
}

interface Measure {
  name: string
  unit: string
  ramp: RampName
  of: (turbine: TurbineResult) => number | undefined
}

const MEASURES: Record<Exclude<MapLook['turbines'], 'plain'>, Measure> = {
  yield: {
    name: 'Yield',
    unit: 'GWh',
    ramp: 'viridis',
    of: ({ aepMwh }) => aepMwh && aepMwh / 1000,
  },
  'wake-loss': { name: 'Wake loss', unit: '%', ramp: 'heat', of: (each) => each.wakeLossPercent },
  depth: { name: 'Foundation depth', unit: 'm', ramp: 'depth', of: ({ depthM }) => depthM },
}

export interface TurbineColors {
  byId: Map<string, string>
  key: ColorKey
}

export function turbineColors(look: MapLook, result?: Result): TurbineColors | undefined {
  if (look.turbines === 'plain' || !result) return undefined
  const { name, unit, ramp, of } = MEASURES[look.turbines]
  const [low, high] = extent(result.turbines, of)
  if (low === undefined) return undefined
  const color = sequentialScale(ramp, [low, high])
  const byId = new Map<string, string>()
  for (const turbine of result.turbines) {
    const value = of(turbine)
    if (value !== undefined) byId.set(turbine.id, color(value))
  }
  const colors = Array.from({ length: 12 }, (_, step) => color(low + ((high - low) * step) / 11))
  return {
    byId,
    key: { name, low: formatNumber(low, 1), high: `${formatNumber(high, 1)} ${unit}`, colors },
  }
}
