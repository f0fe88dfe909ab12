import { expect, test } from 'vitest'
import * as format from './format'

test.each([
  [format.formatNumber(1234.5, 2), '1,234.50'],
  [format.formatNumber(-0.004, 2), '0.00'],
  [format.formatNumber(NaN), '–'],
  [format.formatEnergy(3_412_649), '3,412.6 GWh'],
  [format.formatPercent(null), '–'],
  [format.formatLength(850.2), '850 m'],
  [format.formatLength(999.7), '1.00 km'],
  [format.formatMoney(-103_954_000), '−103.95 MEUR'],
  [format.formatMoney(250_000, 'GBP'), '250.00 kGBP'],
  [format.formatChange(1200, format.formatEnergy), '+1.2 GWh'],
  [format.formatChange(-3.1e6, format.formatMoney), '−3.10 MEUR'],
  [format.formatChange(-4, format.formatEnergy), '±0.0 GWh'],
  [format.formatDuration(59.7), '1 min 00 s'],
  [format.formatDuration(7190), '2 h 00 min'],
  [format.compassPoint(355), 'N'],
  [format.compassPoint(-115), 'WSW'],
])('%s is written %s', (written, expected) => {
  expect(written).toBe(expected)
})
