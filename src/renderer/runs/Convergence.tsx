import type { ReactNode } from 'react'
import {
  ConvergenceChart,
  convergencePlots,
  type ConvergingRun,
} from '../../figures/compare/ConvergenceChart'
import { Fit } from '../ui/Fit'

interface ConvergenceProps {
  runs: readonly ConvergingRun[]
  stage: 'layout' | 'cables'
  height: number
}

/** Convergence charts as wide as their place. */
export function Convergence({ runs, stage, height }: ConvergenceProps): ReactNode {
  return convergencePlots(runs, stage).map((plot) => (
    <Fit key={plot.label}>
      {(width) => <ConvergenceChart plot={plot} width={width} height={height} />}
    </Fit>
  ))
}
