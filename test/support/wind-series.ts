/** Ten-minute records from 2010 on, whose speeds run through 4.0, 4.1 … 15.9 m/s: a mean of 9.95. */
export function windSeriesCsv(rows: number): string {
  const records = Array.from({ length: rows }, (_, i) => {
    const time = new Date(Date.UTC(2010, 0, 1) + i * 600_000).toISOString().slice(0, 19)
    return `${time},${(4 + (i % 120) / 10).toFixed(2)},0.81,${((i * 7.3) % 360).toFixed(1)},11.5`
  })
  return `Timestamp,Spd100m,Spd100mStd,Dir100m,T2m\n${records.join('\n')}\n`
}
