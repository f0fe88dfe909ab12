import { requireWindFarm, type WindFarm } from '../../src/core/energy/wind-farm'
import { parseProject } from '../../src/core/project/parse-project'
import type { ProjectInput } from '../../src/core/project/schema'
import { smallFarm } from './small-farm'

const base = smallFarm()

/**
 * Fourteen unplaced turbines under nearly every rule at once: an L-shaped site with setbacks, a reef
 * that blocks cables, a sloping seabed, a neighbour, two substations and electrical losses.
 * Each of `changes` is merged into its section.
 */
export function awkwardFarm(changes: Record<string, object> = {}): WindFarm {
  const sections: Partial<ProjectInput> = {
    site: {
      boundaries: [
        {
          polygon: [
            [0, 0],
            [7000, 0],
            [7000, 2500],
            [3000, 2500],
            [3000, 6000],
            [0, 6000],
          ],
        },
      ],
      exclusions: [
        {
          name: 'Reef',
          blocksCables: true,
          polygon: [
            [1200, 1200],
            [2200, 1000],
            [2000, 2200],
            [1100, 2000],
          ],
        },
        { name: 'Wreck', circle: { center: [5000, 1200], radiusM: 400 } },
      ],
      boundarySetbackM: 100,
      exclusionSetbackM: 60,
      distanceToShoreKm: 10,
      maxDepthM: 36,
      bathymetry: {
        origin: [0, 0],
        cellSizeM: 7000,
        columns: 2,
        rows: 2,
        depthsM: [20, 40, 24, 40],
      },
    },
    energy: { directions: 36, speedsMs: [4, 6, 8, 10, 12, 16, 22] },
    neighbors: [
      {
        turbine: { ...base.turbine, diameterM: 120, hubHeightM: 90 } as never,
        turbines: [1000, 2000, 3000].map((y) => ({ x: -300, y })),
      },
    ],
    layout: { count: 14, minSpacingD: 3, substationClearanceM: 300 },
    substations: [
      { id: 'A', placement: 'optimized' },
      { id: 'B', x: 4000, y: -500, maxFeeders: 1 },
    ],
    cables: {
      types: [
        { name: 'thin', capacity: 2, costPerKm: 400_000, resistanceOhmPerKm: 0.2 },
        { name: 'thick', capacity: 4, costPerKm: 700_000, resistanceOhmPerKm: 0.06 },
      ],
      maxFeeders: 3,
      routing: 'detour',
      stayInsideSite: true,
      voltageKv: 66,
    },
    economics: { costModel: 'dtu-2021', pricePerMwh: 60, lifetimeYears: 20 },
  }
  const project: Record<string, unknown> = { ...base, ...sections }
  for (const [key, change] of Object.entries(changes)) {
    project[key] = Array.isArray(change) ? change : { ...(project[key] as object), ...change }
  }
  return requireWindFarm(parseProject(project))
}
