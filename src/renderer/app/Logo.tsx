import type { ReactNode } from 'react'

export function Logo({ size }: { size: number }): ReactNode {
  return (
    <svg width={size} height={size} viewBox="-12 -12 24 24" aria-hidden>
      <rect x={-12} y={-12} width={24} height={24} rx={6} fill="var(--accent)" />
      <g fill="var(--on-accent)" transform="translate(0 1.5)">
        {[0, 120, 240].map((angle) => (
          <path key={angle} d="M-0.9 -1.9L-0.5 -10L0.5 -10L2 -3.4L0.9 -1.9Z" transform={`rotate(${angle})`} />
        ))}
        <circle r={1.4} />
      </g>
    </svg>
  )
}
