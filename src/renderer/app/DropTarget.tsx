import { FileUp } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { shell } from '../host'
import { EmptyState } from '../ui'
import { openFrom } from './files'

/** Opens a file that is dropped anywhere on the window. */
export function DropTarget(): ReactNode {
  const [over, setOver] = useState(false)
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      setOver(
        event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null),
      )
      const [file] = event.dataTransfer.files
      if (event.type === 'drop' && file) void openFrom(shell.openDroppedProject(file))
    }
    const listening = new AbortController()
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, listening)
    }
    return () => listening.abort()
  }, [])
  if (!over) return null
  return (
    <div className="drop-target">
      <EmptyState icon={FileUp} title="Drop a project to open it" />
    </div>
  )
}
