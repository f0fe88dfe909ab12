import type { ScaleLinear } from 'd3-scale'
import type { ReactElement, ReactNode } from 'react'
import {
  BOTTOM_AXIS_PX,
  BottomAxis,
  LeftAxis,
  leftAxisWidth,
  makeAxis,
  type AxisOptions,
  type PlotArea,
} from './Axes'
import { DEFAULT_WIDTH, Figure, type FigureSize } from './Figure'
import { layOutLegend, Legend, type LegendItem } from './Legend'

export interface PlotScales {
  x: ScaleLinear<number, number>
  y: ScaleLinear<number, number>
  area: PlotArea
}

interface PlotProps extends FigureSize {
  label: string
  x: AxisOptions
  y: AxisOptions
  /** The values that each axis must hold. */
  xValues: readonly number[]
  yValues: readonly number[]
  legend?: readonly LegendItem[]
  children: (scales: PlotScales) => ReactNode
}

/** Two numeric axes and a legend, round marks that the caller draws. */
export function Plot(props: PlotProps): ReactElement {
  const { width = DEFAULT_WIDTH, height = 220 } = props
  const legend = layOutLegend(props.legend ?? [], width)
  const [top, bottom] = [8, height - BOTTOM_AXIS_PX]
  const y = makeAxis(props.y, props.yValues, [bottom, top], 38)
  const area = { left: leftAxisWidth(y), right: width - 18, top, bottom }
  const x = makeAxis(props.x, props.xValues, [area.left, area.right], 60)
  return (
    <Figure label={props.label} width={width} height={height + legend.height}>
      <LeftAxis axis={y} area={area} />
      <BottomAxis axis={x} area={area} />
      {props.children({ x: x.scale, y: y.scale, area })}
      <Legend layout={legend} y={height + 4} />
    </Figure>
  )
}
