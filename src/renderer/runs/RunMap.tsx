import { useMemo, type ReactNode } from 'react'
import type { Run } from '../../api/runs'
import type { Bounds } from '../../core/geometry/shape'
import { resultDesign } from '../../core/result/to-design'
import { FarmMap } from '../../figures/map/FarmMap'
import { Fit } from '../ui/Fit'

export function RunMap({ run, bounds }: { run: Run; bounds?: Bounds }): ReactNode {
  const { project, result, name } = run
  const design = useMemo(() => result && resultDesign(project, result), [project, result])
  if (!result || !design) return <p className="muted">This run has no finished design.</p>
  return (
    <Fit>
      {(width) => (
        <FarmMap
          project={project}
          design={design}
          result={result}
          bounds={bounds}
          width={width}
          height={Math.min(width + 30, 520)}
          label={`Map of ${name}`}
        />
      )}
    </Fit>
  )
}
