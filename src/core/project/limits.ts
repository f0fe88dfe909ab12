/** The largest inputs that Windlass takes. Each lies well above real use. */
export const LIMITS = {
  turbines: 2000,
  neighborTurbines: 4000,
  substations: 50,
  shapes: 1000,
  verticesPerShape: 20_000,
  directions: 1440,
  speeds: 200,
  curvePoints: 2000,
  cableTypes: 50,
  cableCapacity: 10_000,
  bendsPerLink: 2000,
  bathymetryCells: 1_000_000,
  lifetimeYears: 100,
  coordinateM: 1e8,
  projectBytes: 50e6,
} as const
