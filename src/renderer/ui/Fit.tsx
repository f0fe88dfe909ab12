import type { ReactNode } from 'react'
import { useSize } from './use-size'

/** Draws a figure at the width there is for it, so that its text keeps its size. */
export function Fit({ children }: { children: (width: number) => ReactNode }): ReactNode {
  const [ref, { width }] = useSize()
  return (
    <div ref={ref} style={{ paddingTop: 4 }}>
      {width > 0 && children(Math.floor(width))}
    </div>
  )
}
