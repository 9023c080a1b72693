import { resolve } from 'node:path'
import { StartError } from '@fieldgraph/platform/errors'

export interface StartFlags {
  port: number
  host: string
  data: string
  url?: string
  demo?: boolean
}

export interface Settings extends StartFlags {
  databaseUrl: string | undefined
  adminSecret: string | undefined
  encryptionKey: string | undefined
  logLevel: string
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent']

function setting(name: string, isValid: (value: string) => boolean, rule: string): string | undefined {
  const value = process.env[name] || undefined
  if (value !== undefined && !isValid(value)) throw new StartError(`${name} must be ${rule}.`)
  return value
}

function originOf(url: string): string {
  const parsed = URL.parse(url)
  if (parsed && /^https?:$/.test(parsed.protocol) && parsed.href === `${parsed.origin}/`) return parsed.origin
  throw new StartError(`--url must be an address without a path, like https://api.example.com, not "${url}".`)
}

export function readSettings(flags: StartFlags): Settings {
  // An empty host would mean every interface.
  for (const name of ['host', 'data'] as const)
    if (!flags[name].trim()) throw new StartError(`--${name} must not be empty.`)
  return {
    ...flags,
    data: resolve(flags.data),
    url: flags.url ? originOf(flags.url) : undefined,
    databaseUrl: setting(
      'DATABASE_URL',
      (url) => /^postgres(ql)?:\/\//.test(url),
      'a URL like postgres://user:password@host:5432/database',
    ),
    adminSecret: setting(
      'FIELDGRAPH_ADMIN_SECRET',
      (secret) => /^[ -~]{16,}$/.test(secret),
      'at least 16 printable ASCII characters',
    ),
    encryptionKey: setting('FIELDGRAPH_ENCRYPTION_KEY', (key) => key.length >= 32, 'at least 32 random characters'),
    logLevel:
      setting('FIELDGRAPH_LOG_LEVEL', (level) => LOG_LEVELS.includes(level), `one of ${LOG_LEVELS.join(', ')}`) ??
      'info',
  }
}
