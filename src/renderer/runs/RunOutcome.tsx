import { RotateCcw, StepForward } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Run } from '../../api/runs'
import type { Result } from '../../core/result'
import { compareFigures } from '../../core/study/compare-figures'
import { formatCount, formatNumber } from '../../figures/format'
import { continueRun, repeatRun } from '../optimize/actions'
import { useQuery } from '../state'
import { Button, Notice } from '../ui'
import { Convergence } from './Convergence'
import { Difference } from './Difference'
import { LatticeFacts } from './LatticeFacts'
import { isBroken } from './run-query'
import './figures.css'

const HEADLINE = ['aep', 'wakeLoss', 'cableLength', 'cableCost', 'cableGap', 'irr', 'npv', 'lcoe']
const MOST_VIOLATIONS_LISTED = 3

interface RunOutcomeProps {
  run: Run
  chartHeight: number
  /** What can be done with a result. */
  children?: ReactNode
}

/** How a run ended: the judge's verdict and the figures, or the reason that there are none. */
export function RunOutcome({ run, chartHeight, children }: RunOutcomeProps): ReactNode {
  const { result } = run
  const stage = run.settings.kind === 'route' ? 'cables' : 'layout'
  return (
    <>
      {result ? (
        <>
          <Verdict result={result} wasStopped={run.status === 'stopped'} />
          <Figures run={run} result={result} />
          {children}
          <LatticeFacts result={result} />
          {result.notes.map((note) => (
            <p key={note} className="help">
              {note}
            </p>
          ))}
        </>
      ) : (
        <NoResult run={run} />
      )}
      {run.history.length > 0 && <Convergence runs={[run]} stage={stage} height={chartHeight} />}
    </>
  )
}

function Verdict({ result, wasStopped }: { result: Result; wasStopped: boolean }): ReactNode {
  const { violations, turbines } = result
  if (violations.length > 0) {
    const lines = violations.slice(0, MOST_VIOLATIONS_LISTED).map(({ message }) => message)
    const head = `Not feasible: ${formatCount(violations.length, 'violation')}.`
    return <Notice tone="danger">{[head, ...lines].join('\n')}</Notice>
  }
  return (
    <Notice tone="success">
      {wasStopped && 'Stopped early. '}Feasible design of {formatCount(turbines.length, 'turbine')}.
    </Notice>
  )
}

function Figures({ run: { project }, result }: { run: Run; result: Result }): ReactNode {
  const isLikeStart = project.layout.turbines.length === result.turbines.length
  const start = useQuery('evaluate', isLikeStart ? project : undefined, undefined)
  const before = start.pending ? null : (start.data ?? null)
  const rows = compareFigures([before, result].map((each) => ({ project, result: each })))
  return (
    <table className="figure-table" aria-label="Figures of the design">
      <thead>
        <tr>
          <td />
          <th scope="col">Design</th>
          {isLikeStart && <th scope="col">From start</th>}
        </tr>
      </thead>
      <tbody>
        {rows
          .filter(({ key }) => HEADLINE.includes(key))
          .map((row) => (
            <tr key={row.key}>
              <th scope="row">
                {row.label} <span className="muted">{row.unit}</span>
              </th>
              <td className="figure-value">{formatNumber(row.values[1], row.decimals)}</td>
              {isLikeStart && (
                <td>
                  {start.pending ? (
                    <span className="muted">…</span>
                  ) : (
                    <Difference row={row} index={1} />
                  )}
                </td>
              )}
            </tr>
          ))}
      </tbody>
    </table>
  )
}

function NoResult({ run }: { run: Run }): ReactNode {
  const actions = (
    <>
      {run.design && (
        <Button icon={StepForward} onPress={() => continueRun(run)}>
          Continue from its best
        </Button>
      )}
      <Button icon={RotateCcw} onPress={() => repeatRun(run)}>
        Start again
      </Button>
    </>
  )
  const cause = isBroken(run.status)
    ? 'It was cut short.'
    : 'It was stopped before it had a design.'
  return (
    <Notice tone={run.status === 'failed' ? 'danger' : 'warning'} action={actions}>
      {run.status === 'failed' && 'The run failed. '}
      {run.reason ?? cause}
    </Notice>
  )
}
