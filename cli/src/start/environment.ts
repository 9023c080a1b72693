import { isIP } from 'node:net'
import type { UsageLimits } from '@fieldgraph/platform'
import { StartError } from '@fieldgraph/platform/errors'
import { addressVariable, SUBGRAPHS, type SubgraphName } from './parts.ts'

export interface Environment {
  databaseUrl: string | undefined
  directDatabaseUrl: string | undefined
  poolSize: number
  subgraphUrls: Partial<Record<SubgraphName, string>>
  corsOrigins: string[]
  usageLimits: UsageLimits
  metricsToken: string | undefined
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

export function isOrigin(url: string): boolean {
  const parsed = URL.parse(url)
  return parsed !== null && /^https?:$/.test(parsed.protocol) && parsed.href === `${parsed.origin}/`
}

function wholeNumber(name: string, min: number, max: number, byDefault: number): number {
  const isValid = (text: string): boolean => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max
  return Number(setting(name, isValid, `a whole number from ${min} to ${max}`) ?? byDefault)
}

const databaseUrl = (name: string): string | undefined =>
  setting(name, (url) => /^postgres(ql)?:\/\//.test(url), 'a URL like postgres://user:password@host:5432/database')

function subgraphUrl(name: SubgraphName): string | undefined {
  const url = setting(addressVariable(name), isOrigin, `an address without a path, like http://${name}:4000`)
  return url && new URL(url).origin
}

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
    databaseUrl: databaseUrl('DATABASE_URL'),
    directDatabaseUrl: process.env.DATABASE_URL ? databaseUrl('FIELDGRAPH_DIRECT_DATABASE_URL') : undefined,
    poolSize: wholeNumber('FIELDGRAPH_POOL_SIZE', 8, 1000, 12),
    subgraphUrls: Object.fromEntries(SUBGRAPHS.map((name) => [name, subgraphUrl(name)])),
    corsOrigins: entries(
      setting(
        'FIELDGRAPH_CORS_ORIGINS',
        (list) => entries(list).every(isOrigin),
        'origins like https://app.example.com, separated by commas',
      ) ?? '',
    ).map((url) => new URL(url).origin),
    usageLimits: {
      requestsPerMinute: wholeNumber('FIELDGRAPH_REQUESTS_PER_MINUTE', 1, 1e9, 30_000),
      subscriptions: wholeNumber('FIELDGRAPH_SUBSCRIPTIONS_PER_CLIENT', 1, 1e9, 10_000),
    },
    metricsToken: process.env.FIELDGRAPH_METRICS_TOKEN || undefined,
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
    proxyHops: wholeNumber('FIELDGRAPH_PROXY_HOPS', 0, 9, 0),
    retentionDays: wholeNumber('FIELDGRAPH_RETENTION_DAYS', 1, 99_999, 90),
    logLevel:
      setting('FIELDGRAPH_LOG_LEVEL', (level) => LOG_LEVELS.includes(level), `one of ${LOG_LEVELS.join(', ')}`) ??
      'info',
  }
}
