export const IMPORT_LIMITS = {
  fileBytes: 250e6,
  unpackedBytes: 250e6,
  zipEntries: 2000,
  includeDepth: 20,
  /** Of a grid or an array, as it is in the file. */
  values: 60e6,
  /** Of a bathymetry, as the project keeps it. */
  keptCells: 250_000,
} as const
