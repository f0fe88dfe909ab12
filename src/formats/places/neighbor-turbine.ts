import { REFERENCE_TURBINES } from '../../core/library/turbines'
import type { Turbine } from '../../core/project/schema'
import type { Reading } from '../import/reading'

/** Positions alone do not say what stands on them. */
export function askNeighborTurbine(reading: Reading): Turbine {
  const own = reading.project.turbine
  const offers = [
    ...(own ? [{ value: 'project', label: "The project's", turbine: own }] : []),
    ...REFERENCE_TURBINES.map(({ turbine }) => ({
      value: turbine.name ?? '',
      label: turbine.name ?? '',
      turbine,
    })),
  ]
  const alternatives = offers.map(({ value, label }) => ({ value, label }))
  const question = {
    value: offers[0].value,
    reason: 'the file has only positions',
    isSafe: own !== undefined,
  }
  return offers[reading.pick('neighbor-turbine', alternatives, question)].turbine
}
