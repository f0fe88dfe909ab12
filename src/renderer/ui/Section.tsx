import { ChevronRight } from 'lucide-react'
import { useId, useState, type ReactNode } from 'react'
import './section.css'

interface SectionProps {
  title: string
  help?: ReactNode
  /** Buttons at the right of the title. */
  actions?: ReactNode
  /** Starts folded, and builds its content only when opened. */
  collapsible?: boolean
  defaultOpen?: boolean
  children?: ReactNode
}

export function Section(props: SectionProps): ReactNode {
  const { title, help, actions, collapsible, defaultOpen = false, children } = props
  const [unfolded, setUnfolded] = useState(defaultOpen)
  const open = unfolded || !collapsible
  const titleId = useId()
  return (
    <section className="section" aria-labelledby={titleId}>
      <div className="section-head">
        <h3 id={titleId}>
          {collapsible ? (
            <button
              className="section-fold"
              aria-expanded={open}
              onClick={() => setUnfolded(!open)}
            >
              {title}
              <ChevronRight size={14} aria-hidden />
            </button>
          ) : (
            title
          )}
        </h3>
        {open && actions}
      </div>
      {open && help && <p className="help section-help">{help}</p>}
      {open && children}
    </section>
  )
}

/** Controls side by side, wrapping where they must. */
export function Row({ children }: { children: ReactNode }): ReactNode {
  return <div className="row">{children}</div>
}

/** Figures to read, each beside its name. */
export function Facts({ items }: { items: readonly (readonly [string, ReactNode])[] }): ReactNode {
  return (
    <dl className="facts">
      {items.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}
