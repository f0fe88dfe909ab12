import { borsselePaper } from '../../src/core/examples/borssele'
import { parseProject } from '../../src/core/project/parse-project'
import type { Project, ProjectInput } from '../../src/core/project/schema'

/** Six of Borssele's turbines on a round site: every kind of figure, at little cost. */
export function smallFarm(changes: Partial<ProjectInput> = {}): Project {
  const { crs: _crs, site, ...borssele } = borsselePaper()
  const turbines = [0, 1, 2, 3, 4, 5].map((index) => ({
    id: `T${index + 1}`,
    x: 1000 * (index % 3) - 1000,
    y: index < 3 ? 600 : -600,
  }))
  return parseProject({
    ...borssele,
    name: 'Small farm',
    site: { ...site, boundaries: [{ circle: { center: [0, 0], radiusM: 2000 } }] },
    layout: { turbines },
    substations: [{ id: 'S', x: 200, y: 0 }],
    ...changes,
  })
}
