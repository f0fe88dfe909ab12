import { bearingOf, type DirectionSlots } from './direction-slots'
import { WAKE_COLUMNS, WAKE_ROW_STRIDE, WAKE_ROWS, type WakeTable } from './wake-table'

/** A slot's yields are tabled at this many relative deficits from 0 to 1. */
export const YIELD_STEPS = 256
export const YIELD_STRIDE = YIELD_STEPS + 2

/** Turbines of one type that cast wakes. */
export interface WakeSources {
  x: Float64Array
  y: Float64Array
  wake: WakeTable
}

/** A project's energy model, reduced to tables. */
export interface EnergyTables {
  directions: DirectionSlots
  wake: WakeTable
  /** Whether deficits combine as the root of their squares' sum, or as their plain sum. */
  sumsSquares: boolean
  /** One turbine's yearly energy, [slot][combined relative deficit]. */
  yieldsMwh: Float64Array
  neighbors: WakeSources[]
}

/** What a pass over the farm does with a turbine's wake: takes it out, tries it, or adds it. */
const LIFT = -1
const PROBE = 0
const PLACE = 1
type Pass = typeof LIFT | typeof PROBE | typeof PLACE

/**
 * The farm's energy under an approximate model, kept up to date as single turbines come and go.
 * To move a turbine, `lift` it, try any number of spots with `gainAt`, and `place` it on one.
 * Trying a spot changes nothing, so a rejected move has nothing to undo.
 */
export class IncrementalEnergy {
  /** Of the turbines that are placed. */
  aepMwh = 0
  /** What a turbine yields that nothing wakes. */
  readonly freeYieldMwh: number

  private readonly tables: EnergyTables
  private readonly slots: number
  private readonly own: WakeSources
  private readonly placed: Uint8Array
  /** [turbine][slot][summed deficits, yield] */
  private readonly state: Float64Array
  /** The summed deficits at the spot being tried, by slot. */
  private readonly received: Float64Array
  /** What `aim` lists: [table row, bearing, half cone] and [source, first entry of the bearings]. */
  private readonly aims: Float64Array
  private readonly aimEntries: Int32Array

  constructor(tables: EnergyTables, capacity: number) {
    this.tables = tables
    this.slots = tables.directions.slots
    this.own = { x: new Float64Array(capacity), y: new Float64Array(capacity), wake: tables.wake }
    this.placed = new Uint8Array(capacity)
    this.state = new Float64Array(2 * capacity * this.slots)
    this.received = new Float64Array(this.slots)
    const mostSources = Math.max(capacity, ...tables.neighbors.map(({ x }) => x.length))
    this.aims = new Float64Array(3 * mostSources)
    this.aimEntries = new Int32Array(2 * mostSources)
    this.freeYieldMwh = this.receivedYieldMwh()
  }

  /** Starts afresh with the first `count` of these positions. */
  reset(x: ArrayLike<number>, y: ArrayLike<number>, count: number): void {
    this.placed.fill(0)
    this.aepMwh = 0
    for (let turbine = 0; turbine < count; turbine++) this.place(turbine, x[turbine], y[turbine])
  }

  /** Takes a turbine out, and returns what the farm loses by it. */
  lift(turbine: number): number {
    this.placed[turbine] = 0
    let lostMwh = -this.meetFarm(this.own.x[turbine], this.own.y[turbine], LIFT)
    const first = 2 * turbine * this.slots
    for (let slot = 0; slot < this.slots; slot++) lostMwh += this.state[first + 2 * slot + 1]
    this.aepMwh -= lostMwh
    return lostMwh
  }

  /** What one more turbine here would add: its own yield, less what its wake takes from others. */
  gainAt(x: number, y: number): number {
    const othersMwh = this.meetFarm(x, y, PROBE)
    this.meetNeighbors(x, y)
    return othersMwh + this.receivedYieldMwh()
  }

  place(turbine: number, x: number, y: number): void {
    let gainMwh = this.meetFarm(x, y, PLACE)
    this.meetNeighbors(x, y)
    const { state, received } = this
    const { yieldsMwh, sumsSquares } = this.tables
    for (let slot = 0, cell = 2 * turbine * this.slots; slot < this.slots; slot++, cell += 2) {
      state[cell] = received[slot]
      gainMwh += state[cell + 1] = yieldAt(yieldsMwh, slot, received[slot], sumsSquares)
    }
    this.own.x[turbine] = x
    this.own.y[turbine] = y
    this.placed[turbine] = 1
    this.aepMwh += gainMwh
  }

  private receivedYieldMwh(): number {
    const { received } = this
    const { yieldsMwh, sumsSquares } = this.tables
    let totalMwh = 0
    for (let slot = 0; slot < received.length; slot++) {
      totalMwh += yieldAt(yieldsMwh, slot, received[slot], sumsSquares)
    }
    return totalMwh
  }

  private meetFarm(x: number, y: number, pass: Pass): number {
    const { received } = this
    for (let slot = 0; slot < received.length; slot++) received[slot] = 0
    return this.meet(this.own, x, y, pass)
  }

  private meetNeighbors(x: number, y: number): void {
    const { neighbors } = this.tables
    for (let farm = 0; farm < neighbors.length; farm++) this.meet(neighbors[farm], x, y, PROBE)
  }

  /**
   * Lists the sources whose cone about their bearing from (x, y) holds a slot, and counts them.
   * This is apart from `meet` so that its roots and divisions run without a branch to mispredict.
   */
  private aim(sources: WakeSources, x: number, y: number): number {
    const { placed, aims, aimEntries } = this
    const { directions } = this.tables
    const { bearings } = directions
    const { halfCones, rowsPerRootM } = sources.wake
    const sourceX = sources.x
    const sourceY = sources.y
    const isOwn = sources === this.own
    let count = 0
    for (let source = 0; source < sourceX.length; source++) {
      if (isOwn && placed[source] === 0) continue
      const east = sourceX[source] - x
      const north = sourceY[source] - y
      const rowAt = Math.sqrt(Math.sqrt(east * east + north * north)) * rowsPerRootM
      if (rowAt >= WAKE_ROWS) continue
      const row = rowAt | 0
      const halfCone = halfCones[row] + (rowAt - row) * (halfCones[row + 1] - halfCones[row])
      const bearing = bearingOf(east, north)
      const first = directions.firstFrom(bearing - halfCone)
      aims[3 * count] = rowAt
      aims[3 * count + 1] = bearing
      aims[3 * count + 2] = halfCone
      aimEntries[2 * count] = source
      aimEntries[2 * count + 1] = first
      count += +(bearings[first] < bearing + halfCone)
    }
    return count
  }

  /**
   * Visits the slots in which a turbine at (x, y) and each source wake each other. Adds up what it
   * receives, and returns the change in the yield of the farm's own turbines.
   */
  private meet(sources: WakeSources, x: number, y: number, pass: Pass): number {
    const count = this.aim(sources, x, y)
    const { state, received, slots, aims, aimEntries } = this
    const { yieldsMwh, sumsSquares } = this.tables
    const { bearings, slotAt, oppositeAt } = this.tables.directions
    const { deficits } = sources.wake
    const isOwn = sources === this.own
    const sign = pass === LIFT ? -1 : 1
    let changeMwh = 0
    for (let i = 0; i < count; i++) {
      const row = aims[3 * i] | 0
      const rowShare = aims[3 * i] - row
      const bearing = aims[3 * i + 1]
      const columnsPerRadian = WAKE_COLUMNS / aims[3 * i + 2]
      const lastBearing = bearing + aims[3 * i + 2]
      const source = aimEntries[2 * i]
      for (let k = aimEntries[2 * i + 1]; bearings[k] < lastBearing; k++) {
        const columnAt = Math.abs(bearings[k] - bearing) * columnsPerRadian
        if (columnAt >= WAKE_COLUMNS) continue
        const column = columnAt | 0
        const columnShare = columnAt - column
        const near = row * WAKE_ROW_STRIDE + column
        const far = near + WAKE_ROW_STRIDE
        const nearDeficit = deficits[near] + columnShare * (deficits[near + 1] - deficits[near])
        const farDeficit = deficits[far] + columnShare * (deficits[far + 1] - deficits[far])
        const deficit = nearDeficit + rowShare * (farDeficit - nearDeficit)
        const term = sumsSquares ? deficit * deficit : deficit
        received[slotAt[k]] += term
        if (!isOwn) continue

        const slot = oppositeAt[k]
        const cell = 2 * (source * slots + slot)
        // Rounding can leave a sum just below zero once its last term is lifted.
        const sum = Math.abs(state[cell] + sign * term)
        const yieldMwh = yieldAt(yieldsMwh, slot, sum, sumsSquares)
        changeMwh += yieldMwh - state[cell + 1]
        if (pass === PROBE) continue
        state[cell] = sum
        state[cell + 1] = yieldMwh
      }
    }
    return changeMwh
  }
}

function yieldAt(yieldsMwh: Float64Array, slot: number, sum: number, sumsSquares: boolean): number {
  const deficit = sumsSquares ? Math.sqrt(sum) : sum
  const stepAt = (deficit < 1 ? deficit : 1) * YIELD_STEPS
  const step = stepAt | 0
  const entry = slot * YIELD_STRIDE + step
  return yieldsMwh[entry] + (stepAt - step) * (yieldsMwh[entry + 1] - yieldsMwh[entry])
}
