import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { IPC_CHANNELS, type DesktopBridge, type Notification } from '../api/transport'

function pathOf(file: File): string {
  if (webUtils) return webUtils.getPathForFile(file)
  // Before Electron 29 the path was on the file. The native getter refuses a page's imitation.
  return Reflect.get(File.prototype, 'path', file) as string
}

const bridge: DesktopBridge = {
  send: (name, input) => ipcRenderer.invoke(IPC_CHANNELS.call, name, input),
  openDropped: (file) => ipcRenderer.invoke(IPC_CHANNELS.dropped, pathOf(file)),
  listen(listener) {
    ipcRenderer.on(IPC_CHANNELS.event, (_event, sent: Notification) => listener(sent))
  },
}

contextBridge.exposeInMainWorld('windlass', bridge)
