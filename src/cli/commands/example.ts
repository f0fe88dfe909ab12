import type { Command } from 'commander'
import { InputError } from '../../core/errors'
import { EXAMPLES } from '../../core/examples'
import { writeProjectFile } from '../../formats/project-file'
import { flagsOf } from '../flags'
import { printAnswer } from '../output'
import { tableLines } from '../text/table'

export function addExampleCommand(program: Command): void {
  program
    .command('example')
    .description('list the example projects, or print one')
    .argument('[name]', 'the example to print')
    .action((name: string | undefined, _flags, command: Command) => {
      if (name !== undefined) return printExample(name)
      const list = EXAMPLES.map(({ project: _project, ...listed }) => listed)
      printAnswer(flagsOf(command), list, () =>
        tableLines(list.map((each) => [each.name, each.description])),
      )
    })
}

function printExample(name: string): void {
  const example = EXAMPLES.find((each) => each.name === name)
  if (!example) {
    const names = EXAMPLES.map((each) => each.name).join(', ')
    throw new InputError(`there is no example "${name}"; the examples are ${names}`)
  }
  process.stdout.write(writeProjectFile(example.project()))
}
