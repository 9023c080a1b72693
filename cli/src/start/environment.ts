import { isIP } from 'node:net'
import { StartError } from '@fieldgraph/platform/errors'

export interface Environment {
  databaseUrl: string | undefined
  adminSecret: string | undefined
  encryptionKey: string | undefined
  smtp: { url: string; from: string } | undefined
  outboundAllow: string[]
  proxyHops: number
  tiles: { url: string; attribution: string } | undefined
  logLevel: string
  retentionDays: number
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent']

function setting(name: string, isValid: (value: string) => boolean, rule: string): string | undefined {
  const value = process.env[name] || undefined
  if (value !== undefined && !isValid(value)) throw new StartError(`${name} must be ${rule}.`)
  return value
}

const entries = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean)

function isRange(entry: string): boolean {
  const [, address = '', bits = 0] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? []
  return isIP(address) > 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128)
}

function readSmtp(): Environment['smtp'] {
  const url = setting(
    'FIELDGRAPH_SMTP_URL',
    (value) => /^smtps?:\/\/./.test(value) && URL.canParse(value),
    'a URL like smtps://user:password@host:465',
  )
  const from = setting(
    'FIELDGRAPH_MAIL_FROM',
    (value) => /\S@\S/.test(value),
    'an address like Acme <service@example.com>',
  )
  if (url && !from)
    throw new StartError('FIELDGRAPH_SMTP_URL needs FIELDGRAPH_MAIL_FROM, the address that mail is sent from.')
  return url ? { url, from: from! } : undefined
}

function readTiles(): Environment['tiles'] {
  const isTemplate = (value: string): boolean =>
    /^https?:\/\/(\{s\}\.)?[\w.-]+(:\d+)?\//.test(value) && ['{z}', '{x}', '{y}'].every((part) => value.includes(part))
  const url = setting('FIELDGRAPH_MAP_TILES', isTemplate, 'a URL like https://tiles.example.com/{z}/{x}/{y}.png')
  return url ? { url, attribution: process.env.FIELDGRAPH_MAP_ATTRIBUTION ?? '' } : undefined
}

export function readEnvironment(): Environment {
  return {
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
    smtp: readSmtp(),
    tiles: readTiles(),
    outboundAllow: entries(
      setting(
        'FIELDGRAPH_OUTBOUND_ALLOW',
        (list) => entries(list).every(isRange),
        'IP addresses or CIDR ranges, separated by commas',
      ) ?? '',
    ),
    proxyHops: Number(setting('FIELDGRAPH_PROXY_HOPS', (hops) => /^\d$/.test(hops), 'a whole number from 0 to 9') ?? 0),
    retentionDays: Number(
      setting('FIELDGRAPH_RETENTION_DAYS', (days) => /^[1-9]\d{0,4}$/.test(days), 'a whole number of days, from 1') ??
        90,
    ),
    logLevel:
      setting('FIELDGRAPH_LOG_LEVEL', (level) => LOG_LEVELS.includes(level), `one of ${LOG_LEVELS.join(', ')}`) ??
      'info',
  }
}
