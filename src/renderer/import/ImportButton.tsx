import { FileUp } from 'lucide-react'
import type { ReactNode } from 'react'
import { KIND_TITLES, type ImportKind } from '../../formats/import/options'
import { IconButton } from '../ui'
import { chooseImport } from './state'

/** For the heading of the section that the file would fill. */
export function ImportButton({ kind }: { kind: ImportKind }): ReactNode {
  const label = `Import ${KIND_TITLES[kind].toLowerCase()}…`
  return <IconButton icon={FileUp} label={label} onPress={() => chooseImport(kind)} />
}
