import { request } from 'node:http'
import { once } from 'node:events'
import { json } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import iconv from 'iconv-lite'
import { beforeAll, describe, expect, test } from 'vitest'
import { ERRORS, newCompany } from '../support/client.ts'
import { attemptUpload, counts, exported, placesOf, upload } from '../support/files.ts'
import { serve } from '../support/loopback.ts'
import { workbook } from '../support/workbook.ts'

const HEAD = [
  'externalId',
  'name',
  'territory',
  'postalCode',
  'country',
  'estimatedDuration',
  'earliest',
  'latest',
  'weight',
]
const ROWS = [
  [
    '1',
    'Müller & Söhne',
    'north',
    '01067',
    'DE',
    '45',
    '2031-03-04T08:00:00+01:00',
    '2031-03-04T16:30:00+01:00',
    '1.25',
  ],
  [
    '2',
    'Café "Süd", Hof',
    'north',
    '10115',
    'DE',
    '1200',
    '2031-07-24T08:00:00+02:00',
    '2031-07-24T23:59:59+02:00',
    '1234.5',
  ],
]
const quoted = (cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)
const csv = (rows, delimiter = ',', end = '\n') => rows.map((cells) => cells.map(quoted).join(delimiter) + end).join('')
const CLEAN = csv([HEAD, ...ROWS])
const OBJECTS = ROWS.map((cells) => ({
  ...Object.fromEntries(HEAD.map((name, index) => [name, cells[index]])),
  weight: Number(cells[8]),
}))
const XML = `<Envelope><Body>${OBJECTS.map(
  (row) =>
    `\n<Task ${Object.entries(row)
      .map(([name, value]) => `${name === 'externalId' ? 'id' : name}='${`${value}`.replace('&', '&amp;')}'`)
      .join(' ')}/>`,
).join('')}</Body></Envelope>`

/** The clean file with other cells in some columns. */
const withCells = (changes, ...format) =>
  csv([HEAD, ...ROWS.map((cells, row) => cells.map((cell, index) => changes[HEAD[index]]?.[row] ?? cell))], ...format)
const withDates = (a, b, c, d) => withCells({ earliest: [a, c], latest: [b, d] })
const zipped = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])))

const TIME = 'd/m/yy\\ h:mm'
const sheet = (shift = 0) => [
  ['Orders'],
  [],
  HEAD,
  [
    1,
    ROWS[0][1],
    'north',
    [1067, '00000'],
    'DE',
    [45 / 1440, 'h:mm'],
    [47_911 + 1 / 3 - shift, TIME],
    [47_911.6875 - shift, TIME],
    '1,25',
  ],
  [
    2,
    ROWS[1][1],
    'north',
    10_115,
    'DE',
    { xml: '><f>600*2</f><v>1200</v>' },
    [48_053 + 1 / 3 - shift, TIME],
    [48_053 - shift, 'dd/mm/yyyy'],
    { xml: '><v>1234.5000000000002</v>' },
  ],
]

const SAME = {
  'a byte-order mark': `\uFEFF${CLEAN}`,
  'UTF-16 with tabs, as Excel saves Unicode text': iconv.encode(csv([HEAD, ...ROWS], '\t', '\r\n'), 'utf-16'),
  'UTF-16 without a mark': iconv.encode(CLEAN, 'utf-16be'),
  'accents as separate characters': CLEAN.normalize('NFD'),
  'semicolons and decimal commas': withCells(
    { weight: ['1,25', '1.234,5'], estimatedDuration: ['45,0', '1.200'] },
    ';',
  ),
  'grouped digits': withCells({ weight: ['1.25e0', '1,234.50'], estimatedDuration: ['４５', '1\u00a0200'] }),
  'durations as a clock shows them': withCells({ estimatedDuration: ['0:45', '20:00:00'] }),
  'durations with their units': withCells({ estimatedDuration: ['0.75 h', '19h 60min'] }),
  'durations of ISO 8601': withCells({ estimatedDuration: ['PT2700S', 'PT20H'] }),
  'a title, empty rows and old Mac line ends': `Orders of March\rName,Export\r\r${csv([HEAD, ROWS[0], [], ROWS[1], ['', '', '']], ',', '\r')}`,
  'headers in other spellings': csv([
    [' ID', 'NAME*', 'Territory', 'ZIP', 'country', 'Estimated Duration', 'EARLIEST', 'latest ', 'Weight'],
    ...ROWS,
  ]),
  'spaces around values': CLEAN.replaceAll(',north,', ', north ,').replace(',"Café', ', "Café'),
  'a territory in other spellings': withCells({ territory: ['North', 'north.'] }),
  'German dates': withDates('04.03.2031 08:00', '4.3.31 16:30 Uhr', '24. Juli 2031 8:00', '24.07.2031'),
  'British dates, which a later row settles': withDates(
    '04/03/2031 08:00',
    '04/03/2031 16:30',
    '24/07/2031 08:00',
    '24-Jul-31',
  ),
  'American dates': withDates('3/4/2031 8:00 AM', '3/4/31 4:30 pm', '7/24/2031 8 am', 'July 24, 2031'),
  'serial dates': withDates('47911.333333333', '47911.6875', '48053.33333', '48053'),
  'postal codes that were taken for numbers': withCells({ postalCode: ['1067', '10115.0'] }),
  'postal codes that were guarded as formulas': CLEAN.replace('01067', '="01067"'),
  gzip: gzipSync(CLEAN),
  'zip, with what a Mac adds': zipped({ 'a/tasks.csv': CLEAN, '__MACOSX/a/._tasks.csv': 'x', 'readme.txt': 'x' }),
  JSON: JSON.stringify(OBJECTS, null, 2),
  'JSON in an envelope': JSON.stringify({ count: 2, tasks: OBJECTS }),
  'JSON Lines': OBJECTS.map((row) => `${JSON.stringify(row)}\r\n\r\n`).join(''),
  XML: `\n<?xml version="1.0"?>${XML}`,
  'XML in a declared code page, zipped': zipped({
    'tasks.xml': iconv.encode(`<?xml version="1.0" encoding="ISO-8859-1"?>${XML}`, 'latin1'),
  }),
  'XML with elements for fields': `<t:all xmlns:t="urn:t">${OBJECTS.map(
    (row) =>
      `<t:task>${Object.entries(row)
        .map(([name, value]) => `<${name}><![CDATA[${value}]]></${name}>`)
        .join('\n')}</t:task>`,
  ).join('')}</t:all>`,
  XLSX: workbook({ Notes: [['Read me']], Orders: sheet() }),
  'XLSX from an old Mac, gzipped': gzipSync(workbook({ Orders: sheet(1462) }, 'date1904="1"')),
}

const GREEK = CLEAN.replace('Müller & Söhne', 'Παπαδόπουλος').replace('Café', 'Cafe').replace('Süd', 'Sud')
const nested = (times) => Array.from({ length: times }).reduce((bytes) => gzipSync(bytes), CLEAN)
/** Of zeros, and far too large once unpacked. */
const bomb = () => Buffer.concat(Array(63).fill(gzipSync(Buffer.alloc(2 ** 23))))

/** The file, its error, and the option that settles it. */
const REFUSED = {
  'a day or a month': [
    withDates('04/03/2031 08:00', ROWS[0][7], ROWS[1][6], ROWS[1][7]),
    '2 earliest AMBIGUOUS_DATE',
    'dateOrder=dmy',
  ],
  'thousands or decimals': [
    withCells({ weight: ['1,250', '12345e-1'] }, ';'),
    '2 weight AMBIGUOUS_NUMBER',
    'decimalMark=comma',
  ],
  'two files in an archive': [zipped({ 'a.csv': CLEAN, 'b.csv': CLEAN }), 'null null AMBIGUOUS_FILE', 'entry=a.csv'],
  'two sheets with tasks': [workbook({ March: sheet(), April: sheet(-30) }), 'null null AMBIGUOUS_FILE', 'sheet=march'],
  'text from DOS': [iconv.encode(CLEAN, 'cp850'), '2 null AMBIGUOUS_ENCODING', 'encoding=cp850'],
  'UTF-8 that is declared as Latin-1': [
    `<?xml version="1.0" encoding="ISO-8859-1"?>${XML}`,
    '2 null AMBIGUOUS_ENCODING',
    'encoding=utf-8',
  ],
  'two columns for a field': [
    csv([[...HEAD, 'zip'], ...ROWS.map((cells) => [...cells, '1'])]),
    'null null DUPLICATE',
    'map=zip:',
  ],
  'two encodings': [
    Buffer.concat([Buffer.from(csv([HEAD, ROWS[0]])), iconv.encode(csv([ROWS[1]]), 'latin1')]),
    '3 null AMBIGUOUS_ENCODING',
  ],
  'a time that the clocks skip': [withCells({ latest: ['2031-03-30 02:30'] }), '2 latest AMBIGUOUS_TIME'],
  'a time that the clocks show twice': [withCells({ latest: ['2031-10-26 02:30'] }), '2 latest AMBIGUOUS_TIME'],
  'a day that does not exist': [withCells({ latest: ['31.04.2031'] }), '2 latest INVALID_DATE'],
  'hours or minutes': [withCells({ estimatedDuration: ['45:00'] }), '2 estimatedDuration AMBIGUOUS_TIME'],
  'a part of a minute': [withCells({ estimatedDuration: ['00:45:30'] }), '2 estimatedDuration INVALID_NUMBER'],
  'a duration where a count belongs': [
    csv([
      [...HEAD, 'priority'],
      [...ROWS[0], '0:45'],
    ]),
    '2 priority INVALID_NUMBER',
  ],
  'a name twice in a JSON row': [
    JSON.stringify(OBJECTS).replace('"weight"', '"weight": 9, "weight"'),
    '1 null DUPLICATE',
  ],
  'a name twice in the JSON of a cell': [
    csv([
      [...HEAD, 'itemsPlanned'],
      [...ROWS[0], '[{"product": "a", "product": "b"}]'],
    ]),
    '2 itemsPlanned DUPLICATE',
  ],
  'a decimal comma without quotes': [CLEAN.replace('1.25', '1,25'), '2 null WRONG_CELL_COUNT'],
  'a file that is cut off': [CLEAN.slice(0, -30), '3 null WRONG_CELL_COUNT'],
  'an open quote': [CLEAN.replace('Hof"', 'Hof'), '3 null INVALID_CSV'],
  'a key that a spreadsheet has shortened': [withCells({ externalId: ['4.00638E+12'] }), '2 externalId INVALID_VALUE'],
  'a key that was written as a decimal': [withCells({ externalId: ['1.0'] }), '2 externalId INVALID_VALUE'],
  'JSON after a comment': [`// Orders\n${JSON.stringify(OBJECTS)}`, '1 null INVALID_JSON'],
  "a spreadsheet's error": [withCells({ name: ['#N/A'] }), '2 name INVALID_VALUE'],
  'a formula without a value': [workbook({ A: [HEAD, ['1', { xml: '><f>B9</f>' }]] }), '2 name INVALID_VALUE'],
  'no header': [csv(ROWS), 'null null NO_HEADER'],
  'an empty file': ['', 'null null EMPTY_FILE'],
  'an old Excel file': [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'null null UNSUPPORTED_FORMAT'],
  'a broken gzip': [gzipSync(CLEAN).subarray(0, 90), 'null null DAMAGED_FILE'],
  'a zip with a wrong checksum': [
    Buffer.from(zipSync({ a: strToU8(CLEAN) }, { level: 0 }))
      .toString('latin1')
      .replace('north', 'south')
      .split('')
      .map((sign) => sign.charCodeAt(0)),
    'null null DAMAGED_FILE',
  ],
  'JSON that is cut off': [JSON.stringify(OBJECTS).slice(0, -1), '3 null INVALID_JSON'],
  'XML that is cut off': [XML.slice(0, -11), '3 null INVALID_XML'],
  'XML of something else': ['<Orders><Order id="1"/></Orders>', 'null null NO_ROWS'],
  'deep JSON': ['['.repeat(100_000), '1 null LIMIT_EXCEEDED'],
  'deep XML': ['<a>'.repeat(100_000), '1 null LIMIT_EXCEEDED'],
  'archives inside archives': [nested(4), 'null null LIMIT_EXCEEDED'],
  'a row without end': [gzipSync(`[{"name": "${'x'.repeat(5 * 2 ** 20)}"}]`), '1 null LIMIT_EXCEEDED'],
  'a gzip bomb': [bomb(), 'null null LIMIT_EXCEEDED'],
}

describe('a file as people save it', () => {
  let company
  beforeAll(async () => {
    company = await newCompany({ timeZone: 'Europe/Berlin' })
    await upload(company, 'tasks', CLEAN)
  })

  test('the clean one is stored as it is written', async () => {
    expect(await exported(company, 'tasks')).toMatchObject([
      { externalId: '1', name: 'Müller & Söhne', postalCode: '01067', earliest: '2031-03-04T07:00:00Z', weight: 1.25 },
      {
        externalId: '2',
        name: 'Café "Süd", Hof',
        estimatedDuration: 1200,
        latest: '2031-07-24T21:59:59Z',
        weight: 1234.5,
      },
    ])
  })

  test.for(Object.keys(SAME))('says the same with %s', async (name) => {
    const result = await upload(company, 'tasks', SAME[name], 'dryRun&zipped=true')
    expect(result).toMatchObject({ changes: [], unchangedCount: 2, unknownColumns: [] })
  })

  test.for(Object.keys(REFUSED))('is refused with its cause for %s', async (name) => {
    const [file, error, option] = REFUSED[name]
    const result = await attemptUpload(company, 'tasks', file, 'wait')
    expect([result.http, result.status, placesOf(result)]).toEqual([
      error.endsWith('LIMIT_EXCEEDED') ? 413 : 422,
      'REFUSED',
      [error],
    ])
    if (!option) return
    expect(result.errors[0].message).toContain(`option ${option.split('=')[0]}`)
    expect(await upload(company, 'tasks', file, `dryRun&${option}`)).toMatchObject({ changes: [], unchangedCount: 2 })
  })

  test('evidence far down the file settles a date at its top', async () => {
    const rows = Array.from(
      { length: 3000 },
      (_, index) => `${index + 3},Visit,north,30,04/03/2031,${index === 2999 ? '25' : '05'}/03/2031\n`,
    )
    const own = await newCompany()
    const { notes } = await upload(own, 'tasks', `id,name,territory,duration,earliest,latest\n${rows.join('')}`)
    expect(notes).toEqual([expect.stringContaining('day first')])
    expect(await own.call('task', { ref: { externalId: '3' } }, 'earliest')).toEqual({
      earliest: '2031-03-04T00:00:00.000Z',
    })
  })

  test('another zone and a charset in the header have their effect', async () => {
    const file = iconv.encode(withDates('2031-03-04 09:00', '2031-03-04 17:30', ROWS[1][6], ROWS[1][7]), 'macintosh')
    const result = await upload(company, 'tasks', file, 'dryRun&timeZone=Europe/Athens', {
      'content-type': 'text/csv; charset=macintosh',
    })
    expect(counts(result)).toEqual([0, 0, 2, 0])
    expect(placesOf(await attemptUpload(company, 'tasks', CLEAN, 'format=json'))).toEqual(['1 null INVALID_JSON'])
  })

  test('a file that declares too large a size is refused before it is sent', async () => {
    const headers = { authorization: `Bearer ${company.token}`, 'content-length': 2 ** 30 }
    const sending = request(`${company.url}/import/tasks`, { method: 'POST', headers })
    sending.flushHeaders()
    const [response] = await once(sending, 'response')
    expect([response.statusCode, (await json(response)).errors[0].message]).toEqual([
      413,
      'The file is larger than the limit of 200 MiB.',
    ])
    sending.on('error', () => {}).destroy()
  })

  test('XML loads nothing from outside', async () => {
    const calls = []
    const { url } = await serve((request, response) => response.end(String(calls.push(request.url))))
    await upload(company, 'tasks', `<!DOCTYPE Envelope SYSTEM "${url}/a.dtd">${XML}`)
    const result = await attemptUpload(
      company,
      'tasks',
      `<!DOCTYPE a [<!ENTITY x SYSTEM "${url}/x">]><a><Task id="1"><name>&x;</name></Task></a>`,
    )
    expect([placesOf(result), calls]).toEqual([['1 null INVALID_XML'], []])
  })
})

test("text that is not Unicode is read in the company's code page, where it makes sense there", async () => {
  const company = await newCompany()
  const names = async () => (await exported(company, 'tasks')).map(({ name }) => name)
  const western = iconv.encode(CLEAN.replace('Hof', 'l’Œuvre 5 €'), 'windows-1252')
  expect((await upload(company, 'tasks', western)).notes).toEqual([expect.stringContaining('windows-1252')])
  expect(await names()).toEqual(['Müller & Söhne', 'Café "Süd", l’Œuvre 5 €'])
  const greek = iconv.encode(GREEK, 'windows-1253')
  expect((await attemptUpload(company, 'tasks', greek)).errors[0].message).toMatch(
    /windows-1252: "Ðáðá.*" in line 2.*option encoding/,
  )

  await company.call('updateCompany', { input: { codePage: 'windows-1253' } }, ERRORS)
  await upload(company, 'tasks', greek)
  expect(await names()).toContain('Παπαδόπουλος')
  expect(placesOf(await attemptUpload(company, 'tasks', western))).toEqual(['2 null AMBIGUOUS_ENCODING'])
})

test('XML tasks carry attachments, a position as x and y, and extra escaped once or twice', async () => {
  const company = await newCompany()
  const common =
    'version="0" name="A" territory="north" estimatedDuration="30" earliest="2031-03-04T08:00:00" latest="2031-03-04T16:00:00" status="PL"'
  const result = await upload(
    company,
    'tasks',
    `<Upload>
      <Task id="once" ${common} geocode="4.35,50.85" lastUpdate="" colour="red" extra="&lt;Data partner=&quot;Dupont &amp;amp; Dupond&quot;/&gt;">
        <TaskAttachment type="itemsPlanned" product="valve" planned="2" shelf="4"/>
        <attachments><TaskAttachment processFlow="hours"/></attachments>
      </Task>
      <Task id="twice" ${common} requiresParts="true" openingHoursMon="07:30 12:00 13:00 17:00"
        extra="&amp;lt;Data partner=&amp;quot;Dupont &amp;amp;amp; Dupond&amp;quot;/&amp;gt;"/>
    </Upload>`,
  )
  expect(result.unknownColumns).toEqual(['colour', 'itemsPlanned.shelf'])
  const extra = '<Data partner="Dupont &amp; Dupond"/>'
  expect(await exported(company, 'tasks')).toMatchObject([
    {
      externalId: 'once',
      extra,
      geocode: { latitude: 50.85, longitude: 4.35 },
      itemsPlanned: [{ product: 'valve', planned: 2 }, { processFlow: 'hours' }],
    },
    { externalId: 'twice', extra, requiresParts: true, openingHoursMon: '07:30 12:00 13:00 17:00' },
  ])
  const file = 'id;geocode\nonce;50.9, 4.4'
  expect(placesOf(await attemptUpload(company, 'tasks', file))).toEqual(['2 geocode AMBIGUOUS_POSITION'])
  await upload(company, 'tasks', file, 'axes=lat-lon')
  expect((await exported(company, 'tasks'))[0].geocode).toEqual({ latitude: 50.9, longitude: 4.4 })
  expect(
    placesOf(await attemptUpload(company, 'tasks', '<a>\n\n<Task id="once"><TaskAttachment type="video"/></Task></a>')),
  ).toEqual(['3 null INVALID_VALUE'])
})

test('money keeps every digit, and a percentage its meaning', async () => {
  const company = await newCompany()
  await upload(company, 'items', '[{"id": 12345678901234567890, "name": "A", "price": 123456789012345.6789}]')
  await upload(
    company,
    'items',
    workbook({
      A: [
        ['sku', 'name', 'price', 'VAT rate'],
        ['b', 'B', { xml: '><v>19.989999999999998</v>' }, [0.07, '0.0%']],
      ],
    }),
  )
  await upload(company, 'items', 'sku;name;price;vat\nc;C;1.019,90 €;19 %\nd;D;5,00-;0')
  expect(
    (await exported(company, 'items')).map(({ externalId, price, vatRate }) => [externalId, price, vatRate]),
  ).toEqual([
    ['12345678901234567890', '123456789012345.6789', null],
    ['b', '19.99', '7'],
    ['c', '1019.9', '19'],
    ['d', '-5', '0'],
  ])
})

test('JSON rows are found inside an envelope, and a row is not taken for one', async () => {
  const company = await newCompany()
  const [a, b] = ['a', 'b'].map((id) => ({ id, name: id }))
  const other = [{ id: 'other', name: 'Other' }]
  for (const values of [
    [{ data: { accounts: [a, b] } }],
    [{ d: { results: [a, b] } }],
    [{ errors: [], link: 'page[2]', data: [a, b] }],
    [{ name: 'Nightly', version: 1, data: [a, b] }],
    [{ items: other, accounts: [a, b] }],
    [{ id: 'request', data: [a] }, { data: [b] }],
    [{ ...a, items: other }, b],
    [{ ...a, items: [] }, b],
  ]) {
    const body = values.map((value) => JSON.stringify(value)).join('\n')
    const { changes } = await upload(company, 'accounts', body, 'dryRun')
    expect([body, changes.map(({ key }) => key)]).toEqual([body, ['a', 'b']])
  }
})

test('an XML list may have one entry, and a repeated element is not passed over', async () => {
  const company = await newCompany()
  const account = (inner) => `<Accounts><Account id="a" name="A">${inner}</Account></Accounts>`
  await upload(company, 'accounts', account('<contacts><contact name="Desk"/></contacts>'))
  expect(await exported(company, 'accounts')).toMatchObject([{ contacts: [{ name: 'Desk' }] }])
  const twice = account('<address><street>Hof 2</street><street>Weg 1</street><city>Bonn</city></address>')
  expect(placesOf(await attemptUpload(company, 'accounts', twice))).toEqual(['1 address INVALID_VALUE'])
  const lists =
    '<territories><territory>north</territory></territories><skills><skill>gas</skill><skill>oil</skill></skills>'
  await upload(company, 'resources', `<Resource id="r" name="R">${lists}</Resource>`)
  expect(await exported(company, 'resources')).toMatchObject([{ territories: ['north'], skills: ['gas', 'oil'] }])
})

test("a unit in a cell's number format does not make it a date", async () => {
  const company = await newCompany()
  const parts = unzipSync(
    workbook({
      A: [
        ['sku', 'name', 'price'],
        ['a', 'A', [12.5, '00000']],
      ],
    }),
  )
  parts['xl/styles.xml'] = strToU8(strFromU8(parts['xl/styles.xml']).replace('"00000"', '"#,##0.00 USD"'))
  await upload(company, 'items', zipSync(parts))
  expect(await exported(company, 'items')).toMatchObject([{ price: '12.5' }])
})
