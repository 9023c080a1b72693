import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { daysAgo, key, line, shop } from '../support/sales.ts'

test('stock is counted in dozens, and exactly one piece leaves', async () => {
  const company = await shop()
  await company.store('Item', [{ externalId: 'valve', unit: 'dozen', units: [{ name: 'piece', count: '12' }] }])
  await company.receive([line('valve', 1)])
  const piece = line('valve', 1, { unit: 'piece' })
  expect((await company.issued({ lines: [piece] })).totals.net).toBe('0.83')
  expect(await company.call('item', { ref: key('valve') }, 'stock(unit: "piece")')).toEqual({ stock: '11' })
  expect(
    (await company.issued({ lines: [line('valve', 6, { unit: 'piece' }), ...Array(5).fill(piece)] })).lines[0].net,
  ).toBe('5.00')
  expect([await company.stock(), await company.levels(), faults(await company.book({ lines: [piece] }))]).toEqual([
    '0',
    [],
    ['INSUFFICIENT_STOCK document.lines.0.quantity'],
  ])
  expect(faults(await company.upsert('Item', [{ externalId: 'valve', unit: 'gross' }]))).toEqual([
    'IN_USE items.0.unit',
  ])
})

test.each([
  ['NONE', [true, true, true]],
  ['ON_HAND', [false, true, true]],
  ['UNRESERVED', [false, false, true]],
  ['STRICT', [false, false, false]],
])(
  'with 5 in stock and 4 reserved, the check %s decides a sale of 6, a sale of 2 and an order of 2',
  async (stockCheck, expected) => {
    const outcomes = []
    for (const [index, [kind, quantity]] of [
      ['INVOICE', 6],
      ['INVOICE', 2],
      ['ORDER', 2],
    ].entries()) {
      const company = await shop()
      if (index === 1) await company.store('Warehouse', [{ externalId: 'main', name: 'Main', stockCheck }])
      else await company.settings({ stockCheck })
      await company.receive([line('valve', 5)])
      const order = await company.issued({ kind: 'ORDER', lines: [line('valve', 4)] })
      outcomes.push((await company.book({ kind, lines: [line('valve', quantity)] })).userErrors.length === 0)
      if (kind === 'ORDER') await company.convert(order, 'DELIVERY_NOTE')
    }
    expect(outcomes).toEqual(expected)
  },
)

test('lots leave by expiry, never expired, and a return goes back to its own', async () => {
  const company = await shop()
  await company.store('Item', [{ externalId: 'valve', tracksLots: true }])
  const lot = (code, days) => line('valve', 3, { lot: code, expiresOn: daysAgo(days) })
  await company.must('receiveStock', { input: { lines: [lot('late', -90), lot('soon', -9), lot('old', 2)] } })
  const invoice = await company.convert(
    await company.issued({ kind: 'DELIVERY_NOTE', lines: [line('valve', 2), line('valve', 2)] }),
    'INVOICE',
  )
  expect(await company.levels()).toEqual(['main valve 5 old:3 late:2'])
  expect((await company.book({ lines: [line('valve', 3)] })).userErrors).toMatchObject([
    { message: 'Valve: 3 needed, 2 in stock and not expired.' },
  ])
  expect(
    [
      faults(await company.book({ lines: [line('valve', 1, { lot: 'old' }), line('valve', 1, { lot: 'none' })] })),
      faults(await company.book({ kind: 'CREDIT_NOTE', lines: [line('valve', 1)] })),
      faults(await company.receive([line('valve', 1), lot('late', 0)])),
    ].flat(),
  ).toEqual([
    'LOT_EXPIRED document.lines.0.lot',
    'UNKNOWN_LOT document.lines.1.lot',
    'REQUIRED document.lines.0.lot',
    'EXPIRY_MISMATCH input.lines.1.expiresOn',
    'REQUIRED input.lines.0.lot',
  ])
  await company.convert(invoice, 'CREDIT_NOTE', { lines: [{ position: 2 }] })
  await company.must('writeOffStock', { input: { lines: [line('valve', 3, { lot: 'old' })] } })
  expect([await company.levels(), await company.levels({ lot: 'soon' }), await company.levels({ lot: 'old' })]).toEqual(
    [['main valve 4 soon:1 late:3'], ['main valve 4 soon:1'], []],
  )
})

test('a composite item moves its components, as they were when it was ordered', async () => {
  const company = await shop()
  const components = [
    { item: key('valve'), quantity: '3' },
    { item: key('hour'), quantity: '1' },
  ]
  await company.store('Item', [{ externalId: 'kit', name: 'Kit', price: '50', vatRate: '19', components }])
  await company.receive([line('valve', 10)])
  const order = await company.issued({ kind: 'ORDER', lines: [line('kit', 2)] })
  const invoice = await company.convert(order, 'INVOICE', { lines: [{ position: 1, quantity: '1' }] })
  expect(await company.levels()).toEqual(['main valve 7 (3)'])
  await company.store('Item', [{ externalId: 'kit', components: components.slice(1) }])
  await company.convert(invoice, 'CREDIT_NOTE')
  await company.cancel(order)
  expect(await company.levels()).toEqual(['main valve 10'])
})

test("a van's day is loaded, sold, counted and settled", async () => {
  const company = await shop()
  await company.store('Warehouse', [{ externalId: 'van', name: 'Van', kind: 'VAN' }])
  await company.store('Item', [{ externalId: 'seal', name: 'Seal', tracksStock: true }])
  const warehouse = key('van')
  await company.receive([line('valve', 30), line('seal', 2)])
  await company.must('transferStock', {
    input: { to: warehouse, lines: [line('valve', 20), line('seal', 2)], note: 'Morning' },
  })
  expect(faults(await company.book({ warehouse, lines: [line('valve', 21)] }))).toEqual([
    'INSUFFICIENT_STOCK document.lines.0.quantity',
  ])
  await company.issued({ warehouse, paymentMethod: 'CASH', lines: [line('valve', 5)] })
  await company.convert(await company.issued({ warehouse, lines: [line('valve', 3)] }), 'CREDIT_NOTE', {
    lines: [{ position: 1, quantity: '1' }],
  })
  await company.pay('10', { warehouse, method: 'CASH' })
  await company.pay('5', { warehouse, method: 'CHEQUE', reference: '1' })
  await company.must('writeOffStock', { input: { warehouse, lines: [line('valve', 2)] } })
  await company.must('countStock', { input: { warehouse, lines: [line('valve', 6), line('valve', 4)] } })
  await company.must('transferStock', { input: { from: warehouse, lines: [line('valve', 6)] } })
  const settle = (date) =>
    company.call(
      'vanSettlement',
      { warehouse, date },
      'cash stock { opening loaded sold returned unloaded damaged counted closing } documents { kind paymentMethod gross } collections { method amount }',
    )
  const day = await settle()
  expect([
    day.cash,
    ...[day.stock, day.documents, day.collections].map((rows) => rows.map((row) => Object.values(row).join(' '))),
  ]).toEqual([
    '69.50',
    ['0 20 8 1 6 2 -1 4', '0 2 0 0 0 0 0 2'],
    ['CREDIT_NOTE ON_ACCOUNT 11.90', 'INVOICE CASH 59.50', 'INVOICE ON_ACCOUNT 35.70'],
    ['CASH 69.50', 'CHEQUE 5.00'],
  ])
  expect([(await settle(daysAgo(1))).stock, (await settle(daysAgo(-1))).stock[0]]).toMatchObject([
    [],
    { opening: '4', sold: '0', closing: '4' },
  ])
  const { nodes } = await company.call(
    'stockMovements',
    { filter: { warehouse, item: key('valve') } },
    'nodes { kind note }',
  )
  expect([nodes[0].note, nodes.map(({ kind }) => kind).join(' ')]).toEqual([
    'Morning',
    'LOADING SALE SALE RETURN DAMAGE COUNT UNLOADING',
  ])
  expect(
    await company.call('item', { ref: key('valve') }, 'all: stock van: stock(warehouse: { externalId: "van" })'),
  ).toEqual({ all: '20', van: '4' })
  await company.must('countStock', { input: { warehouse, complete: true, lines: [line('valve', 4)] } })
  expect(await company.levels({ warehouse })).toEqual(['van valve 4'])
})

test('a warehouse can be counted as empty', async () => {
  const company = await shop()
  await company.receive([line('valve', 3)])
  expect(await company.refusal('countStock', { input: { lines: [] } })).toEqual(['REQUIRED input.lines'])
  await company.must('countStock', { input: { lines: [], complete: true } })
  expect(await company.levels()).toEqual([])
})

test('a lot that could move nothing is refused', async () => {
  const company = await shop()
  await company.store('Item', [{ externalId: 'valve', tracksLots: true }])
  await company.receive([line('valve', 5, { lot: 'a' }), line('valve', 5, { lot: 'b' })])
  const delivery = await company.issued({ kind: 'DELIVERY_NOTE', lines: [line('valve', 2), line('hour', 1)] })
  expect([
    await company.refusal(
      'convertDocuments',
      company.converting(delivery, 'INVOICE', { lines: [{ position: 1, lot: 'b' }] }),
    ),
    await company.refusal('cancelDocument', { document: { id: delivery.id }, lines: [{ position: 2, lot: 'b' }] }),
  ]).toEqual([['TERMS_ARE_KEPT input.lines.0.lot'], ['UNKNOWN_LOT lines.0.lot']])
})
