// oidc-provider warns on import under Node 20, which Fieldgraph supports and tests every flow on.
const { warn } = console
console.warn = (...parts: unknown[]): void => {
  if (!String(parts[0]).includes('Unsupported runtime')) warn(...parts)
}
export const { Provider, errors, interactionPolicy } = await import('oidc-provider')
console.warn = warn

const STORAGE_MODULE: string = 'oidc-provider/lib/helpers/als.js'
const storage = await import(STORAGE_MODULE).then(
  (module: { default?: { disable?(): void } }) => module.default,
  () => undefined,
)
let running = 0

/**
 * The library keeps its context in an AsyncLocalStorage. On Node 20 that slows every promise of the process from its first
 * use on, and reads by a tenth. So it is switched off whenever the library is idle.
 */
export async function inLibrary(work: () => Promise<void>): Promise<void> {
  running++
  try {
    await work()
  } finally {
    if (--running === 0) storage?.disable?.()
  }
}
