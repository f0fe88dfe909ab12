import { create } from 'zustand'
import { emptyProject } from '../../formats/import/empty-project'
import type { ImportOutcome } from '../../formats/import/import-files'
import type { Choices, ImportKind, OptionId } from '../../formats/import/options'
import { edit, getProject, getView, onCommand, openProject, runCommand } from '../state'
import { toast } from '../ui'
import type { Answer, Question } from './worker'

/** The import that the dialog shows. Nothing touches the project until it is applied. */
export interface PendingImport {
  files: File[]
  choices: Choices
  /** Whether to leave the open project aside, as from the start screen. */
  isNewProject: boolean
  isReading: boolean
  outcome?: ImportOutcome
}

export const useImport = create<{ pending?: PendingImport }>(() => ({}))

let worker: Worker | undefined

export function connectImport(): void {
  onCommand('import', () => chooseImport())
}

function pickFiles(take: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true })
  input.onchange = () => input.files?.length && take([...input.files])
  input.click()
}

export function chooseImport(kind?: ImportKind): void {
  // A page may open a file chooser only on a click or a key of its own, which a native menu is not.
  if (navigator.userActivation.isActive) return pickFiles((files) => startImport(files, kind))
  const isNewProject = getView().atStart
  useImport.setState({
    pending: { files: [], choices: { as: kind }, isNewProject, isReading: false },
  })
}

function startImport(files: File[], kind?: ImportKind): void {
  read({ files, choices: { as: kind }, isNewProject: getView().atStart, isReading: true })
}

/** Starts an import, or gives the one under way the files that it turns out to need. */
export function addFiles(added?: File[]): void {
  const { pending } = useImport.getState()
  if (!added) return pickFiles(addFiles)
  if (!pending) return startImport(added)
  const kept = pending.files.filter(({ name }) => !added.some((file) => file.name === name))
  read({ ...pending, files: [...kept, ...added] })
}

/** Another file, kind or sheet voids the choices that were made for the last. */
export function choose(id: OptionId, value: string | undefined): void {
  const { pending } = useImport.getState()
  if (!pending) return
  const { file, as } = pending.choices
  const kept =
    id === 'file' ? {} : id === 'as' ? { file } : id === 'sheet' ? { file, as } : pending.choices
  read({ ...pending, choices: { ...kept, [id]: value } })
}

export function chooseNewProject(isNewProject: boolean): void {
  const { pending } = useImport.getState()
  if (pending) read({ ...pending, isNewProject })
}

function read(pending: PendingImport): void {
  if (useImport.getState().pending?.isReading) stopWorker()
  useImport.setState({ pending: { ...pending, isReading: true } })
  const { files, choices, isNewProject } = pending
  const show = (outcome: ImportOutcome): void =>
    useImport.setState({ pending: { ...pending, isReading: false, outcome } })
  const fail = (refusal: string): void => {
    stopWorker()
    show({ fileName: files[0].name, guesses: [], warnings: [], missingFiles: [], refusal })
  }
  worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  worker.onmessage = ({ data }: MessageEvent<Answer>) =>
    'outcome' in data ? show(data.outcome) : fail(data.failure.message)
  worker.onerror = ({ message }) =>
    fail(`${files[0].name} could not be read: ${message || 'the reader stopped'}`)
  worker.postMessage({
    files,
    choices,
    into: isNewProject ? undefined : getProject(),
  } satisfies Question)
}

function stopWorker(): void {
  worker?.terminate()
  worker = undefined
}

export function closeImport(): void {
  stopWorker()
  useImport.setState({ pending: undefined })
}

export function applyImport(): void {
  const { pending } = useImport.getState()
  const result = pending?.outcome?.result
  if (!pending?.outcome || !result || pending.isReading) return
  const name = pending.outcome.fileName
  const apply = (): void => {
    const fault = edit(`Import ${name}`, (draft) => void Object.assign(draft, result.project))
    if (fault) return toast(`${name} was not imported.\n${fault}`, { tone: 'danger' })
    toast(`Imported ${name}`)
    if (!['wind', 'turbine'].includes(result.kind)) runCommand('fit-map')
  }
  closeImport()
  if (pending.isNewProject) openProject(emptyProject(), undefined, apply)
  else apply()
}
