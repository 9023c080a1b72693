import { resolve } from 'node:path'
import { StartError } from '@fieldgraph/platform/errors'
import { readEnvironment, type Environment } from './environment.ts'

export interface StartFlags {
  port: number
  host: string
  data: string
  url?: string
  demo?: boolean
  simulate?: boolean
}

export type Settings = StartFlags & Environment

function originOf(url: string): string {
  const parsed = URL.parse(url)
  if (parsed && /^https?:$/.test(parsed.protocol) && parsed.href === `${parsed.origin}/`) return parsed.origin
  throw new StartError(`--url must be an address without a path, like https://api.example.com, not "${url}".`)
}

export function readSettings(flags: StartFlags): Settings {
  // An empty host would mean every interface.
  for (const name of ['host', 'data'] as const)
    if (!flags[name].trim()) throw new StartError(`--${name} must not be empty.`)
  if (flags.simulate && !flags.demo) throw new StartError('--simulate needs --demo.')
  return { ...flags, ...readEnvironment(), data: resolve(flags.data), url: flags.url ? originOf(flags.url) : undefined }
}
