import { isoDate } from '@fieldgraph/platform'
import { COMPOSITE_TAG, exactValue, HUNDRED, ONE, type Decimal, type Subject } from '@fieldgraph/pricing'
import type { Account, DocumentType, Goods, Item, Site, Tx } from '../database.ts'
import { baseQuantity, type Draft, type Line } from '../documents/draft.ts'
import { decimalsOf } from '../money/amounts.ts'
import { today } from '../money/today.ts'

/** The rows that some documents point to, by id. */
export interface Parties {
  accounts: Map<string, Account>
  sites: Map<string, Site>
  types: Map<string, DocumentType>
  items: Map<string, Item>
}

export async function loadParties(tx: Tx, drafts: Draft[]): Promise<Parties> {
  async function byId<Row extends { id: string }>(
    table: { findMany(query: { where: { id: { in: string[] } } }): Promise<Row[]> },
    ids: (string | null)[],
  ): Promise<Map<string, Row>> {
    const wanted = [...new Set(ids)].filter((id) => id !== null)
    return new Map(
      (wanted.length > 0 ? await table.findMany({ where: { id: { in: wanted } } }) : []).map((row) => [row.id, row]),
    )
  }
  return {
    accounts: await byId(
      tx.account,
      drafts.map(({ accountId }) => accountId),
    ),
    sites: await byId(
      tx.site,
      drafts.map(({ siteId }) => siteId),
    ),
    types: await byId(
      tx.documentType,
      drafts.map(({ typeId }) => typeId),
    ),
    items: await byId(
      tx.item,
      drafts.flatMap(({ lines }) => lines.map(({ itemId }) => itemId)),
    ),
  }
}

export interface LineFacts {
  line: Line
  item: Item | undefined
  /** Its own value without VAT, in the company's currency. */
  net(): Decimal
}

/** What conditions on custom fields, and expressions, can read. */
export interface Facts {
  draft: Draft
  date: string
  account: Account | undefined
  site: Site | undefined
  type: DocumentType | undefined
  lines: LineFacts[]
}

/** What one unit of a line's prices is, without VAT and in the company's currency. */
export function worthOf(
  { exchangeRate, pricesIncludeVat }: Pick<Draft, 'exchangeRate' | 'pricesIncludeVat'>,
  vatRate: Decimal,
): Decimal {
  return pricesIncludeVat ? HUNDRED.times(exchangeRate ?? ONE).div(HUNDRED.plus(vatRate)) : (exchangeRate ?? ONE)
}

export const dateOf = async (tx: Tx, { date }: Draft): Promise<string> => (date ? isoDate(date) : today(tx))

export function factsOf(draft: Draft, lines: Line[], date: string, { accounts, sites, types, items }: Parties): Facts {
  return {
    draft,
    date,
    account: accounts.get(draft.accountId ?? ''),
    site: sites.get(draft.siteId ?? ''),
    type: types.get(draft.typeId ?? ''),
    lines: lines.map((line) => ({
      line,
      item: items.get(line.itemId ?? ''),
      net: () => exactValue(line).times(worthOf(draft, line.vatRate)),
    })),
  }
}

export const tagsOf = (name: string, values: (string | null | undefined)[]): string[] =>
  values.flatMap((value) => (value == null ? [] : `${name} ${value}`))

/** Null where a rule selects no goods in particular. */
export function goodsTags({ itemIds, families, groups, categories, subcategories }: Goods): string[] | null {
  const tags = Object.entries({
    item: itemIds,
    family: families,
    group: groups,
    category: categories,
    subcategory: subcategories,
  }).flatMap(([name, values]) => tagsOf(name, values ?? []))
  return tags.length > 0 ? tags : null
}

export function subjectOf(facts: Facts, currency: string): Subject {
  const { draft, account, date } = facts
  const document = {
    account: draft.accountId,
    site: draft.siteId,
    pricingGroup: account?.pricingGroup,
    priceZone: account?.priceZone,
    kind: draft.kind,
    type: draft.typeId,
    payment: draft.paymentMethod,
  }
  return {
    facts,
    date,
    tags: Object.entries(document).flatMap(([name, value]) => tagsOf(name, [value])),
    decimals: decimalsOf(draft.currency),
    currency: { code: currency, decimals: decimalsOf(currency) },
    lines: facts.lines.map((each) => {
      const { line, item } = each
      return {
        facts: each,
        itemId: line.itemId,
        tags: [
          ...tagsOf('item', [line.itemId, item?.catalogueItemId]),
          ...(['family', 'group', 'category', 'subcategory'] as const).flatMap((level) => tagsOf(level, [line[level]])),
          ...(item?.components.length ? [COMPOSITE_TAG] : []),
        ],
        quantity: baseQuantity(line),
        value: exactValue(line),
        worth: worthOf(draft, line.vatRate),
        sortKey: JSON.stringify([
          line.vatRate,
          line.vatCategory,
          line.description,
          line.unit,
          line.breakdown,
          line.customFields,
        ]),
      }
    }),
  }
}
