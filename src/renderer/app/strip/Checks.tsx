import { CircleAlert, CircleCheck, CircleDashed, LocateFixed } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from 'react-aria-components'
import type { Violation } from '../../../core/judge/violation'
import { formatCount } from '../../../figures/format'
import { nodePlaces } from '../../../figures/map/cable-routes'
import { getShown, select, setView, useShown, useShownValues, type Shown } from '../../state'
import { Flyout, Notice } from '../../ui'

const ICONS = { success: CircleCheck, danger: CircleAlert, quiet: CircleDashed }

function verdict({ result, fault }: Shown): [keyof typeof ICONS, string] {
  if (fault) return ['danger', 'Cannot evaluate']
  if (!result) return ['quiet', 'Evaluating…']
  if (result.violations.length > 0)
    return ['danger', formatCount(result.violations.length, 'violation')]
  return result.turbines.length === 0 ? ['quiet', 'No turbines yet'] : ['success', 'No violations']
}

/** The judge's verdict, which opens into its violations and the result's notes. */
export function Checks(): ReactNode {
  const { tone, words, notes } = useShownValues((shown) => {
    const [tone, words] = verdict(shown)
    return { tone, words, notes: shown.result?.notes.length ?? 0 }
  })
  const Icon = ICONS[tone]
  const trigger = (
    <Button className="strip-button" data-tone={tone} data-testid="checks">
      <Icon size={14} aria-hidden />
      <strong>{words}</strong>
      {notes > 0 && <span className="muted truncate">· {formatCount(notes, 'note')}</span>}
    </Button>
  )
  return (
    <Flyout label="Violations and notes" trigger={trigger} placement="top end" widthPx={400}>
      {(close) => <Findings close={close} />}
    </Flyout>
  )
}

function Findings({ close }: { close: () => void }): ReactNode {
  const shown = useShown()
  const { violations = [], notes = [] } = shown.result ?? {}
  const [tone] = verdict(shown)
  return (
    <>
      {shown.fault && <Notice tone="danger">{shown.fault}</Notice>}
      {tone === 'success' && (
        <Notice tone="success">The design keeps every rule of the project.</Notice>
      )}
      {tone === 'quiet' && <p className="muted">There is no design to check yet.</p>}
      {violations.length > 0 && (
        <ul className="choice-list" aria-label="Violations">
          {violations.map((violation, index) => (
            <li key={index}>
              <button
                disabled={!violation.at && violation.ids.length === 0}
                onClick={() => {
                  close()
                  zoomTo(violation)
                }}
              >
                <LocateFixed size={14} color="var(--danger)" aria-hidden />
                {violation.message}
              </button>
            </li>
          ))}
        </ul>
      )}
      {notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
    </>
  )
}

function zoomTo({ ids, at }: Violation): void {
  const places = nodePlaces(getShown().design)
  const focus = [at, ...ids.map((id) => places.get(id))].filter((place) => place !== undefined)
  select(ids)
  setView({ view: 'map', focus })
}
