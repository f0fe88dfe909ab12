import { api } from '../host'
import { getView, onCommand, setView } from '../state'

const KEY = 'theme'

/** Follows the system's theme until the user chooses one. */
export async function startTheme(): Promise<void> {
  const systemDark = matchMedia('(prefers-color-scheme: dark)')
  // Without the store, the choice merely lasts no longer than the window.
  let chosen = await api.call('preferences.get', { key: KEY }).catch(() => null)
  const apply = (): void => {
    const theme = (chosen ? chosen === 'dark' : systemDark.matches) ? 'dark' : 'light'
    document.documentElement.dataset.theme = theme
    setView({ theme })
  }
  apply()
  systemDark.addEventListener('change', apply)
  onCommand('toggle-theme', () => {
    chosen = getView().theme === 'dark' ? 'light' : 'dark'
    apply()
    return api.call('preferences.set', { key: KEY, value: chosen }).catch(() => undefined)
  })
}
