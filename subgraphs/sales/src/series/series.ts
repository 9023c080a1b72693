import { newEntity, refuse, saveRows, type Entity, type Path } from '@fieldgraph/platform'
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

export interface Numbering {
  companyId: string
  kind: SeriesKind
  /** The first that is given counts: the named series, the device's, the type's, and the kind's. */
  seriesId?: string | null
  device?: string | null
  typeSeriesId?: string | null
  path: Path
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

/** The next number. It returns to its series if the transaction fails. */
export async function drawNumber(books: Books, numbering: Numbering): Promise<{ seriesId: string; number: string }> {
  const series = await chooseSeries(books, numbering)
  const { id, nextNumber, digits } = series
  if (nextNumber >= 10 ** digits)
    refuse(
      'SERIES_FULL',
      [...numbering.path, 'series'],
      `The series ${stemOf(series)} has used all its numbers of ${digits} digits.`,
    )
  await books.tx.series.updateMany({ where: { id }, data: { nextNumber: { increment: 1 }, isUsed: true } })
  return { seriesId: id, number: stemOf(series) + String(nextNumber).padStart(digits, '0') }
}
