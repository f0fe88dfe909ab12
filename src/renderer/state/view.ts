import { create } from 'zustand'
import type { Point } from '../../core/geometry/polygon'
import type { Design } from '../../core/project/design'
import type { Project } from '../../core/project/schema'
import type { Result } from '../../core/result'

/** A run's design, shown in place of the project's. Any edit closes it. */
export interface Preview {
  runId?: number
  label: string
  /** The project that the run started from. */
  project: Project
  design: Design
  /** Absent while the run lasts; the workbench then evaluates the design itself. */
  result?: Result
  /** Offered on the banner over the map. */
  action?: { label: string; onPress: () => void }
}

/** What the strip's changes are measured from. */
export interface Baseline {
  label: string
  result: Result
}

export interface ShapeKey {
  list: 'boundaries' | 'exclusions'
  index: number
}

/** What the user is looking at. None of it is saved or undone. */
export interface ViewState {
  /** Whether the start screen covers the workbench. */
  atStart: boolean
  /** The id of the open side panel. */
  panel: string | undefined
  /** The id of what fills the centre. */
  view: string
  /** Ids of turbines and substations. */
  selection: readonly string[]
  selectedShape: ShapeKey | undefined
  /** Where the wind comes from, clockwise from north. */
  windDirectionDeg: number
  windSpeedMs: number
  theme: 'light' | 'dark'
  preview: Preview | undefined
  /** Without one, the project as it was opened. */
  baseline: Baseline | undefined
  /** Places that the map is asked to bring into view. */
  focus: readonly Point[] | undefined
}

export const useView = create<ViewState>(() => ({
  atStart: false,
  panel: 'optimize',
  view: 'map',
  selection: [],
  selectedShape: undefined,
  windDirectionDeg: 240,
  windSpeedMs: 10,
  theme: 'light',
  preview: undefined,
  baseline: undefined,
  focus: undefined,
}))

export const getView = useView.getState

export function setView(change: Partial<ViewState>): void {
  useView.setState(change)
}

export function select(ids: readonly string[]): void {
  setView({ selection: ids, selectedShape: undefined })
}

export function setPreview(preview: Preview | undefined): void {
  setView({ preview })
}

export function setBaseline(baseline: Baseline | undefined): void {
  setView({ baseline })
}
