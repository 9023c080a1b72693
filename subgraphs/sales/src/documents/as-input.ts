import { isoDate, refsTo, type Identified } from '@fieldgraph/platform'
import { format } from '@fieldgraph/pricing'
import type { Document, Tx } from '../database.ts'
import { withoutPolicy } from '../policy/apply-policy.ts'
import { ownAmount } from './carry-over.ts'
import type { Line } from './draft.ts'
import { withLines } from './stored-drafts.ts'

/** Each document as the input that would save it again. A reference is a row with both keys. */
export async function documentsAsInput(tx: Tx, documents: Document[]): Promise<object[]> {
  const drafts = (await withLines(tx, documents)).map((draft) => ({
    ...withoutPolicy(draft),
    applyPolicy: draft.policy !== null,
  }))
  const lines = drafts.flatMap((draft) => draft.lines)
  const idsOf = (name: 'typeId' | 'seriesId' | 'accountId' | 'siteId' | 'warehouseId'): (string | null)[] =>
    drafts.map((draft) => draft[name])
  const keysOnly = (find: (id: string | null) => Identified | null) => (id: string | null) => {
    const row = find(id)
    return row && { id: row.id, externalId: row.externalId }
  }
  const type = keysOnly(await refsTo(tx.documentType, idsOf('typeId')))
  const series = keysOnly(await refsTo(tx.series, idsOf('seriesId')))
  const account = keysOnly(await refsTo(tx.account, idsOf('accountId')))
  const site = keysOnly(await refsTo(tx.site, idsOf('siteId')))
  const warehouse = keysOnly(await refsTo(tx.warehouse, idsOf('warehouseId')))
  const item = keysOnly(
    await refsTo(
      tx.item,
      lines.map(({ itemId }) => itemId),
    ),
  )
  const source = keysOnly(
    await refsTo(
      tx.document,
      lines.map(({ sourceDocumentId }) => sourceDocumentId),
    ),
  )

  function lineAsInput(line: Line): object {
    const {
      description,
      quantity,
      breakdown,
      lot,
      customFields,
      unit,
      discountPercents,
      discountAmount,
      chargeAmount,
      vatCategory,
      vatRate,
    } = line
    const particulars = { description, quantity: format(quantity), breakdown, lot, customFields }
    if (line.sourceDocumentId)
      return { ...particulars, source: { document: source(line.sourceDocumentId), position: line.sourcePosition } }
    const terms = { price: line.price, pricePer: line.pricePer, discountAmount, chargeAmount, vatRate }
    return {
      ...particulars,
      ...Object.fromEntries(Object.entries(terms).map(([name, value]) => [name, format(value)])),
      item: item(line.itemId),
      unit,
      vatCategory,
      discountPercents: discountPercents.map((each) => format(each)),
      gift: line.isGift,
    }
  }

  return drafts.map((draft) => ({
    ...draft,
    version: null,
    type: type(draft.typeId),
    series: series(draft.seriesId),
    account: account(draft.accountId),
    site: site(draft.siteId),
    warehouse: warehouse(draft.warehouseId),
    date: draft.date && isoDate(draft.date),
    lines: draft.lines.map(lineAsInput),
    allowances: draft.allowances.filter(({ isCarried }) => !isCarried),
    charges: draft.charges.filter(({ isCarried }) => !isCarried),
    prepaid: ownAmount(draft, 'prepaid'),
    rounding: ownAmount(draft, 'rounding'),
  }))
}
