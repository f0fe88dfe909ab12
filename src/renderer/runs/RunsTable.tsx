import { ArrowDown, ArrowUp, NotebookText, Star } from 'lucide-react'
import {
  memo,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type FocusEvent,
  type KeyboardEvent,
  type ReactNode,
  type UIEvent,
} from 'react'
import { flushSync } from 'react-dom'
import type { RunSummary } from '../../api/runs'
import { useSize } from '../ui'
import { deleteRuns, updateRun } from './actions'
import { browse, changeQuery, toggleTick, useBrowsing } from './browsing'
import { runColumns, type RunColumn } from './columns'
import { StatusBadge } from './StatusBadge'

const ROW_PX = 32
const HEAD_PX = 42
const SPARE_ROWS = 3
const NAME_PX = 330
const LEADING_WIDTHS_PX = [34, 34, 56, undefined, 100]

/** A table that draws only the rows in sight, so that thousands of runs scroll as fast as ten. */
export function RunsTable({ runs }: { runs: readonly RunSummary[] }): ReactNode {
  const { currentId, tickedIds } = useBrowsing()
  const columns = useMemo(() => runColumns(runs), [runs])
  const ticked = useMemo(() => new Set(tickedIds), [tickedIds])
  const [frameRef, { height }] = useSize()
  const scroller = useRef<HTMLDivElement>(null)
  const [topRow, setTopRow] = useState(0)
  const rowsInSight = Math.ceil(height / ROW_PX)
  const first = Math.max(0, Math.min(topRow, runs.length - rowsInSight) - SPARE_ROWS)
  const slots = rowsInSight + 2 * SPARE_ROWS
  // A row that scrolls out is refilled as the one that scrolls in, which is cheaper than a new one.
  const drawn = runs
    .slice(first, first + slots)
    .map((run, index) => ({ run, position: first + index, slot: (first + index) % slots }))
    .sort((a, b) => a.slot - b.slot)
  const current = runs.findIndex(({ id }) => id === currentId)
  const widths = [...LEADING_WIDTHS_PX, ...columns.map(({ widthPx }) => widthPx)]
  const tableStyle = {
    minWidth: widths.reduce<number>((sum, width) => sum + (width ?? NAME_PX), 0),
    '--run-columns': widths.map((width) => (width ? `${width}px` : 'minmax(0, 1fr)')).join(' '),
  } as CSSProperties

  /** Left to itself, React would draw the new rows a frame after the scroll that uncovers them. */
  function onScroll({ currentTarget }: UIEvent): void {
    flushSync(() => setTopRow(Math.floor(currentTarget.scrollTop / ROW_PX)))
  }

  function moveTo(row: number): void {
    const index = Math.max(0, Math.min(runs.length - 1, row))
    browse({ currentId: runs[index].id })
    const box = scroller.current
    if (!box) return
    const least = (index + 1) * ROW_PX + HEAD_PX - box.clientHeight
    box.scrollTop = Math.min(index * ROW_PX, Math.max(least, box.scrollTop))
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return
    const run = runs[current] as RunSummary | undefined
    const keys: Record<string, (() => unknown) | undefined> = {
      ArrowDown: () => moveTo(current + 1),
      ArrowUp: () => moveTo(current - 1),
      PageDown: () => moveTo(current + rowsInSight - 2),
      PageUp: () => moveTo(current - rowsInSight + 2),
      Home: () => moveTo(0),
      End: () => moveTo(runs.length),
      Escape: () => browse({ currentId: undefined }),
      ' ': run && (() => toggleTick(run.id)),
      s: run && (() => updateRun({ id: run.id, starred: !run.starred })),
      Delete: run && (() => deleteRuns([run.id])),
    }
    const action = keys[event.key]
    if (!action) return
    event.preventDefault()
    event.stopPropagation()
    action()
  }

  return (
    <div className="runs-frame" ref={frameRef}>
      <div className="runs-scroller" ref={scroller} onScroll={onScroll}>
        <table
          className="runs-table"
          style={tableStyle}
          role="grid"
          aria-label="Saved runs"
          aria-description="Arrows move, Space ticks, S stars and Delete deletes."
          aria-multiselectable
          aria-rowcount={runs.length + 1}
          aria-activedescendant={
            drawn.some(({ run }) => run.id === currentId) ? `run-row-${currentId}` : undefined
          }
          tabIndex={0}
          onKeyDown={onKeyDown}
        >
          <Head columns={columns} runs={runs} ticked={ticked} />
          <tbody style={{ height: runs.length * ROW_PX }} onFocus={focusTable}>
            {drawn.map(({ run, position, slot }) => (
              <RunRow
                key={slot}
                run={run}
                position={position}
                columns={columns}
                isCurrent={run.id === currentId}
                isTicked={ticked.has(run.id)}
              />
            ))}
          </tbody>
        </table>
      </div>
    </div>
  )
}

/** Focus left on a row's control would pass to another run when the row is refilled. */
function focusTable({ currentTarget }: FocusEvent): void {
  currentTarget.parentElement?.focus({ preventScroll: true })
}

interface HeadProps {
  columns: RunColumn[]
  runs: readonly RunSummary[]
  ticked: Set<number>
}

function Head({ columns, runs, ticked }: HeadProps): ReactNode {
  const areAllTicked = runs.every(({ id }) => ticked.has(id))
  return (
    <thead>
      <tr aria-rowindex={1} style={{ height: HEAD_PX }}>
        <th scope="col">
          <input
            type="checkbox"
            aria-label="Tick all runs shown"
            checked={areAllTicked}
            onChange={() => browse({ tickedIds: areAllTicked ? [] : runs.map(({ id }) => id) })}
          />
        </th>
        <SortHeader column={{ key: 'starred', title: 'Starred' }} />
        <SortHeader column={{ key: 'id', title: 'No.', isFigure: true }} />
        <SortHeader column={{ key: 'name', title: 'Name' }} />
        <SortHeader column={{ key: 'status', title: 'Status' }} />
        {columns.map((column) => (
          <SortHeader key={column.key} column={column} />
        ))}
      </tr>
    </thead>
  )
}

function SortHeader({ column }: { column: Omit<RunColumn, 'text' | 'widthPx'> }): ReactNode {
  const { key, title, unit, isFigure = false } = column
  const { sortBy, descending } = useBrowsing(({ query }) => query)
  const isSorted = sortBy === key
  const Arrow = descending ? ArrowDown : ArrowUp
  const largestFirst = isFigure || key === 'created' || key === 'starred'
  return (
    <th
      scope="col"
      className={isFigure ? 'runs-figure' : undefined}
      aria-sort={isSorted ? (descending ? 'descending' : 'ascending') : undefined}
    >
      <button
        onClick={() =>
          changeQuery({ sortBy: key, descending: isSorted ? !descending : largestFirst })
        }
      >
        {key === 'starred' ? <Star size={14} role="img" aria-label={title} /> : title}
        {isSorted && key !== 'starred' && <Arrow size={12} aria-hidden />}
        {unit && <span className="runs-unit">{unit}</span>}
      </button>
    </th>
  )
}

interface RunRowProps {
  run: RunSummary
  position: number
  columns: RunColumn[]
  isCurrent: boolean
  isTicked: boolean
}

const RunRow = memo(function RunRow(props: RunRowProps): ReactNode {
  const { run, position, columns, isCurrent, isTicked } = props
  const { id, name, notes, starred } = run
  return (
    <tr
      id={`run-row-${id}`}
      style={{ top: position * ROW_PX, height: ROW_PX }}
      aria-rowindex={position + 2}
      aria-selected={isTicked}
      aria-current={isCurrent || undefined}
      onClick={({ target }) => {
        if (target instanceof Element && !target.closest('input, button')) browse({ currentId: id })
      }}
    >
      <td>
        <input
          type="checkbox"
          tabIndex={-1}
          aria-label={`Tick ${name}`}
          checked={isTicked}
          onChange={() => toggleTick(id)}
        />
      </td>
      <td>
        <button
          className="runs-star"
          tabIndex={-1}
          aria-label={`Star ${name}`}
          aria-pressed={starred}
          onClick={() => updateRun({ id, starred: !starred })}
        >
          <Star size={14} aria-hidden />
        </button>
      </td>
      <td className="runs-figure muted">{id}</td>
      <th scope="row" title={notes ? `${name}\n${notes}` : name}>
        {notes && <NotebookText size={13} className="muted" role="img" aria-label="Has notes" />}
        {name}
      </th>
      <td>
        <StatusBadge run={run} />
      </td>
      {columns.map((column) => (
        <td key={column.key} className={column.isFigure ? 'runs-figure' : 'muted'}>
          {column.text(run)}
        </td>
      ))}
    </tr>
  )
})
