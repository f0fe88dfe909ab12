import { sum } from 'd3-array'
import { describe, expect, test } from 'vitest'
import { relativeError } from '../../../test/support/relative-error'
import { hasShared, listCases, readCase } from '../../../test/support/shared'
import { lundbergCostPerKm } from '../library/cables'
import { Appraisal } from './appraisal'
import { cableAllowance } from './cost-model'
import { dtuCostModel, monopileCost } from './dtu-costs'

const expectClose = (found, wanted) => expect(relativeError(found, wanted)).toBeLessThan(1e-9)

describe.skipIf(!hasShared)('reference economics cases', () => {
  test("Lundberg's prices", () => {
    const { input, expected } = readCase('economics/cable-cost-lundberg.json')
    const prices = input.cables.map((cable) =>
      lundbergCostPerKm(cable.voltage_kv, cable.turbine_mw * cable.capacity_turbines),
    )
    expectClose(prices, expected.cost_eur_per_km)
  })

  test.each(listCases('economics').filter((file) => readCase(file).kind === 'dtu_cost'))(
    '%s',
    (file) => {
      const { input, expected } = readCase(file)
      const fleet = Array.from({ length: input.turbines }, (_, index) => {
        const of = (key) => input[key][index] ?? input[key]
        return {
          diameterM: of('diameter_m'),
          hubHeightM: of('hub_height_m'),
          ratedPowerMw: of('rated_power_mw'),
          ratedRpm: of('rated_rpm'),
          depthM: of('water_depth_m'),
          aepMwh: of('aep_kwh') / 1000,
        }
      })
      const appraisal = new Appraisal(dtuCostModel(fleet, input.distance_km), {
        currency: 'EUR',
        pricePerMwh: input.price_eur_per_kwh * 1000,
        lifetimeYears: input.years,
        discountRate: input.discount_rate ?? 0.0909870634,
      })
      const netMwh = sum(fleet, (turbine) => turbine.aepMwh)
      const foundations = sum(fleet, (turbine) =>
        monopileCost(turbine.depthM, turbine.ratedPowerMw),
      )
      const cables = input.cable_cost_eur ?? sum(fleet, (each) => cableAllowance(1, each.diameterM))
      const result = appraisal.describe(netMwh, foundations, cables)

      const amounts = (group) =>
        result.costs.filter((item) => item.group === group).map((item) => item.amount)
      const { substation, export_cable, onshore, array_cables } = expected.bop_items_eur
      expectClose(amounts('devex'), Object.values(expected.devex_items_eur))
      expectClose(amounts('opex'), Object.values(expected.opex_items_eur))
      expectClose(amounts('capex'), [
        ...Object.values(expected.turbine_group_cost_eur),
        substation,
        export_cable,
        onshore,
        expected.foundation_bom_eur,
        array_cables,
      ])
      expectClose(
        [result.devex, result.capex, result.opexPerYear, result.abex],
        [expected.devex_eur, expected.capex_eur, expected.opex_eur_per_year, expected.abex_eur],
      )
      expectClose(
        result.cashFlow.map(({ net }) => net),
        expected.cash_flow_eur,
      )
      expectClose(result.npv, expected.npv_eur)
      expectClose(appraisal.npv(netMwh, foundations + cables), expected.npv_eur)
      for (const irr of [result.irrPercent, appraisal.irrPercent(netMwh, foundations + cables)]) {
        if (expected.irr_percent === null) expect(irr).toBeNull()
        else expectClose(irr, expected.irr_percent)
      }
    },
  )
})
