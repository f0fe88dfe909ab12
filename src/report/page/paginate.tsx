import { max, sum } from 'd3-array'
import { Fragment, type ReactElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import type { Block, Figures, Paragraph, Report, Table } from '../blocks'
import { TableView, TilesView } from '../BlockViews'
import { columnWidths, rowHeight, textHeight, TYPE, type Type } from './measure'
import {
  BLOCK_GAP,
  BODY_WIDTH,
  BOX_PADDING,
  CAPTION_GAP,
  FIGURE_GAP,
  HEADING_HEIGHT,
  TILES_HEIGHT,
} from './sheet'

/** A table of up to this many rows stays on one page. A longer one leaves no fewer than `LEAST_ROWS` on any. */
const MOST_ROWS_KEPT_WHOLE = 24
const LEAST_ROWS = 5
const LEAST_SECTION_START_PX = 160
/** Longer text is set as several paragraphs, so that each fits a page. */
const PARAGRAPH_PIECE = /\S.{0,1999}(?=\s|$)|\S.{0,1999}/g

const PARAGRAPH_TYPES: Record<Paragraph['tone'], Type> = {
  plain: TYPE.body,
  lead: TYPE.lead,
  note: TYPE.small,
  warning: TYPE.body,
  code: TYPE.code,
}

/**
 * Lays a report out on pages of this height. Doing so here, not in the browser, gives the preview
 * the printed pages, and page numbers and repeated headings in any browser.
 */
export function paginate(report: Report, pageHeight: number): ReactElement[][] {
  const flow = new PageFlow(pageHeight)
  flow.addTitle(report)
  report.sections.forEach(({ title, blocks }, index) => {
    flow.beginSection(`${index + 1}\u2002${title}`)
    for (const block of blocks) flow.add(block)
  })
  return flow.pages
}

class PageFlow {
  readonly pages: ReactElement[][] = [[]]
  /** Waits for the block that follows, so that it never ends a page. */
  private heading: string | undefined
  private used = 0
  private readonly counts = { Figure: 0, Table: 0 }

  constructor(private readonly pageHeight: number) {}

  addTitle({ kind, title, subtitle }: Report): void {
    const lines =
      textHeight(title, BODY_WIDTH, TYPE.title) + textHeight(subtitle, BODY_WIDTH, TYPE.body)
    this.place(
      14 + TYPE.body.line + lines,
      <header>
        <p className="kind">{kind}</p>
        <h1>{title}</h1>
        <p className="subtitle">{subtitle}</p>
      </header>,
    )
  }

  beginSection(heading: string): void {
    this.heading = heading
    this.needRoom(LEAST_SECTION_START_PX)
  }

  add(block: Block): void {
    if (block.kind === 'table') this.addTable(block)
    else if (block.kind === 'figures') this.addFigures(block)
    else if (block.kind === 'tiles') this.place(TILES_HEIGHT, <TilesView items={block.items} />)
    else this.addParagraph(block)
  }

  private get room(): number {
    return this.pageHeight - this.used - (this.heading ? HEADING_HEIGHT : 0)
  }

  private needRoom(height: number): void {
    if (height <= this.room || this.used === 0) return
    this.pages.push([])
    this.used = 0
  }

  private place(height: number, element: ReactElement): void {
    this.needRoom(height)
    const page = this.pages[this.pages.length - 1]
    if (this.heading) page.push(<h2>{this.heading}</h2>)
    page.push(element)
    this.used = this.pageHeight - this.room + height + BLOCK_GAP
    this.heading = undefined
  }

  private numbered(noun: 'Figure' | 'Table', caption: string): string {
    return `${noun} ${++this.counts[noun]}. ${caption}`
  }

  private addParagraph({ text, tone }: Paragraph): void {
    const padding = tone === 'warning' || tone === 'code' ? 2 * BOX_PADDING : 0
    for (const piece of text.match(PARAGRAPH_PIECE) ?? []) {
      const height = textHeight(piece, BODY_WIDTH - padding, PARAGRAPH_TYPES[tone]) + padding
      this.place(height, <p className={tone}>{tone === 'code' ? unbrokenWords(piece) : piece}</p>)
    }
  }

  private addTable(table: Table): void {
    const widths = columnWidths(table, BODY_WIDTH)
    const heights = table.rows.map((row) => rowHeight(row, widths, table.align, TYPE.small))
    const title = table.caption && this.numbered('Table', table.caption)
    for (let first = 0; first < heights.length;) {
      const caption = title && (first > 0 ? `${title} (continued)` : title)
      const top =
        (caption ? captionHeight(caption, BODY_WIDTH) : 0) +
        (table.head ? rowHeight(table.head, widths, table.align, TYPE.strong) : 0)
      const heightTo = (end: number): number => top + sum(heights.slice(first, end))
      this.needRoom(
        heightTo(heights.length <= MOST_ROWS_KEPT_WHOLE ? Infinity : first + LEAST_ROWS),
      )
      let end = first + 1
      while (end < heights.length && heightTo(end + 1) <= this.room) end++
      const isLast = end === heights.length
      if (!isLast) end = Math.min(end, Math.max(first + LEAST_ROWS, heights.length - LEAST_ROWS))
      const rows = table.rows.slice(first, end)
      const part = { ...table, caption, rows, endsInTotal: table.endsInTotal && isLast }
      this.place(heightTo(end), <TableView table={part} widths={widths} />)
      if (!isLast) this.needRoom(Infinity)
      first = end
    }
  }

  private addFigures({ figures, heights, columns = figures.length }: Figures): void {
    const width = Math.floor((BODY_WIDTH + FIGURE_GAP) / columns) - FIGURE_GAP
    const captions = figures.map(({ caption }) => this.numbered('Figure', caption))
    const top = max(captions, (caption) => captionHeight(caption, width)) ?? 0
    if (heights) this.needRoom(top + heights[0])
    const drawn = figures.map((figure) =>
      figure.draw(width, heights && Math.min(heights[1], this.room - top)),
    )
    const tallest = max(drawn, figureHeight) ?? 0
    // A figure that is taller than a page is shrunk to fit one.
    const height = Math.min(tallest, this.pageHeight - HEADING_HEIGHT - top)
    this.place(
      top + height,
      <div className="figures">
        {drawn.map((figure, index) => (
          <figure key={index} style={{ width: (width * height) / tallest }}>
            <figcaption style={{ minHeight: top }}>{captions[index]}</figcaption>
            {figure}
          </figure>
        ))}
      </div>,
    )
  }
}

/** A browser would break a flag at its hyphens. */
function unbrokenWords(command: string): ReactElement[] {
  return command.split(' ').map((word, index) => (
    <Fragment key={index}>
      <span>{word}</span>{' '}
    </Fragment>
  ))
}

function captionHeight(caption: string, width: number): number {
  return textHeight(caption, width, TYPE.strong) + CAPTION_GAP
}

/** A figure works out its own height, from its rows and its legend. */
function figureHeight(figure: ReactElement): number {
  return Number(/<svg[^>]* height="([\d.]+)"/.exec(renderToStaticMarkup(figure))?.[1] ?? 0)
}
