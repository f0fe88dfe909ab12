import { expect, it } from 'vitest'
import type { NetworkResult } from '../../core/result'
import { feederSheets, layOutFeeders } from './feeders'

const network = (links: [from: string, to: string, load: number][]) =>
  ({ links: links.map(([from, to, load]) => ({ from, to, load })) }) as NetworkResult

it('keeps the heaviest branch straight, and gives every turbine a place of its own', () => {
  const [feeder] = layOutFeeders(
    network([
      ['b', 'a', 1],
      ['a', 'S', 5],
      ['c', 'a', 3],
      ['d', 'c', 1],
      ['e', 'c', 1],
    ]),
    ['S'],
  )
  expect(feeder.nodes.map(({ link, column, row }) => `${link.from}${column}${row}`)).toEqual([
    'a10',
    'c20',
    'd30',
    'e31',
    'b22',
  ])
  expect(feeder.rows).toBe(3)
})

it('starts a new sheet when one is full, and for each substation', () => {
  const feeders = layOutFeeders(
    network([
      ['a', 'S', 1],
      ['b', 'S', 1],
      ['c', 'S', 1],
      ['d', 'R', 1],
    ]),
    ['S', 'R'],
  )
  expect(feederSheets(feeders, 2).map((sheet) => sheet.map(({ name }) => name))).toEqual([
    ['F1', 'F2'],
    ['F3'],
    ['F4'],
  ])
})
