import { quote, type Actor, type Subgraph } from '@fieldgraph/platform'
import type { TaskAttachment, TaskClosing } from '../database.ts'
import { askSales, onBehalfOf } from '../work/ask-sales.ts'

const ERRORS = 'userErrors { code message }'

/** The stock has left the van by then, so issuing such an invoice must not move it again. */
const INVOICE_TYPE = { externalId: 'used-material', name: 'Invoice', kind: 'INVOICE', movesStock: false }

/** Takes the material out of stock, and drafts its invoice. Returns that invoice's id. Either step is done once, however often this runs. */
export async function bookMaterial(
  sales: Subgraph,
  actor: Actor,
  { id, taskId, warehouse, account, reference }: TaskClosing,
  material: TaskAttachment[],
): Promise<string | null> {
  if (material.length === 0) return null
  const principal = onBehalfOf(actor, 'stock:write', 'documents:write', 'accounts:read', 'settings:write')
  const ask = <Data>(source: string, variables: Record<string, unknown>): Promise<Data> =>
    askSales<Data>(sales, principal, source, variables)
  const lines = material.map(({ product, quantity, unitOfMeasure: unit, colour, size, lot }) => ({
    item: { externalId: product },
    quantity,
    unit,
    colour,
    size,
    lot,
  }))
  await ask(
    `mutation ($input: UseStockInput!, $key: String) { useStock(input: $input, idempotencyKey: $key) { ${ERRORS} } }`,
    {
      input: { warehouse: warehouse && { externalId: warehouse }, lines, note: `Task ${quote(reference ?? taskId)}` },
      key: `stock ${id}`,
    },
  )
  if (!account) return null

  await ask(
    `mutation ($types: [DocumentTypeInput!]!) { upsertDocumentTypes(types: $types, idempotencyKey: "used-material") { ${ERRORS} } }`,
    { types: [INVOICE_TYPE] },
  )
  const invoiced = lines.map(({ colour, size, ...line }) => ({
    ...line,
    breakdown: (colour ?? size) ? [{ colour, size, quantity: line.quantity }] : [],
  }))
  const { document } = await ask<{ document: { id: string } | null }>(
    `mutation ($input: DocumentInput!, $key: String) { saveDocument(input: $input, idempotencyKey: $key) { document { id } ${ERRORS} } }`,
    {
      input: {
        externalId: `task-invoice-${id}`,
        type: { externalId: INVOICE_TYPE.externalId },
        account: { externalId: account },
        reference,
        lines: invoiced,
      },
      key: `invoice ${id}`,
    },
  )
  return document?.id ?? null
}
