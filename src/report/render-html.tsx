import { Fragment } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import type { Paper, RenderedReport } from '../api/reports'
import { shorten } from '../figures/chart/text'
import type { Report } from './blocks'
import { paginate } from './page/paginate'
import { BODY_WIDTH, bodyHeight, styleSheet } from './page/sheet'

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"

/** The report as one HTML document of finished pages. React escapes every text in it. */
export function renderHtml(
  report: Report,
  { paper, appVersion }: { paper: Paper; appVersion: string },
): RenderedReport {
  const pages = paginate(report, bodyHeight(paper))
  const title = `${report.title}: ${report.kind.toLowerCase()}`
  const markup = renderToStaticMarkup(
    <html lang="en-GB">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <title>{title}</title>
        <style>{styleSheet(paper)}</style>
      </head>
      <body>
        <main>
          {pages.map((blocks, index) => (
            <div key={index} className="page">
              {blocks.map((block, place) => (
                <Fragment key={place}>{block}</Fragment>
              ))}
              <div className="foot">
                <span>{`${shorten(report.title, 0.55 * BODY_WIDTH)} · ${report.kind}`}</span>
                <span>{`Windlass ${appVersion} · Page ${index + 1} of ${pages.length}`}</span>
              </div>
            </div>
          ))}
        </main>
      </body>
    </html>,
  )
  return { title, html: `<!doctype html>\n${markup}\n`, pages: pages.length }
}
