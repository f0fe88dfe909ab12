import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { toFailure } from '../../core/errors'
import {
  EXPORT_FORMATS,
  TABLE_NAMES,
  TABLE_TITLES,
  type Exported,
  type ExportFormat,
} from '../../formats/export/formats'
import { shell } from '../host'
import { useProject } from '../state'
import { Button, Dialog, Notice, Select, toast } from '../ui'
import { useExport } from './state'
import type { Answer, Question } from './worker'

const FORMATS = Object.entries(EXPORT_FORMATS).map(([value, { title }]) => ({
  value: value as ExportFormat,
  label: title,
}))
const TABLES = TABLE_NAMES.map((value) => ({ value, label: TABLE_TITLES[value] }))

const close = (): void => useExport.setState({ isOpen: false })

export function ExportDialog(): ReactNode {
  return useExport(({ isOpen }) => isOpen) && <OpenDialog />
}

/** The file is made at once, so that what it leaves out can be read before it is saved. */
function OpenDialog(): ReactNode {
  const project = useProject()
  const { format, table } = useExport()
  const answer = useAnswer(
    useMemo(
      () => ({ project, format, table: format === 'csv' ? table : undefined }),
      [project, format, table],
    ),
  )
  const exported = answer && 'exported' in answer ? answer.exported : undefined
  const actions = (
    <>
      <Button onPress={close}>Cancel</Button>
      <Button
        variant="primary"
        isDisabled={!exported}
        onPress={() => exported && void save(exported)}
      >
        Export…
      </Button>
    </>
  )
  return (
    <Dialog title="Export the design" widthPx={460} onClose={close} actions={actions}>
      <Select
        label="Format"
        help={EXPORT_FORMATS[format].holds}
        options={FORMATS}
        value={format}
        onChange={(value) => useExport.setState({ format: value })}
      />
      {format === 'csv' && (
        <Select
          label="Table"
          options={TABLES}
          value={table}
          onChange={(value) => useExport.setState({ table: value })}
        />
      )}
      {exported?.notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      {answer && 'failure' in answer && <Notice tone="danger">{answer.failure.message}</Notice>}
    </Dialog>
  )
}

function useAnswer(question: Question): Answer | undefined {
  const [latest, setLatest] = useState<{ question: Question; answer: Answer }>()
  useEffect(() => {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
    worker.onmessage = ({ data }: MessageEvent<Answer>) => setLatest({ question, answer: data })
    worker.onerror = ({ message }) =>
      setLatest({
        question,
        answer: { failure: { kind: 'internal', message: `The export stopped: ${message}` } },
      })
    worker.postMessage(question)
    return () => worker.terminate()
  }, [question])
  return latest?.question === question ? latest.answer : undefined
}

async function save({ files: [{ name, bytes }] }: Exported): Promise<void> {
  try {
    if (!(await shell.exportFile(bytes, name))) return
    close()
    toast('Exported the design')
  } catch (error) {
    toast(`The design was not exported.\n${toFailure(error).message}`, { tone: 'danger' })
  }
}
