import type { MenuCommand } from '../../api/shell'
import { setView } from './view'

const handlers = new Map<MenuCommand, () => unknown>()

/** Says what a menu item, its shortcut and its buttons do. */
export function onCommand(command: MenuCommand, handler: () => unknown): void {
  handlers.set(command, handler)
}

/** All others act on the open project, which must not happen unseen behind the start screen. */
const START_SCREEN_COMMANDS: MenuCommand[] = ['new', 'open', 'import', 'toggle-theme', 'shortcuts']

export function runCommand(command: MenuCommand): void {
  if (!START_SCREEN_COMMANDS.includes(command)) setView({ atStart: false })
  handlers.get(command)?.()
}
