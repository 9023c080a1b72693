import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { daysAgo, freeLine, key, line, nets, shop } from '../support/sales.ts'

const POLICY = 'policy { applied { ruleId ruleName amount positions } missed { message } lost { message positions } }'
const VALVES = { items: [key('valve')] }
const rule = (name, action, more) => ({ externalId: name, name, action, ...more })

async function withRules(rules, account) {
  const company = await shop(account)
  await company.settings({ stockCheck: 'NONE' })
  await company.store('Item', [
    {
      externalId: 'valve',
      family: 'heat',
      group: 'fittings',
      category: 'brass',
      subcategory: 'small',
      catalogueItem: key('range'),
    },
    { externalId: 'seal', name: 'Seal', price: '2', vatRate: '7', group: 'fittings' },
    {
      externalId: 'kit',
      name: 'Kit',
      price: '30',
      vatRate: '19',
      components: [
        { item: key('valve'), quantity: '2' },
        { item: key('seal'), quantity: '4' },
      ],
    },
    { externalId: 'range', name: 'Range', isCatalogue: true },
  ])
  await company.store('PolicyRule', rules)
  const priced = async (lines, more) => {
    const result = await company.must(
      'previewDocument',
      { input: { account: key('A'), lines, ...more }, applyPolicy: true },
      `lines { description quantity net } totals { net gross } ${POLICY}`,
    )
    return {
      ...result,
      summary: result.lines.map(({ quantity, description, net }) => `${quantity} ${description} ${net}`),
      missed: result.policy.missed.map(({ message }) => message),
    }
  }
  return { ...company, priced }
}

test.each([
  [{ percentOff: '12.5' }, ['35.00', '7.00']],
  [{ amountOff: '6' }, ['35.00', '7.00']],
  [{ amountOff: '600' }, ['0.00', '0.00']],
  [{ amountOffEach: '3' }, ['28.00', '0.00']],
  [{ fixedPrice: '2.5' }, ['10.00', '8.00']],
  [
    {
      mixTiers: [
        { minQuantity: '8', percent: '10' },
        { minQuantity: '9', percent: '20' },
      ],
    },
    ['36.00', '7.20'],
  ],
  [{ valueTiers: [{ minValue: '48', percent: '50' }] }, ['20.00', '4.00']],
  // One set is 30 + 2, and costs 24.
  [
    {
      bundle: {
        parts: [
          { item: key('valve'), quantity: '3' },
          { item: key('seal'), quantity: '1' },
        ],
        price: '24',
      },
    },
    ['32.50', '7.50'],
  ],
  [{ surchargePercent: '10' }, ['44.00', '8.80']],
  [{ surchargeAmount: '6' }, ['45.00', '9.00']],
])('%j on 4 valves at 10 and 4 seals at 2', async (action, expected) => {
  const company = await withRules([rule('r', action)])
  const lines = [line('valve', 4), line('seal', 4)]
  expect(nets(await company.priced(lines))).toEqual(expected)
  // The rule's amounts are net and in euros, whatever the document's prices are.
  const foreign = { currency: 'USD', exchangeRate: '0.5', pricesIncludeVat: true }
  const doubled = nets(
    await company.priced([line('valve', 4, { price: '23.8' }), line('seal', 4, { price: '4.28' })], foreign),
  )
  doubled.forEach((net, index) => expect(Math.abs(net / 2 - expected[index])).toBeLessThan(0.006))
})

test('each condition decides', async () => {
  const company = await withRules([], { pricingGroup: 'trade', priceZone: 'north' })
  await company.store('CustomField', [
    { owner: 'ACCOUNT', name: 'rank', type: 'INTEGER' },
    { owner: 'DOCUMENT_LINE', name: 'rush', type: 'BOOLEAN' },
    { owner: 'DOCUMENT', name: 'code', type: 'TEXT' },
  ])
  await company.store('Account', [{ externalId: 'A', customFields: { rank: 10 } }])
  await company.store(
    'Site',
    ['s', 'other'].map((externalId) => ({ externalId, name: 'Site', account: key('A') })),
  )
  await company.store('DocumentType', [{ externalId: 'ORDER' }, { externalId: 'GIFT' }])
  const cases = [
    [{ pricingGroups: ['trade'] }, { pricingGroups: ['north'] }],
    [{ priceZones: ['north'] }, { priceZones: ['trade'] }],
    [{ sites: [key('s')] }, { sites: [key('other')] }],
    [{ documentKinds: ['ORDER'] }, { documentKinds: ['INVOICE'] }],
    [{ documentTypes: [key('ORDER')] }, { documentTypes: [key('GIFT')] }],
    [{ paymentMethods: ['CASH'] }, { paymentMethods: ['CHEQUE'] }],
    [{ validFrom: '2027-03-01' }, { validFrom: '2027-03-02' }],
    [{ validTo: '2027-03-01' }, { validTo: '2027-02-28' }],
    [{ items: [key('range')] }, { items: [key('kit')] }],
    [{ families: ['heat'] }, { families: ['fittings'] }],
    [{ categories: ['brass'] }, { categories: ['small'] }],
    [{ subcategories: ['small'] }, { subcategories: ['brass'] }],
    [
      { groups: ['fittings'], minQuantity: '5' },
      { groups: ['fittings'], minQuantity: '6' },
    ],
    [
      { groups: ['fittings'], minValue: '34' },
      { groups: ['fittings'], minValue: '34.01' },
    ],
    [
      { customFields: [{ owner: 'ACCOUNT', name: 'rank', min: 9 }] },
      { customFields: [{ owner: 'ACCOUNT', name: 'rank', max: 9 }] },
    ],
    [
      { customFields: [{ owner: 'DOCUMENT_LINE', name: 'rush', equals: true }] },
      { customFields: [{ owner: 'DOCUMENT', name: 'code', equals: 'no' }] },
    ],
    [
      {
        expression:
          'document.custom.code == "SPRING" && account.custom.rank > 9.5 && document.value == 134 && site.key == "s"',
      },
      { expression: 'lines.exists(l, l.isComposite)' },
    ],
    [
      { lineExpression: 'line.code == "seal" && line.quantity * 2 == line.value' },
      { lineExpression: 'line.value > 100' },
    ],
  ]
  await company.store(
    'PolicyRule',
    cases.flatMap((pair, index) =>
      pair.map((conditions, side) =>
        rule(`${['yes', 'no'][side]} ${index}`, { percentOff: '1' }, { conditions, stacking: 'STACK' }),
      ),
    ),
  )
  const header = {
    kind: 'ORDER',
    site: key('s'),
    paymentMethod: 'CASH',
    date: '2027-03-01',
    customFields: { code: 'SPRING' },
  }
  const { policy, missed } = await company.priced(
    [line('valve', 3, { customFields: { rush: true } }), line('seal', 2), line('hour', 1)],
    header,
  )
  expect(policy.applied.map(({ ruleName }) => ruleName)).toEqual(cases.map((_, index) => `yes ${index}`))
  expect([8, 12, 15, 17].map((index) => policy.applied[index].positions)).toEqual([[1], [1, 2], [1], [2]])
  expect(missed).toEqual(['1 more for 1%', '0.01 EUR more for 1%'])
})

test('a rule that cannot work is refused with its cause', async () => {
  const company = await withRules([])
  const result = await company.upsert('PolicyRule', [
    rule('a', { percentOff: '1', amountOff: '1' }),
    rule(
      'b',
      { percentOff: '1' },
      {
        conditions: {
          expression: 'account.custom.rank > 1',
          lineExpression: 'line.code > 1',
          customFields: [{ owner: 'ITEM', name: 'x' }],
        },
      },
    ),
    rule('c', { surchargeAmount: '1' }, { maxUses: 1 }),
    rule('d', { freeGoods: { buy: '1', get: 1, item: key('range') } }),
  ])
  expect(faults(result)).toEqual([
    'INVALID_VALUE rules.0.action',
    'INVALID_EXPRESSION rules.1.conditions.expression',
    'INVALID_EXPRESSION rules.1.conditions.lineExpression',
    'UNKNOWN_FIELD rules.1.conditions.customFields.0.name',
    'INVALID_VALUE rules.2.maxUses',
    'INVALID_VALUE rules.3.action.freeGoods.item',
  ])
})

test('one free for every ten: 15 are bought, then 20, then 9', async () => {
  const company = await withRules([rule('Ten', { freeGoods: { buy: '10', get: 1 } }, { conditions: VALVES })])
  const after = async (quantity, applyPolicy) =>
    (await company.save({ externalId: 'd', applyPolicy, lines: [line('valve', quantity)] })).document.lines.map(
      (each) => `${each.quantity} ${each.net}`,
    )
  expect([await after(15, true), await after(20), await after(9), await after(20, false)]).toEqual([
    ['15 150.00', '1 0.00'],
    ['20 200.00', '2 0.00'],
    ['9 90.00'],
    ['20 200.00'],
  ])
  await company.issued({ applyPolicy: true, lines: [line('valve', 10)] })
  expect([await company.stock(), (await company.priced([line('valve', 8)])).missed]).toEqual([
    '-11',
    ['2 more piece of Valve for 1 free Valve'],
  ])
})

test('four of a group earn another item, in any order of the lines', async () => {
  const company = await withRules([
    rule(
      'Four',
      { freeGoods: { buy: '4', get: 1, item: key('hour'), repeats: false } },
      { conditions: { groups: ['fittings'] } },
    ),
  ])
  const lines = [line('valve', 1), line('seal', 8), line('kit', 1)]
  const results = await Promise.all(
    [lines, lines.toReversed(), [lines[1], lines[0], lines[2]]].map(async (order) =>
      (await company.priced(order)).summary.sort(),
    ),
  )
  expect(results).toEqual(Array(3).fill(['1 Hour 0.00', '1 Kit 30.00', '1 Valve 10.00', '8 Seal 16.00']))
})

test('a composite item is expanded, and its stock leaves once', async () => {
  const company = await withRules([rule('Parts', { expandComposites: true })])
  const invoice = await company.issued({ applyPolicy: true, lines: [line('kit', 3), line('hour', 1)] })
  expect([
    invoice.lines.map(({ quantity, description }) => `${quantity} ${description}`),
    invoice.totals.net,
    await company.stock(),
  ]).toEqual([['3 Kit', '6 Valve', '12 Seal', '1 Hour'], '190.00', '-6'])
})

test('rules compete, stack and exclude each other, and the result says who lost to whom', async () => {
  const company = await withRules([
    rule('Five', { percentOff: '5' }),
    rule('Ten', { percentOff: '10' }, { conditions: VALVES }),
    rule('Extra', { percentOff: '50' }, { stacking: 'STACK', priority: -1, maxAmount: '29' }),
    rule('Clearance', { percentOff: '1' }, { stacking: 'ALONE', priority: 1, conditions: { items: [key('seal')] } }),
    rule(
      'Small gift',
      { freeGoods: { buy: '1', get: 1, item: key('seal'), repeats: false } },
      { exclusiveGroup: 'gift', conditions: VALVES },
    ),
    rule(
      'Big gift',
      { freeGoods: { buy: '1', get: 1, item: key('kit'), repeats: false } },
      { exclusiveGroup: 'gift', conditions: VALVES },
    ),
  ])
  const { summary, policy } = await company.priced([line('hour', 1), line('valve', 5), line('seal', 50)])
  // 95 and 45 are left for Extra, whose half of them is capped at 29.
  expect(summary).toEqual(['1 Hour 75.32', '5 Valve 35.68', '50 Seal 99.00', '1 Kit 0.00'])
  expect(policy.applied.map(({ ruleName, amount }) => `${ruleName} ${amount}`)).toEqual([
    'Five 5.00',
    'Ten 5.00',
    'Extra 29.00',
    'Clearance 1.00',
    'Big gift 30.00',
  ])
  expect(policy.lost.map(({ message, positions }) => `${message} ${positions}`).sort()).toEqual([
    'Extra lost to Clearance. 3',
    'Five lost to Clearance. 3',
    'Five lost to Ten. 2',
    'Small gift lost to Big gift. 2',
  ])
})

test('of two documents that are issued at once, one gets a promotion that may be used once', async () => {
  const company = await withRules([rule('Once', { amountOff: '10' }, { maxUses: 1 })])
  const drafts = await Promise.all(
    [1, 2].map(() => company.draft({ kind: 'ORDER', applyPolicy: true, lines: [freeLine('50')] })),
  )
  const results = await Promise.all(drafts.map((id) => company.issue(id)))
  expect(results.flatMap(faults)).toEqual(['POLICY_USED_UP document'])
  const [winner, loser] = [
    results.find(({ document }) => document).document,
    drafts[results.findIndex(({ document }) => !document)],
  ]
  const again = async () => nets((await company.applyPolicy(loser)).document)
  const invoice = await company.convert(winner, 'INVOICE')
  expect([await again(), nets(invoice), await company.call('policyRule', { ref: key('Once') }, 'uses given')]).toEqual([
    ['50.00'],
    ['40.00'],
    { uses: 1, given: '10.00' },
  ])
  await company.cancel(invoice)
  await company.cancel(winner)
  expect(await again()).toEqual(['40.00'])
  await company.issue(loser)
  expect(await company.refusal('reopenDocument', { document: { id: winner.id } })).toEqual(['POLICY_USED_UP document'])
})

test('a budget is spent to the cent, and a limit per account leaves others their turn', async () => {
  const company = await withRules([rule('Budget', { percentOff: '10' }, { budget: '25', maxUsesPerAccount: 2 })])
  await company.store('Account', [{ externalId: 'B', name: 'Other' }])
  const net = async (account) =>
    (await company.issued({ account: key(account), applyPolicy: true, lines: [freeLine('100')] })).totals.net
  expect([await net('A'), await net('A'), await net('A'), await net('B'), await net('B')]).toEqual([
    '90.00',
    '90.00',
    '100.00',
    '95.00',
    '100.00',
  ])
  expect((await company.priced([freeLine('1')])).policy.lost).toEqual([
    { message: 'Budget is used up.', positions: [1] },
  ])
})

test('policy runs at save by type, by site or by a condition', async () => {
  const company = await withRules([rule('Half', { percentOff: '50' })])
  await company.store(
    'Site',
    [true, false].map((autoApplyPolicy) => ({
      externalId: `${autoApplyPolicy}`,
      name: 'Site',
      account: key('A'),
      autoApplyPolicy,
    })),
  )
  await company.store('DocumentType', [
    { externalId: 'ORDER', autoApplyPolicy: 'ALWAYS' },
    { externalId: 'INVOICE', autoApplyPolicy: 'BY_SITE' },
    { externalId: 'QUOTATION', autoApplyCondition: 'lines.exists(l, l.isComposite)' },
  ])
  const inputs = [
    { kind: 'ORDER', applyPolicy: false },
    { site: key('true') },
    { site: key('false') },
    { kind: 'QUOTATION' },
    { kind: 'QUOTATION', lines: [line('kit', 1)] },
  ]
  expect(
    await Promise.all(
      inputs.map(async (input) => (await company.save({ lines: [line('hour', 1)], ...input })).document.totals.net),
    ),
  ).toEqual(['50.00', '50.00', '100.00', '100.00', '15.00'])
})

test.each([
  ['EVERYTHING', [], []],
  ['OFFERS', ['POLICY_LOCKED document'], []],
  ['NOTHING', ['POLICY_LOCKED document'], ['POLICY_LOCKED decline']],
])('after policy, %s may be edited', async (editAfterPolicy, ofEdit, ofDecline) => {
  const company = await withRules([rule('Half', { percentOff: '50' }), rule('Fee', { surchargeAmount: '1' })])
  await company.settings({ editAfterPolicy })
  const input = { externalId: 'd', applyPolicy: true, lines: [line('hour', 1)] }
  const document = { id: await company.draft(input) }
  const decline = (await company.show(document, POLICY)).policy.applied.map(({ ruleId }) => ruleId)
  expect([
    faults(await company.save(input)).length,
    await company.refusal('updateDocumentLines', { document, set: {} }),
    await company.refusal('applyCommercialPolicy', { document, decline }),
  ]).toEqual([ofEdit.length, ofEdit, ofDecline])
  expect(nets((await company.applyPolicy(document.id)).document)).toEqual([ofDecline.length > 0 ? '51.00' : '101.00'])
})

test('an issued document keeps the version of its rule, which can still be read', async () => {
  const company = await withRules([rule('r', { percentOff: '5' })])
  const invoice = await company.issued({ applyPolicy: true, lines: [line('hour', 1)] })
  await company.store('PolicyRule', [{ externalId: 'r', name: 'New', action: { percentOff: '9' } }])
  expect((await company.convert(invoice, 'CREDIT_NOTE')).lines[0].policyDiscounts).toEqual([
    { ruleName: 'r', ruleVersion: 1, percent: '5', amount: '5.00' },
  ])
  expect(
    await company.call('policyRule', { ref: key('r'), version: 1 }, 'name createdAt action { percentOff }'),
  ).toMatchObject({ name: 'r', action: { percentOff: '5' } })
})

test('a draft rule is replayed over past invoices, beside the rules that it would displace', async () => {
  const company = await withRules([rule('Five', { percentOff: '5' })])
  for (const [days, item] of [
    [40, 'valve'],
    [9, 'valve'],
    [8, 'hour'],
    [7, 'valve'],
    [6, 'valve'],
  ])
    await company.issued({ date: daysAgo(days), applyPolicy: true, lines: [line(item, 10)] })
  const draft = rule('Draft', { percentOff: '20' }, { conditions: VALVES, budget: '50' })
  const replay = (input) =>
    company.call(
      'replayPolicyRule',
      { rule: input, from: daysAgo(30), to: daysAgo(0) },
      `documentCount affectedCount given cost documents { cost document { number } } ${ERRORS}`,
    )
  expect(await replay(draft)).toMatchObject({
    documentCount: 4,
    affectedCount: 3,
    given: '50.00',
    cost: '35.00',
    documents: [{ cost: '15.00', document: { number: 'INV-000002' } }, {}, { cost: '5.00' }],
  })
  expect([
    await replay(key('Five')),
    faults(await replay({ name: 'x' })),
    await company.call('policyRules', {}, 'totalCount'),
  ]).toMatchObject([{ cost: '65.00' }, ['REQUIRED rule.action'], { totalCount: 1 }])
})

test('a programme rewards later documents once, and returns count against it', async () => {
  const company = await withRules([], { pricingGroup: 'trade' })
  const period = { validFrom: daysAgo(60), validTo: daysAgo(10) }
  await company.store('Programme', [
    {
      name: 'Loyal',
      ...period,
      pricingGroups: ['trade'],
      goods: { families: ['heat'] },
      giftItem: key('seal'),
      tiers: [
        { target: '100', amount: '7' },
        { target: '200', percent: '10', giftQuantity: 2 },
      ],
    },
    { name: 'Not theirs', ...period, pricingGroups: ['retail'], tiers: [{ target: '1', amount: '1' }] },
    { name: 'Over', ...period, redeemUntil: daysAgo(5), tiers: [{ target: '1', amount: '1' }] },
    { name: 'Pieces', ...period, accounts: [key('A')], measure: 'QUANTITY', tiers: [{ target: '99', amount: '1' }] },
  ])
  await company.issued({ date: daysAgo(61), lines: [line('valve', 50)] })
  const invoice = await company.issued({ date: daysAgo(20), lines: [line('valve', 25), line('hour', 9)] })
  const progress = async () =>
    (await company.call('programmeProgress', { account: key('A') }, 'achieved nextTarget amountLeft giftsLeft')).map(
      (row) => Object.values(row).join(' '),
    )
  expect(await progress()).toEqual(['250  25.00 2', '34 99 0.00 0'])
  const note = await company.convert(invoice, 'CREDIT_NOTE', { lines: [{ position: 1, quantity: '6' }] })
  expect((await progress())[0]).toBe('190 200 7.00 0')
  await company.cancel(note)

  const input = { applyPolicy: true, lines: [freeLine('20')] }
  const late = await company.draft(input)
  expect((await company.issued(input)).lines.map(({ quantity, net }) => `${quantity} ${net}`)).toEqual([
    '1 0.00',
    '2 0.00',
  ])
  expect([
    faults(await company.issue(late)),
    nets((await company.applyPolicy(late)).document),
    (await progress())[0],
  ]).toEqual([['POLICY_USED_UP document'], ['15.00'], '250  5.00 0'])
})

test('a promotion stays used while a reopened part of its order has it', async () => {
  const company = await withRules([rule('Once', { percentOff: '50' }, { maxUses: 1 })])
  const order = await company.issued({ kind: 'ORDER', applyPolicy: true, lines: [line('hour', 10)] })
  await company.cancel(order, [{ position: 1, quantity: '9' }])
  await company.made('reopenDocument', { document: { id: order.id } })
  await company.cancel(order)
  expect((await company.priced([line('hour', 1)])).summary).toEqual(['1 Hour 100.00'])
})

test('merging quotations does not pass a limit on uses', async () => {
  const company = await withRules([rule('Once', { amountOff: '10' }, { maxUses: 1 })])
  const quote = () => company.issued({ kind: 'QUOTATION', applyPolicy: true, lines: [line('hour', 1)] })
  const merged = await company.made('convertDocuments', company.converting([await quote(), await quote()], 'ORDER'))
  expect(faults(await company.issue(merged.id))).toEqual(['POLICY_USED_UP document'])
})

test('the parts of a quotation are one use, for as long as any of them stands', async () => {
  const company = await withRules([rule('Once', { percentOff: '50' }, { maxUses: 1, maxUsesPerAccount: 1 })])
  const usage = () => company.call('policyRule', { ref: key('Once') }, 'uses given')
  const quotation = await company.issued({ kind: 'QUOTATION', applyPolicy: true, lines: [line('hour', 10)] })
  const first = await company.convert(quotation, 'ORDER', { lines: [{ position: 1, quantity: '4' }] })
  const second = await company.convert(quotation, 'INVOICE')
  expect(await usage()).toEqual({ uses: 1, given: '500.00' })
  await company.cancel(first)
  expect(await usage()).toEqual({ uses: 1, given: '300.00' })
  await company.cancel(second)
  expect(await usage()).toEqual({ uses: 0, given: '0.00' })
})

test('goods that an invoice takes back neither use a promotion nor refill its budget', async () => {
  const company = await withRules([rule('Half', { percentOff: '50' }, { budget: '100' })])
  await company.issued({ applyPolicy: true, lines: [line('hour', -2)] })
  expect(await company.call('policyRule', { ref: key('Half') }, 'uses given')).toEqual({ uses: 0, given: '0.00' })
})

test('listed components go with each part of their composite item', async () => {
  const company = await withRules([rule('Parts', { expandComposites: true })])
  const order = await company.issued({ kind: 'ORDER', applyPolicy: true, lines: [line('kit', 3)] })
  const invoice = await company.convert(order, 'INVOICE', { lines: [{ position: 1, quantity: '1' }] })
  expect(invoice.lines.map(({ quantity }) => quantity)).toEqual(['1', '2', '4'])
  const wrong = { document: { id: order.id }, lines: [{ position: 1, quantity: '-1' }] }
  expect((await company.call('cancelDocument', wrong, ERRORS)).userErrors).toMatchObject([
    { message: 'quantity must have the sign of line 1, which has 3.' },
  ])
  await company.cancel(order, [{ position: 1 }])
  expect(await company.call('documents', { filter: { isOpen: true } }, 'totalCount')).toEqual({ totalCount: 0 })
})

test('an item that is no longer sold is not given away', async () => {
  const company = await withRules([rule('Free', { freeGoods: { buy: '1', get: 1, item: key('seal') } })])
  await company.store('Item', [{ externalId: 'seal', active: false }])
  expect((await company.priced([line('hour', 1)])).summary).toEqual(['1 Hour 100.00'])
})
