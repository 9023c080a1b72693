import { ERRORS, newCompany } from './client.ts'

const LINES = 'lines { description price net policyDiscounts { ruleName ruleVersion percent amount } }'
const TOTALS = 'totals { lines allowances charges net vat gross payable vatBreakdown { category rate base amount } }'
const DOCUMENT = `document { id version status number date dueDate currency accountName ${LINES} ${TOTALS} } ${ERRORS}`

export const key = (externalId) => ({ externalId })
export const line = (item, quantity, fields) => ({ item: key(item), quantity: `${quantity}`, ...fields })
export const freeLine = (price, fields) => ({ description: 'Work', quantity: '1', price, vatRate: '0', ...fields })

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
  return {
    ...client,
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
