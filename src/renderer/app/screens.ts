import type { LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'

export interface Screen {
  id: string
  title: string
  icon: LucideIcon
  component: ComponentType
  /** A side panel that needs room for charts. */
  wide?: boolean
}

/** The side panels, in the order of the work. */
export const PANELS: Screen[] = []

/** What can fill the centre. */
export const VIEWS: Screen[] = []

/** Controls at the right of the top bar. */
export const HEADER_ITEMS: ComponentType[] = []

/** Called once, before the first screen is drawn. */
export const STARTUP: (() => unknown)[] = []
