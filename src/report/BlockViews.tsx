import type { ReactElement } from 'react'
import type { Table, Tiles } from './blocks'

export function TilesView({ items }: Pick<Tiles, 'items'>): ReactElement {
  return (
    <dl className="tiles">
      {items.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}

export function TableView({ table, widths }: { table: Table; widths?: number[] }): ReactElement {
  const { caption, head, rows, align, endsInTotal } = table
  const className = (column: number): string | undefined =>
    align[column] === 'r' ? 'right' : undefined
  const isName = (column: number): boolean => (head ? column === 0 : column % 2 === 0)
  return (
    <table className={head ? 'columns' : 'pairs'}>
      {caption && <caption>{caption}</caption>}
      {widths && (
        <colgroup>
          {widths.map((width, column) => (
            <col key={column} style={{ width }} />
          ))}
        </colgroup>
      )}
      {head && (
        <thead>
          <tr>
            {head.map((text, column) => (
              <th key={column} scope="col" className={className(column)}>
                {text}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((row, index) => (
          <tr
            key={index}
            className={endsInTotal && index === rows.length - 1 ? 'total' : undefined}
          >
            {row.map((text, column) =>
              isName(column) && text ? (
                <th key={column} scope="row" className={className(column)}>
                  {text}
                </th>
              ) : (
                <td key={column} className={className(column)}>
                  {text}
                </td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
