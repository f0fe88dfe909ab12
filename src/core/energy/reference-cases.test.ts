import { describe, expect, test } from 'vitest'
import { relativeError } from '../../../test/support/relative-error'
import { caseProject, hasShared, listCases, readCase } from '../../../test/support/shared'
import { evaluateProject } from '../evaluate/evaluate'
import { turbineFlows } from './wake-field'

describe.skipIf(!hasShared)('reference energy cases', () => {
  test('are there', () => expect(listCases('energy').length).toBeGreaterThan(0))

  test.each(listCases('energy'))('%s', (file) => {
    const project = caseProject(file)
    const { expected } = readCase(file)
    // PyWake reads TurbOPark's rotor average from a table, which is this far from the integral.
    const tabulated = project.energy.wakeModel.name === 'turbopark'
    const [total, single] = tabulated ? [2e-6, 2e-5] : [1e-9, 1e-9]
    const { energy, turbines } = evaluateProject(project, { live: true })

    expect(relativeError(energy.aepMwh, expected.aepMwh)).toBeLessThan(total)
    expect(relativeError(energy.byDirectionMwh, expected.byDirectionMwh)).toBeLessThan(single)
    if (expected.noWakeMwh) {
      expect(relativeError(energy.noWakeMwh, expected.noWakeMwh)).toBeLessThan(1e-9)
    }
    if (expected.byTurbineMwh) {
      const found = turbines.map(({ aepMwh }) => aepMwh)
      expect(relativeError(found, expected.byTurbineMwh)).toBeLessThan(single)
    }
    if (expected.probe) {
      const { directionDeg, speedMs, wakedSpeedMs } = expected.probe
      const found = turbineFlows(project, directionDeg, speedMs).map((flow) => flow.wakedSpeedMs)
      expect(relativeError(found, wakedSpeedMs)).toBeLessThan(single)
    }
  })
})
