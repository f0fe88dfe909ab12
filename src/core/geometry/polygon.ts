import Flatbush from 'flatbush'
import { distance, segmentsCross } from './segments'

export type Point = [x: number, y: number]
export type Ring = readonly Readonly<Point>[]

/** Positive when the vertices run anticlockwise. The ring may be open or closed. */
export function signedAreaM2(ring: Ring): number {
  const [originX, originY] = ring[0]
  let twice = 0
  for (let i = 1; i + 1 < ring.length; i++) {
    twice +=
      (ring[i][0] - originX) * (ring[i + 1][1] - originY) -
      (ring[i + 1][0] - originX) * (ring[i][1] - originY)
  }
  return twice / 2
}

export function pathLengthM(path: Ring): number {
  let lengthM = 0
  for (let i = 1; i < path.length; i++) {
    lengthM += distance(path[i - 1][0], path[i - 1][1], path[i][0], path[i][1])
  }
  return lengthM
}

/** Why the ring is no usable polygon, if it is not. */
export function polygonFault(ring: Ring): string | undefined {
  if (ring.length < 3) return undefined
  const end = (edge: number): Readonly<Point> => ring[(edge + 1) % ring.length]
  const boxes = ring.map(([x, y], edge): [number, number, number, number] => {
    const [endX, endY] = end(edge)
    return [Math.min(x, endX), Math.min(y, endY), Math.max(x, endX), Math.max(y, endY)]
  })
  const index = new Flatbush(ring.length)
  for (const box of boxes) index.add(...box)
  index.finish()
  for (let edge = 0; edge < ring.length; edge++) {
    const crossed = index
      .search(...boxes[edge])
      .find((other) => segmentsCross(...ring[edge], ...end(edge), ...ring[other], ...end(other)))
    if (crossed !== undefined) {
      return `the outline crosses itself, after vertices ${edge + 1} and ${crossed + 1}`
    }
  }
  return signedAreaM2(ring) === 0 ? 'the outline encloses no area' : undefined
}
