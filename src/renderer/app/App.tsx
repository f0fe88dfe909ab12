import { Suspense, type ReactNode } from 'react'
import { ExportDialog } from '../export/ExportDialog'
import { ImportDialog } from '../import/ImportDialog'
import { ReportPreview } from '../report/ReportPreview'
import { StartScreen } from '../start/StartScreen'
import { useView } from '../state'
import { Toasts } from '../ui'
import { DropTarget } from './DropTarget'
import { PreviewBanner } from './PreviewBanner'
import { ScreenGuard } from './ScreenGuard'
import { VIEWS } from './screens'
import { ShortcutsDialog } from './ShortcutsDialog'
import { SidePanel } from './SidePanel'
import { Strip } from './strip/Strip'
import { TopBar } from './TopBar'
import { UnsavedDialog } from './UnsavedDialog'
import './app.css'

export function App(): ReactNode {
  const atStart = useView((view) => view.atStart)
  return (
    <>
      {atStart ? (
        <StartScreen />
      ) : (
        <div className="workbench">
          <TopBar />
          <SidePanel />
          <Center />
          <Strip />
        </div>
      )}
      <DropTarget />
      <UnsavedDialog />
      <ShortcutsDialog />
      <ImportDialog />
      <ExportDialog />
      <ReportPreview />
      <Toasts />
    </>
  )
}

function Center(): ReactNode {
  const id = useView(({ view }) => view)
  const { title, component: View } = VIEWS.find((view) => view.id === id) ?? VIEWS[0]
  return (
    <main className="center" aria-label={title}>
      <PreviewBanner />
      <div className="center-view">
        <ScreenGuard key={id}>
          <Suspense>
            <View />
          </Suspense>
        </ScreenGuard>
      </div>
    </main>
  )
}
