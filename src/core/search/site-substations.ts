import { coordinatesOf } from '../energy/wind-farm'
import { boundsOfPoints } from '../geometry/shape'
import type { Task } from '../jobs/task'
import type { Design } from '../project/design'
import type { Project } from '../project/schema'
import { Random } from '../random'
import { Budget, type Limit } from './budget'
import { Cabling } from './network/cabling'
import { buildableDesign } from './start'

interface SitingInput {
  project: Project
  design: Design
  seed: number
  stream: number
  limit: Limit
}

/** Temperatures, as shares of the mean cost of a link. */
const HOTTEST = 0.2
const COLDEST = 0.002
const COOLINGS = 3
const REWIRINGS_PER_BATCH = 512

/** Places the optimised substations among turbines that stay, by annealing them with the network. */
export const siteSubstationsTask: Task<SitingInput, { design: Design; cost: number }> = {
  name: 'site-substations',
  async run({ project, design, seed, stream, limit }, context) {
    const random = new Random(seed, stream)
    const start = buildableDesign(project, design.turbines, design.links)
    const { x, y } = coordinatesOf([...start.turbines, ...start.substations])
    const cabling = new Cabling(project, start, x, y, random)
    cabling.load(start.links ?? [])
    const { minX, minY, maxX, maxY } = boundsOfPoints(
      start.turbines.map((turbine) => [turbine.x, turbine.y]),
    )
    const reachM = Math.hypot(maxX - minX, maxY - minY) / 2
    const linkCost = cabling.tree.cost / start.turbines.length

    let rewirings = 0
    const budget = Budget.until(limit, () => rewirings)
    let best = { design: start, cost: cabling.cost }
    for (let left = COOLINGS; left > 0; left--) {
      for (const cooling = budget.take(1 / left); cooling.fraction < 1;) {
        const temperature = linkCost * HOTTEST * (COLDEST / HOTTEST) ** cooling.fraction
        for (let i = 0; i < REWIRINGS_PER_BATCH; i++, rewirings++) {
          cabling.tryRewiring(random.below(start.turbines.length), temperature)
          if (i % 16 === 0) cabling.trySubstationMove(reachM, temperature)
        }
      }
      await context.breathe()
      if (cabling.cost >= best.cost) continue
      best = {
        design: { ...start, substations: cabling.substations(), links: cabling.links() },
        cost: cabling.cost,
      }
    }
    return best
  },
}
