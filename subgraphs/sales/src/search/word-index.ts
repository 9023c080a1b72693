import { Prisma, type Account, type Address, type Item, type Site, type Tx } from '../database.ts'
import { allOf, type Condition } from '../lists/sql-page.ts'
import { loadSettings } from '../settings/settings.ts'
import { soughtForms, storedForms, wordsOf } from './spellings.ts'

interface Searchable {
  account: Account
  site: Site
  item: Item
}

type Texts = (string | null | undefined)[]

const placeOf = (address: Address | null): Texts => [address?.street, address?.postalCode, address?.city]

const TEXTS: { [Owner in keyof Searchable]: (row: Searchable[Owner]) => Texts } = {
  account: ({ id, name, externalId, taxNumber, address, phone }) => [
    name,
    externalId === id ? null : externalId,
    taxNumber,
    taxNumber?.slice(2),
    phone?.replaceAll(/\D/g, ''),
    ...placeOf(address),
  ],
  site: ({ name, externalId, address }) => [name, externalId, ...placeOf(address)],
  item: ({ name, externalId, barcode }) => [name, externalId, barcode],
}

const BATCH = 2000
const MAX_SOUGHT_WORDS = 10

export async function indexWords<Owner extends keyof Searchable>(
  tx: Tx,
  owner: Owner,
  rows: Searchable[Owner][],
): Promise<void> {
  const { searchMappings } = await loadSettings(tx)
  const entries = rows.flatMap((row) => {
    const words = wordsOf(TEXTS[owner](row).join(' '), searchMappings)
    return [...new Set(words.flatMap(storedForms))].map((word) => ({ word, id: row.id }))
  })
  await tx.$executeRaw`DELETE FROM sales.search_word WHERE owner_id = ANY(${rows.map(({ id }) => id)}::uuid[])`
  await tx.$executeRaw`
    INSERT INTO sales.search_word (owner, word, owner_id)
    SELECT ${owner}, * FROM unnest(${entries.map(({ word }) => word)}::text[], ${entries.map(({ id }) => id)}::uuid[])`
}

/** After a change of the letter mappings. */
export async function indexAllWords(tx: Tx): Promise<void> {
  for (const owner of ['account', 'site', 'item'] as const) {
    for (let after: string | undefined, more = true; more;) {
      const rows = await tx[owner].findMany({ where: { id: { gt: after } }, orderBy: { id: 'asc' }, take: BATCH })
      await indexWords(tx, owner, rows)
      after = rows.at(-1)?.id
      more = rows.length === BATCH
    }
  }
}

/** That each word of the text begins some word of the row. */
export async function matchesText(tx: Tx, owner: keyof Searchable, text: string | undefined): Promise<Condition> {
  if (!text?.trim()) return undefined
  const words = wordsOf(text, (await loadSettings(tx)).searchMappings).slice(0, MAX_SOUGHT_WORDS)
  if (words.length === 0) return Prisma.sql`false`
  return allOf(
    words.map((word) => {
      const ranges = [...new Set(soughtForms(word))].map(
        (form) => Prisma.sql`
      SELECT owner_id FROM sales.search_word WHERE owner = ${owner} AND word >= ${form} AND word < ${`${form}\u{10ffff}`}`,
      )
      return Prisma.sql`id IN (${Prisma.join(ranges, ' UNION ALL ')})`
    }),
  )
}
