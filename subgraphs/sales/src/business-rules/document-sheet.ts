import {
  assignedIn,
  check,
  commonLayout,
  customLayout,
  decimal,
  field,
  findByRef,
  loadRulebook,
  reportAt,
  rowOf,
  ruleFields,
  siteAndItemLayout,
  userError,
  withAssignedValues,
  within,
  type Report,
  type Rulebook,
  type RuleSubject,
} from '@fieldgraph/platform'
import { ONE, round } from '@fieldgraph/pricing'
import type { BusinessRule, RuleRow, RuleSheet } from '@fieldgraph/rules'
import { z } from 'zod'
import { PAYMENT_METHODS } from '../accounts/party-input.ts'
import type { Tx } from '../database.ts'
import { withUserDiscounts } from '../documents/discounts.ts'
import { baseQuantity, isOwn, type Draft, type Line } from '../documents/draft.ts'
import { shown } from '../items/units.ts'
import { percent } from '../money/decimal-input.ts'
import { loadParties, type Parties } from '../policy/subject.ts'
import { loadSettings, type Settings } from '../settings/settings.ts'
import { itemRow, loadAccountRow, siteRow } from './facts.ts'

export const DOCUMENT_SUBJECT: RuleSubject = {
  name: 'DOCUMENT',
  layout: async (tx) => ({
    ...(await commonLayout(tx)),
    ...(await siteAndItemLayout(tx)),
    ...ruleFields('document', {
      string: 'kind type status date currency warehouse',
      decimal: 'net vat gross payable allocatedDiscount',
    }),
    ...ruleFields('document', { string: 'note reference', bool: 'requiresSignature' }, 'ALWAYS'),
    ...ruleFields('document', { string: 'paymentMethod', bool: 'applyPolicy' }, 'EARLY'),
    ...(await customLayout(tx, 'document.custom', 'DOCUMENT', true)),
    ...ruleFields('line', {
      string: 'unit lot vatCategory',
      bool: 'gift isCarried isGranted',
      decimal: 'baseQuantity vatRate discountAmount chargeAmount listValue net vat',
    }),
    ...ruleFields('line', { string: 'description' }, 'ALWAYS'),
    ...ruleFields('line', { decimal: 'quantity price userDiscountPercent' }, 'EARLY'),
    ...(await customLayout(tx, 'line.custom', 'DOCUMENT_LINE', true)),
  }),
}

/** What does not change while the rules run on one document. */
export interface RuleDesk {
  book: Rulebook
  rules: BusinessRule[]
  settings: Settings
  parties: Parties
  related: RuleRow
}

/** Undefined where no rule is for this document. */
export async function openRuleDesk(tx: Tx, draft: Draft, before: Draft | undefined): Promise<RuleDesk | undefined> {
  const book = await loadRulebook(tx, DOCUMENT_SUBJECT)
  if (!book) return undefined
  const parties = await loadParties(tx, before ? [draft, before] : [draft])
  const type = parties.types.get(draft.typeId ?? '')?.externalId ?? draft.kind
  const rules = book.rulesFor(draft.kind, type)
  if (rules.length === 0) return undefined
  const site = parties.sites.get(draft.siteId ?? '')
  const warehouse = draft.warehouseId && (await findByRef(tx.warehouse, { id: draft.warehouseId }))
  const related = {
    ...book.surroundings,
    isNew: !before,
    ...(await loadAccountRow(tx, draft.accountId)),
    ...(site && siteRow(site)),
    ...rowOf('document', { type, warehouse: warehouse && warehouse.externalId }),
  }
  return { book, rules, parties, settings: await loadSettings(tx), related }
}

/** The components that policy lists are a part of their composite's line. */
export const seenLines = ({ lines }: Draft): Line[] => lines.filter(({ grantedBy }) => !grantedBy?.isComponent)

/** Of a priced draft. */
export function sheetOf(
  { book, related, parties, settings }: RuleDesk,
  draft: Draft,
  applyPolicy = draft.policy !== null,
): RuleSheet {
  const lineOf = (line: Line): RuleRow => {
    const item = parties.items.get(line.itemId ?? '')
    return within(book.layout, {
      ...(item && itemRow(item)),
      ...rowOf('line', {
        ...line,
        price: round(line.price.div(line.pricePer), 10),
        baseQuantity: shown(baseQuantity(line)),
        userDiscountPercent: line.discountPercents[settings.userDiscountSlot - 1],
        gift: line.isGift,
        isCarried: line.sourceDocumentId !== null,
        isGranted: line.grantedBy !== null,
      }),
      ...rowOf('line.custom', line.customFields),
    })
  }
  const header = {
    ...related,
    ...rowOf('document', { ...draft, applyPolicy }),
    ...rowOf('document.custom', draft.customFields),
  }
  return { header: within(book.layout, header), lines: seenLines(draft).map(lineOf) }
}

const HEADER = z
  .object({
    note: field.text(2000).nullable(),
    reference: field.label().nullable(),
    requiresSignature: z.boolean(),
    paymentMethod: z.enum(PAYMENT_METHODS),
  })
  .partial()

const LINE = z
  .object({ description: field.text(2000), quantity: decimal(), price: decimal(), userDiscountPercent: percent })
  .partial()

/** Writes what rules have assigned into a draft. A line that was taken over or granted keeps its terms. It has no figures then. */
export function withAssigned(
  { book, settings }: RuleDesk,
  draft: Draft,
  from: RuleSheet,
  to: RuleSheet,
  report: Report,
): Draft {
  function read<Schema extends z.ZodType>(schema: Schema, values: object, here: Report): Partial<z.output<Schema>> {
    const checked = check(schema, values)
    return checked.errors ? (checked.errors.forEach(here), {}) : (checked.value as Partial<z.output<Schema>>)
  }
  const places = new Map(seenLines(draft).map((line, index) => [line, index]))
  const lines = draft.lines.map((line) => {
    const index = places.get(line)
    if (index === undefined) return line
    const [here, before, after] = [reportAt(report, 'lines', index), from.lines[index]!, to.lines[index]!]
    const {
      description = line.description,
      quantity,
      price,
      ...discount
    } = read(LINE, assignedIn('line', book.layout, before, after), here)
    const customFields = withAssignedValues(
      book,
      'DOCUMENT_LINE',
      line.customFields,
      assignedIn('line.custom', book.layout, before, after),
      here,
    )
    if (!isOwn(line)) return { ...line, description, customFields }
    if (quantity && line.breakdown.length > 0)
      here(userError('BREAKDOWN_MISMATCH', ['quantity'], 'quantity cannot be assigned on a line with a breakdown.'))
    return {
      ...withUserDiscounts(line, discount, settings, here),
      ...(price && { price, pricePer: ONE, priceListId: null }),
      quantity: quantity ?? line.quantity,
      description,
      customFields,
    }
  })
  const custom = assignedIn('document.custom', book.layout, from.header, to.header)
  return {
    ...draft,
    ...read(HEADER, assignedIn('document', book.layout, from.header, to.header), report),
    customFields: withAssignedValues(book, 'DOCUMENT', draft.customFields, custom, report),
    lines,
  }
}
