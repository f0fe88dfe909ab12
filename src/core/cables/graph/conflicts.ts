import { segmentsCross } from '../../geometry/segments'
import { boundsOfPoints } from '../../geometry/shape'
import { pathsCross } from '../seabed/path-order'
import type { Seabed } from '../seabed/seabed'
import type { TautPath } from '../seabed/taut-path'

/** Lists packed end to end: list i is `items` from `starts[i]` up to `starts[i + 1]`. */
export interface PackedLists {
  starts: Int32Array
  items: Int32Array
}

export function packLists(lists: number[][]): PackedLists {
  const starts = new Int32Array(lists.length + 1)
  lists.forEach((list, i) => (starts[i + 1] = starts[i] + list.length))
  const items = new Int32Array(starts[lists.length])
  lists.forEach((list, i) => items.set(list, starts[i]))
  return { starts, items }
}

export function listAt({ starts, items }: PackedLists, index: number): Int32Array {
  return items.subarray(starts[index], starts[index + 1])
}

/** For each path, the others that cross it. A gap in `paths` crosses nothing. */
export function findConflicts(seabed: Seabed, paths: (TautPath | undefined)[]): PackedLists {
  const { x, y } = seabed
  const westFirst = paths
    .flatMap((path, link) => {
      if (!path) return []
      const { minX, minY, maxX, maxY } = boundsOfPoints(path.pivots.map((p) => seabed.point(p)))
      return { link, path, minX, minY, maxX, maxY }
    })
    .sort((a, b) => a.minX - b.minX)
  const cross = (first: TautPath, second: TautPath): boolean => {
    if (first.pivots.length + second.pivots.length > 4) return pathsCross(seabed, first, second)
    const a = first.pivots[0]
    const b = first.pivots[1]
    const c = second.pivots[0]
    const d = second.pivots[1]
    if (a === c || a === d || b === c || b === d) return false
    return segmentsCross(x[a], y[a], x[b], y[b], x[c], y[c], x[d], y[d])
  }
  const lists = paths.map((): number[] => [])
  for (let i = 0; i < westFirst.length; i++) {
    const a = westFirst[i]
    for (let j = i + 1; j < westFirst.length && westFirst[j].minX <= a.maxX; j++) {
      const b = westFirst[j]
      if (b.minY > a.maxY || b.maxY < a.minY || !cross(a.path, b.path)) continue
      lists[a.link].push(b.link)
      lists[b.link].push(a.link)
    }
  }
  return packLists(lists)
}

/** Says in constant time whether two links cross. */
export class ConflictTable {
  private readonly bits: Int32Array
  private readonly rowWords: number

  constructor({ starts, items }: PackedLists) {
    const count = starts.length - 1
    this.rowWords = (count + 31) >> 5
    this.bits = new Int32Array(count * this.rowWords)
    for (let link = 0; link < count; link++) {
      for (let i = starts[link]; i < starts[link + 1]; i++) {
        this.bits[link * this.rowWords + (items[i] >> 5)] |= 1 << (items[i] & 31)
      }
    }
  }

  /** 1 if they do, else 0. */
  crossings(a: number, b: number): number {
    return (this.bits[a * this.rowWords + (b >> 5)] >>> (b & 31)) & 1
  }
}
