import type { ReactNode } from 'react'
import type { Link, Project } from '../../core/project/schema'
import type { Result } from '../../core/result'
import { resultDesign } from '../../core/result/to-design'
import { formatLength } from '../../figures/format'
import { edit, select, useView } from '../state'
import { NumberTable, Section, Select, Switch, type Cell, type Column, type Option } from '../ui'
import { reconnected, turbinesBehind, withCable, withPin } from './network-edits'

const NEAREST_OFFERED = 12
// Types are offered by their place in the catalogue, which no name can collide with.
const AUTOMATIC = 'automatic'

const COLUMNS: Column[] = [
  { label: 'From', text: true, readOnly: true, widthPx: 48 },
  { label: 'To', text: true, widthPx: 46 },
  { label: 'Cable', text: true, readOnly: true, widthPx: 110 },
  { label: 'Load', readOnly: true, widthPx: 44 },
  { label: 'Length', unit: 'm', readOnly: true, decimals: 0, widthPx: 56 },
  { label: 'Pinned', text: true, readOnly: true, widthPx: 52 },
]
const LOSS_COLUMN: Column = { label: 'Loss', unit: 'MWh', readOnly: true, decimals: 0, widthPx: 48 }

function keep(label: string, links: Link[] | string): string | undefined {
  if (typeof links === 'string') return links
  return edit(label, (draft) => void (draft.cables.network = { links }))
}

interface NetworkEditorProps {
  project: Project
  result: Result
}

/** Every turbine's link. The first edit of a quick routing keeps that routing in the project. */
export function NetworkEditor({ project, result }: NetworkEditorProps): ReactNode {
  const selection = useView((view) => view.selection)
  const links = project.cables.network?.links ?? resultDesign(project, result).links ?? []
  const linkFrom = new Map(links.map((link) => [link.from, link]))
  const described = new Map(result.network?.links.map((link) => [link.from, link]))
  const ids = result.turbines.map(({ id }) => id)
  const row = Math.max(0, ids.indexOf(selection[0]))
  const hasLosses = result.network?.lossMwh !== undefined

  const rows = ids.map((id): Cell[] => {
    const { to, pinned } = linkFrom.get(id) ?? {}
    const { cable, load, lengthM, lossMwh } = described.get(id) ?? {}
    return [id, to, cable, load, lengthM, pinned ? 'yes' : '', lossMwh]
  })
  const reconnectRows = (edited: Cell[][]): string | undefined => {
    let next: Link[] | string = links
    for (const [at, [, to]] of edited.entries()) {
      if (to !== rows[at][1] && typeof next !== 'string')
        next = reconnected(next, ids[at], String(to))
    }
    return keep('Reconnect a turbine', next)
  }
  return (
    <Section
      title="Links"
      help="Each turbine’s cable towards its substation; the load is the turbines it carries. Choose one here or on the map."
    >
      <NumberTable
        label="Links"
        columns={hasLosses ? [...COLUMNS, LOSS_COLUMN] : COLUMNS}
        rows={rows}
        visibleRows={8}
        selectedRows={[row]}
        onSelectRow={(at) => select([ids[at]])}
        onChange={reconnectRows}
      />
      <LinkFields key={ids[row]} project={project} result={result} links={links} from={ids[row]} />
    </Section>
  )
}

function LinkFields(props: NetworkEditorProps & { links: Link[]; from: string }): ReactNode {
  const { project, result, links, from } = props
  const { types } = project.cables
  const link = links.find((each) => each.from === from)
  const named = types.findIndex(({ name }) => name === link?.cable)
  return (
    <>
      <Select
        label={`Connect ${from} to`}
        help="The substations and the nearest turbines. Type any other in the table."
        placeholder="Not connected"
        options={destinations(result, links, from, link?.to)}
        value={link?.to}
        onChange={(to) => keep('Reconnect a turbine', reconnected(links, from, to))}
      />
      <Select
        label="Cable type"
        help="Automatic takes the best type that carries the load."
        isDisabled={!link}
        options={[
          { value: AUTOMATIC, label: 'Automatic' },
          ...types.map(({ name, capacity }, at) => ({
            value: String(at),
            label: `${name} (up to ${capacity})`,
          })),
        ]}
        value={named < 0 ? AUTOMATIC : String(named)}
        onChange={(at) =>
          keep(
            'Choose a link’s cable',
            withCable(links, from, at === AUTOMATIC ? undefined : types[Number(at)].name),
          )
        }
      />
      <Switch
        label="Pin this link"
        help="Designing the cables again keeps it, and its type."
        isDisabled={!link}
        value={link?.pinned ?? false}
        onChange={(pinned) =>
          keep(pinned ? 'Pin a link' : 'Unpin a link', withPin(links, from, pinned))
        }
      />
    </>
  )
}

function destinations(
  result: Result,
  links: Link[],
  from: string,
  current?: string,
): Option<string>[] {
  const start = result.turbines.find(({ id }) => id === from) ?? result.turbines[0]
  const behind = turbinesBehind(links, from)
  const byDistance = (nodes: Result['substations']): { id: string; distanceM: number }[] =>
    nodes
      .map(({ id, x, y }) => ({ id, distanceM: Math.hypot(x - start.x, y - start.y) }))
      .sort((a, b) => a.distanceM - b.distanceM)
  const turbines = byDistance(result.turbines)
    .filter(({ id }) => id === current || !behind.has(id))
    .filter(({ id }, rank) => id === current || rank < NEAREST_OFFERED)
  return [...byDistance(result.substations), ...turbines].map(({ id, distanceM }) => ({
    value: id,
    label: `${id} (${formatLength(distanceM)})`,
  }))
}
