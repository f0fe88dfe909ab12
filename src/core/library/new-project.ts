import { parseProject } from '../project/parse-project'
import { PROJECT_FORMAT, PROJECT_VERSION, type Project } from '../project/schema'
import { CATALOGUE_VOLTAGE_KV, catalogueCableTypes } from './cables'
import { IEA_15_MW } from './turbines'

/** Today's practice, with placeholder wind, depth and prices. It has no site or turbines yet. */
export function newProject(): Project {
  return parseProject({
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    site: { waterDepthM: 30, distanceToShoreKm: 40 },
    turbine: IEA_15_MW,
    // Made up, in the likeness of the southern North Sea at hub height.
    wind: {
      kind: 'weibull',
      frequency: [0.06, 0.055, 0.06, 0.065, 0.055, 0.055, 0.08, 0.135, 0.15, 0.115, 0.09, 0.08],
      aMs: [9.3, 9.2, 9.8, 10.2, 9.8, 9.7, 11, 12.6, 12.7, 11.8, 11, 10.2],
      k: [2.2, 2.3, 2.4, 2.4, 2.3, 2.2, 2.2, 2.4, 2.4, 2.2, 2.1, 2.1],
    },
    energy: {
      losses: { availabilityPercent: 4, electricalPercent: 2, otherPercent: 1 },
      uncertaintyPercent: 7,
    },
    layout: { minSpacingD: 4 },
    substations: [{ id: 'S1', placement: 'centroid' }],
    cables: {
      types: catalogueCableTypes(IEA_15_MW.ratedPowerMw),
      routing: 'detour',
      voltageKv: CATALOGUE_VOLTAGE_KV,
      layingCostPerKm: 300_000,
      terminationCost: 50_000,
    },
    economics: {
      costModel: 'unit-costs',
      pricePerMwh: 80,
      lifetimeYears: 30,
      discountRate: 0.07,
      unitCosts: {},
    },
  })
}
