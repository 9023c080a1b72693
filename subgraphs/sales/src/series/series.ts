import {
  newEntity,
  quote,
  refuse,
  saveRows,
  unlessExcused,
  userError,
  type Entity,
  type Path,
} from '@fieldgraph/platform'
import type { Books, Series } from '../database.ts'

export type SeriesKind = NonNullable<Series['kind']>

/** The series of each kind for whatever names none. The prefix is also its key. */
export const DEFAULT_PREFIXES: Record<SeriesKind, string> = {
  QUOTATION: 'QUO',
  ORDER: 'ORD',
  DELIVERY_NOTE: 'DEL',
  INVOICE: 'INV',
  CREDIT_NOTE: 'CRN',
  GIFT: 'GFT',
  RECEIPT: 'RCT',
}

export const blankSeries = (entity: Entity): Series => ({
  ...entity,
  kind: null,
  device: null,
  prefix: '',
  prefixSeparator: '-',
  code: '',
  numberSeparator: '-',
  digits: 6,
  nextNumber: 1,
  isUsed: false,
})

/** All of a number before its counter. */
export function stemOf({
  prefix,
  prefixSeparator,
  code,
  numberSeparator,
}: Pick<Series, 'prefix' | 'prefixSeparator' | 'code' | 'numberSeparator'>): string {
  const name = [prefix, code].filter(Boolean).join(prefixSeparator)
  return name && name + numberSeparator
}

const numberOf = (series: Series, counter: number): string =>
  stemOf(series) + String(counter).padStart(series.digits, '0')

export interface Numbering {
  companyId: string
  kind: SeriesKind
  /** The first that is given counts: the named series, the device's, the type's, and the kind's. */
  seriesId?: string | null
  device?: string | null
  typeSeriesId?: string | null
  path: Path
  /** The number that the device has drawn itself. */
  given?: string | null
}

async function chooseSeries(
  { tx, record }: Books,
  { companyId, kind, seriesId, device, typeSeriesId, path }: Numbering,
): Promise<Series> {
  const id = seriesId ?? (device ? undefined : typeSeriesId)
  const prefix = DEFAULT_PREFIXES[kind]
  const stored = await tx.series.findFirst({ where: id ? { id } : device ? { device, kind } : { externalId: prefix } })
  if (stored) return stored
  if (device) refuse('NO_SERIES', [...path, 'device'], `The device ${device} has no series for the kind ${kind}.`)
  const series = { ...blankSeries(newEntity(companyId, prefix)), kind, prefix }
  await saveRows(tx, 'sales.series', [series])
  record('Series', undefined, series)
  return series
}

/** Takes note of a number that a device has drawn. They may arrive out of order. */
async function acceptNumber({ tx }: Books, series: Series, number: string): Promise<number> {
  const counter = number.slice(stemOf(series).length)
  if (
    !number.startsWith(stemOf(series)) ||
    !/^\d+$/.test(counter) ||
    counter.length !== series.digits ||
    Number(counter) === 0
  )
    refuse(
      'WRONG_SERIES',
      ['number'],
      `${quote(number)} is no number of the device's series, such as ${numberOf(series, series.nextNumber)}.`,
    )
  const where = { number }
  if (await (series.kind === 'RECEIPT' ? tx.collection.count({ where }) : tx.document.count({ where })))
    refuse('NUMBER_TAKEN', ['number'], `${number} is booked already.`)
  if (Number(counter) > series.nextNumber)
    unlessExcused(tx, [
      userError(
        'NUMBER_SKIPPED',
        ['number'],
        `${number} has arrived, and ${numberOf(series, series.nextNumber)} has not.`,
      ),
    ])
  return Math.max(series.nextNumber, Number(counter) + 1)
}

/** The next number. It returns to its series if the transaction fails. */
export async function drawNumber(books: Books, numbering: Numbering): Promise<{ seriesId: string; number: string }> {
  const series = await chooseSeries(books, numbering)
  const [{ id, nextNumber, digits }, { given }] = [series, numbering]
  if (!given && nextNumber >= 10 ** digits)
    refuse(
      'SERIES_FULL',
      [...numbering.path, 'series'],
      `The series ${stemOf(series)} has used all its numbers of ${digits} digits.`,
    )
  const data = { nextNumber: given ? await acceptNumber(books, series, given) : nextNumber + 1, isUsed: true }
  await books.tx.series.updateMany({ where: { id }, data })
  // A device numbers on from what it has last heard of its series.
  books.record('Series', series, { ...series, ...data })
  return { seriesId: id, number: given ?? numberOf(series, nextNumber) }
}
