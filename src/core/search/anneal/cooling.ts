import type { Random } from '../../random'
import type { Budget } from '../budget'
import type { Farm } from './farm'
import type { TurbineMoves } from './turbine-visit'

/** Temperatures, as shares of what is at stake for each turbine. */
export interface Schedule {
  from: number
  to: number
}

const REWIRINGS_PER_VISIT = 8
/** The last part of a cooling drops much further, which settles every turbine in its own hollow. */
const QUENCH_SHARE = 0.06
const QUENCH_DROP = 100
const COARSE_SHARE = 0.6
/** A batch runs at one temperature, so it must stay a small part even of a small budget. */
const BATCH_SHARE = 0.002

/** Anneals the farm in place, and yields often so that the caller can report and breathe. */
export function* cool(
  farm: Farm,
  moves: TurbineMoves,
  schedule: Schedule,
  budget: Budget,
  random: Random,
): Generator<void> {
  const { layout, cabling } = farm
  const { movable } = layout
  const stake = farm.stakePerTurbine
  let visitsPerBatch = 1
  const mostVisitsPerBatch = Math.ceil(2e5 / (layout.count * (20 + layout.tables.directions.slots)))
  for (let fraction = budget.fraction; fraction < 1; fraction = budget.fraction) {
    const quenched = Math.max(0, 1 - (1 - fraction) / QUENCH_SHARE)
    const temperature =
      stake * schedule.from * (schedule.to / schedule.from) ** fraction * QUENCH_DROP ** -quenched
    layout.useCoarseDirections(moves.toleratesCoarseDirections && fraction < COARSE_SHARE)
    const cableTemperature = farm.cableTemperature(temperature)
    const before = layout.evaluations
    for (let visit = 0; visit < visitsPerBatch; visit++) {
      if (movable.length > 0) moves.visit(movable[random.below(movable.length)], temperature)
      if (!cabling) continue
      for (let rewiring = 0; rewiring < REWIRINGS_PER_VISIT; rewiring++) {
        cabling.tryRewiring(random.below(layout.count), cableTemperature)
      }
      if (random.below(layout.count) < 8)
        cabling.trySubstationMove(layout.extentM / 4, cableTemperature)
    }
    // A farm in which nothing can move must still come to the end of its budget.
    layout.evaluations = Math.max(layout.evaluations, before + visitsPerBatch)
    const isShort = budget.fraction - fraction < BATCH_SHARE
    if (isShort) visitsPerBatch = Math.min(2 * visitsPerBatch, mostVisitsPerBatch)
    yield
  }
  layout.useCoarseDirections(false)
}
