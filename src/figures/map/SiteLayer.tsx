import { useId, type ReactElement } from 'react'
import type { Site } from '../../core/project/schema'
import { MAP_INK } from './look'
import { shapePath } from './paths'
import type { Viewport } from './viewport'

interface SiteProps {
  viewport: Viewport
  site: Site
}

/** The site's ground, which lies under the depths and the wakes. */
export function SiteFill({ viewport, site }: SiteProps): ReactElement {
  return (
    <g fill={MAP_INK.site}>
      {site.boundaries.map((shape, index) => (
        <path key={index} d={shapePath(viewport, shape)} />
      ))}
    </g>
  )
}

export function SiteLayer({ viewport, site }: SiteProps): ReactElement {
  const id = useId()
  const boundaries = site.boundaries.map((shape) => shapePath(viewport, shape))
  const exclusions = site.exclusions.map((shape) => shapePath(viewport, shape))
  const bandPx = (setbackM = 0): number => (2 * setbackM) / viewport.metresPerPx
  return (
    <g data-layer="site" fill="none" strokeLinejoin="round">
      <Hatch id={`${id}open`} crossed={false} />
      <Hatch id={`${id}blocking`} crossed />
      {Boolean(site.boundarySetbackM) && (
        <g opacity={0.16} clipPath={`url(#${id}inside)`}>
          <clipPath id={`${id}inside`}>
            {boundaries.map((d, index) => (
              <path key={index} d={d} />
            ))}
          </clipPath>
          <path
            d={boundaries.join('')}
            stroke={MAP_INK.boundary}
            strokeWidth={bandPx(site.boundarySetbackM)}
          />
        </g>
      )}
      {Boolean(site.exclusionSetbackM) && (
        <path
          d={exclusions.join('')}
          opacity={0.16}
          stroke={MAP_INK.exclusion}
          strokeWidth={bandPx(site.exclusionSetbackM)}
        />
      )}
      <path d={boundaries.join('')} stroke={MAP_INK.boundary} strokeWidth={1.5} />
      {site.exclusions.map(({ blocksCables }, index) => (
        <path
          key={index}
          d={exclusions[index]}
          fill={`url(#${id}${blocksCables ? 'blocking' : 'open'})`}
          stroke={MAP_INK.exclusion}
          strokeWidth={1.25}
        />
      ))}
    </g>
  )
}

/** Exclusions are hatched, and cross-hatched where they block cables too. */
export function Hatch({ id, crossed }: { id: string; crossed: boolean }): ReactElement {
  return (
    <pattern
      id={id}
      width={6}
      height={6}
      patternUnits="userSpaceOnUse"
      patternTransform="rotate(45)"
    >
      <rect width={6} height={6} fill={MAP_INK.exclusion} opacity={0.08} />
      <path
        d={crossed ? 'M3 0v6M0 3h6' : 'M3 0v6'}
        stroke={MAP_INK.exclusion}
        strokeWidth={0.8}
        opacity={0.6}
      />
    </pattern>
  )
}
