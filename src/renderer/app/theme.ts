import { getView, onCommand, setView, useView } from '../state'

const STORAGE_KEY = 'windlass-theme'

/** Follows the system's theme until the user chooses one. */
export function startTheme(): void {
  const systemDark = matchMedia('(prefers-color-scheme: dark)')
  const follow = (): void => {
    const chosen = localStorage.getItem(STORAGE_KEY)
    const dark = chosen ? chosen === 'dark' : systemDark.matches
    setView({ theme: dark ? 'dark' : 'light' })
  }
  useView.subscribe(({ theme }) => {
    const { dataset } = document.documentElement
    if (dataset.theme !== theme) dataset.theme = theme
  })
  follow()
  systemDark.addEventListener('change', follow)
  onCommand('toggle-theme', () => {
    localStorage.setItem(STORAGE_KEY, getView().theme === 'dark' ? 'light' : 'dark')
    follow()
  })
}
