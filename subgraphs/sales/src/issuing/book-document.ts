import {
  addDays,
  collectErrors,
  daysBetween,
  excusing,
  isoDate,
  refuse,
  refuseIfAny,
  unlessExcused,
  userError,
  type Actor,
  type Path,
  type Report,
} from '@fieldgraph/platform'
import { loadStandings } from '../credit/standing.ts'
import type { Account, Books, Buyer, Document, DocumentType, Seller, Tx } from '../database.ts'
import { carryOver } from '../documents/carry-over.ts'
import { withFigures } from '../documents/compute-figures.ts'
import { isOwn, type Draft } from '../documents/draft.ts'
import { EFFECTS } from '../documents/kinds.ts'
import { loadSources, type Progress } from '../documents/progress.ts'
import { storeDocument } from '../documents/stored-drafts.ts'
import { money } from '../money/amounts.ts'
import { today } from '../money/today.ts'
import { bookPolicyUses } from '../policy/uses.ts'
import { typeOf } from '../series/document-types.ts'
import { drawNumber } from '../series/series.ts'
import { loadSettings, type Settings } from '../settings/settings.ts'
import { moveStock } from '../stock/move-stock.ts'
import { mainWarehouse } from '../stock/warehouses.ts'
import { bookMoney } from './book-money.ts'
import { planStock, reverseMovements } from './plan-stock.ts'
import { traceRevival } from './revive.ts'

const LAST_DAY = '9999-12-31'

function checkComplete(draft: Draft, currency: string, report: Report): void {
  const lacks = (name: string, message: string): void => report(userError('REQUIRED', [name], message))
  if (!draft.accountId) lacks('account', 'A document needs an account to be issued.')
  if (draft.lines.length === 0) lacks('lines', 'A document needs a line to be issued.')
  if (draft.currency !== currency && !draft.exchangeRate)
    lacks('exchangeRate', `A document in ${draft.currency} needs its exchangeRate to ${currency} to be issued.`)
}

/** What has been ordered or delivered may be finished in parts of any size, whatever has become of the account. */
function checkNewBusiness(
  draft: Draft,
  account: Account,
  { name, minimumValue }: DocumentType,
  sources: Progress[],
  { currency }: Settings,
  report: Report,
): void {
  const isAccepted =
    draft.cancelsId ?? sources.some(({ document }) => document.kind !== 'QUOTATION' && !document.cancelsId)
  if (!account.active && draft.kind !== 'CREDIT_NOTE' && (!isAccepted || draft.lines.some(isOwn)))
    report(userError('INACTIVE', ['account'], `${account.name} is not active.`))
  const net = draft.net.times(draft.exchangeRate ?? 1)
  if (!isAccepted && minimumValue?.gt(net))
    report(
      userError(
        'BELOW_MINIMUM',
        ['lines'],
        `The type ${name} needs a net of at least ${money(minimumValue, currency)}.`,
      ),
    )
}

/** Buyer and seller as they are now. */
export async function partiesOf(
  tx: Tx,
  { accountId, siteId }: Document,
  { seller }: Settings,
): Promise<{ buyer: Buyer | null; seller: Seller }> {
  const account = accountId === null ? null : await tx.account.findFirst({ where: { id: accountId } })
  const site = siteId === null ? null : await tx.site.findFirst({ where: { id: siteId } })
  const name = seller.name ?? (await tx.$queryRaw<{ name: string }[]>`SELECT name FROM platform.company`)[0]!.name
  return {
    seller: { ...seller, name },
    buyer: account && {
      key: account.externalId,
      name: account.name,
      taxNumber: account.taxNumber,
      address: account.address,
      email: account.email,
      phone: account.phone,
      site: site && { name: site.name, address: site.address },
    },
  }
}

export interface Order {
  actor: Actor
  /** As it is stored, if it is. */
  before?: Draft
  draft: Draft
  /** Where the lines are in the arguments. */
  path: Path
  /** The document that the draft cancels as a whole. */
  voids?: Progress
  /** The numbers that a device has given it. It is booked whatever speaks against it. */
  offline?: { number: string; receiptNumber?: string | null }
}

/** The one way to issue a document. It books first and judges what results, so a refusal must roll the transaction back. */
export async function bookDocument(
  books: Books,
  { actor, before, path, voids, offline, ...order }: Order,
): Promise<Document> {
  const { tx } = books
  const settings = await loadSettings(tx)
  await collectErrors(path, async (report) => checkComplete(order.draft, settings.currency, report))
  const account = await tx.account.findFirstOrThrow({ where: { id: order.draft.accountId! } })
  const type = await typeOf(tx, order.draft)
  const sources = await loadSources(tx, order.draft.lines)
  const date = order.draft.date ?? new Date(await today(tx))
  // Other parts of the same lines may have been issued since the draft was saved.
  const carried = await collectErrors(path, async (report) => carryOver({ ...order.draft, date }, sources, report))
  const draft = sources.size > 0 ? withFigures(carried, path) : carried
  const warehouse = async (): Promise<string> => (await mainWarehouse(books, actor.companyId)).id
  const { movements, ...stocked } = await collectErrors(path, (strictly) => {
    const report = excusing(tx, strictly, ({ code }) => code !== 'REQUIRED')
    checkNewBusiness(draft, account, type, [...sources.values()], settings, report)
    return planStock(tx, draft, { type, sources, warehouse }, voids ? () => {} : report)
  })

  const [standing] = await loadStandings(tx, [account.id])
  const { ledger } = EFFECTS[draft.kind]
  const hasTerm = ledger > 0 && draft.paymentMethod !== 'CASH' && !draft.cancelsId
  const term = hasTerm ? account.paymentDays : 0
  if (daysBetween(isoDate(date), LAST_DAY) < term)
    refuse(
      'OUT_OF_RANGE',
      [...path, 'date'],
      `date must lie at least ${term} days before ${LAST_DAY}, to be due by then.`,
    )
  const cancelled = draft.cancelsId === null ? undefined : sources.get(draft.cancelsId)!.document
  const document = await storeDocument(books, before, {
    ...draft,
    ...stocked,
    ...(await drawNumber(books, { ...draft, typeSeriesId: type.seriesId, path, given: offline?.number })),
    ...(cancelled ? { buyer: cancelled.buyer, seller: cancelled.seller } : await partiesOf(tx, draft, settings)),
    salespersonId: ([...sources.values()][0]?.document ?? account).salespersonId,
    status: 'ISSUED',
    issuedAt: new Date(),
    dueDate: ledger === 0 ? null : new Date(addDays(isoDate(date), term)),
  })
  const voided = voids?.document
  if (voided) await markCancelled(books, voided)
  const moved = voids
    ? await reverseMovements(
        tx,
        [voids.document, ...voids.successors].map(({ id }) => id),
      )
    : movements
  const { shortages } = await moveStock(books, moved, {
    date,
    documentId: document.id,
    stockCheck: settings.stockCheck,
  })
  const { revived, objections } = await traceRevival(tx, [...sources.values()])
  refuseIfAny(
    unlessExcused(tx, [
      ...objections,
      ...(await bookMoney(books, { actor, document, account, type, settings, standing: standing!, voided, offline })),
      ...shortages.map((error) => ({ ...error, path: [...path.map(String), ...(voids ? ['document'] : error.path)] })),
      ...(await bookPolicyUses(tx, document, { sources, voided, revived, settings })),
    ]),
  )
  return document
}

async function markCancelled({ tx, record }: Books, document: Document): Promise<void> {
  const data = { status: 'CANCELLED', version: document.version + 1, updatedAt: new Date() } as const
  await tx.document.updateMany({ where: { id: document.id }, data })
  record('Document', document, { ...document, ...data })
}
