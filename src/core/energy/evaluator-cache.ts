import { FarmEvaluator } from './farm-evaluator'
import type { WindFarm } from './wind-farm'

/** Keeps an evaluator for as long as only the layout changes. */
export class EvaluatorCache {
  private kept?: { inputs: string; evaluator: FarmEvaluator }

  evaluator(farm: WindFarm, count: number): FarmEvaluator {
    // By content, since a project that is sent to a worker arrives as a copy.
    const inputs = JSON.stringify([count, farm.turbine, farm.wind, farm.energy, farm.neighbors])
    if (this.kept?.inputs !== inputs) {
      this.kept = { inputs, evaluator: new FarmEvaluator(farm, count) }
    }
    return this.kept.evaluator
  }
}
