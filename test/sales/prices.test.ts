import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { key, line, nets, shop } from '../support/sales.ts'

async function list(company, externalId, prices, fields) {
  await company.store('PriceList', [{ externalId, name: externalId, ...fields }])
  await company.must('setPrices', {
    list: key(externalId),
    prices: [prices].flat().map((price) => ({ item: key('hour'), ...(typeof price === 'string' ? { price } : price) })),
  })
}

test('the list nearest to the account wins, then the priority, then the latest start', async () => {
  const company = await shop({ pricingGroup: 'trade', priceZone: 'north' })
  const price = async (date = '2027-03-15') =>
    (await company.preview({ account: key('A'), date, lines: [line('hour', 1)] })).lines[0].price
  await list(company, 'others', '1', { pricingGroup: 'retail' })
  await list(company, 'dollars', '2', { currency: 'USD' })
  const found = [await price()]
  for (const [index, fields] of [
    { priority: 9 },
    { priceZone: 'north' },
    { pricingGroup: 'trade' },
    { account: key('A'), validFrom: '2027-03-01', validTo: '2027-03-31' },
    { account: key('A') },
    { account: key('A'), priority: 1, validFrom: '2027-03-15', validTo: '2027-03-15' },
  ].entries()) {
    await list(company, `l${index}`, `${90 - 10 * index}`, fields)
    found.push(await price())
  }
  expect([...found, await price('2027-03-31'), await price('2027-04-01')]).toEqual([
    '100',
    '90',
    '80',
    '70',
    '60',
    '60',
    '40',
    '60',
    '50',
  ])
  await company.store('PriceList', [{ externalId: 'l5', active: false }])
  expect([await price(), nets(await company.preview({ currency: 'USD', lines: [line('hour', 1)] }))]).toEqual([
    '60',
    ['2.00'],
  ])
})

test("breaks count an item over its lines, and a unit's own price comes before a converted one", async () => {
  const company = await shop()
  await company.store('Item', [
    {
      externalId: 'hour',
      units: [
        { name: 'day', equals: '8' },
        { name: 'minute', count: '60' },
      ],
    },
  ])
  await list(company, 'l', [
    { price: '80', minQuantity: '2' },
    { price: '70', minQuantity: '10' },
    { price: '500', unit: 'day', minQuantity: '1' },
  ])
  const priced = async (...lines) => nets(await company.preview({ lines }))
  expect([
    await priced(line('hour', 1)),
    await priced(line('hour', 2), line('hour', 1, { unit: 'day' })),
    await priced(line('hour', 150, { unit: 'minute' })),
  ]).toEqual([['100.00'], ['140.00', '500.00'], ['200.00']])

  await company.must('setPrices', { list: key('l'), prices: [{ item: key('hour'), minQuantity: '2.0', price: null }] })
  expect(await priced(line('hour', 2))).toEqual(['200.00'])
  await company.must('setPrices', { list: key('l'), replace: true, prices: [{ item: key('valve'), price: '11.90' }] })
  await company.store('PriceList', [{ externalId: 'l', includesVat: true }])
  expect([
    await priced(line('valve', 3)),
    await company.call('prices', { filter: { list: key('l') } }, 'nodes { price }'),
  ]).toEqual([['30.00'], { nodes: [{ price: '11.9' }] }])
  expect(
    await company.refusal('setPrices', {
      list: key('l'),
      prices: [
        { item: key('hour'), unit: 'week', price: '1' },
        { item: key('valve') },
        { item: key('valve'), price: '1' },
      ],
    }),
  ).toEqual(['UNKNOWN_UNIT prices.0.unit', 'DUPLICATE prices.2.item'])
  expect(faults(await company.upsert('PriceList', [{ name: 'x', account: key('A'), priceZone: 'north' }]))).toEqual([
    'INVALID_VALUE lists.0.priceZone',
  ])
})
