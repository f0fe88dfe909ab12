import { renderToStaticMarkup } from 'react-dom/server'
import { expect, it } from 'vitest'
import { parseProject } from '../../core/project/parse-project'
import { depthBands } from './depth-bands'
import { FarmMap } from './FarmMap'

const [EAST, NORTH] = [500_000, 5_700_000]
const turbines = [
  { id: 'origin', x: EAST, y: NORTH },
  { id: 'east', x: EAST + 3000, y: NORTH },
  { id: '<north>', x: EAST, y: NORTH + 3000 },
]
const project = parseProject({ format: 'windlass-project', version: 1, layout: { turbines } })
const draw = (design = { turbines, substations: [] }) =>
  renderToStaticMarkup(
    <FarmMap project={project} design={design} width={700} height={400} look={{ labels: true }} />,
  )

it('draws north up, to one scale that its bar tells truly', () => {
  const svg = draw()
  const [origin, east, north] = [
    ...svg.matchAll(/data-id="[^"]+" cx="([\d.]+)" cy="([\d.]+)"/g),
  ].map(([, x, y]) => [Number(x), Number(y)])
  expect(east[0] - origin[0]).toBeGreaterThan(250)
  expect(origin[1] - north[1]).toBeCloseTo(east[0] - origin[0], 0)
  const [, barPx, barKm] = svg.match(/data-layer="scale".*?width="([\d.]+)".*?>([\d.]+) km</) ?? []
  expect((Number(barPx) / Number(barKm)) * 3).toBeCloseTo(east[0] - origin[0], 0)
  expect(svg).toContain('>&lt;north&gt;</text>')
})

it('draws an empty project', () => {
  expect(draw({ turbines: [], substations: [] })).not.toMatch(/NaN|Infinity/)
})

it('leaves cells without data out of the depth bands', () => {
  const grid = { origin: [0, 0] as [number, number], cellSizeM: 100, columns: 4, rows: 2 }
  const depths = depthBands({ ...grid, depthsM: [null, 20, 40, null, null, 20, 40, null] })
  const eastings = depths?.bands.flatMap(({ path }) =>
    [...path.matchAll(/[ML](\S+) /g)].map(([, x]) => Number(x)),
  )
  expect(eastings?.length).toBeGreaterThan(0)
  expect(eastings?.filter((x) => x < 1 || x > 3)).toEqual([])
  expect(depths?.key).toMatchObject({ low: '20', high: '40 m' })
  expect(depthBands({ ...grid, depthsM: Array(8).fill(null) })).toBeUndefined()
})
