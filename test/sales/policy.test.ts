import { expect, test } from 'vitest'
import { faults } from '../support/client.ts'
import { key, line, shop } from '../support/sales.ts'

const tiers = (...steps) => ({ quantityTiers: steps.map(([minQuantity, percent]) => ({ minQuantity, percent })) })
const BULK = {
  externalId: 'bulk',
  name: 'Bulk',
  conditions: { items: [key('valve')] },
  action: tiers(['50', '10'], ['10', '5']),
}
const nets = ({ lines }) => lines.map(({ net }) => net)

test('a tier counts an item over all its lines, explains itself, and applying twice changes nothing', async () => {
  const company = await shop()
  await company.store('PolicyRule', [BULK])
  const input = { lines: [line('valve', 6), line('hour', 20), line('valve', 4, { discountPercents: ['50'] })] }
  const { document } = await company.applyPolicy(await company.draft(input))
  expect(nets(document)).toEqual(['57.00', '2000.00', '19.00'])
  expect(document.lines[2].policyDiscounts).toEqual([
    { ruleName: 'Bulk', ruleVersion: 1, percent: '5', amount: '1.00' },
  ])
  expect((await company.applyPolicy(document.id)).document).toEqual(document)
  expect(await company.preview(input, true)).toMatchObject({ lines: document.lines, totals: document.totals })
  expect(nets(await company.preview(input))).toEqual(['60.00', '2000.00', '20.00'])

  await company.receive([line('valve', 10)])
  await company.issue(document.id)
  expect(await company.balance()).toBe('2470.44')
})

test('what no longer holds is withdrawn', async () => {
  const company = await shop()
  await company.store('PolicyRule', [BULK])
  const applied = async (quantity) =>
    nets(
      (await company.applyPolicy(await company.draft({ externalId: 'd', lines: [line('valve', quantity)] }))).document,
    )
  expect([await applied(50), await applied(9), await applied(10)]).toEqual([['450.00'], ['90.00'], ['95.00']])
  await company.store('PolicyRule', [{ externalId: 'bulk', active: false }])
  const { id } = await company.ask('{ document(ref: { externalId: "d" }) { id } }')
  expect(nets((await company.applyPolicy(id)).document)).toEqual(['100.00'])
})

test("an account's rule applies to that account alone", async () => {
  const company = await shop()
  await company.store('Account', [{ externalId: 'B', name: 'Other' }])
  const rule = { name: 'Friends', conditions: { accounts: [key('A')] }, action: tiers(['1', '20']) }
  expect(
    await company.store('PolicyRule', [rule], { select: 'conditions { items { name } accounts { name } }' }),
  ).toEqual([{ conditions: { items: null, accounts: [{ name: 'Acme' }] } }])
  const net = async (account) => nets(await company.preview({ account: key(account), lines: [line('hour', 1)] }, true))
  expect([await net('A'), await net('B')]).toEqual([['80.00'], ['100.00']])
})

test('a bad rule is refused', async () => {
  const result = await (
    await shop()
  ).upsert('PolicyRule', [
    { name: 'No action' },
    { name: 'Twice', action: tiers(['1', '5'], ['1.0', '6']) },
    { name: 'Too much', action: tiers(['1', '101']) },
    { ...BULK, conditions: { items: [key('valve'), key('nothing')] } },
  ])
  expect(faults(result)).toEqual([
    'REQUIRED rules.0.action',
    'DUPLICATE rules.1.action.quantityTiers.1.minQuantity',
    'OUT_OF_RANGE rules.2.action.quantityTiers.0.percent',
    'NOT_FOUND rules.3.conditions.items.1',
  ])
})
