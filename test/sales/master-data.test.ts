import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { actingAs } from '../support/oauth.ts'
import { key, line, shop } from '../support/sales.ts'

const keys = async (company, list, filter, more) =>
  (await company.call(list, { filter, ...more }, 'nodes { externalId }')).nodes.map(({ externalId }) => externalId)

test('a tax number is checked by its country, stored in one form, and found again', async () => {
  const company = await shop()
  const rows = [
    { externalId: 'de', name: 'x', taxNumber: 'de 136 695 976' },
    {
      externalId: 'gr',
      name: 'x',
      taxNumber: '094259216',
      address: { country: 'gr' },
      contacts: [{ name: 'Desk', email: 'desk@example.com' }],
    },
  ]
  expect(await company.store('Account', rows, { select: 'taxNumber contacts { name phone }' })).toEqual([
    { taxNumber: 'DE136695976', contacts: [] },
    { taxNumber: 'EL094259216', contacts: [{ name: 'Desk', phone: null }] },
  ])
  expect(
    faults(
      await company.upsert('Account', [
        { name: 'x', taxNumber: 'DE136695977' },
        { name: 'x', taxNumber: '136695976' },
        { name: 'x', address: { country: 'Germany' } },
      ]),
    ),
  ).toEqual([
    'INVALID_TAX_NUMBER accounts.0.taxNumber',
    'INVALID_TAX_NUMBER accounts.1.taxNumber',
    'UNKNOWN_COUNTRY accounts.2.address.country',
  ])
  const check = (client, taxNumber, country) =>
    client.call('checkTaxNumber', { taxNumber, country }, 'isValid isCustomer accounts { externalId }')
  expect(await check(company, '136695976', 'DE')).toEqual({ isValid: true, isCustomer: true, accounts: [key('de')] })
  expect(await check(company, 'NL004495445B01')).toMatchObject({ isValid: true, isCustomer: false })
  expect(await check(company, 'EL094259217')).toMatchObject({ isValid: false })
  expect(await check(company, '12345', 'AQ')).toMatchObject({ isValid: null })
  expect(await check(await actingAs(company, 'salesperson'), 'EL094259216')).toEqual({
    isValid: true,
    isCustomer: true,
    accounts: [],
  })
})

test('a salesperson cannot lift the credit limit of their own account', async () => {
  const seller = await actingAs(await shop(), 'salesperson')
  await seller.store('Account', [{ externalId: 'own', name: 'Own', creditLimit: '100' }])
  expect(faults(await seller.upsert('Account', [{ externalId: 'own', creditLimit: null }]))).toEqual([
    'NOT_EDITABLE accounts.0.creditLimit',
  ])
})

test("search crosses case, accents and scripts, and follows the company's mappings", async () => {
  const company = await shop()
  await company.store('Account', [
    { externalId: 'g', name: 'Χρήστος Παπαδόπουλος', address: { city: 'Θεσσαλονίκη' }, pricingGroup: 'retail' },
    { externalId: 'l', name: 'Papadopoulos & Müller', active: false, priceZone: 'north' },
  ])
  const found = (text) => keys(company, 'accounts', { text })
  expect(await Promise.all(['papadop', 'ΠΑΠΑΔΟΠ', 'xristos thessal', 'MULLER', 'mueller', '%'].map(found))).toEqual([
    ['g', 'l'],
    ['g', 'l'],
    ['g'],
    ['l'],
    [],
    [],
  ])
  await company.settings({ searchMappings: [{ from: 'ü', to: 'ue' }] })
  await company.store('Account', [{ externalId: 'g', name: 'Renamed' }])
  expect(await Promise.all(['mueller', 'müller', 'xristos'].map(found))).toEqual([['l'], ['l'], []])
  expect(
    await Promise.all(
      [{ active: false }, { pricingGroup: 'retail' }, { priceZone: 'north' }, { salespersonId: 'x' }].map((filter) =>
        keys(company, 'accounts', filter),
      ),
    ),
  ).toEqual([['l'], ['g'], ['l'], []])
})

test('a search reads the index of words under row-level security', async () => {
  const company = await shop()
  await company.store(
    'Item',
    Array.from({ length: 1500 }, (_, index) => ({ name: `Part ${index} kind${index}` })),
    { select: 'id' },
  )
  const database = await connect()
  await database.query('ANALYZE sales.search_word')
  await database.query(`BEGIN; SET LOCAL ROLE fieldgraph_app; SET LOCAL fieldgraph.company = '${company.companyId}'`)
  const { rows } = await database.query(
    "EXPLAIN SELECT owner_id FROM sales.search_word WHERE owner = 'item' AND word >= 'kind1499' AND word < 'kind1499\u{10ffff}'",
  )
  await database.query('ROLLBACK')
  expect(rows.map(Object.values).join(' ')).toMatch(/Index Cond: (?!.*Filter).*word >=/)
  expect((await company.call('items', { filter: { text: 'kind149' } }, 'totalCount')).totalCount).toBe(11)
})

test('sites are found within a radius, nearest first, also across the date line', async () => {
  const company = await shop()
  const at = (longitude) => ({ latitude: 0, longitude })
  const site = (externalId, longitude) => ({
    externalId,
    name: externalId,
    account: key('A'),
    geocode: longitude && at(longitude),
  })
  await company.store('Site', [site('far', 179.8), site('west', -179.95), site('near', 179.98), site('nowhere', null)])
  const page = (after, radiusKm) =>
    company.call(
      'sites',
      { filter: { near: { geocode: at(180), radiusKm } }, first: 1, after },
      'totalCount pageInfo { endCursor } nodes { name distanceKm }',
    )
  const first = await page()
  expect(first).toMatchObject({ totalCount: 2, nodes: [{ name: 'near', distanceKm: expect.closeTo(2.224, 2) }] })
  expect((await page(first.pageInfo.endCursor)).nodes).toEqual([{ name: 'west', distanceKm: expect.closeTo(5.56, 2) }])
  expect((await page(null, 25)).totalCount).toBe(3)
  expect(await keys(company, 'sites', { text: 'nowh', account: key('A') })).toEqual(['nowhere'])
  expect((await company.call('account', { ref: key('A') }, 'sites { name }')).sites).toHaveLength(4)
})

test('custom fields are typed, merged and filtered, on every kind of row', async () => {
  const company = await shop()
  await company.store('CustomField', [
    { owner: 'ACCOUNT', name: 'rank', type: 'DECIMAL', min: '0', max: '100' },
    { owner: 'ACCOUNT', name: 'region', type: 'CHOICE', choices: ['north', 'south'], required: true },
    { owner: 'SITE', name: 'ramp', type: 'BOOLEAN' },
    { owner: 'ITEM', name: 'shelf', type: 'INTEGER' },
    { owner: 'DOCUMENT', name: 'wanted', type: 'DATE' },
    { externalId: 'tag', owner: 'DOCUMENT_LINE', name: 'tag', type: 'TEXT' },
  ])
  const account = (externalId, customFields) => ({ externalId, name: 'x', customFields })
  await company.store('Account', [
    account('a', { rank: '9.50', region: 'north' }),
    account('b', { rank: 10, region: 'south' }),
  ])
  expect(
    await company.store(
      'Account',
      [account('a', { region: 'south' }), { externalId: 'A', name: 'Older than the field' }],
      { select: 'customFields' },
    ),
  ).toEqual([{ customFields: { rank: '9.5', region: 'south' } }, { customFields: {} }])
  expect(
    faults(
      await company.upsert('Account', [
        account('a', { rank: '101', region: 'east', size: 1 }),
        account('b', { region: null }),
        account('c'),
      ]),
    ),
  ).toEqual([
    'OUT_OF_RANGE accounts.0.customFields.rank',
    'INVALID_VALUE accounts.0.customFields.region',
    'UNKNOWN_FIELD accounts.0.customFields.size',
    'REQUIRED accounts.1.customFields.region',
    'REQUIRED accounts.2.customFields.region',
  ])
  await company.store('Site', [{ ...account('s', { ramp: true }), account: key('A') }])
  await company.store('Item', [account('hour', { shelf: 7 })])
  await company.draft({
    externalId: 'd',
    customFields: { wanted: '2027-03-01' },
    lines: [line('hour', 1, { customFields: { tag: 'x' } })],
  })
  await company.draft({})
  const having = (list, condition, field = 'customFields') => keys(company, list, { [field]: [condition] })
  expect(
    await Promise.all([
      having('accounts', { name: 'rank', min: '9.6' }),
      having('accounts', { name: 'rank', equals: null }),
      having('sites', { name: 'ramp', equals: true }),
      having('items', { name: 'shelf', max: 7 }),
      having('documents', { name: 'wanted', min: '2027-02-28' }),
      having('documents', { name: 'tag', equals: 'x' }, 'lineCustomFields'),
    ]),
  ).toEqual([['b'], ['A'], ['s'], ['hour'], ['d'], ['d']])
  await expect(having('items', { name: 'rank', equals: 1 })).rejects.toThrow('There are: shelf')

  expect(
    faults(
      await company.upsert('CustomField', [
        { externalId: 'tag', type: 'DATE' },
        { owner: 'SITE', name: 'ramp', type: 'TEXT' },
      ]),
    ),
  ).toEqual(['IMMUTABLE fields.0.type', 'DUPLICATE fields.1.name'])
  await company.store('CustomField', [{ externalId: 'tag', active: false }])
  expect(faults(await company.save({ lines: [line('hour', 1, { customFields: { tag: 'y' } })] }))).toEqual([
    'UNKNOWN_FIELD input.lines.0.customFields.tag',
  ])
})

test('a barcode is read by the first method that knows it', async () => {
  const company = await shop()
  await company.store('Item', [
    {
      externalId: 'SHIRT',
      name: 'Shirt',
      colours: ['RD', 'BL'],
      sizes: ['M'],
      units: [{ name: 'box', equals: '6' }],
      barcode: 'valve',
      codes: [{ code: '520', colour: 'RD', unit: 'box' }],
    },
  ])
  const span = (start, length) => ({ start, length })
  await company.settings({
    barcodeFormula: {
      prefix: '2',
      item: span(2, 5),
      colour: span(7, 2),
      size: span(9, 1),
      quantity: span(10, 3),
      decimals: span(13, 2),
    },
  })
  const read = async (barcode) => {
    const match = await company.call('lookUpBarcode', { barcode }, 'method item { name } colour size unit quantity')
    return (
      match &&
      Object.values({ ...match, item: match.item.name })
        .filter(Boolean)
        .join(' ')
    )
  }
  expect(
    await Promise.all(
      [
        'valve',
        '520',
        '2SHIRTBLM01250',
        '2valve00000300',
        '2SHIRTGRM01250',
        '3SHIRTBLM01250',
        '2SHIRTBLM01x50',
        '2SHIRT',
      ].map(read),
    ),
  ).toEqual([
    'ITEM_CODE Valve piece',
    'EXTRA_CODES Shirt RD box',
    'FORMULA Shirt BL M piece 12.5',
    'FORMULA Valve piece 3',
    null,
    null,
    null,
    null,
  ])
  await company.settings({ barcodeOrder: ['BARCODE', 'ITEM_CODE'] })
  expect([await read('valve'), await read('520')]).toEqual(['BARCODE Shirt piece', null])
  expect(faults(await company.upsert('Item', [{ externalId: 'hour', barcode: '520' }]))).toEqual([
    'BARCODE_TAKEN items.0.barcode',
  ])
})

test('items can name others of the same list, one level deep', async () => {
  const company = await shop()
  await company.store('Item', [
    {
      externalId: 'kit',
      name: 'Kit',
      family: 'heat',
      components: [{ item: key('seal'), quantity: '2' }],
      catalogueItem: key('range'),
    },
    { externalId: 'seal', name: 'Seal' },
    { externalId: 'range', name: 'Range', isCatalogue: true },
  ])
  expect(
    await Promise.all(
      [{ catalogueItem: key('range') }, { isCatalogue: true }, { family: 'heat' }].map((filter) =>
        keys(company, 'items', filter),
      ),
    ),
  ).toEqual([['kit'], ['range'], ['kit']])
  const result = await company.upsert('Item', [
    { name: 'Nested', components: [{ item: key('kit'), quantity: '1' }] },
    { externalId: 'seal', colours: ['red'] },
    { externalId: 'hour', catalogueItem: key('valve') },
    { externalId: 'range', isCatalogue: false },
  ])
  expect(faults(result).sort()).toEqual([
    'INVALID_COMPONENT items.0.components.0.item',
    'INVALID_COMPONENT items.1',
    'IN_USE items.3.isCatalogue',
    'NOT_A_CATALOGUE_ITEM items.2.catalogueItem',
  ])
  await company.store('Item', [{ externalId: 'hour', active: false }])
  expect(
    faults(
      await company.preview({
        lines: [line('range', 1, { price: '1', vatRate: '0' }), line('hour', 1), line('hour', -1)],
      }),
    ),
  ).toEqual(['CATALOGUE_ITEM input.lines.0.item', 'INACTIVE input.lines.1.item'])
})

test("a salesperson cannot set locked prices or discounts through an account's terms", async () => {
  const company = await shop()
  const seller = await actingAs(company, 'salesperson')
  await seller.store('Account', [{ externalId: 'own', name: 'Own', discountPercent: '2', priceZone: 'north' }])
  await company.settings({ lockedFields: ['PRICE', 'DISCOUNT_2'] })
  const terms = async (fields) =>
    faults(await seller.upsert('Account', [{ externalId: 'own', name: 'Own', ...fields }]))
  expect([
    await terms({ discountPercent: '2.0', priceZone: 'north' }),
    await terms({ discountPercent: '90', priceZone: null }),
    await terms({ externalId: 'new', pricingGroup: 'staff' }),
  ]).toEqual([
    [],
    ['NOT_EDITABLE accounts.0.discountPercent', 'NOT_EDITABLE accounts.0.priceZone'],
    ['NOT_EDITABLE accounts.0.pricingGroup'],
  ])
})
