import { PNG } from 'pngjs'
import { expect } from 'vitest'
import { ERRORS, faults, newCompany } from './client.ts'

const LINES = 'lines { description quantity price net policyDiscounts { ruleName ruleVersion percent amount } }'
const TOTALS = 'totals { lines allowances charges net vat gross payable vatBreakdown { category rate base amount } }'
const DOCUMENT = `document { id version status number date dueDate currency accountName ${LINES} ${TOTALS} } ${ERRORS}`

export const key = (externalId) => ({ externalId })
export const line = (item, quantity, fields) => ({ item: key(item), quantity: `${quantity}`, ...fields })
export const freeLine = (price, fields) => ({ description: 'Work', quantity: '1', price, vatRate: '0', ...fields })

export const nets = ({ lines }) => lines.map(({ net }) => net)
export const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10)

/** A wavy line, as a PNG in base64. */
export function signature() {
  const image = new PNG({ width: 240, height: 80 })
  for (let x = 0; x < 240; x++) image.data[4 * (240 * Math.round(40 + 30 * Math.sin(x / 14)) + x) + 3] = 255
  return PNG.sync.write(image).toString('base64')
}

/** A company with the account A, the item `hour` at 100 and the stocked item `valve` at 10, both at 19% VAT. */
export async function shop(account = {}, client) {
  client ??= await newCompany()
  await client.store('Account', [{ externalId: 'A', name: 'Acme', ...account }])
  await client.store('Item', [
    { externalId: 'hour', name: 'Hour', price: '100', vatRate: '19' },
    { externalId: 'valve', name: 'Valve', price: '10', vatRate: '19', tracksStock: true },
  ])
  const save = (input, idempotencyKey) =>
    client.ask(
      `mutation ($input: DocumentInput!, $idempotencyKey: String) { saveDocument(input: $input, idempotencyKey: $idempotencyKey) { ${DOCUMENT} } }`,
      {
        input: { account: key('A'), ...input },
        idempotencyKey,
      },
    )
  const issue = (id, idempotencyKey) =>
    client.ask(
      `mutation ($id: ID, $idempotencyKey: String) { issueDocument(document: { id: $id }, idempotencyKey: $idempotencyKey) { ${DOCUMENT} } }`,
      { id, idempotencyKey },
    )
  const draft = async (input) => (await save(input)).document.id
  const attempt = (name, args, selection = '') => client.call(name, args, `${selection} ${ERRORS}`)

  /** Runs an operation that must be accepted. */
  async function must(...request) {
    const payload = await attempt(...request)
    expect(payload.userErrors).toEqual([])
    return payload
  }
  const made = async (name, args) => (await must(name, args, DOCUMENT.replace(ERRORS, ''))).document
  const issued = async (input) =>
    made('issueDocument', {
      document: { id: (await made('saveDocument', { input: { account: key('A'), ...input } })).id },
    })
  const converting = (from, kind, more) => ({
    input: { documents: [from].flat().map(({ id }) => ({ id })), kind, ...more },
  })
  return {
    ...client,
    must,
    made,
    issued,
    /** The user errors of an operation, as `CODE at.the.path`. */
    refusal: async (name, args) => faults(await attempt(name, args)),
    converting,
    /** Converts, and issues the result. */
    convert: async (...request) =>
      made('issueDocument', { document: { id: (await made('convertDocuments', converting(...request))).id } }),
    cancel: ({ id }, lines) => made('cancelDocument', { document: { id }, lines }),
    show: ({ id }, fields) => client.call('document', { ref: { id } }, fields),
    pay: async (amount, fields) =>
      (
        await must(
          'collectPayment',
          { input: { account: key('A'), method: 'TRANSFER', amount, ...fields } },
          'collection { id number status matches { amount document { number } } }',
        )
      ).collection,
    openItems: async () =>
      (
        await client.call('openItems', { first: 500 }, 'nodes { openAmount document { number } collection { number } }')
      ).nodes.map((item) => `${(item.document ?? item.collection).number} ${item.openAmount}`),
    credit: async () =>
      (
        await client.call(
          'account',
          { ref: key('A') },
          'credit { openOrders unclearedCheques exposure available overdueDays }',
        )
      ).credit,
    levels: async (filter) =>
      (
        await client.call(
          'stockAvailability',
          { filter },
          'nodes { item { externalId } warehouse { externalId } colour size onHand reserved lots { lot onHand } }',
        )
      ).nodes
        .map(({ item, warehouse, colour, size, onHand, reserved, lots }) =>
          [
            warehouse.externalId,
            item.externalId,
            colour,
            size,
            onHand,
            reserved !== '0' && `(${reserved})`,
            ...lots.map((lot) => `${lot.lot}:${lot.onHand}`),
          ]
            .filter(Boolean)
            .join(' '),
        )
        .sort(),
    download: (path) => fetch(`${client.url}${path}`, { headers: { authorization: `Bearer ${client.token}` } }),
    save,
    issue,
    draft,
    book: async (input) => issue(await draft(input)),
    preview: (input, applyPolicy) =>
      client.ask(
        `query ($input: DocumentInput!, $applyPolicy: Boolean) { previewDocument(input: $input, applyPolicy: $applyPolicy) { ${LINES} ${TOTALS} ${ERRORS} } }`,
        { input, applyPolicy },
      ),
    applyPolicy: (id) =>
      client.ask(`mutation ($id: ID) { applyCommercialPolicy(document: { id: $id }) { ${DOCUMENT} } }`, { id }),
    receive: (lines, idempotencyKey) =>
      client.ask(
        `mutation ($lines: [StockLineInput!]!, $idempotencyKey: String) { receiveStock(input: { lines: $lines }, idempotencyKey: $idempotencyKey) { items { stock } ${ERRORS} } }`,
        { lines, idempotencyKey },
      ),
    settings: (input) =>
      client.ask(`mutation ($input: SalesSettingsInput!) { updateSalesSettings(input: $input) { ${ERRORS} } }`, {
        input,
      }),
    balance: async () => (await client.ask('{ account(ref: { externalId: "A" }) { balance } }')).balance,
    stock: async () => (await client.ask('{ item(ref: { externalId: "valve" }) { stock } }')).stock,
  }
}
