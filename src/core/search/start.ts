import { quickNetwork } from '../cables/quick-network'
import { lossValuePerOhm } from '../economics/loss-weights'
import { InfeasibleError } from '../errors'
import { distance } from '../geometry/segments'
import type { Task } from '../jobs/task'
import { judge, STRICT_TOLERANCE_M } from '../judge/judge'
import { hasCabling, type Design } from '../project/design'
import type { PlacedTurbine, Project } from '../project/schema'
import { Random } from '../random'
import { packingProblem, repairLayout } from '../site/fill'
import { isClear } from '../site/packing'
import { centroid, placeSubstations } from '../site/substations'
import { substationRoomM } from '../site/turbine-area'
import { centroidRoomM } from './network/cabling'

const LAYOUTS_TRIED = 6

/** A design from which a search can start: every turbine placed, and every rule kept. */
export const startTask: Task<{ project: Project; seed: number }, Design> = {
  name: 'start',
  run({ project, seed }) {
    const pinned = project.cables.network?.links.some((link) => link.pinned)
    let layout = project.layout
    for (let attempt = 1; ; attempt++) {
      const turbines = repairLayout({ ...project, layout }, seed + attempt)
      try {
        return buildableDesign(project, turbines, project.cables.network?.links)
      } catch (error) {
        if (!(error instanceof InfeasibleError) || attempt === LAYOUTS_TRIED || pinned) throw error
        // This layout cannot be cabled, but another may. Only a locked turbine has to stay.
        const scattered = project.layout.turbines.map((turbine) =>
          turbine.locked ? turbine : { ...turbine, x: NaN, y: NaN },
        )
        layout = { ...layout, turbines: scattered }
      }
    }
  },
}

/** These turbines with substations and, if the project has cables, a network; or an InfeasibleError. */
export function buildableDesign(
  project: Project,
  layout: PlacedTurbine[],
  links?: Design['links'],
): Design {
  const turbines = project.layout.pattern === 'lattice' ? layout : clearOfCentroid(project, layout)
  const placed = { turbines, substations: clearSubstations(project, turbines) }
  const [violation] = judge(project, placed).violations
  if (violation) throw new InfeasibleError(violation.message)
  if (!hasCabling(project)) return placed
  const layoutFaults = judge(project, placed, STRICT_TOLERANCE_M).violations.length
  if (
    links &&
    judge(project, { ...placed, links }, STRICT_TOLERANCE_M).violations.length === layoutFaults
  ) {
    return { ...placed, links }
  }
  return quickNetwork(project, placed, { lossValuePerOhm: lossValuePerOhm(project) })
}

/** An optimised substation gives up its position where that breaks a rule. */
function clearSubstations(project: Project, turbines: PlacedTurbine[]): Design['substations'] {
  const { violations } = judge(project, {
    turbines,
    substations: placeSubstations(project, turbines),
  })
  const misplaced = new Set(
    violations.filter(({ rule }) => rule === 'substation').flatMap(({ ids }) => ids),
  )
  const substations = project.substations.map((substation) =>
    substation.placement === 'optimized' && misplaced.has(substation.id)
      ? { ...substation, x: undefined, y: undefined }
      : substation,
  )
  return placeSubstations({ ...project, substations }, turbines)
}

/**
 * Moves turbines off the centroid, where a lone substation follows it. The rule then puts the
 * substation on the centroid itself, and the search can keep it there move by move.
 */
function clearOfCentroid(project: Project, layout: PlacedTurbine[]): PlacedTurbine[] {
  if (project.substations.length !== 1 || project.substations[0].placement !== 'centroid')
    return layout
  const roomM = Math.max(centroidRoomM(project), substationRoomM(project))
  const random = new Random(1)
  const turbines = [...layout]
  for (let attempt = 1; attempt <= 200; attempt++) {
    const middle = centroid(turbines)
    const index = turbines.findIndex(({ x, y }) => distance(x, y, middle.x, middle.y) < roomM)
    if (index < 0) return turbines
    if (turbines[index].locked) break
    const { area, occupants } = packingProblem(
      project,
      turbines.filter((_, i) => i !== index),
    )
    const [awayM, angle] = [roomM * (1.2 + attempt / 20), 2 * Math.PI * random.next()]
    if (
      area.moveInside(middle.x + awayM * Math.cos(angle), middle.y + awayM * Math.sin(angle)) &&
      isClear(occupants, area.x, area.y)
    ) {
      turbines[index] = { ...turbines[index], x: area.x, y: area.y }
    }
  }
  return layout
}
