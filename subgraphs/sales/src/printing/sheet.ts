import { companyTimeZone, dateAt, type Ref } from '@fieldgraph/platform'
import type { Buyer, Document, Seller, Tx } from '../database.ts'
import type { Draft } from '../documents/draft.ts'
import { findDocument, withLines } from '../documents/stored-drafts.ts'
import { partiesOf } from '../issuing/book-document.ts'
import { typeOf } from '../series/document-types.ts'
import { loadSettings, type Settings } from '../settings/settings.ts'

/** All that a document's files show. */
export interface Sheet {
  document: Draft
  title: string
  buyer: Buyer | null
  seller: Seller
  sources: Document[]
  signature: { name: string; signedOn: string; image: Uint8Array } | null
  settings: Settings
}

/** What a document was issued with stays. What it lacked then, such as a tax number, is taken from today. */
function completed<Party extends object>(issued: Party | null, current: Party): Party {
  const merged = Object.entries(current).map(([name, now]: [string, unknown]) => {
    const then: unknown = issued && Reflect.get(issued, name)
    return [name, then && now && typeof then === 'object' ? completed(then, now) : (then ?? now)]
  })
  return Object.fromEntries(merged) as Party
}

export async function loadSheet(tx: Tx, ref: Ref): Promise<Sheet> {
  const document = (await withLines(tx, [await findDocument(tx, ref)]))[0]!
  const settings = await loadSettings(tx)
  const { buyer, seller } = await partiesOf(tx, document, settings)
  const { name } = await typeOf(tx, document)
  const signed = await tx.documentSignature.findFirst({ where: { documentId: document.id } })
  return {
    document,
    settings,
    title: document.cancelsId ? `Cancellation (${name})` : name,
    buyer: buyer && completed(document.buyer, buyer),
    seller: completed(document.seller, seller),
    sources: await tx.document.findMany({
      where: { id: { in: document.sources.map(({ documentId }) => documentId) } },
      orderBy: { id: 'asc' },
    }),
    signature: signed && { ...signed, signedOn: dateAt(signed.signedAt, await companyTimeZone(tx)) },
  }
}

const REASONS: Record<string, string> = {
  E: 'Exempt from VAT',
  AE: 'Reverse charge',
  K: 'Intra-community supply',
  G: 'Export outside the EU',
  O: 'Not subject to VAT',
}

/** Undefined for the categories that take none. */
export function exemptionReason({ vatExemptionReason }: Document, category: string): string | undefined {
  return REASONS[category] && (vatExemptionReason ?? REASONS[category])
}
