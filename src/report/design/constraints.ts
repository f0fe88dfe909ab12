import { RULES, type Margin, type Rule } from '../../core/judge/violation'
import { formatNumber, NO_VALUE } from '../../figures/format'
import { paragraph, section, table, type Section } from '../blocks'
import type { Designed } from './summary'

const RULE_NAMES: Record<Rule, string> = {
  boundary: 'Turbine inside the boundary',
  exclusion: 'Turbine clear of exclusions',
  spacing: 'Spacing of turbines',
  depth: 'Water depth',
  substation: 'Room round a substation',
  connection: 'Every turbine connected',
  capacity: 'Load on a cable',
  feeders: 'Feeders at a substation',
  topology: 'Cables into a turbine',
  crossing: 'Cable crossings',
  clearance: 'Cable clear of foundations',
  bend: 'Room round a bend',
  'cable-exclusion': 'Cable clear of exclusions',
  'cable-boundary': 'Cable inside the site',
}

const MOST_VIOLATIONS_LISTED = 60

export function constraintSection({ project, result }: Designed): Section[] {
  const { margins, violations, network } = result
  // These are kept or broken, and have no margin.
  const applies: Partial<Record<Rule, boolean>> = {
    connection: network !== undefined,
    'cable-exclusion': network && project.site.exclusions.some(({ blocksCables }) => blocksCables),
    'cable-boundary': network && project.cables.stayInsideSite,
  }
  const rows = RULES.flatMap((rule) => {
    const margin = margins.find((each) => each.rule === rule)
    const isBroken = violations.some((each) => each.rule === rule)
    if (!margin && !isBroken && !applies[rule]) return []
    const cells = margin ? marginCells(margin) : Array<string>(5).fill(NO_VALUE)
    return [[RULE_NAMES[rule], ...cells, isBroken ? 'BROKEN' : 'Kept']]
  })
  const unlisted = violations.length - MOST_VIOLATIONS_LISTED
  return section('Constraints', [
    table(
      'Each constraint where the design comes nearest to its limit',
      ['Constraint', 'Limit', 'Design', 'Margin', 'Unit', 'Where', 'Verdict'],
      'lrrrlll',
      rows,
    ),
    table(
      'Violations',
      ['Constraint', 'Violation'],
      'll',
      violations
        .slice(0, MOST_VIOLATIONS_LISTED)
        .map(({ rule, message }) => [RULE_NAMES[rule], message]),
    ),
    unlisted > 0 && paragraph(`${formatNumber(unlisted)} more are not listed.`, 'note'),
  ])
}

function marginCells({ limit, value, margin, unit, ids }: Margin): string[] {
  const figures = [limit, value, margin].map((each) => formatNumber(each, unit === 'm' ? 1 : 0))
  return [...figures, unit, ids.join(', ') || NO_VALUE]
}
