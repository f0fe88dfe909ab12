import type { MenuCommand } from '../../api/shell'

const handlers = new Map<MenuCommand, () => unknown>()

/** Says what a menu item, its shortcut and its buttons do. */
export function onCommand(command: MenuCommand, handler: () => unknown): void {
  handlers.set(command, handler)
}

export function runCommand(command: MenuCommand): void {
  handlers.get(command)?.()
}
