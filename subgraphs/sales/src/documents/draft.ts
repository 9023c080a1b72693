import { newEntity } from '@fieldgraph/platform'
import { ONE, ZERO, type Decimal } from '@fieldgraph/pricing'
import type { Document, DocumentLine, Item } from '../database.ts'

export type Line = Omit<DocumentLine, 'companyId' | 'documentId'>

/** A document with its lines, as it is worked on in memory. Its figures hold once `withFigures` has seen it. */
export type Draft = Document & { lines: Line[] }

/** Whether a line has terms of its own, and was neither taken over from another document nor added by policy. */
export const isOwn = ({ sourceDocumentId, grantedBy }: Line): boolean => sourceDocumentId === null && grantedBy === null

export const baseQuantity = ({ quantity, unitFactor }: Line): Decimal => quantity.times(unitFactor)

export function blankDraft(companyId: string): Draft {
  return {
    ...newEntity(companyId),
    kind: 'INVOICE',
    typeId: null,
    status: 'DRAFT',
    cancelsId: null,
    splitFromId: null,
    requiresSignature: false,
    seriesId: null,
    device: null,
    number: null,
    date: null,
    dueDate: null,
    issuedAt: null,
    accountId: null,
    siteId: null,
    warehouseId: null,
    salespersonId: null,
    buyer: null,
    seller: null,
    paymentMethod: 'ON_ACCOUNT',
    reference: null,
    note: null,
    vatExemptionReason: null,
    customFields: {},
    currency: '',
    exchangeRate: null,
    pricesIncludeVat: false,
    vatMethod: 'ON_TOTALS',
    discountMethod: 'SEQUENTIAL',
    allocatedDiscount: ZERO,
    allowances: [],
    charges: [],
    prepaid: ZERO,
    rounding: ZERO,
    sources: [],
    policy: null,
    linesTotal: ZERO,
    allowancesTotal: ZERO,
    chargesTotal: ZERO,
    net: ZERO,
    vat: ZERO,
    gross: ZERO,
    payable: ZERO,
    vatBreakdown: [],
    lines: [],
  }
}

/** What a document passes on to one that is made from it. */
export function inheritedFrom(source: Document): Partial<Draft> {
  const {
    accountId,
    siteId,
    warehouseId,
    paymentMethod,
    reference,
    vatExemptionReason,
    customFields,
    currency,
    exchangeRate,
    pricesIncludeVat,
    vatMethod,
    discountMethod,
  } = source
  return {
    accountId,
    siteId,
    warehouseId,
    paymentMethod,
    reference,
    vatExemptionReason,
    customFields,
    currency,
    exchangeRate,
    pricesIncludeVat,
    vatMethod,
    discountMethod,
  }
}

/** A line without a price. It keeps what the item is now, whatever becomes of that. */
export function blankLine(
  { discountMethod }: Document,
  item: Item | undefined,
  quantity: Decimal,
  unitFactor = ONE,
): Line {
  return {
    position: 0,
    itemId: item?.id ?? null,
    itemCode: item?.externalId ?? null,
    description: item?.name ?? '',
    family: item?.family ?? null,
    group: item?.group ?? null,
    category: item?.category ?? null,
    subcategory: item?.subcategory ?? null,
    quantity,
    unit: item?.unit ?? null,
    unitFactor,
    unitWeight: unitFactor.times(item?.weight ?? 0),
    unitVolume: unitFactor.times(item?.volume ?? 0),
    breakdown: [],
    lot: null,
    price: ZERO,
    pricePer: ONE,
    priceListId: null,
    discountMethod,
    discountPercents: [],
    discountAmount: ZERO,
    chargeAmount: ZERO,
    isGift: false,
    vatCategory: 'Z',
    vatRate: ZERO,
    customFields: {},
    policyDiscounts: [],
    grantedBy: null,
    sourceDocumentId: null,
    sourcePosition: null,
    stock: null,
    carriedDiscount: ZERO,
    rounding: ZERO,
    allocatedDiscount: ZERO,
    listValue: ZERO,
    value: ZERO,
    net: ZERO,
    vat: ZERO,
  }
}
