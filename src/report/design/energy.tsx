import { formatEnergy, formatPercent } from '../../figures/format'
import { LossWaterfall } from '../../figures/LossWaterfall'
import { PowerCurve, ThrustCurve } from '../../figures/TurbineCurves'
import { EnergyRose, WindRose } from '../../figures/WindRose'
import { factTable, figureRows, section, type Section } from '../blocks'
import type { Designed } from './summary'

const ROSE_PX = 270

export function energySections({
  project: { wind, turbine },
  result: { energy },
}: Designed): Section[] {
  const roses = figureRows([
    wind && { caption: 'Wind rose', draw: () => <WindRose wind={wind} size={ROSE_PX} /> },
    wind &&
      energy && {
        caption: 'Energy by direction',
        draw: () => <EnergyRose wind={wind} energy={energy} size={ROSE_PX} />,
      },
  ])
  const curves = figureRows([
    turbine && {
      caption: 'Power curve',
      draw: (width) => <PowerCurve turbine={turbine} width={width} height={170} />,
    },
    turbine && {
      caption: 'Thrust curve',
      draw: (width) => <ThrustCurve turbine={turbine} width={width} height={170} />,
    },
  ])
  return [
    ...section('Wind and turbine', [...roses, ...curves]),
    ...section(
      'Energy',
      energy
        ? [
            ...figureRows([
              {
                caption: 'From gross to net energy',
                draw: (width) => <LossWaterfall energy={energy} width={width} />,
              },
            ]),
            factTable(undefined, [
              ['Without wakes', formatEnergy(energy.noWakeMwh)],
              ['AEP after wakes', formatEnergy(energy.aepMwh)],
              ['AEP at 360 directions', formatEnergy(energy.fineAepMwh)],
              ['Net energy (P50)', formatEnergy(energy.netMwh)],
              ['Net energy (P90)', energy.p90Mwh !== undefined && formatEnergy(energy.p90Mwh)],
              ['Wake loss', formatPercent(energy.wakeLossPercent)],
              ['Net capacity factor', formatPercent(energy.capacityFactorPercent, 1)],
            ]),
          ]
        : [],
    ),
  ]
}
