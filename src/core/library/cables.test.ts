import { expect, test } from 'vitest'
import { cableCapacity, catalogueCableTypes } from './cables'

test('a cable carries the whole turbines that fit in √3·V·I·cos φ', () => {
  // 800 A at 66 kV is 91.45 MVA.
  expect(cableCapacity({ ratedCurrentA: 800, voltageKv: 66 }, 15)).toBe(6)
  expect(cableCapacity({ ratedCurrentA: 800, voltageKv: 66, powerFactor: 0.95 }, 15)).toBe(5)
})

test('the catalogue offers the cheapest cable of each capacity', () => {
  expect(catalogueCableTypes(22).map(({ name, capacity }) => [name, capacity])).toEqual([
    ['66 kV 95 mm²', 1],
    ['66 kV 240 mm²', 2],
    ['66 kV 400 mm²', 3],
    ['66 kV 800 mm²', 4],
  ])
})
