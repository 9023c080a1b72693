import { parse } from 'csv-parse/sync'
import readXlsx from 'read-excel-file/node'
import { beforeAll, describe, expect, test } from 'vitest'
import { ERRORS, newCompany } from '../support/client.ts'
import { attemptUpload, counts, download, exported, placesOf, upload } from '../support/files.ts'
import { line, shop } from '../support/sales.ts'
import { at, day, fleet, hours, key, km, LUNCH, placed, task, van } from '../support/schedule.ts'
import { workbook } from '../support/workbook.ts'

const AWKWARD = [
  '=SUM(A1)',
  "'=1",
  '+49 30 1',
  ' "two"\r\n\tlines; <&> ',
  '#N/A',
  '1.5E+10',
  'e\u0301 _x000D_',
  '007',
  "'#N/A",
]
const KINDS = ['postal-codes', 'resources', 'tasks', 'accounts', 'items', 'price-lists', 'stock', 'opening-balances']

/** Has some of everything, and what is hard to write down. */
async function fullCompany() {
  const sales = await shop({
    address: { street: 'Weg 1', postalCode: '1067', country: 'DE' },
    contacts: [{ name: 'Front desk' }],
    creditLimit: '1000.5',
  })
  await upload(sales, 'postal-codes', 'country,code,place,lat,lon\nDE,01067,Dresden,0.001,0.002')
  await sales.store('Estimate', [{ product: 'valve', baseMinutes: 10, minutesPerUnit: 5 }])
  await sales.store('CustomField', [{ name: 'tier', owner: 'ACCOUNT', type: 'DECIMAL' }])
  const [user] = await sales.store('User', [{ externalId: 'u', name: 'User' }])
  await sales.store('Account', [
    { externalId: 'B', name: '@B', customFields: { tier: '1.234' }, salesperson: { id: user.id } },
  ])
  const company = await fleet(
    [
      van('Ada', {
        skills: ['gas', 'heat pump'],
        territories: ['north', 'a, b'],
        user: { id: user.id },
        ...hours('08:00', '17:00', LUNCH),
      }),
      van('Bob', { externalId: null }),
    ],
    [
      task('planned', {
        ...placed('Ada', '09:00'),
        dependsOn: [key('done')],
        weight: 1e-7,
        appointment: { from: at('08:00'), to: at('12:00') },
      }),
      task('done', { status: 'CL', earliest: at('08:00', -1), extra: '<Data a="&amp;"/>', parkingGeocode: km(1 / 3) }),
      task('located', {
        geocode: null,
        postalCode: '01067',
        estimatedDuration: null,
        itemsPlanned: [{ product: 'valve', planned: 1.125, content: 'a\nb' }],
      }),
      task('closed', { externalId: null, openingHoursMon: '00:00 00:00 00:00 00:00' }),
      task('thrice', {
        openingHours: ['08', '11', '14'].map((hour) => ({
          weekdays: ['MONDAY'],
          from: `${hour}:00`,
          to: `${hour}:45`,
        })),
      }),
      ...AWKWARD.map((remarks, index) => task(`text ${index}`, { remarks })),
    ],
    sales,
  )
  await company.store('Item', [
    {
      externalId: 'kit',
      name: 'Kit',
      price: '123456789012345.1234567891',
      components: [{ item: key('valve'), quantity: '0.5' }],
    },
    {
      externalId: 'milk',
      name: 'Milk',
      tracksStock: true,
      tracksLots: true,
      sizes: ['1', '2'],
      units: [{ name: 'box', equals: '12' }],
      codes: [{ code: '0123', size: '1' }],
    },
  ])
  await company.store('PriceList', [
    { externalId: '2.0', name: '1.5E+10', priceZone: 'a\u00a0e\u0301' },
    { externalId: 'vip', name: 'VIP', account: key('A'), validFrom: day() },
    { name: 'Empty' },
  ])
  await sales.must('setPrices', {
    list: key('vip'),
    prices: [
      { item: key('milk'), unit: 'box', minQuantity: '2', price: '1.234' },
      { item: key('valve'), price: '9' },
    ],
  })
  await sales.must('receiveStock', {
    input: { lines: [line('valve', 5), line('milk', 1.125, { size: '1', lot: 'L1', expiresOn: day(90) })] },
  })
  await sales.issued({
    kind: 'ORDER',
    lines: [line('milk', 1, { breakdown: [{ size: '1', quantity: '1' }], price: '1', vatRate: '0' })],
  })
  await sales.must('setOpeningBalances', {
    balances: [
      { account: key('A'), amount: '-1.5' },
      { account: key('B'), reference: '-1', amount: '1234' },
      { account: key('A'), reference: '#N/A', amount: '1' },
    ],
  })
  return company
}

describe('an export', () => {
  let company
  beforeAll(async () => void (company = await fullCompany()))

  test.for(['csv', 'xlsx', 'jsonl', 'xml'])('as %s imports again unchanged', async (format) => {
    for (const kind of KINDS) {
      const { bytes, cursor } = await download(company, `${kind}.${format}`)
      const result = await upload(company, kind, bytes, 'dryRun')
      expect([kind, result.changes, result.unknownColumns, result.unchangedCount]).toEqual([
        kind,
        [],
        [],
        (await exported(company, kind)).length,
      ])
      expect(result.unchangedCount).toBeGreaterThan(0)
      await upload(company, kind, bytes)
      expect((await download(company, `${kind}.${format}`)).cursor).toBe(cursor)
    }
  })

  test('fills another company with the same', async () => {
    const other = await newCompany()
    for (const kind of ['items', 'stock']) {
      await upload(other, kind, (await download(company, `${kind}.xlsx`)).bytes, 'map=warehouse:')
      expect(new Set(await exported(other, kind))).toEqual(new Set(await exported(company, kind)))
    }
  })

  test('keeps text that looks like a formula as text', async () => {
    const rows = parse((await download(company, 'tasks.csv', 'text=text')).bytes, { columns: true, bom: true })
    expect(rows.slice(0, 3).map(({ remarks }) => remarks)).toEqual(["'=SUM(A1)", "''=1", "'+49 30 1"])
    const [{ data }] = await readXlsx((await download(company, 'tasks.xlsx', 'text=text')).bytes)
    expect(data.slice(1, 4).map((cells) => cells[data[0].indexOf('remarks')])).toEqual(AWKWARD.slice(0, 3))
  })

  test('takes the filters of its list', async () => {
    const found = async (kind, filter, name = 'externalId') =>
      (await exported(company, kind, filter)).map((row) => row[name])
    expect(await found('tasks', 'planned=true&resource=Ada')).toEqual(['planned'])
    expect(await found('tasks', `due.from=${day(-1)}&due.to=${day(-1)}&categories=finished,cancelled`)).toEqual([
      'done',
    ])
    expect(await found('resources', 'skill=gas')).toEqual(['Ada'])
    expect(await found('accounts', 'text=acme')).toEqual(['A'])
    expect(await found('items', 'text=milk')).toEqual(['milk'])
    expect(await found('price-lists', 'list=vip&item=valve', 'price')).toEqual(['9'])
    expect(await found('stock', 'item=valve&warehouse=main', 'quantity')).toEqual(['5'])
    expect(await found('opening-balances', 'account=B', 'amount')).toEqual(['1234'])
    expect(await found('postal-codes', 'country=fr')).toEqual([])
    for (const filter of [
      'teritory=north',
      'planned=maybe',
      'since=yesterday',
      'near.km=1',
      'text=a&text=b',
      'territory=',
      'text=%20',
      'since=',
    ])
      expect([filter, (await download(company, 'tasks.csv', filter)).http]).toEqual([filter, 400])
    expect((await download(await company.narrowed('tasks:read'), 'accounts.csv')).http).toBe(403)
  })
})

test('an export that a spreadsheet has altered is checked like any other file', async () => {
  const company = await newCompany()
  const names = ['externalId', 'name', 'taxNumber', 'address.postalCode', 'address.country', 'fieldgraphId']
  const csv = `${names}\na,A,4.00638E+12,,,\nb,#N/A,,,,\nc,C,,1067,DE,`
  const xlsx = workbook({
    A: [names, ['a', 'A', 40063813339310000], ['b', { xml: 't="e"><v>#N/A</v>' }], ['d', 'D', null, 1067, 'DE']],
  })
  for (const body of [csv, xlsx])
    expect(placesOf(await attemptUpload(company, 'accounts', body, 'keepValid'))).toEqual([
      '2 taxNumber INVALID_VALUE',
      '3 name INVALID_VALUE',
    ])
  expect((await exported(company, 'accounts')).map(({ address }) => address.postalCode)).toEqual(['01067', '01067'])
  expect((await download(company, 'accounts.csv')).text).toContain(',01067,')
})

test('an export since a cursor has what has changed, and what was deleted', async () => {
  const company = await fullCompany()
  const cursors = {}
  for (const kind of KINDS) cursors[kind] = (await download(company, `${kind}.csv`)).cursor
  const since = async (kind, ...names) =>
    (await exported(company, kind, { since: cursors[kind] })).map((row) =>
      names
        .map((name) => row[name])
        .join(' ')
        .trim(),
    )
  for (const kind of KINDS) expect(await since(kind)).toEqual([])

  await company.store('Task', [{ externalId: 'thrice', itemsPlanned: [{ content: 'New' }] }, task('new')])
  await company.call('deleteTasks', { tasks: [key('text 0')] }, ERRORS)
  await company.store('Resource', [{ externalId: 'Ada', name: 'Renamed' }])
  await company.store('Account', [{ externalId: 'B', name: 'Renamed' }])
  await company.store('Item', [{ externalId: 'kit', name: 'Renamed' }])
  await company.call(
    'setPrices',
    { list: key('vip'), prices: [{ item: key('valve') }, { item: key('hour'), price: '1' }] },
    ERRORS,
  )
  await upload(company, 'stock', 'item,quantity\nvalve,0')
  await upload(company, 'opening-balances', 'account,amount\nA,2')
  await upload(company, 'postal-codes', 'country,code,lat,lon\nAT,1010,1,1')
  expect(await since('tasks', 'externalId', 'deleted')).toEqual(['text 0 true', 'thrice', 'new'])
  for (const kind of ['resources', 'accounts', 'items']) expect(await since(kind, 'name')).toEqual(['Renamed'])
  expect(await since('price-lists', 'item', 'deleted')).toEqual(['valve true', 'hour'])
  expect(await since('stock', 'item', 'quantity')).toEqual(['valve 0'])
  expect(await since('opening-balances', 'account', 'amount')).toEqual(['A 2'])
  expect(await since('postal-codes', 'postalCode')).toEqual(['1010'])
  expect(
    counts(await upload(company, 'tasks', (await download(company, 'tasks.csv', { since: cursors.tasks })).bytes)),
  ).toEqual([0, 0, 3, 0])
})

test('an export goes over many pages, and an empty one is a valid file', async () => {
  const company = await newCompany()
  const { cursor } = await download(company, 'items.csv')
  for (const format of ['csv', 'xlsx', 'xml'])
    expect((await upload(company, 'items', (await download(company, `items.${format}`)).bytes)).rowCount).toBe(0)
  await upload(company, 'items', `id,name\n${Array.from({ length: 1100 }, (_, index) => `${index},Item`).join('\n')}`)
  for (const filter of [{}, { since: cursor }])
    expect(new Set((await exported(company, 'items', filter)).map(({ externalId }) => externalId)).size).toBe(1100)
})
