import { create } from 'zustand'
import type { ExportFormat, TableName } from '../../formats/export/formats'
import { onCommand } from '../state'

interface ExportState {
  isOpen: boolean
  format: ExportFormat
  table: TableName
}

export const useExport = create<ExportState>(() => ({
  isOpen: false,
  format: 'windio',
  table: 'turbines',
}))

export function connectExport(): void {
  onCommand('export', () => useExport.setState({ isOpen: true }))
}
