import type { ReactElement } from 'react'
import type { ModelAep } from '../core/energy/compare-models'
import { BarRows } from './chart/BarRows'
import { formatEnergy, formatPercent } from './format'
import { TONE } from './palette'

interface WakeModelChartProps {
  models: readonly ModelAep[]
  width?: number
}

/** The bars are the wake losses, since bars of AEP would look all the same. */
export function WakeModelChart({ models, width }: WakeModelChartProps): ReactElement {
  const figures = models.map(({ title, aepMwh }) => `${title} ${formatEnergy(aepMwh)}`)
  return (
    <BarRows
      width={width}
      label={`AEP under each wake model: ${figures.join('; ')}`}
      axis={{ label: 'Wake loss (%)' }}
      rows={models.map(({ title, chosen, aepMwh, wakeLossPercent }) => {
        const bar = {
          from: 0,
          to: wakeLossPercent,
          color: TONE.loss,
          look: chosen ? ('solid' as const) : ('pale' as const),
        }
        const text = `${formatEnergy(aepMwh)} (${formatPercent(-wakeLossPercent, 1)})`
        return {
          name: title,
          strong: chosen,
          lanes: [{ spans: [bar], text }],
        }
      })}
    />
  )
}
