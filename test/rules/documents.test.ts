import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { upload } from '../support/files.ts'
import { assigning, checking, EVALUATION, NOTICES, storeRules } from '../support/rules.ts'
import { key, line, nets, shop, signature } from '../support/sales.ts'

async function ruled(rules, subject = 'DOCUMENT') {
  const company = await shop()
  await company.receive([line('valve', 100)])
  await storeRules(company, subject, rules)
  return company
}

test('from ten units a price is 80%, in a preview, a form, a save and an import alike', async () => {
  const company = await ruled({
    price: assigning(['NEW_LINE', 'FIELD_CHANGE'], 'line.price', 'line.item.price * 0.8', {
      watch: ['line.quantity'],
      condition: 'line.quantity >= 10',
    }),
    note: assigning('SAVE', 'document.note', '"Net " + string(document.net)', { position: 2 }),
    first: assigning('SAVE', 'document.note', '"overwritten"', { position: 1 }),
    zero: { on: ['AFTER_SAVE'], condition: 'line.quantity == 0', execute: { action: 'DELETE_LINES' } },
  })
  const input = {
    account: key('A'),
    lines: [line('hour', 9), line('valve', 0), line('hour', 10), line('hour', 10, { price: '95' })],
  }
  expect(nets(await company.preview(input))).toEqual(['900.00', '800.00', '950.00'])
  expect(await company.call('evaluateDocumentRules', { input }, EVALUATION)).toMatchObject({
    assigned: [
      { field: 'document.note', line: null, value: 'Net 2650' },
      { field: 'line.price', line: 2, value: '80' },
    ],
    removedLines: [1],
  })
  const { document } = await company.save({ ...input, externalId: 'D' })
  expect([nets(document), (await company.save({ ...input, externalId: 'D' })).document.version]).toEqual([
    ['900.00', '800.00', '950.00'],
    1,
  ])
  const file = JSON.stringify([{ externalId: 'I', account: 'A', lines: [{ item: 'hour', quantity: 20 }] }])
  expect(await upload(company, 'documents', file)).toMatchObject({ createdCount: 1 })
  expect(await company.call('document', { ref: key('I') }, 'note')).toEqual({ note: 'Net 1600' })
})

test('gift lines move to a gift document when an invoice is issued, and each piece leaves stock once', async () => {
  const company = await ruled({
    gifts: {
      types: ['INVOICE'],
      on: ['AFTER_SAVE'],
      condition: 'line.net == 0',
      execute: { action: 'MOVE_LINES', toType: 'GIFT' },
    },
  })
  await company.store('PolicyRule', [
    { name: 'Tenth free', maxUses: 1, action: { freeGoods: { buy: '10', get: 1, item: key('valve') } } },
  ])
  const invoice = await company.issued({
    applyPolicy: true,
    lines: [line('valve', 2, { gift: true }), line('valve', 10)],
  })
  expect(
    await company.show(
      invoice,
      'lines { position quantity } policy { applied { ruleName } } splitInto { number lines { quantity } splitFrom { number } }',
    ),
  ).toEqual({
    lines: [{ position: 1, quantity: '10' }],
    policy: { applied: [] },
    splitInto: [
      { number: 'GFT-000001', lines: [{ quantity: '2' }, { quantity: '1' }], splitFrom: { number: 'INV-000001' } },
    ],
  })
  expect([await company.stock(), await company.balance()]).toEqual(['87', '119.00'])
  expect((await company.issued({ applyPolicy: true, lines: [line('valve', 10)] })).lines).toHaveLength(1)
  expect(await company.stock()).toBe('77')
  // Where the gifts are not in stock, neither document is issued.
  expect(faults(await company.book({ lines: [line('valve', 70), line('valve', 8, { gift: true })] }))[0]).toMatch(
    'INSUFFICIENT_STOCK',
  )
  expect([await company.stock(), await company.balance()]).toEqual(['77', '238.00'])
})

test('a signature and automatic policy can depend on a condition', async () => {
  const company = await ruled({
    sign: assigning('BEFORE_SAVE', 'document.requiresSignature', 'document.paymentMethod != "CASH"'),
    policy: assigning('BEFORE_SAVE', 'document.applyPolicy', 'true', {
      condition: 'lines.exists(l, l.item.isComposite)',
    }),
  })
  await company.store('Item', [
    { externalId: 'kit', name: 'Kit', price: '50', vatRate: '19', components: [{ item: key('valve'), quantity: '2' }] },
  ])
  await company.store('PolicyRule', [{ name: 'Tenth off', action: { percentOff: '10' } }])
  const [cash, owed] = [
    await company.issued({ paymentMethod: 'CASH', lines: [line('hour', 1)] }),
    await company.issued({ lines: [line('hour', 1), line('kit', 1)] }),
  ]
  expect([nets(cash), nets(owed)]).toEqual([['100.00'], ['90.00', '45.00']])
  const awaiting = async () =>
    (await company.call('documents', { filter: { awaitsSignature: true } }, 'nodes { id }')).nodes
  expect(await awaiting()).toEqual([{ id: owed.id }])
  await company.must('signDocument', { document: { id: owed.id }, name: 'Buyer', image: signature() })
  expect(await awaiting()).toEqual([])
})

test('every way to a document meets the checks, and one approval serves one document', async () => {
  const company = await ruled({
    large: checking({ expression: 'document.net <= 500', level: 'APPROVAL' }, { types: ['ORDER'] }),
    reference: checking(
      { expression: 'has(document.reference)', level: 'WARNING' },
      { types: ['INVOICE'], condition: 'document.status == "ISSUED"' },
    ),
    cheap: checking('line.price >= 5'),
  })
  const order = { input: { account: key('A'), kind: 'ORDER', lines: [line('hour', 6)] } }
  const save = () => company.call('saveDocument', order, 'document { id } userErrors { code requestCode }')
  await company.must('approveRequest', { code: (await save()).userErrors[0].requestCode })
  const { document } = await save()
  expect((await save()).userErrors[0].code).toBe('APPROVAL_REQUIRED')
  expect(await company.refusal('updateDocumentLines', { document, set: { price: '4' } })).toEqual([
    'RULE_BROKEN document.lines.0',
  ])
  await company.made('issueDocument', { document })

  const quotation = await company.issued({ kind: 'QUOTATION', lines: [line('hour', 7)] })
  expect(await company.refusal('convertDocuments', company.converting(quotation, 'ORDER'))).toEqual([
    'APPROVAL_REQUIRED input',
  ])
  const { id } = await company.made('convertDocuments', company.converting(quotation, 'INVOICE'))
  expect(await company.refusal('issueDocument', { document: { id } })).toEqual(['RULE_WARNING document'])
  await company.made('issueDocument', { document: { id }, answers: { acknowledge: ['reference'] } })

  await company.cancel(document)
  expect(await company.refusal('reopenDocument', { document })).toEqual(['APPROVAL_REQUIRED document'])
})

test('a bad value is blamed on the rule that has assigned it', async () => {
  const company = await ruled({
    generous: assigning('BEFORE_SAVE', 'line.userDiscountPercent', 'line.quantity * 60'),
    note: assigning('BEFORE_SAVE', 'document.note', '"Fine"'),
  })
  const [{ id }] = await storeRules(company, 'COLLECTION', {
    wordy: assigning('SAVE', 'collection.bank', `"${'x'.repeat(300)}"`),
  })
  const errorsOf = async (name, input) =>
    (await company.call(name, { input }, 'userErrors { path message ruleId }')).userErrors
  expect(
    await errorsOf('saveDocument', { kind: 'ORDER', account: key('A'), lines: [line('hour', 1), line('hour', 2)] }),
  ).toMatchObject([
    {
      path: ['input', 'lines', '1', 'userDiscountPercent'],
      message: expect.stringMatching(/^The rule "generous" has assigned/),
    },
  ])
  expect(await errorsOf('collectPayment', { account: key('A'), method: 'CASH', amount: '5' })).toMatchObject([
    { path: ['input', 'bank'], ruleId: id },
  ])
})

test('collections have rules by their method, also where an invoice takes the cash', async () => {
  const company = await ruled(
    {
      limit: checking('collection.amount <= 200', { types: ['CASH'] }),
      bank: assigning('LOAD', 'collection.bank', '"Bank of " + account.name', { types: ['TRANSFER'] }),
      over: checking({ expression: 'collection.amount <= account.balance', level: 'INFO' }),
    },
    'COLLECTION',
  )
  const input = { account: key('A'), method: 'TRANSFER', amount: '300' }
  expect(await company.call('evaluateCollectionRules', { input }, EVALUATION)).toMatchObject({
    assigned: [{ value: 'Bank of Acme' }],
    messages: [{ ruleName: 'over' }],
  })
  expect(await company.call('collectPayment', { input }, `collection { bank } ${NOTICES} ${ERRORS}`)).toMatchObject({
    collection: { bank: 'Bank of Acme' },
    notices: [{ code: 'RULE_INFO' }],
  })
  expect(await company.refusal('collectPayment', { input: { ...input, method: 'CASH' } })).toEqual([
    'RULE_BROKEN input',
  ])
  expect(faults(await company.book({ paymentMethod: 'CASH', lines: [line('hour', 2)] }))).toEqual([
    'RULE_BROKEN document',
  ])
  expect(await company.balance()).toBe('-300.00')
})
