import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { adminOf, ERRORS, faults, newCompany } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { attemptUpload, counts, exported, finished, placesOf, upload } from '../support/files.ts'
import { actingAs } from '../support/oauth.ts'
import { ownServer, testFolder } from '../support/own-server.ts'
import { readDatabase, runCommand } from '../support/product.ts'
import { shop } from '../support/sales.ts'
import { at, day, fleet, key, placed, task, van } from '../support/schedule.ts'

const HEAD = 'id,name,territory,duration,earliest,latest'
const row = (id, { name = id, territory = 'north', minutes = 30 } = {}) =>
  `${id},${name},${territory},${minutes},${day()} 08:00,${day()} 16:00`
const file = (...rows) => [HEAD, ...rows].join('\n')
const many = (count, more = '') => Array.from({ length: count }, (_, index) => row(`t${index}`) + more)
const total = async (company) => (await company.ask('{ tasks { totalCount } }')).totalCount

describe('importing', () => {
  test('is all or nothing, unless the valid rows are kept, and errors give row, column and cause', async () => {
    const company = await newCompany()
    const rows = [row('bad', { minutes: 'soon' }), ...many(1500), row('t7'), row(''), row('long', { minutes: 999_999 })]
    const refused = await attemptUpload(company, 'tasks', file(...rows))
    expect([refused.http, refused.status, counts(refused), await total(company)]).toEqual([
      422,
      'REFUSED',
      [0, 0, 0, 4],
      0,
    ])
    expect(refused.errors).toEqual([
      { row: 2, column: 'duration', code: 'INVALID_NUMBER', message: 'duration must be a number, not "soon".' },
      { row: 1503, column: 'id', code: 'DUPLICATE', message: '"t7" is also in row 10.' },
      { row: 1504, column: 'id', code: 'REQUIRED', message: expect.stringContaining('id is required') },
      { row: 1505, column: 'duration', code: 'OUT_OF_RANGE', message: 'estimatedDuration must be at most 100000.' },
    ])
    const kept = await attemptUpload(company, 'tasks', file(...rows), 'keepValid=true')
    expect([kept.http, kept.status, counts(kept), kept.errors, await total(company)]).toEqual([
      200,
      'APPLIED',
      [1500, 0, 0, 4],
      refused.errors,
      1500,
    ])
  })

  test('a dry run tells what would happen, and the same file again causes no event', async () => {
    const company = await newCompany()
    await upload(company, 'tasks', file(row('a'), row('b')))
    const cursor = await company.ask('{ scheduleCursor }')
    expect(counts(await upload(company, 'tasks', file(row('a'), row('b'))))).toEqual([0, 0, 2, 0])
    const dry = await attemptUpload(
      company,
      'tasks',
      file(row('a'), row('b', { name: 'New' }), row('c'), row('d', { name: '' })),
      'dryRun=true',
    )
    expect([dry.http, dry.status, counts(dry), placesOf(dry)]).toEqual([
      200,
      'CHECKED',
      [1, 1, 1, 1],
      ['5 name REQUIRED'],
    ])
    expect(dry.changes).toEqual([
      { row: 3, key: 'b', action: 'CHANGED', fields: ['name'] },
      { row: 4, key: 'c', action: 'CREATED', fields: [] },
    ])
    expect(await company.ask('{ scheduleCursor }')).toBe(cursor)
  })

  test("an empty cell clears a field, but never a task's schedule or progress", async () => {
    const company = await fleet(
      [van('Ada')],
      [task('a', { remarks: 'Dog', phone: '1', ...placed('Ada', '09:00') }), task('b')],
    )
    await company.must('startTask', { task: 'a', at: at('09:00') })
    await upload(company, 'tasks', 'id,phone,remarks\na,,Cat', 'empty=keep')
    await upload(
      company,
      'tasks',
      `id,remarks,scheduled,scheduledFor,status,actualDateTime\na,,,,,\nb,,${day()} 13:00,Ada,,`,
    )
    expect(await company.read('a', 'remarks phone statusCategory actualDateTime')).toEqual({
      remarks: null,
      phone: '1',
      statusCategory: 'STARTED',
      actualDateTime: at('09:00'),
    })
    expect(await company.board()).toEqual(['Ada: a@09:00 b@13:00'])
    await upload(company, 'tasks', '{"id": "b", "scheduled": null}')
    expect(await company.board()).toEqual(['Ada: a@09:00'])
  })

  test('options that contradict each other are refused', async () => {
    const company = await newCompany()
    const send = (options) => attemptUpload(company, 'tasks', file(row('a')), options)
    expect((await send('dryRun=true&dryRun=false')).http).toBe(400)
    expect((await send('dryRun=True')).status).toBe('CHECKED')
    expect(await total(company)).toBe(0)
  })

  test('a row may name one that stands far below it', async () => {
    const company = await newCompany()
    await upload(company, 'tasks', [`${HEAD},dependsOn`, `${row('first')},t1100|t5`, ...many(1200, ',')].join('\n'))
    expect((await company.call('task', { ref: key('first') }, 'dependsOn { externalId }')).dependsOn).toEqual([
      key('t1100'),
      key('t5'),
    ])
  })

  test('a mapping can be saved, and unknown columns are reported', async () => {
    const company = await newCompany()
    const columns = [
      ['Auftrag', 'externalId'],
      ['Kunde', 'name'],
      ['Von', 'earliest'],
      ['Bis', 'latest'],
      ['Gewicht', 'weight'],
      ['Status', null],
    ].map(([column, field]) => ({ column, field }))
    const defaults = [
      { field: 'territory', value: 'south' },
      { field: 'duration', value: '20' },
    ]
    await company.store('ImportMapping', [
      {
        externalId: 'erp',
        kind: 'tasks',
        columns,
        defaults,
        dateOrder: 'MDY',
        decimalMark: 'COMMA',
        encoding: 'cp850',
      },
    ])
    const body = Buffer.from(
      'AUFTRAG;Kunde;Von;Bis;Gewicht;Status;Farbe;Notiz\n7;M\x81ller;03/04/2031;03/04/2031;1,500;offen;rot;Hund',
      'latin1',
    )
    const result = await upload(company, 'tasks', body, 'mapping=erp&map=Notiz:remarks&default=duration:25')
    expect(result.unknownColumns).toEqual(['Farbe'])
    expect(await exported(company, 'tasks')).toMatchObject([
      {
        externalId: '7',
        name: 'Müller',
        territory: 'south',
        estimatedDuration: 25,
        earliest: '2031-03-04T00:00:00Z',
        weight: 1.5,
        remarks: 'Hund',
      },
    ])
    expect(placesOf(await attemptUpload(company, 'tasks', body, 'map=Kunde:customer'))).toEqual([
      'null null UNKNOWN_FIELD',
    ])
    expect(
      faults(
        await (await company.narrowed('items:write')).upsert('ImportMapping', [{ externalId: 'erp', columns: [] }]),
      ),
    ).toEqual(['EXCEEDS_OWN_RIGHTS mappings.0.kind'])
    await company.call('deleteImportMappings', { mappings: [key('erp')] }, ERRORS)
    for (const [options, message] of [
      ['mapping=erp', 'no mapping "erp"'],
      ['dryrun=true', 'no option "dryrun"'],
      ['dateOrder=german', 'dateOrder must be one of'],
    ]) {
      expect(await attemptUpload(company, 'tasks', body, options)).toMatchObject({
        http: 400,
        errors: [{ message: expect.stringContaining(message) }],
      })
    }
  })

  test('a large file becomes a job, which its sender alone can follow', async () => {
    const company = await newCompany()
    const queued = await attemptUpload(
      company,
      'tasks',
      [`${HEAD},remarks`, ...many(4000, `,${'x'.repeat(250)}`)].join('\n'),
    )
    expect([queued.http, queued.finishedAt]).toEqual([202, null])
    const feed = company.subscribe(
      `subscription { importJobChanged(id: "${queued.id}") { status progress createdCount } }`,
    )
    await expect.poll(() => feed.events.at(-1)).toEqual({ status: 'APPLIED', progress: 1, createdCount: 4000 })
    expect(feed.events.filter(({ status, progress }) => status === 'RUNNING' && progress > 0)).not.toEqual([])
    expect([counts(await finished(company, queued)), await total(company)]).toEqual([[4000, 0, 0, 0], 4000])
    expect(await company.call('importJob', { id: queued.id }, 'kind rowCount')).toEqual({
      kind: 'tasks',
      rowCount: 4000,
    })
    expect(await (await actingAs(company, 'administrator')).call('importJob', { id: queued.id }, 'id')).toBeNull()
  })

  test("it needs its scope, and a job keeps to its sender's territories", async () => {
    const company = await newCompany()
    expect((await attemptUpload({ ...company, token: 'none' }, 'tasks', file())).http).toBe(401)
    expect((await attemptUpload(await company.narrowed('tasks:read'), 'tasks', file())).http).toBe(403)
    expect((await attemptUpload(company, 'orders', file())).http).toBe(404)
    const partner = await actingAs(company, 'partner', { territories: ['north'] })
    const job = await attemptUpload(
      partner,
      'tasks',
      file(row('a'), row('b', { territory: 'south' })),
      'wait=false&keepValid',
    )
    expect(placesOf(await finished(partner, job))).toEqual(['3 territory OUT_OF_REACH'])
    await upload(company, 'tasks', file(row('c', { territory: 'south' })))
    expect((await exported(partner, 'tasks')).map(({ externalId }) => externalId)).toEqual(['a'])
  })

  test('resources have lists and working hours in plain cells', async () => {
    const company = await newCompany()
    await upload(
      company,
      'resources',
      'id;name;territories;skills;lat;lng;working hours\nv;Van;north, south;gas|water;52,5;13,4;"Mon-Fri 8:00-17:00; Sun 09:00-12:00"',
    )
    expect(await exported(company, 'resources')).toMatchObject([
      {
        territories: ['north', 'south'],
        skills: ['gas', 'water'],
        start: { latitude: 52.5, longitude: 13.4 },
        workPatterns: [
          { weekdays: ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY'], from: '08:00', to: '17:00' },
          { weekdays: ['SUNDAY'], from: '09:00' },
        ],
      },
    ])
  })

  test('postal codes locate the tasks that wait for them, also from a file of GeoNames', async () => {
    const company = await fleet([], [task('a', { geocode: null, postalCode: '01067' })])
    await upload(company, 'postal-codes', 'Country;ZIP;City;Lat;Lon\nde;1067;Dresden;51,05;13,72')
    expect((await company.read('a', 'geocode { latitude }')).geocode).toEqual({ latitude: 51.05 })
    const line = (code, latitude) => `DE\t${code}\tDresden\tSachsen\tSN\t\t00\tDresden\t14612\t${latitude}\t13.72\t4\n`
    expect(
      counts(
        await upload(company, 'postal-codes', line('01067', 51.06) + line('01069', 51.039) + line('01069', 51.04)),
      ),
    ).toEqual([1, 1, 1, 0])
    expect((await exported(company, 'postal-codes')).map(({ latitude }) => latitude)).toEqual([51.06, 51.039])
  })

  test('accounts take custom fields, and keep the parts of an address that have no column', async () => {
    const company = await shop({ address: { street: 'Weg 1', city: 'Bonn', country: 'DE' } })
    await company.store(
      'CustomField',
      ['tier', 'since'].map((name) => ({ name, owner: 'ACCOUNT', type: name === 'tier' ? 'INTEGER' : 'DATE' })),
    )
    await upload(company, 'accounts', 'Customer number;City;Tier;Payment method;Active\nA;Köln;2;cash;nein')
    await upload(company, 'accounts', 'id,since\nA,1 March 2020')
    expect(await exported(company, 'accounts')).toMatchObject([
      {
        address: { street: 'Weg 1', city: 'Köln' },
        paymentMethod: 'CASH',
        active: false,
        customFields: { tier: 2, since: '2020-03-01' },
      },
    ])
  })

  test('a price list is made from its rows, which must agree on its terms', async () => {
    const company = await shop()
    const body =
      'list,item,minQuantity,price,priority\nvip,valve,,9,5\nvip,valve,10,8,\nvip,pipe,,1,\nvip,hour,,,\nvip,hour,2,90,6\nall,hour,,95,'
    const result = await attemptUpload(company, 'price-lists', body, 'keepValid')
    expect([counts(result), placesOf(result)]).toEqual([
      [3, 0, 0, 3],
      ['4 item NOT_FOUND', '5 price REQUIRED', '6 priority CONFLICTING_FIELDS'],
    ])
    const lines = [
      { item: key('valve'), quantity: '10' },
      { item: key('hour'), quantity: '1' },
    ]
    expect((await company.save({ lines })).document.lines.map(({ net }) => net)).toEqual(['80.00', '95.00'])
    expect(
      counts(await upload(company, 'price-lists', 'list,item,minQuantity,price\nvip,valve,0,9.00\nvip,valve,10.0,7.5')),
    ).toEqual([0, 1, 1, 0])
  })

  test("a list's prices are never stored without its terms, nor a list without a valid row", async () => {
    const company = await shop()
    const head = 'list,item,price,account,validFrom'
    const rows = [
      ['empty,pipe,1,A,'],
      ['own,valve,cheap,A,', 'own,hour,90,,'],
      ['bare,,,A,', 'bare,pipe,1,,', 'bare,valve,2,,'],
      ['dated,valve,1,,soon', 'dated,hour,1,,'],
    ].flat()
    const result = await attemptUpload(company, 'price-lists', [head, ...rows].join('\n'), 'keepValid')
    expect([counts(result), placesOf(result), result.notes.length]).toEqual([
      [3, 0, 0, 5],
      [
        '2 item NOT_FOUND',
        '3 price INVALID_NUMBER',
        '6 item NOT_FOUND',
        '8 validFrom INVALID_DATE',
        '9 validFrom REQUIRED',
      ],
      2,
    ])
    const stored = async () =>
      (await exported(company, 'price-lists')).map(({ list, item, account }) => `${list} ${item} ${account}`)
    expect(await stored()).toEqual(['own hour A', 'bare valve A'])

    const slipped = 'list,item,price,account\nnew,valve,9,50,A\nnew,hour,1,\nall,hour,1,\nall,valve,9,50,A'
    expect(placesOf(await attemptUpload(company, 'price-lists', slipped, 'dryRun'))).toEqual([
      '2 null WRONG_CELL_COUNT',
      '3 account REQUIRED',
      '5 null WRONG_CELL_COUNT',
    ])

    const breaks = Array.from({ length: 1000 }, (_, index) => `late,valve,${index},1,`)
    const late = ['list,item,minQuantity,price,account', ...breaks, 'late,hour,,1,nobody'].join('\n')
    expect((await attemptUpload(company, 'price-lists', late, 'keepValid')).http).toBe(422)
    expect(await stored()).toHaveLength(2)
  })

  test('stock is set to the levels of the file', async () => {
    const company = await shop()
    await company.store('Warehouse', [{ externalId: 'van', name: 'Van' }])
    const result = await attemptUpload(
      company,
      'stock',
      'warehouse,item,quantity\n,valve,7\nvan,hour,1\nvan,valve,3\nshed,valve,1',
      'keepValid',
    )
    expect([counts(result), placesOf(result)]).toEqual([
      [0, 2, 0, 2],
      ['3 item STOCK_NOT_TRACKED', '5 warehouse NOT_FOUND'],
    ])
    expect(counts(await upload(company, 'stock', 'warehouse,item,quantity\nmain,valve,7\nvan,valve,1'))).toEqual([
      0, 1, 1, 0,
    ])
    expect(await company.call('item', { ref: key('valve') }, 'stock')).toEqual({ stock: '8' })
  })

  test('a lot that is typed into an export with a space is the same lot', async () => {
    const company = await shop()
    await company.store('Item', [{ externalId: 'milk', name: 'Milk', tracksStock: true, tracksLots: true }])
    const body = 'item,quantity,lot,fieldgraphId\nmilk,2,L1 ,\nmilk,3,L1,'
    const result = await attemptUpload(company, 'stock', body, 'keepValid')
    expect([counts(result), placesOf(result)]).toEqual([[0, 1, 0, 1], ['3 null DUPLICATE']])
  })

  test('opening balances become open items, and a correction is a reversal', async () => {
    const company = await shop()
    const body = (amount) => `account;invoice;amount;date;due date\nA;R-1;${amount};15.01.2020;14.02.2020\nA;;-20,00;;`
    await upload(company, 'opening-balances', body('100,50'))
    await company.must('collectPayment', { input: { account: key('A'), method: 'CASH', amount: '30' } })
    expect(counts(await upload(company, 'opening-balances', body('110,50')))).toEqual([0, 1, 1, 0])
    const { closingBalance, entries } = await company.call(
      'accountLedger',
      { account: key('A') },
      'closingBalance entries { nodes { reference amount } }',
    )
    expect([closingBalance, entries.nodes.map(({ reference, amount }) => `${reference} ${amount}`)]).toEqual([
      '60.50',
      ['R-1 100.50', 'R-1 -100.50', 'R-1 110.50', 'null -20.00', 'null -30.00'],
    ])
    expect((await company.ask('{ openItems { nodes { reference dueDate openAmount } } }')).nodes[0]).toEqual({
      reference: 'R-1',
      dueDate: '2020-02-14',
      openAmount: '110.50',
    })
    const balances = [
      { account: key('A'), amount: '0.001' },
      { account: key('A'), amount: '1', date: '2999-01-01' },
    ]
    expect(faults(await company.call('setOpeningBalances', { balances }, ERRORS))).toEqual([
      'TOO_MANY_DECIMALS balances.0.amount',
      'DUPLICATE balances.1.reference',
      'OUT_OF_RANGE balances.1.date',
    ])
  })
})

test('the command imports a file, and waits for a job through a crash of the server', async () => {
  const server = await ownServer()
  const path = join(testFolder(), 'tasks.csv')
  const run = (...flags) => runCommand(['import', '--url', server.url, '--data', server.data, ...flags, 'tasks', path])
  writeFileSync(path, file(row('a'), row('b', { minutes: 'x' })).replace('duration', 'Dauer'))
  expect(await run('--dry-run', '--map', 'Dauer:duration', '--map', 'name:name')).toMatchObject({
    code: 2,
    stdout:
      'Row 2: creates a\nRow 3, column Dauer: Dauer must be a number, not "x".\nDry run, nothing stored: 1 created, 0 changed, 0 unchanged, 1 refused.\n',
  })
  expect(await run('--client-id', 'erp')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Set FIELDGRAPH_CLIENT_SECRET'),
  })

  writeFileSync(path, [`${HEAD},remarks`, ...many(8000, `,${'x'.repeat(120)}`)].join('\n'))
  const [running, database] = [run('--json'), await connect(readDatabase(server.data).url)]
  const isHalfway = async () =>
    (await database.query('SELECT FROM platform.import WHERE progress BETWEEN 0.01 AND 0.99')).rowCount > 0
  await expect.poll(isHalfway, { interval: 20 }).toBe(true)
  await database.end()
  await server.stop('SIGKILL')
  await ownServer({ data: server.data, port: server.port })
  const { code, stdout } = await running
  expect([code, counts(JSON.parse(stdout)), await total(await adminOf(server))]).toEqual([0, [8000, 0, 0, 0], 8000])
})
