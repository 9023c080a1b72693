import { quote, Refusal, type Actor } from '@fieldgraph/platform'
import type { Dependencies } from '../context.ts'
import type { TaskAttachment, TaskClosing, Tx } from '../database.ts'
import { askSales, onBehalfOf } from '../work/ask-sales.ts'
import { findVans, type Vans } from './begin-closing.ts'

const ERRORS = 'userErrors { code message }'

/** The stock has left the van by then, so issuing such an invoice must not move it again. */
const INVOICE_TYPE = { externalId: 'used-material', name: 'Invoice', kind: 'INVOICE', movesStock: false }

type Ask = <Data>(source: string, variables: Record<string, unknown>) => Promise<Data>
type Key = string | null

const lineOf = ({ product, quantity, unitOfMeasure: unit, lot }: TaskAttachment): object => ({
  item: { externalId: product },
  quantity,
  unit,
  lot,
})

function useStock(
  ask: Ask,
  { id, taskId, reference }: TaskClosing,
  material: TaskAttachment[],
  warehouse: Key,
): Promise<unknown> {
  const lines = material.map((row) => ({ ...lineOf(row), colour: row.colour, size: row.size }))
  return ask(
    `mutation ($input: UseStockInput!, $key: String) { useStock(input: $input, idempotencyKey: $key) { ${ERRORS} } }`,
    {
      input: { warehouse: warehouse && { externalId: warehouse }, lines, note: `Task ${quote(reference ?? taskId)}` },
      key: `stock ${id} ${material[0]!.resourceId}`,
    },
  )
}

async function draftInvoice(
  ask: Ask,
  { id, reference }: TaskClosing,
  material: TaskAttachment[],
  account: Key,
): Promise<Key> {
  if (!account) return null
  await ask(
    `mutation ($types: [DocumentTypeInput!]!) { upsertDocumentTypes(types: $types, idempotencyKey: "used-material") { ${ERRORS} } }`,
    { types: [INVOICE_TYPE] },
  )
  const lines = material.map((row) => ({
    ...lineOf(row),
    breakdown: (row.colour ?? row.size) ? [{ colour: row.colour, size: row.size, quantity: row.quantity }] : [],
  }))
  const { document } = await ask<{ document: { id: string } | null }>(
    `mutation ($input: DocumentInput!, $key: String) { saveDocument(input: $input, idempotencyKey: $key) { document { id } ${ERRORS} } }`,
    {
      input: {
        externalId: `task-invoice-${id}`,
        type: { externalId: INVOICE_TYPE.externalId },
        account: { externalId: account },
        reference,
        lines,
      },
      key: `invoice ${id}`,
    },
  )
  return document?.id ?? null
}

/** Takes the material out of stock, and drafts its invoice. Returns that invoice's id. Each step is done once, however often this runs. */
export async function bookMaterial(
  { sales, storeFor }: Dependencies,
  actor: Actor,
  closing: TaskClosing,
  material: TaskAttachment[],
): Promise<Key> {
  if (material.length === 0) return null
  const store = storeFor(actor)
  const principal = onBehalfOf(
    { ...actor, userId: closing.userId ?? undefined },
    'stock:write',
    'documents:write',
    'accounts:read',
    'settings:write',
  )
  const ask: Ask = (source, variables) => askSales(sales, principal, source, variables)
  const keep = (tx: Tx, data: { vans?: Vans; account?: Key }): Promise<unknown> =>
    tx.taskClosing.updateMany({ where: { id: closing.id }, data })

  /** Only a refusal proves that nothing is booked. So only then may `renew` read the key again, and store it for later attempts. */
  async function attempt<Result>(
    step: (key: Key) => Promise<Result>,
    key: Key,
    renew: (tx: Tx) => Promise<Key>,
  ): Promise<Result> {
    try {
      return await step(key)
    } catch (error) {
      const corrected = error instanceof Refusal ? await store.read(renew) : key
      if (corrected === key) throw error
      return step(corrected)
    }
  }

  const vans = { ...(closing.vans as Vans) }
  for (const [user, warehouse] of Object.entries(vans)) {
    const used = material.filter(({ resourceId }) => (resourceId ?? '') === user)
    await attempt(
      (key) => useStock(ask, closing, used, key),
      warehouse,
      async (tx) => {
        await keep(tx, { vans: Object.assign(vans, await findVans(tx, [user])) })
        return vans[user]!
      },
    )
    // A closing may wait for its account longer than Sales keeps an idempotency key.
    delete vans[user]
    await store.read((tx) => keep(tx, { vans }))
  }
  return attempt(
    (key) => draftInvoice(ask, closing, material, key),
    closing.account,
    async (tx) => {
      const { accountNumber } = await tx.task.findFirstOrThrow({ where: { id: closing.taskId } })
      await keep(tx, { account: accountNumber })
      return accountNumber
    },
  )
}
