import type { Run } from '../api/runs'
import { InputError } from '../core/errors'
import { objectiveMeasure } from '../figures/compare/objective'
import { formatDuration, formatNumber, formatPercent } from '../figures/format'
import { APPROACH_NAMES, METHOD_LABELS } from '../figures/study/names'
import { factTable, paragraph, section, type Block, type Report } from './blocks'
import { cableSection } from './design/cables'
import { constraintSection } from './design/constraints'
import { energySections } from './design/energy'
import { moneySection } from './design/money'
import { scheduleSections } from './design/schedules'
import { summarySection, type Designed } from './design/summary'
import { formatDay, inputTables, runCommandLine } from './inputs'

export function runReport(run: Run): Report {
  const { id, status, project, result } = run
  if (!result) throw new InputError(`run ${id} has no result to report: it is ${status}`)
  return designReport({ project, result }, run)
}

/** Without a run, it is the project's design as it stands. */
export function designReport(design: Designed, run?: Run): Report {
  const { project } = design
  return {
    kind: 'Design report',
    title: project.name,
    subtitle: run
      ? `Run ${run.id}: ${run.name} · ${formatDay(run.endedAtMs ?? run.createdAtMs)}`
      : `The design as it stands · ${formatDay(Date.now())}`,
    sections: [
      ...summarySection(design, run?.notes),
      ...energySections(design),
      ...cableSection(design),
      ...moneySection(design),
      ...constraintSection(design),
      ...scheduleSections(design),
      ...section(run ? 'Repeating the run' : 'Inputs and models', [
        ...(run ? provenance(run) : []),
        ...inputTables(project),
      ]),
    ],
  }
}

function provenance(run: Run): Block[] {
  const { settings, result, startedAtMs, endedAtMs } = run
  const search = result?.search
  const gap = result?.network?.gap
  const isExact = settings.kind === 'optimize' && settings.evaluations !== undefined
  const repeatability =
    run.status === 'stopped'
      ? 'The run was stopped before its budget was spent, so a repeat will differ.'
      : isExact
        ? 'The same seed, evaluations and cores give the same layout. The final cable design is timed, and may differ.'
        : 'The run was timed, so a repeat depends on the speed of the machine.'
  return [
    factTable('The run', [
      ['Windlass', run.appVersion],
      ['Approach', search ? APPROACH_NAMES[search.approach] : 'Cables only'],
      ['Method', METHOD_LABELS[settings.method]],
      ['Objective', search && objectiveMeasure(search.objective).name],
      ['Seed', String(settings.seed)],
      ['Cores', search && String(search.workers)],
      ['Evaluations', search && formatNumber(search.evaluations)],
      [
        'Wall time',
        startedAtMs !== null &&
          endedAtMs !== null &&
          formatDuration((endedAtMs - startedAtMs) / 1000),
      ],
      [
        'Cable optimality gap',
        gap === null ? 'No bound was proved' : gap !== undefined && formatPercent(100 * gap),
      ],
      ['Identifier', run.uuid],
    ]),
    paragraph(runCommandLine(run), 'code'),
    paragraph(
      `${repeatability} The run's file ("windlass runs export ${run.id}") holds the whole project, with the boundaries, curves and starting layout that the tables below only summarise.`,
      'note',
    ),
  ]
}
