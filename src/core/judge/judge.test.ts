import { describe, expect, it } from 'vitest'
import type { Design } from '../project/design'
import { parseProject } from '../project/parse-project'
import { judge, STRICT_TOLERANCE_M } from './judge'

const turbine = {
  diameterM: 100,
  hubHeightM: 100,
  ratedPowerMw: 5,
  curve: { kind: 'cubic', cutInMs: 4, ratedMs: 11, cutOutMs: 25, ct: 0.8 },
}
const box = (x0: number, y0: number, x1: number, y1: number) => ({
  polygon: [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ],
})

/** Four turbines on a square of 1 km, on two feeders from a substation to the south. */
function verdict(
  {
    site = {},
    cables = {},
    layout = {},
    move = {},
    links = {},
    substation = {},
    neighbors = [],
  }: any,
  toleranceM?: number,
) {
  const places = { A: [0, 0], B: [1000, 0], C: [0, 1000], D: [1000, 1000], ...move }
  const turbines = Object.entries<number[]>(places).map(([id, [x, y]]) => ({ id, x, y }))
  const project = parseProject({
    format: 'windlass-project',
    version: 1,
    turbine,
    neighbors,
    site: { boundaries: [box(0, -600, 1000, 1000)], ...site },
    layout: { turbines, ...layout },
    substations: [{ id: 'S', x: 500, y: -500, ...substation }],
    cables: {
      types: [
        { name: 'thin', capacity: 1 },
        { name: 'thick', capacity: 3 },
      ],
      ...cables,
    },
  })
  const design: Design = {
    turbines,
    substations: [{ id: 'S', x: 500, y: -500, ...substation }],
    links: Object.entries<any>({ A: 'S', B: 'S', C: 'A', D: 'B', ...links })
      .filter(([, link]) => link)
      .map(([from, link]) => (typeof link === 'string' ? { from, to: link } : { from, ...link })),
  }
  return judge(project, design, toleranceM)
}
const rules = (change: object, toleranceM?: number) =>
  verdict(change, toleranceM).violations.map(({ rule }) => rule)

const detour = { routing: 'detour' }
const reef = { ...box(-100, 400, 100, 600), blocksCables: true }
const notched = [
  {
    polygon: [
      [0, -600],
      [1000, -600],
      [1000, 1000],
      [0, 1000],
      [0, 600],
      [200, 500],
      [0, 400],
    ],
  },
]
const grid = (depthsM: (number | null)[]) => ({
  origin: [0, 0],
  cellSizeM: 1000,
  columns: 2,
  rows: 2,
  depthsM,
})

describe('judge', () => {
  it.each<[string, object, string[]]>([
    ['a sound design', {}, []],
    ['a turbine outside', { move: { D: [1000.2, 1000] } }, ['boundary']],
    [
      'a setback',
      { site: { boundarySetbackM: 50 }, move: { A: [50, 0], B: [950, 0], C: [50, 950] } },
      ['boundary'],
    ],
    [
      'a turbine in an exclusion',
      { site: { exclusions: [{ circle: { center: [990, 990], radiusM: 50 } }] } },
      ['exclusion'],
    ],
    [
      "an exclusion's setback",
      { site: { exclusions: [box(900, 900, 950, 950)], exclusionSetbackM: 100 } },
      ['exclusion'],
    ],
    ['turbines too near', { move: { C: [0, 199] } }, ['spacing']],
    [
      'one spot, with no spacing asked',
      { move: { C: [0, 0] }, layout: { minSpacingD: 0 }, cables: { clearanceM: 0 } },
      ['spacing'],
    ],
    ['deep water', { site: { bathymetry: grid([20, 20, 20, 60]), maxDepthM: 50 } }, ['depth']],
    ['no depth data', { site: { bathymetry: grid([20, null, 20, 20]) } }, ['depth']],
    ['land', { site: { bathymetry: grid([20, -3, 20, 20]) } }, ['depth']],
    [
      'room round a substation',
      { layout: { substationClearanceM: 710 } },
      ['substation', 'substation'],
    ],
    [
      'an optimised substation outside',
      { substation: { placement: 'optimized', y: -700 } },
      ['substation'],
    ],
    ['a missing cable', { links: { A: null } }, ['connection', 'connection']],
    ['a loop', { links: { A: 'C' } }, ['connection', 'connection']],
    ['an overload', { links: { B: 'A' } }, ['capacity']],
    ['a named cable too thin', { links: { A: { to: 'S', cable: 'thin' } } }, ['capacity']],
    ['too many feeders', { cables: { maxFeeders: 1 } }, ['feeders']],
    ["a substation's own limit", { cables: { maxFeeders: 1 }, substation: { maxFeeders: 2 } }, []],
    [
      'a branch in a radial network',
      { cables: { topology: 'radial' }, links: { D: 'A' } },
      ['topology'],
    ],
    ['a crossing', { links: { C: 'B', D: 'A' } }, ['crossing']],
    ['a cable over a foundation', { move: { C: [250, -250] }, links: { C: 'S' } }, ['clearance']],
    [
      'an overlap at no clearance',
      { move: { C: [250, -250] }, links: { C: 'S' }, cables: { clearanceM: 0 } },
      [],
    ],
    [
      "a cable by a neighbour's turbine",
      { neighbors: [{ turbine, turbines: [{ x: -30, y: 500 }] }] },
      ['clearance'],
    ],
    ['a bend under straight routing', { links: { C: { to: 'A', via: [[50, 500]] } } }, ['bend']],
    [
      'a bend on another cable',
      { cables: detour, links: { C: { to: 'A', via: [[999.5, 500]] } } },
      ['bend'],
    ],
    ['a cable through a reef', { site: { exclusions: [reef] } }, ['cable-exclusion']],
    [
      'a reef that lets cables pass',
      { site: { exclusions: [{ ...reef, blocksCables: false }] } },
      [],
    ],
    [
      'a cable along a reef',
      {
        site: { exclusions: [reef] },
        cables: detour,
        links: {
          C: {
            to: 'A',
            via: [
              [100, 600],
              [100, 400],
            ],
          },
        },
      },
      [],
    ],
    [
      'a cable from corner to corner of a reef',
      {
        site: { exclusions: [reef] },
        cables: detour,
        links: {
          C: {
            to: 'A',
            via: [
              [-100, 600],
              [100, 400],
            ],
          },
        },
      },
      ['cable-exclusion'],
    ],
    [
      'a cable across a notch',
      { site: { boundaries: notched }, cables: { stayInsideSite: true } },
      ['cable-boundary'],
    ],
    [
      'a cable round a notch',
      {
        site: { boundaries: notched },
        cables: { stayInsideSite: true, ...detour },
        links: { C: { to: 'A', via: [[200, 500]] } },
      },
      [],
    ],
    [
      'a substation outside the site',
      { cables: { stayInsideSite: true }, substation: { y: -2000 } },
      [],
    ],
  ])('%s', (_, change, expected) => {
    expect(rules(change)).toEqual(expected)
  })

  it('allows a published layout its rounding, but not the optimisers', () => {
    const rounded = { move: { D: [1000.06, 1000] }, cables: { stayInsideSite: true } }
    expect(rules(rounded)).toEqual([])
    expect(rules(rounded, STRICT_TOLERANCE_M)).toContain('boundary')
  })

  it('says what is wrong, and where', () => {
    expect(verdict({ links: { C: 'B', D: 'A' } }).violations).toEqual([
      {
        rule: 'crossing',
        message: 'The cables C–B and D–A cross.',
        ids: ['C', 'B', 'D', 'A'],
        at: [500, 500],
      },
    ])
  })

  it('gives the tightest margin of each rule', () => {
    const { margins } = verdict({ move: { C: [0, 300] }, cables: { maxFeeders: 5 } })
    expect(Object.fromEntries(margins.map(({ rule, margin }) => [rule, margin]))).toEqual({
      boundary: 0,
      spacing: 100,
      capacity: 1,
      feeders: 3,
      crossing: 0,
      clearance: 250,
    })
  })
})
