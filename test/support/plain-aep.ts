import type { FlowCases } from '../../src/core/energy/flow-cases'
import type { Turbine } from '../../src/core/project/schema'

function readTable(speeds: number[], values: number[], holds: boolean, speed: number): number {
  const last = speeds.length - 1
  if (speed < speeds[0]) return holds ? values[0] : 0
  if (speed >= speeds[last]) return holds || speed === speeds[last] ? values[last] : 0
  let i = 0
  while (speed >= speeds[i + 1]) i++
  return (
    values[i] + ((values[i + 1] - values[i]) * (speed - speeds[i])) / (speeds[i + 1] - speeds[i])
  )
}

/** The simple Gaussian AEP in MWh as it is defined: every pair of turbines, in every flow case. */
export function plainAepMwh(
  { curve, diameterM }: Turbine,
  turbines: { x: number; y: number }[],
  { directionsDeg, speedsMs, probability }: FlowCases,
): number {
  if (curve.kind !== 'table') throw new Error('The plain loop reads table curves only.')
  const holds = curve.outside === 'hold'
  let meanKw = 0
  directionsDeg.forEach((directionDeg, l) => {
    const sin = Math.sin((directionDeg * Math.PI) / 180)
    const cos = Math.cos((directionDeg * Math.PI) / 180)
    const sorted = [...turbines].sort((a, b) => (b.x - a.x) * sin + (b.y - a.y) * cos)
    speedsMs.forEach((freeMs, m) => {
      const ct: number[] = []
      for (const receiver of sorted) {
        let squares = 0
        for (let i = 0; i < ct.length; i++) {
          const dx = receiver.x - sorted[i].x
          const dy = receiver.y - sorted[i].y
          const downwind = -dx * sin - dy * cos
          if (downwind <= 1e-6) continue
          const crosswind = dx * cos - dy * sin
          const sigma = 0.0324555 * downwind + diameterM / Math.sqrt(8)
          const peak = 1 - Math.sqrt(Math.max(0, 1 - ct[i] / (8 * (sigma / diameterM) ** 2)))
          squares += (freeMs * peak * Math.exp(-(crosswind ** 2) / (2 * sigma ** 2))) ** 2
        }
        const wakedMs = freeMs - Math.sqrt(squares)
        ct.push(readTable(curve.speedsMs, curve.ct, holds, wakedMs))
        const powerKw = readTable(curve.speedsMs, curve.powerKw, holds, wakedMs)
        meanKw += probability[l * speedsMs.length + m] * powerKw
      }
    })
  })
  return meanKw * 8.76
}
