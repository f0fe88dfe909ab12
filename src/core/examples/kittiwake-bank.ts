/* A made-up site with what real ones have. None of its geography, depths or prices is measured. */
import { newProject } from '../library/new-project'
import { IEA_10_MW } from '../library/turbines'
import { parseProject } from '../project/parse-project'
import type { Bathymetry, Project } from '../project/schema'
import { fillGrid } from '../site/fill'

export function kittiwakeBank(): Project {
  const start = newProject()
  const empty = parseProject({
    ...start,
    name: 'Kittiwake Bank (made up)',
    site: {
      boundaries: [
        {
          name: 'Lease area',
          polygon: [
            [0, 1000],
            [13_500, 0],
            [14_500, 5200],
            [7600, 6000],
            [7000, 12_000],
            [1000, 11_500],
          ],
        },
      ],
      exclusions: [
        { name: 'Wreck', blocksCables: true, circle: { center: [3600, 5800], radiusM: 600 } },
        {
          name: 'Pipeline corridor',
          polygon: [
            [7900, 200],
            [8300, 200],
            [9300, 6100],
            [8900, 6100],
          ],
        },
      ],
      boundarySetbackM: 120,
      exclusionSetbackM: 120,
      distanceToShoreKm: 45,
      bathymetry: madeUpSeabed(),
      maxDepthM: 46,
    },
    neighbors: [{ name: 'Fulmar West', turbine: IEA_10_MW, turbines: neighborRows() }],
    energy: { ...start.energy, wakeModel: { name: 'turbopark' } },
    layout: { minSpacingD: 4, substationClearanceM: 400 },
    substations: [
      { id: 'North', placement: 'fixed', x: 4200, y: 8150 },
      { id: 'South', placement: 'fixed', x: 7000, y: 3400 },
    ],
    cables: { ...start.cables, maxFeeders: 5, stayInsideSite: true },
  })
  const turbines = fillGrid(empty, { spacingsM: [1500, 1600], rotationDeg: 4, skewDeg: 0 })
  return { ...empty, layout: { ...empty.layout, turbines } }
}

/** A slope to the north-east, with a sandbank in the west and a pit in the east. */
function madeUpSeabed(): Bathymetry {
  const [columns, rows, cellSizeM] = [32, 27, 500]
  const depthsM = Array.from({ length: columns * rows }, (_, cell) => {
    const eastKm = (((cell % columns) - 1) * cellSizeM) / 1000
    const northKm = ((Math.floor(cell / columns) - 1) * cellSizeM) / 1000
    const bankM = 9 * Math.exp(-(((eastKm - 2 - 0.25 * northKm) / 1.8) ** 2))
    const pitM = 16 * Math.exp(-((eastKm - 11.5) ** 2 + (northKm - 3) ** 2) / 2.5)
    return Math.round(10 * (27 + 0.5 * eastKm + 0.7 * northKm - bankM + pitM)) / 10
  })
  return { origin: [-cellSizeM, -cellSizeM], cellSizeM, columns, rows, depthsM }
}

/** Three rows of five, upwind in the prevailing south-westerly. */
function neighborRows(): { x: number; y: number }[] {
  return Array.from({ length: 15 }, (_, index) => {
    const [row, place] = [Math.floor(index / 5), index % 5]
    return { x: -2600 - 1300 * row + 150 * place, y: -500 + 1200 * place - 300 * row }
  })
}
