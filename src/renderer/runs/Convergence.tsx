import type { ReactNode } from 'react'
import {
  ConvergenceChart,
  convergencePlots,
  type ConvergingRun,
} from '../../figures/compare/ConvergenceChart'
import { useSize } from '../ui'

interface ConvergenceProps {
  runs: readonly ConvergingRun[]
  stage: 'layout' | 'cables'
  height: number
}

/** Convergence charts as wide as their place. */
export function Convergence({ runs, stage, height }: ConvergenceProps): ReactNode {
  const [ref, { width }] = useSize()
  return (
    <div ref={ref}>
      {width > 0 &&
        convergencePlots(runs, stage).map((plot) => (
          <ConvergenceChart key={plot.label} plot={plot} width={width} height={height} />
        ))}
    </div>
  )
}
