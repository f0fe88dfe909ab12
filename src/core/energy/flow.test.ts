import { expect, test } from 'vitest'
import { newProject } from '../library/new-project'
import { WAKE_MODEL_NAMES } from '../project/schema'
import { performanceCurve } from './performance-curve'
import { turbineFlows, wakeField } from './wake-field'
import { gaussianDiscMean } from './wakes/gaussian-disc'
import { PairWake } from './wakes/pair-wake'
import { wakeModel } from './wakes/presets'

const project = newProject()
const ramp = {
  kind: 'table',
  speedsMs: [4, 14, 25],
  powerKw: [1000, 11_000, 11_000],
  ct: [0.8, 0.3, 0.1],
  outside: 'zero',
}
const cubic = { kind: 'cubic', cutInMs: 4, ratedMs: 14, cutOutMs: 25, ct: 0.8 }
const inAir = (curve, speedFactor) =>
  performanceCurve({ curve, ratedPowerMw: 11 }, 1.225 * speedFactor ** 3)

test('air density moves the curves along the speed axis', () => {
  expect(inAir(ramp, 1.1).powerW(10)).toBeCloseTo(8e6, 3)
  expect(inAir(ramp, 0.9).ct(10)).toBeCloseTo(0.55, 12)
  expect(inAir(ramp, 0.9).powerW(4.2)).toBe(0)
  expect(inAir(cubic, 0.9).powerW(10)).toBeCloseTo(11e6 / 8, 3)
})

test.each([
  ['a table', ramp],
  [
    'a table that goes on with zeros',
    {
      ...ramp,
      speedsMs: [4, 14, 25, 25.1],
      powerKw: [...ramp.powerKw, 0],
      ct: [...ramp.ct, 0],
      outside: 'hold',
    },
  ],
  ['a cubic', cubic],
])('the cut-out of %s stays on the true speed', (_, curve) => {
  expect(inAir(curve, 1.1).powerW(24.9)).toBe(11e6)
  expect(inAir(curve, 0.9).powerW(25.2)).toBe(0)
})

test("a deficit scales with its source's sheared speed and is taken from its receiver's", () => {
  const turbine = { diameterM: 100, hubHeightM: 120, ratedPowerMw: 3, curve: cubic }
  const farm = {
    ...project,
    wind: { ...project.wind, heightM: 100, shearExponent: 0.2 },
    neighbors: [{ turbine, turbines: [{ x: -1000, y: 0 }] }],
  }
  const sigma = 32.4555 + 100 / Math.sqrt(8)
  const deficit =
    (1 - Math.sqrt(1 - 0.8 / (8 * (sigma / 100) ** 2))) * Math.exp(-(30 ** 2) / (2 * sigma ** 2))
  const [{ wakedSpeedMs }] = turbineFlows(farm, 270, 10, [{ x: 0, y: 0 }])
  expect(wakedSpeedMs).toBeCloseTo(10 * 1.5 ** 0.2 - 10 * 1.2 ** 0.2 * deficit, 12)
})

test('a Jensen wake wholly inside a larger rotor counts by its area', () => {
  const model = wakeModel({ name: 'jensen', k: 0.05, induction: 'momentum' })
  const wake = new PairWake(
    model,
    { diameterM: 80, hubHeightM: 100 },
    { diameterM: 240, hubHeightM: 110 },
  )
  expect(wake.deficit(400, 20, 0.75, 0.06)).toBeCloseTo(0.5 * (40 / 60) ** 2 * (60 / 120) ** 2, 14)
})

test('the mean of a Gaussian over a disc equals a plain quadrature', () => {
  for (const radius of [0.01, 0.7, 1.93, 2.99, 4.5]) {
    for (const offset of [0, 0.41, 2.2, 5.05]) {
      const [rings, spokes] = [3000, 64]
      let mean = 0
      for (let point = 0; point < rings * spokes; point++) {
        const r = (radius * (Math.floor(point / spokes) + 0.5)) / rings
        const squared =
          r * r + offset * offset - 2 * r * offset * Math.cos((2 * Math.PI * point) / spokes)
        mean += (Math.exp(-squared / 2) * 2 * r) / (radius * rings * spokes)
      }
      expect(Math.abs(gaussianDiscMean(radius, offset) - mean)).toBeLessThan(1e-7)
    }
  }
})

test.each(WAKE_MODEL_NAMES)('the %s wake map shows what a hub there would meet', (name) => {
  const farm = { ...project, energy: { ...project.energy, wakeModel: { name, rotor: 'center' } } }
  const turbines = [
    { x: 5e5, y: 6e6 },
    { x: 5e5 + 900, y: 6e6 + 300 },
  ]
  const origin = [5e5 - 1510, 6e6 - 1490]
  for (const direction of [0, 90, 137, 250]) {
    const grid = { origin, cellSizeM: 490, columns: 8, rows: 7 }
    const { speedsMs, freeMs } = wakeField(farm, direction, 9, grid, turbines)
    expect(freeMs).toBe(9)
    expect(Math.min(...speedsMs)).toBeLessThan(8)
    speedsMs.forEach((speedMs, cell) => {
      const probe = { x: origin[0] + 490 * (cell % 8), y: origin[1] + 490 * Math.floor(cell / 8) }
      // A probe without thrust, so that it wakes nothing itself.
      const idle = { ...farm.turbine, curve: { ...cubic, ct: 0 } }
      const neighbors = [{ turbine: farm.turbine, turbines }]
      const [flow] = turbineFlows({ ...farm, turbine: idle, neighbors }, direction, 9, [probe])
      expect(speedMs).toBeCloseTo(flow.wakedSpeedMs, 3)
    })
  }
})
