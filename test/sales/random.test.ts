import { Decimal } from 'decimal.js'
import { expect, test } from 'vitest'
import { ERRORS } from '../support/client.ts'
import { daysAgo, key, line, shop } from '../support/sales.ts'

const SEEDS = Array.from({ length: Number(process.env.FIELDGRAPH_TEST_SEEDS ?? 2) }, (_, index) => index + 1)
const NEXT = {
  QUOTATION: ['ORDER', 'INVOICE'],
  ORDER: ['DELIVERY_NOTE', 'INVOICE'],
  DELIVERY_NOTE: ['INVOICE'],
  INVOICE: ['CREDIT_NOTE'],
}
const ALL = `nodes { id kind status cancels { id } successors { id cancels { id } } totals { lines allowances charges net vat gross vatBreakdown { base amount } }
  lines { position quantity remainingQuantity unit net vat item { externalId } } }`

const total = (rows, field) =>
  rows
    .reduce((sum, row) => sum.plus(field ? row[field] : row), new Decimal(0))
    .plus(0)
    .toDecimalPlaces(6)
    .toNumber() + 0

/** Trades at random. Refusals are part of it, and a fault of the server fails the test. */
async function trade(seed) {
  let state = seed * 7919 + 13
  const int = (min, max) => min + ((state = (state * 48_271) % 2_147_483_647) % (max - min + 1))
  const pick = (list) => list[int(0, list.length - 1)]
  const cents = (max) => (int(1, max * 100) / 100).toFixed(2)
  const company = await shop({ paymentDays: 14 })
  await company.store('Item', [
    { externalId: 'valve', price: '10.335', tracksLots: true, units: [{ name: 'third', count: '3' }] },
    { externalId: 'hour', vatRate: '7' },
  ])
  await company.store('PolicyRule', [
    { name: 'Tier', action: { quantityTiers: [{ minQuantity: '3', percent: '3.3' }] } },
    { name: 'Free', action: { freeGoods: { buy: '4', get: 1 } } },
  ])
  await company.receive(['a', 'b', 'c'].map((lot) => line('valve', lot === 'c' ? 500 : 6, { lot })))
  const documents = async () =>
    (await company.call('documents', { first: 500 }, ALL)).nodes.filter(({ status }) => status !== 'DRAFT')
  const attempt = (name, args, selection = '') => company.call(name, args, `${selection} ${ERRORS}`)
  const collections = []
  const someParts = ({ lines }) =>
    lines
      .filter((each) => each.remainingQuantity !== '0' && int(0, 2) > 0)
      .map(({ position, remainingQuantity: left }) => ({
        position,
        quantity: `${Math.sign(left) * int(1, Math.abs(left))}`,
      }))
  const pricesIncludeVat = seed % 2 === 0

  const steps = [
    () =>
      company.book({
        kind: pick(['QUOTATION', 'ORDER', 'ORDER', 'DELIVERY_NOTE', 'INVOICE']),
        date: daysAgo(int(0, 80)),
        pricesIncludeVat,
        vatMethod: pick(['PER_LINE', 'ON_TOTALS']),
        applyPolicy: int(0, 1) === 1,
        allocatedDiscount: cents(3),
        charges: [{ amount: cents(5), vatRate: '19' }],
        allowances: [{ amount: cents(2), vatRate: '7' }],
        lines: [
          line('valve', int(1, 7), { unit: pick(['piece', 'third']), discountPercents: [cents(30)] }),
          line('hour', int(2, 5), { discountAmount: cents(9) }),
          line('hour', -1, { price: cents(20) }),
        ],
      }),
    async () => {
      const source = pick((await documents()).filter(({ kind }) => NEXT[kind]))
      const lines = source && someParts(source)
      const draft =
        source &&
        (await attempt(
          'convertDocuments',
          company.converting(source, pick(NEXT[source.kind]), {
            lines: lines.length > 0 ? lines : null,
            date: daysAgo(int(0, 60)),
          }),
          'document { id }',
        ))
      return draft?.document && company.issue(draft.document.id)
    },
    async () => {
      const target = pick(await documents())
      const lines = target && int(0, 1) ? someParts(target) : []
      return (
        target &&
        attempt(pick(['cancelDocument', 'cancelDocument', 'reopenDocument']), {
          document: { id: target.id },
          ...(lines.length > 0 && { lines }),
        })
      )
    },
    async () =>
      collections.push(
        await company.pay(pick(['', '', '', '-']) + cents(300), {
          date: daysAgo(int(0, 70)),
          ...(int(0, 2) === 0 && { matches: [] }),
        }),
      ),
    () =>
      collections.length > 0 && int(0, 1)
        ? attempt('cancelCollection', { collection: { id: pick(collections).id }, date: daysAgo(int(0, 30)) })
        : attempt('matchOpenItems', { input: { account: key('A') } }),
  ]
  for (let step = 0; step < 45; step++) await steps[step < 4 ? 0 : pick([0, 1, 1, 1, 2, 3, 4])]()
  return { company, documents }
}

async function expectBooksAgree(company, documents) {
  for (const { lines, totals } of documents) {
    expect([
      total(lines, 'net'),
      total(totals.vatBreakdown, 'base'),
      total(totals.vatBreakdown, 'amount'),
      total([totals.net, totals.vat]),
    ]).toEqual([totals.lines, totals.net, totals.vat, totals.gross].map(Number))
  }
  const open = (await company.call('openItems', { first: 500 }, 'nodes { openAmount }')).nodes
  const entries = (
    await company.call('accountLedger', { account: key('A'), first: 500 }, 'entries { nodes { amount } }')
  ).entries.nodes
  expect([total(open, 'openAmount'), total(entries, 'amount')]).toEqual(Array(2).fill(Number(await company.balance())))
  for (const asOf of [90, 61, 45, 30, 17, 8, 1, 0, -1].map(daysAgo)) {
    const { buckets, balance } = await company.call('ageing', { asOf }, 'balance buckets { amount }')
    const { closingBalance } = await company.call('accountLedger', { account: key('A'), to: asOf }, 'closingBalance')
    expect([total(buckets, 'amount'), Number(balance)], asOf).toEqual(Array(2).fill(Number(closingBalance)))
  }
  const movements = (await company.call('stockMovements', { first: 500 }, 'nodes { quantity reserved }')).nodes
  const { stock, reserved } = await company.call('item', { ref: key('valve') }, 'stock reserved')
  const ordered = documents
    .filter(({ kind, cancels }) => kind === 'ORDER' && !cancels)
    .flatMap(({ lines }) => lines)
    .filter(({ item }) => item.externalId === 'valve')
  expect([total([stock]), total([reserved]), total([reserved])]).toEqual([
    total(movements, 'quantity'),
    total(movements, 'reserved'),
    total(ordered.map(({ remainingQuantity, unit }) => remainingQuantity / (unit === 'third' ? 3 : 1))),
  ])
}

test.each(SEEDS)(
  'after random trade %i the books agree, and reversing all of it leaves nothing',
  { timeout: 120_000 },
  async (seed) => {
    const { company, documents } = await trade(seed)
    const traded = await documents()
    expect(new Set(traded.map(({ kind }) => kind)).size).toBeGreaterThan(2)
    await expectBooksAgree(company, traded)

    // A later document goes before the one that it was made from.
    for (const { id } of traded.toReversed().filter(({ cancels }) => !cancels))
      await company.refusal('cancelDocument', { document: { id } })
    for (const { id } of (await company.call('collections', { filter: { status: 'RECEIVED' } }, 'nodes { id }')).nodes)
      await company.must('cancelCollection', { collection: { id } })
    const reversed = await documents()
    await expectBooksAgree(company, reversed)
    expect([await company.openItems(), await company.levels(), (await company.credit()).exposure]).toEqual([
      [],
      ['main valve 512 a:6 b:6 c:500'],
      '0.00',
    ])
    expect(reversed.filter(({ cancels, status }) => !cancels && status !== 'CANCELLED')).toEqual([])
    for (const { id, totals } of reversed.filter(({ cancels }) => !cancels)) {
      const all = [totals, ...reversed.filter(({ cancels }) => cancels?.id === id).map((each) => each.totals)]
      // The VAT of each part is rounded on its own.
      const exact = all.length === 2 ? ['net', 'vat'] : [seed % 2 === 0 ? 'gross' : 'net']
      expect(exact.map((field) => total(all, field))).toEqual(exact.map(() => 0))
    }
  },
)
