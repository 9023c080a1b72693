export type Theme = 'light' | 'dark'

const KEY = 'fieldgraph.theme'

/** The user's choice, or else the system's. */
export function storedTheme(): Theme {
  const stored = localStorage.getItem(KEY)
  return stored === 'dark' || (stored !== 'light' && matchMedia('(prefers-color-scheme: dark)').matches)
    ? 'dark'
    : 'light'
}

export function applyTheme(theme: Theme, isChosen = false): void {
  document.documentElement.dataset.theme = theme
  if (isChosen) localStorage.setItem(KEY, theme)
}
