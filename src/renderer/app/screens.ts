import { Cable, Coins, Fan, Wind, Zap, type LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'
import { CablesPanel } from '../cables/CablesPanel'
import { EconomicsPanel } from '../economics/EconomicsPanel'
import { EnergyPanel } from '../energy/EnergyPanel'
import { TurbinePanel } from '../turbine/TurbinePanel'
import { WindPanel } from '../wind/WindPanel'

export interface Screen {
  id: string
  title: string
  icon: LucideIcon
  component: ComponentType
  /** A side panel that needs room for charts. */
  wide?: boolean
}

/** The side panels, in the order of the work. */
export const PANELS: Screen[] = [
  { id: 'wind', title: 'Wind', icon: Wind, component: WindPanel, wide: true },
  { id: 'turbine', title: 'Turbine', icon: Fan, component: TurbinePanel, wide: true },
  { id: 'energy', title: 'Energy', icon: Zap, component: EnergyPanel, wide: true },
  { id: 'cables', title: 'Cables', icon: Cable, component: CablesPanel, wide: true },
  { id: 'economics', title: 'Economics', icon: Coins, component: EconomicsPanel, wide: true },
]

/** What can fill the centre. */
export const VIEWS: Screen[] = []

/** Controls at the right of the top bar. */
export const HEADER_ITEMS: ComponentType[] = []

/** Called once, before the first screen is drawn. */
export const STARTUP: (() => unknown)[] = []
