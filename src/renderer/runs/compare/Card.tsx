import type { ReactNode } from 'react'

interface CardProps {
  title: string
  controls?: ReactNode
  /** Takes the whole width of the page. */
  wide?: boolean
  children: ReactNode
}

export function Card({ title, controls, wide, children }: CardProps): ReactNode {
  return (
    <section className={wide ? 'compare-card compare-wide' : 'compare-card'} aria-label={title}>
      <div className="compare-card-head">
        <h3>{title}</h3>
        {controls}
      </div>
      {children}
    </section>
  )
}
