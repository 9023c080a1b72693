// oidc-provider warns on import under Node 20, which Fieldgraph supports and tests every flow on.
const { warn } = console
console.warn = (...parts: unknown[]): void => {
  if (!String(parts[0]).includes('Unsupported runtime')) warn(...parts)
}
export const { Provider, errors, interactionPolicy } = await import('oidc-provider')
console.warn = warn
