import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { daysAgo, freeLine, key, line, nets, shop } from '../support/sales.ts'

const percents = async (company, input) =>
  (
    await company.call(
      'previewDocument',
      { input: { account: key('A'), ...input } },
      'lines { discountPercents totalDiscountPercent }',
    )
  ).lines.map((each) => `${each.discountPercents} = ${each.totalDiscountPercent}`)

test("the settings say which slot holds the item's, the account's, the user's and the gift discount", async () => {
  const company = await shop({ discountPercent: '5' })
  await company.store('Item', [{ externalId: 'hour', discountPercent: '10' }])
  const lines = [
    line('hour', 1),
    line('hour', 1, { userDiscountPercent: '20' }),
    line('hour', 1, { gift: true }),
    line('hour', 1, { discountPercents: [] }),
    freeLine('1'),
  ]
  expect(await percents(company, { lines })).toEqual([
    '10,5 = 14.5',
    '10,5,20 = 31.6',
    '10,5,100 = 100',
    ' = 0',
    ' = 0',
  ])
  await company.settings({
    itemDiscountSlot: 3,
    accountDiscountSlot: 1,
    userDiscountSlot: 1,
    giftDiscountSlot: 2,
    discountMethod: 'CUMULATIVE',
  })
  expect(await percents(company, { lines: lines.slice(0, 3) })).toEqual(['5,0,10 = 15', '20,0,10 = 30', '0,100 = 100'])
})

test('the maximum discount counts every way to take money off a line', async () => {
  const company = await shop()
  await company.settings({ maxDiscountPercent: '10' })
  await company.store('Item', [{ externalId: 'valve', maxDiscountPercent: '50' }])
  const refused = async (lines, more) =>
    faults(await company.preview({ lines, ...more })).map(
      (fault) => fault.replace('DISCOUNT_TOO_HIGH input.lines.', '')[0],
    )
  const lines = [
    line('hour', 1, { discountPercents: ['10'] }),
    line('hour', 1, { discountPercents: ['6', '5'] }),
    line('hour', 1, { discountAmount: '10.01' }),
    line('hour', 1, { gift: true }),
    line('valve', 1, { userDiscountPercent: '50' }),
  ]
  expect(await refused(lines)).toEqual(['1', '2', '3'])
  expect([
    await refused([line('hour', 1)], { allocatedDiscount: '10' }),
    await refused([line('hour', 1)], { allocatedDiscount: '11' }),
  ]).toEqual([[], ['0']])
  await company.settings({ maxDiscountExempts100: true })
  expect(await refused(lines)).toEqual(['1', '2'])
  await company.settings({ maxDiscountChecksUserOnly: true })
  expect(await refused([...lines, line('hour', 1, { userDiscountPercent: '11' })])).toEqual(['5'])
})

test('locked fields need their scope, and a draft keeps what someone with it has set', async () => {
  const company = await shop({ discountPercent: '5' })
  await company.settings({ lockedFields: ['PRICE', 'DISCOUNT_2', 'AMOUNTS'] })
  const clerk = await company.narrowed('documents:write')
  const save = async (input) =>
    faults(await clerk.call('saveDocument', { input: { account: key('A'), ...input } }, 'userErrors { code path }'))
  expect(await save({ lines: [line('hour', 1, { price: '100.0', userDiscountPercent: '3' })] })).toEqual([])
  expect(
    await save({
      allocatedDiscount: '1',
      allowances: [{ amount: '1' }],
      lines: [line('hour', 1, { price: '100', pricePer: '2', discountPercents: ['0', '6'], chargeAmount: '-1' })],
    }),
  ).toEqual(
    ['lines.0.price', 'lines.0.discountPercents', 'lines.0.chargeAmount', 'allocatedDiscount', 'allowances'].map(
      (path) => `NOT_EDITABLE input.${path}`,
    ),
  )
  const reduced = line('hour', 1, { discountAmount: '9' })
  await company.draft({ externalId: 'd', lines: [reduced] })
  expect(await save({ externalId: 'd', lines: [reduced, reduced] })).toEqual([
    'NOT_EDITABLE input.lines.1.discountAmount',
  ])
  await company.draft({ externalId: 'd', lines: [line('hour', 1, { price: '80' })] })
  expect(await save({ externalId: 'd', lines: [line('hour', 2, { price: '80' })] })).toEqual([])
  expect(
    faults(
      await clerk.call('updateDocumentLines', { document: key('d'), set: { price: '70' } }, 'userErrors { code path }'),
    ),
  ).toEqual(['NOT_EDITABLE document.lines.0.price'])
})

test('a field is set on many lines at once', async () => {
  const company = await shop({ discountPercent: '50' })
  const document = { id: await company.draft({ lines: [line('hour', 1), line('valve', 1), line('hour', 2)] }) }
  const update = async (set, positions) => company.made('updateDocumentLines', { document, set, positions })
  expect(nets(await update({ userDiscountPercent: '10' }))).toEqual(['45.00', '4.50', '90.00'])
  expect(nets(await update({ price: '20' }, [1, 3]))).toEqual(['9.00', '4.50', '18.00'])
  expect(nets(await update({ gift: true }, [2]))).toEqual(['9.00', '0.00', '18.00'])
  expect((await update({ gift: false, vatCategory: 'AE' })).totals).toMatchObject({ net: '32.00', vat: '0.00' })
  expect(await company.refusal('updateDocumentLines', { document, set: {}, positions: [4] })).toEqual([
    'NOT_FOUND positions.0',
  ])
  expect(await company.refusal('updateDocumentLines', { document, set: {}, version: 1 })).toEqual([
    'VERSION_CONFLICT version',
  ])
})

test('totals by group add up to those of the document', async () => {
  const company = await shop()
  await company.store('Item', [
    {
      externalId: 'valve',
      family: 'parts',
      weight: '0.5',
      volume: '0.2',
      price: '1.03',
      units: [{ name: 'box', equals: '10' }],
    },
    { externalId: 'hour', family: 'work', price: '1.03' },
  ])
  const lines = [line('valve', 1), line('hour', 1), line('valve', 2, { unit: 'box', gift: true })]
  const TOTALS = '{ key quantity giftQuantity weight volume listValue discount discountPercent net vat }'
  const { totals } = await company.call(
    'previewDocument',
    { input: { lines } },
    `totals { vat allLines ${TOTALS} groups(by: FAMILY) ${TOTALS} }`,
  )
  expect(totals).toMatchObject({
    vat: '0.39',
    allLines: {
      quantity: '22',
      giftQuantity: '20',
      weight: '10.5',
      volume: '4.2',
      listValue: '22.66',
      discount: '20.60',
      discountPercent: '90.91',
      net: '2.06',
      vat: '0.39',
    },
    groups: [
      { key: 'parts', quantity: '21', net: '1.03', vat: '0.20' },
      { key: 'work', weight: '0', vat: '0.19' },
    ],
  })
})

test('an unknown unit, colour or lot, and a breakdown that does not add up, are named', async () => {
  const company = await shop()
  await company.store('Item', [{ externalId: 'valve', colours: ['red'] }])
  const lines = [
    line('hour', 1, { unit: 'crate', lot: 'x' }),
    line('valve', 3, {
      breakdown: [
        { colour: 'blue', quantity: '1' },
        { colour: 'red', size: 'M', quantity: '1' },
      ],
    }),
  ]
  expect(faults(await company.preview({ lines }))).toEqual([
    'UNKNOWN_UNIT input.lines.0.unit',
    'UNKNOWN_LOT input.lines.0.lot',
    'UNKNOWN_VARIANT input.lines.1.breakdown.0.colour',
    'UNKNOWN_VARIANT input.lines.1.breakdown.1.size',
    'BREAKDOWN_MISMATCH input.lines.1.breakdown',
  ])
})

test("a document's type decides its series, its minimum, and whether it moves stock and checks credit", async () => {
  const company = await shop({ creditLimit: '0' })
  await company.store('Series', [
    {
      externalId: 's',
      prefix: 'ΤΙΜ',
      code: 'Α',
      prefixSeparator: '/',
      numberSeparator: '',
      digits: 3,
      firstNumber: 999,
    },
  ])
  await company.store('DocumentType', [
    { externalId: 'free', name: 'Free', kind: 'INVOICE', series: key('s'), movesStock: false, checksCredit: false },
    { externalId: 'QUOTATION', minimumValue: '100' },
  ])
  const input = { type: key('free'), lines: [line('valve', 1)] }
  expect([(await company.issued(input)).number, await company.stock()]).toEqual(['ΤΙΜ/Α999', '0'])
  expect(faults(await company.book(input))).toEqual(['SERIES_FULL document.series'])
  expect(faults(await company.book({ kind: 'QUOTATION', lines: [freeLine('99.99')] }))).toEqual([
    'BELOW_MINIMUM document.lines',
  ])
  expect((await company.issued({ kind: 'QUOTATION', lines: [freeLine('100')] })).number).toBe('QUO-000001')
  expect(faults(await company.upsert('Series', [{ externalId: 's', prefix: 'X' }]))).toEqual(['IN_USE series.0.prefix'])
})

test('two devices never get the same number', async () => {
  const company = await shop()
  const series = (device, code, more) => ({ device, kind: 'INVOICE', prefix: 'V', code, ...more })
  await company.store('Series', [series('one', '1', { numberSeparator: '' }), series('two', '2')])
  const numbers = await Promise.all(
    ['one', 'two', 'one'].map(async (device) => (await company.issued({ device, lines: [freeLine('1')] })).number),
  )
  expect(numbers.sort()).toEqual(['V-1000001', 'V-1000002', 'V-2-000001'])
  expect(
    faults(
      await company.upsert('Series', [
        series('three', '11', { numberSeparator: '', digits: 5 }),
        { prefix: 'INV' },
        series('two', '4'),
      ]),
    ),
  ).toEqual(['SERIES_OVERLAP series.0.prefix', 'SERIES_OVERLAP series.1.prefix', 'DUPLICATE series.2.device'])
  expect(faults(await company.book({ device: 'three', lines: [freeLine('1')] }))).toEqual(['NO_SERIES document.device'])
})

test('a draft is proposed from what the account bought and kept', async () => {
  const company = await shop()
  await company.receive([line('valve', 100)])
  const first = await company.issued({ date: daysAgo(20), lines: [line('valve', 10), line('hour', 1)] })
  await company.issued({ date: daysAgo(10), lines: [line('valve', 5), line('valve', 9, { gift: true })] })
  await company.issued({ date: daysAgo(200), lines: [line('valve', 50)] })
  await company.convert(first, 'CREDIT_NOTE', { lines: [{ position: 1, quantity: '2' }] })
  await company.store('Item', [{ externalId: 'valve', price: '12' }])
  const propose = async (more) =>
    (await company.made('proposeDocument', { input: { account: key('A'), ...more } })).lines.map(
      ({ description, quantity, price }) => `${quantity} ${description} at ${price}`,
    )
  expect([await propose(), await propose({ minInvoices: 2 }), await propose({ days: 15 })]).toEqual([
    ['7 Valve at 12', '1 Hour at 100'],
    ['7 Valve at 12'],
    ['3 Valve at 12'],
  ])
  expect(await company.refusal('proposeDocument', { input: { account: key('A'), days: 1 } })).toEqual([
    'NO_HISTORY input.account',
  ])
})

test('a draft can be deleted, and an issued document cannot', async () => {
  const company = await shop()
  const [draft, issued] = [
    await company.draft({ lines: [freeLine('1')] }),
    await company.issued({ lines: [freeLine('1')] }),
  ]
  expect(await company.refusal('deleteDrafts', { documents: [{ id: draft }, { id: issued.id }] })).toEqual([
    'ALREADY_ISSUED documents.1',
  ])
  await company.must('deleteDrafts', { documents: [{ id: draft }] })
  expect(await company.call('documents', {}, 'totalCount')).toEqual({ totalCount: 1 })
})

test('a discount that is spread over carried lines counts towards their maximum', async () => {
  const company = await shop()
  const order = await company.issued({ kind: 'ORDER', lines: [line('hour', 1, { userDiscountPercent: '5' })] })
  await company.settings({ maxDiscountPercent: '10' })
  const lines = [{ source: { document: { id: order.id }, position: 1 }, quantity: '1' }]
  const spread = async (allocatedDiscount) => faults(await company.save({ lines, allocatedDiscount }))
  expect([await spread('5'), await spread('6')]).toEqual([[], ['DISCOUNT_TOO_HIGH input.lines.0.discountPercents']])
})

test('an item without a price is proposed from its list, or else at its last price before discounts', async () => {
  const company = await shop({ discountPercent: '10' })
  await company.store('Item', [{ externalId: 'hour', price: null }])
  await company.issued({ pricesIncludeVat: true, lines: [line('hour', 2, { price: '119' })] })
  const propose = async () => (await company.made('proposeDocument', { input: { account: key('A') } })).lines
  expect(await propose()).toMatchObject([{ price: '100', net: '180.00' }])
  await company.store('PriceList', [{ externalId: 'all', name: 'All' }])
  await company.must('setPrices', { list: key('all'), prices: [{ item: key('hour'), price: '120' }] })
  expect(await propose()).toMatchObject([{ price: '120', net: '216.00' }])
})
