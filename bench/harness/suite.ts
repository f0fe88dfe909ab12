import { cpus, platform } from 'node:os'
import { hasShared } from '../../test/support/shared'
import { CORES } from '../../src/main/installation'
import { printFigures, type Figure } from './figures'

export interface Suite {
  title: string
  cases(): BenchCase[]
}

export interface BenchCase {
  /** What the filter on the command line is looked for in. */
  name: string
  /** It reads the reference cases beside the checkout, and is skipped without them. */
  needsShared?: boolean
  measure(): Figure[] | Promise<Figure[]>
}

/** In their full times the suites take two hours. BENCH_SECONDS holds the long runs to less. */
export function secondsFor(allowed: number): number {
  return Math.min(allowed, Number(process.env.BENCH_SECONDS ?? Infinity))
}

/** Prints every figure against its target. A case that throws fails the command; a miss does not. */
export async function runSuites(
  suites: Record<string, () => Promise<{ default: Suite }>>,
  chosen?: string,
  filter = '',
): Promise<void> {
  if (chosen !== undefined && !Object.hasOwn(suites, chosen)) {
    return refuse(
      `There is no suite "${chosen}". The suites are ${Object.keys(suites).join(', ')}.`,
    )
  }
  console.log(`${cpus()[0]?.model}, ${CORES} cores, ${platform()}, Node ${process.versions.node}`)
  const verdicts: boolean[] = []
  for (const name of chosen === undefined ? Object.keys(suites) : [chosen]) {
    const { default: suite } = await suites[name]()
    console.log(`\n${suite.title} (${name})`)
    const cases = suite.cases().filter((each) => each.name.includes(filter))
    if (cases.length === 0 && !hasShared) console.log('  Skipped: ../shared is absent.')
    else if (cases.length === 0) refuse(`  No case matches "${filter}".`)
    for (const each of cases) verdicts.push(...(await runCase(each)))
  }
  console.log(`\n${verdicts.filter(Boolean).length} of ${verdicts.length} targets met.`)
}

async function runCase(benchCase: BenchCase): Promise<boolean[]> {
  if (benchCase.needsShared && !hasShared) {
    console.log(`  ${benchCase.name}: skipped, as ../shared is absent.`)
    return []
  }
  try {
    return printFigures(benchCase.name, await benchCase.measure())
  } catch (error) {
    refuse(`  ${benchCase.name}: FAILED: ${(error as Error).message}`)
    return [false]
  }
}

function refuse(message: string): void {
  console.error(message)
  process.exitCode = 1
}
