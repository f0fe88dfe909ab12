import { ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron'
import { z } from 'zod'
import { IPC_CHANNELS, type Notification, type Reply } from '../../api/transport'
import { checked, dispatch, toReply, type Calls } from '../service/dispatch'
import { isAppUrl } from './app-origin'

const FOREIGN_SENDER: Reply = {
  ok: false,
  failure: { kind: 'input', message: 'Only the workbench may make this call.' },
}

/** Answers the top frame of the workbench's window, and nobody else. */
export function answerRenderer(
  window: BrowserWindow,
  calls: Calls,
  openDropped: (file: string) => unknown,
): void {
  const isWorkbench = ({ sender, senderFrame }: IpcMainInvokeEvent): boolean =>
    sender === window.webContents && senderFrame?.parent === null && isAppUrl(senderFrame.url)

  ipcMain.handle(IPC_CHANNELS.call, (event, name: unknown, input: unknown) =>
    isWorkbench(event) ? dispatch(calls, name, input) : FOREIGN_SENDER,
  )
  ipcMain.handle(IPC_CHANNELS.dropped, (event, file: unknown) =>
    isWorkbench(event) ? toReply(() => openDropped(checked(z.string(), file))) : FOREIGN_SENDER,
  )
}

export function notifyRenderer(window: BrowserWindow, notification: Notification): void {
  if (!window.isDestroyed()) window.webContents.send(IPC_CHANNELS.event, notification)
}
