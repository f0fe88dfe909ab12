import { ArrowLeft, FileText } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Run, RunSummary } from '../../../api/runs'
import { compareRuns } from '../../../core/study/compare'
import {
  CableCostComparison,
  CableLengthComparison,
  CostComparison,
} from '../../../figures/compare/ComparisonBars'
import { previewReport } from '../../report/state'
import { Button, EmptyState, Notice, Select } from '../../ui'
import { Fit } from '../../ui/Fit'
import { browse } from '../browsing'
import { Convergence } from '../Convergence'
import { useWholeRuns } from '../store'
import { Card } from './Card'
import { Maps } from './Maps'
import { FiguresTable, InputsTable } from './Tables'
import './compare.css'

export function Comparison({ summaries }: { summaries: RunSummary[] }): ReactNode {
  const { runs, fault } = useWholeRuns(summaries)
  // Charts tell runs apart by name, and two runs may have the same one.
  const areNamesUnique = new Set(summaries.map(({ name }) => name)).size === summaries.length
  const names = summaries.map(({ id, name }) => (areNamesUnique ? name : `#${id} ${name}`))
  const measureFrom = (first: number): void =>
    browse({ tickedIds: [first, ...summaries.map(({ id }) => id).filter((id) => id !== first)] })
  return (
    <div className="runs">
      <div className="runs-toolbar">
        <Button autoFocus icon={ArrowLeft} onPress={() => browse({ isComparing: false })}>
          All runs
        </Button>
        <h2 className="runs-count">Comparing {summaries.length} runs</h2>
        <div className="compare-reference">
          <Select
            label="Differences from"
            options={summaries.map(({ id }, index) => ({ value: String(id), label: names[index] }))}
            value={String(summaries[0].id)}
            onChange={(id) => measureFrom(Number(id))}
          />
        </div>
        <Button
          icon={FileText}
          onPress={() => previewReport({ kind: 'runs', ids: summaries.map(({ id }) => id) })}
        >
          Report
        </Button>
      </div>
      {fault && <EmptyState title="The runs cannot be read">{fault}</EmptyState>}
      {runs && <Page runs={runs.map((run, index) => ({ ...run, name: names[index] }))} />}
    </div>
  )
}

function Page({ runs }: { runs: Run[] }): ReactNode {
  const comparison = compareRuns(runs)
  const results = runs.flatMap(({ result }) => result ?? [])
  const convergence = (stage: 'layout' | 'cables'): ReactNode =>
    runs.some(({ history }) => history.filter((point) => point.stage === stage).length > 1) && (
      <Card title={`Convergence of the ${stage}`}>
        <Convergence runs={runs} stage={stage} height={240} />
      </Card>
    )
  const areTablesWide = runs.length > 2
  return (
    <div className="compare" role="region" aria-label="Comparison" tabIndex={0}>
      {comparison.warnings.length > 0 && (
        <div className="compare-wide">
          <Notice tone="warning">{comparison.warnings.join('\n')}</Notice>
        </div>
      )}
      <Card title="Figures" wide={areTablesWide}>
        <FiguresTable {...comparison} />
      </Card>
      <div className={areTablesWide ? 'compare-stack compare-wide' : 'compare-stack'}>
        <Card title="Inputs that differ">
          <InputsTable {...comparison} />
        </Card>
        {convergence('layout')}
      </div>
      <Maps runs={runs} />
      {results.some(({ network }) => network) && (
        <div className="compare-stack">
          <Card title="Cable usage">
            <Fit>{(width) => <CableLengthComparison runs={runs} width={width} />}</Fit>
            {results.some(({ network }) => network?.cost) && (
              <Fit>{(width) => <CableCostComparison runs={runs} width={width} />}</Fit>
            )}
          </Card>
          {convergence('cables')}
        </div>
      )}
      {results.some(({ economics }) => economics) && (
        <Card title="Cost breakdown">
          <Fit>{(width) => <CostComparison runs={runs} width={width} />}</Fit>
        </Card>
      )}
    </div>
  )
}
