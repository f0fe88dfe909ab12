import type { ReactElement, ReactNode } from 'react'
import { INK } from '../palette'
import { FONT_PX } from './text'

/** In pixels. A figure shrinks to fit a narrower container. */
export interface FigureSize {
  width?: number
  height?: number
}

export const DEFAULT_WIDTH = 480

interface FigureProps {
  label: string
  width: number
  height: number
  /** A figure that holds controls must not be an image, whose contents assistive tools skip. */
  role?: 'img' | 'group'
  children: ReactNode
}

export function Figure({
  label,
  width,
  height,
  role = 'img',
  children,
}: FigureProps): ReactElement {
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      className="figure"
      role={role}
      aria-label={label}
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      height={height}
      fontSize={FONT_PX}
      fill={INK.text}
      style={{
        display: 'block',
        maxWidth: '100%',
        height: 'auto',
        fontVariantNumeric: 'tabular-nums',
      }}
    >
      {children}
    </svg>
  )
}
