import { FORMATS, isEncoding, type ReadOptions } from '@fieldgraph/tables'
import { z } from 'zod'
import type { Transaction } from '../database/transaction.ts'
import { ApiError } from '../errors/api-error.ts'
import { label, text, timeZone } from '../input/fields.ts'
import { parseArguments, quote, reject } from '../input/parse.ts'
import type { ImportKind } from './transfer.ts'

export interface ImportOptions extends ReadOptions {
  dryRun: boolean
  keepValid: boolean
  /** The warnings of business rules that are accepted. */
  acknowledge?: string[]
}

export const encodingName = label(40).superRefine((name, context) => {
  if (!isEncoding(name))
    reject(context, 'UNKNOWN_ENCODING', `must be an encoding like windows-1252, not ${quote(name)}`)
})

/** A flag without a value is set. */
const flag = z
  .string()
  .transform((value) => value.toLowerCase() || 'true')
  .pipe(z.enum(['true', 'false']))
  .transform((value) => value === 'true')

/** In a URL, `LAT_LON` may be written `lat-lon`. */
const choice = <Value extends string>(...values: [Value, ...Value[]]): z.ZodType<Value> =>
  z
    .string()
    .transform((value) => value.toUpperCase().replace('-', '_'))
    .pipe(z.enum(values))

const pairs = (form: string, pattern: RegExp): z.ZodType<string[][]> =>
  z.array(
    text(2000).transform(
      (value, context) =>
        pattern.exec(value)?.slice(1) ?? reject(context, 'INVALID_VALUE', `must be ${form}, not ${quote(value)}`),
    ),
  )

const PARAMETERS = {
  dryRun: flag,
  keepValid: flag,
  wait: flag,
  zipped: flag,
  mapping: label(),
  acknowledge: label(2000).transform((keys) => keys.split(',').map((key) => key.trim())),
  map: pairs('COLUMN:FIELD', /^(.+):([^:]*)$/s),
  default: pairs('FIELD:VALUE', /^([^:]+):(.*)$/s),
  format: z.enum(FORMATS),
  encoding: encodingName,
  entry: label(),
  sheet: label(),
  timeZone,
  dateOrder: choice('DMY', 'MDY', 'YMD'),
  decimalMark: choice('POINT', 'COMMA'),
  axes: choice('LAT_LON', 'LON_LAT'),
  empty: choice('CLEAR', 'KEEP'),
}

const REPEATABLE = new Set(['map', 'default'])

async function loadMapping(tx: Transaction, key: string, kind: ImportKind): Promise<Partial<ReadOptions>> {
  const [saved] = await tx.$queryRaw<{ kind: string }[]>`
    SELECT kind, columns, defaults, encoding, date_order AS "dateOrder", decimal_mark AS "decimalMark"
    FROM platform.import_mapping WHERE external_id = ${key} OR id::text = ${key}`
  if (saved?.kind !== kind) throw new ApiError('BAD_USER_INPUT', `There is no mapping ${quote(key)} for ${kind}.`)
  return Object.fromEntries(Object.entries(saved).filter(([name, value]) => name !== 'kind' && value !== null))
}

/** The URL's parameters, over the mapping that they name, over the company's settings. */
export async function readOptions(
  tx: Transaction,
  kind: ImportKind,
  query: URLSearchParams,
  contentType = '',
): Promise<ImportOptions & { wait?: boolean }> {
  const stray = [...query.keys()].find((name) => !Object.hasOwn(PARAMETERS, name))
  if (stray !== undefined)
    throw new ApiError(
      'BAD_USER_INPUT',
      `There is no option ${quote(stray)}. There are: ${Object.keys(PARAMETERS).join(', ')}.`,
    )
  const torn = [...query.keys()].find((name) => !REPEATABLE.has(name) && new Set(query.getAll(name)).size > 1)
  if (torn !== undefined) throw new ApiError('BAD_USER_INPUT', `The option ${torn} is given with different values.`)
  const {
    mapping,
    map = [],
    default: values = [],
    zipped: _,
    ...given
  } = parseArguments(z.object(PARAMETERS).partial(), {
    ...Object.fromEntries(query),
    map: query.getAll('map'),
    default: query.getAll('default'),
  })
  const [company] = await tx.$queryRaw<Pick<ReadOptions, 'timeZone' | 'codePage'>[]>`
    SELECT time_zone AS "timeZone", code_page AS "codePage" FROM platform.company`
  const saved = mapping ? await loadMapping(tx, mapping, kind) : {}
  return {
    dryRun: false,
    keepValid: false,
    ...company!,
    ...saved,
    ...given,
    charset: /charset="?([\w.:-]+)/i.exec(contentType)?.[1],
    columns: [...(saved.columns ?? []), ...map.map(([column, field]) => ({ column: column!, field: field || null }))],
    defaults: [...values.map(([field, value]) => ({ field: field!, value: value! })), ...(saved.defaults ?? [])],
  }
}
