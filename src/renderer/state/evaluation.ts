import { useMemo } from 'react'
import { create } from 'zustand'
import type { Design } from '../../core/project/design'
import type { Project } from '../../core/project/schema'
import type { Result } from '../../core/result'
import { placeSubstations } from '../../core/site/substations'
import { useProject } from './project'
import { useView } from './view'

export interface Evaluation {
  /** What was evaluated, which lags the open project while the worker is busy. */
  project?: Project
  result?: Result
  /** Why there is no result. */
  fault?: string
}

interface Evaluations {
  live: Evaluation
  asOpened: Evaluation
  /** Of a running run's best design so far. */
  preview: Evaluation
}

export const useEvaluations = create<Evaluations>(() => ({ live: {}, asOpened: {}, preview: {} }))

/** The open project's latest result, whatever the map shows. */
export function useResult(): Result | undefined {
  return useEvaluations(({ live }) => live.result)
}

export interface Shown {
  project: Project
  /** Always current. Its links, like the result, may lag a moment behind an edit. */
  design: Design
  result: Result | undefined
  fault: string | undefined
  isPreview: boolean
}

/** What the map, the 3D view and the strip show: a run's design, or else the open project's. */
export function useShown(): Shown {
  const openProject = useProject()
  const preview = useView((view) => view.preview)
  const evaluation = useEvaluations((all) => (preview ? all.preview : all.live))
  return useMemo(() => {
    const project = preview?.project ?? openProject
    const result = preview?.result ?? evaluation.result
    const placed = preview?.design ?? placedDesign(project)
    const links = placed.links ?? linksAmong(placed, result)
    const fault = result ? undefined : evaluation.fault
    return { project, design: { ...placed, links }, result, fault, isPreview: Boolean(preview) }
  }, [openProject, preview, evaluation])
}

/** Where the project's turbines and substations stand, without cables. */
export function placedDesign(project: Project): Design {
  const { turbines } = project.layout
  return { turbines, substations: placeSubstations(project, turbines) }
}

function linksAmong({ turbines, substations }: Design, result?: Result): Design['links'] {
  const ids = new Set([...turbines, ...substations].map(({ id }) => id))
  return result?.network?.links
    .filter(({ from, to }) => ids.has(from) && ids.has(to))
    .map(({ from, to, cable, via, pinned }) => ({ from, to, cable, via, pinned }))
}
