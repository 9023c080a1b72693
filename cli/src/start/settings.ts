import { resolve } from 'node:path'
import { StartError } from '@fieldgraph/platform/errors'
import { isOrigin, readEnvironment, type Environment } from './environment.ts'
import { addressVariable, CALLS, type Part } from './parts.ts'

export interface StartFlags {
  part: Part
  port: number
  host: string
  data: string
  url?: string
  demo?: boolean
  simulate?: boolean
}

export type Settings = StartFlags & Environment

function originOf(url: string): string {
  if (isOrigin(url)) return new URL(url).origin
  throw new StartError(`--url must be an address without a path, like https://api.example.com, not "${url}".`)
}

function checkPart({ part, url, demo, databaseUrl, subgraphUrls }: Settings): void {
  if (part === 'all') return
  const missing = [
    !databaseUrl && 'DATABASE_URL',
    !url && '--url',
    ...CALLS[part].map((name) => !subgraphUrls[name] && addressVariable(name)),
  ].filter(Boolean)
  if (missing.length > 0) throw new StartError(`--part ${part} needs ${missing.join(', ')}.`)
  if (demo) throw new StartError('--demo needs --part all.')
}

export function readSettings(flags: StartFlags): Settings {
  // An empty host would mean every interface.
  for (const name of ['host', 'data'] as const)
    if (!flags[name].trim()) throw new StartError(`--${name} must not be empty.`)
  if (flags.simulate && !flags.demo) throw new StartError('--simulate needs --demo.')
  const settings = {
    ...flags,
    ...readEnvironment(),
    data: resolve(flags.data),
    url: flags.url ? originOf(flags.url) : undefined,
  }
  checkPart(settings)
  return settings
}
