import type { ReactElement } from 'react'
import { INK } from '../palette'

/** Tells bars apart without colour. */
export type BarLook = 'solid' | 'hatched' | 'pale' | 'outline'

interface BarProps {
  x: number
  y: number
  width: number
  height: number
  color: string
  look?: BarLook
  tooltip?: string
}

const HATCH_PX = 5

/** Drawn as lines, since a pattern needs an id and ids collide between the figures of a page. */
function hatching(x: number, y: number, width: number, height: number): string {
  let path = ''
  for (let reach = HATCH_PX; reach < width + height; reach += HATCH_PX) {
    const [down, across] = [Math.min(reach, height), Math.min(reach, width)]
    const ends = [x + reach - down, y + down, x + across, y + reach - across]
    path += `M${ends.map((end) => end.toFixed(1)).join(' ')}`
  }
  return path
}

export function Bar({ color, look = 'solid', tooltip, ...box }: BarProps): ReactElement {
  const open = look === 'pale' || look === 'outline'
  return (
    <g>
      {tooltip && <title>{tooltip}</title>}
      <rect
        {...box}
        fill={color}
        fillOpacity={{ solid: 1, hatched: 1, pale: 0.3, outline: 0 }[look]}
        stroke={open ? color : undefined}
      />
      {look === 'hatched' && (
        <path
          d={hatching(box.x, box.y, box.width, box.height)}
          stroke={INK.paper}
          strokeOpacity={0.7}
        />
      )}
    </g>
  )
}
