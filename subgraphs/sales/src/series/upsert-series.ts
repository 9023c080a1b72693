import {
  field,
  upsertKeys,
  userError,
  type Merge,
  type Revision,
  type Upserted,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Series, Tx } from '../database.ts'
import type { MutationUpsertSeriesArgs } from '../generated/resolvers.ts'
import { upsertRows } from '../write.ts'
import { blankSeries, DEFAULT_PREFIXES, stemOf, type SeriesKind } from './series.ts'

const part = field.withDefault(field.text(20).trim(), '')
const separator = field.withDefault(field.text(3), '-')

const patch = z
  .object({
    ...upsertKeys,
    kind: z.enum(Object.keys(DEFAULT_PREFIXES) as SeriesKind[]).nullable(),
    device: field.label().nullable(),
    prefix: part,
    prefixSeparator: separator,
    code: part,
    numberSeparator: separator,
    digits: field.withDefault(z.int().min(1).max(9), 6),
    firstNumber: z.int().min(1).max(999_999_999),
  })
  .partial()

type Patch = z.output<typeof patch>

const merge: Merge<Series, Patch> = (stored, { firstNumber, ...changes }, { before, report }) => {
  const series = {
    ...stored,
    ...changes,
    nextNumber: stored.isUsed ? stored.nextNumber : (firstNumber ?? stored.nextNumber),
  }
  const fault = (code: string, name: string, message: string): void => report(userError(code, [name], message))
  if (before?.isUsed && stemOf(series) !== stemOf(before))
    fault('IN_USE', 'prefix', 'A series keeps its prefix, code and separators once it is used.')
  if (before?.isUsed && series.digits < before.digits)
    fault('IN_USE', 'digits', 'A series that is used can only get more digits.')
  if (before?.isUsed && firstNumber !== undefined && firstNumber >= before.nextNumber)
    fault('IN_USE', 'firstNumber', 'A series that is used cannot skip numbers.')
  if (series.device && !series.kind) fault('REQUIRED', 'kind', "kind is required for a device's series.")
  return series
}

/** Whether two series could ever give the same number. */
const overlap = (a: string, b: string): boolean =>
  a.length > b.length ? overlap(b, a) : b.startsWith(a) && /^\d*$/.test(b.slice(a.length))

async function vet(tx: Tx, revisions: Revision<Series>[]): Promise<Map<string, UserError[]>> {
  const changed = revisions.map(({ after }) => after)
  const others = await tx.series.findMany({ where: { id: { notIn: changed.map(({ id }) => id) } } })
  const keys = new Set([...others, ...changed].map(({ externalId }) => externalId))
  const stems = [
    ...Object.values(DEFAULT_PREFIXES)
      .filter((prefix) => !keys.has(prefix))
      .map((prefix) => `${prefix}-`),
    ...others.map(stemOf),
  ]
  const faults = new Map<string, UserError[]>()
  for (const { before, after: series } of revisions) {
    const clash = stems.find((stem) => overlap(stem, stemOf(series)))
    const isDefault = (row: Series | undefined): boolean =>
      Object.values(DEFAULT_PREFIXES).includes(row?.externalId ?? '')
    if (clash !== undefined)
      faults.set(series.id, [
        userError(
          'SERIES_OVERLAP',
          ['prefix'],
          `Its numbers could be those of the series ${clash || 'without a prefix'}.`,
        ),
      ])
    else if (isDefault(before) && before!.externalId !== series.externalId)
      faults.set(series.id, [userError('IMMUTABLE', ['externalId'], "The key of a kind's own series never changes.")])
    else if (series.device && others.some(({ device, kind }) => device === series.device && kind === series.kind))
      faults.set(series.id, [userError('DUPLICATE', ['device'], 'The device has a series of this kind already.')])
    stems.push(stemOf(series))
    others.push(series)
  }
  return faults
}

export function upsertSeries(context: Context, args: MutationUpsertSeriesArgs): Promise<Upserted<Series>> {
  return upsertRows<Series, Patch>(context, args, (tx) => ({
    entity: 'Series',
    noun: 'series',
    argument: 'series',
    table: tx.series,
    patch,
    requiredWhenNew: ['prefix'],
    blank: blankSeries,
    prepare: async () => merge,
    vet: (revisions) => vet(tx, revisions),
  }))
}
