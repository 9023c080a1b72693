import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { newDevice } from '../support/devices.ts'
import { actingAs } from '../support/oauth.ts'
import { checking, storeRules } from '../support/rules.ts'
import { key, line, shop } from '../support/sales.ts'
import { at, fleet, placed, task, van } from '../support/schedule.ts'

const set = (company, input) => company.call('updateSettings', { input }, ERRORS)

async function effective(client, name, args = {}) {
  const { value, source } = (await client.call('effectiveSettings', args, 'name value source')).find(
    (each) => each.name === name,
  )
  return `${value} ${source}`
}

test("a device's value overrides its role's, and that the company's, in what is shown and in what is allowed", async () => {
  const company = await shop()
  const [device, colleague] = [
    await newDevice(company, 'back-office', 'tablet'),
    await actingAs(company, 'back-office'),
  ]
  const name = 'sales.maxDiscountPercent'
  const input = { account: key('A'), lines: [line('hour', 1, { userDiscountPercent: '15' })] }
  const state = (...clients) =>
    Promise.all(
      clients.map(
        async (client) =>
          `${await effective(client, name)} ${faults(await client.call('saveDocument', { input }, ERRORS)).length}`,
      ),
    )
  expect(await state(device)).toEqual(['null DEFAULT 0'])
  await company.settings({ maxDiscountPercent: '5' })
  await set(company, { role: key('back-office'), values: { [name]: '10' } })
  await set(company, { device: key('tablet'), values: { [name]: '20.0' } })
  expect(await state(company, colleague, device)).toEqual(['5 COMPANY 1', '10 ROLE 1', '20 DEVICE 0'])
  expect((await device.ask('{ salesSettings { maxDiscountPercent } }')).maxDiscountPercent).toBe('5')
  await set(company, { device: key('tablet'), reset: [name] })
  await set(company, { role: key('back-office'), values: { [name]: null } })
  expect([await effective(company, name, { device: key('tablet') }), ...(await state(device))]).toEqual([
    'null ROLE',
    'null ROLE 0',
  ])
})

test("values are typed, and a company's own settings reach its rules", async () => {
  const company = await fleet([van('v')], [task('t', placed('v', '09:00'))])
  await company.store('CustomField', [{ owner: 'SETTING', name: 'longest', type: 'INTEGER', max: '500' }])
  const values = {
    'sales.currency': 'USD',
    'sales.stockCheck': 'SOME',
    'custom.longest': 501,
    nothing: 1,
    'work.requireOpenShift': true,
  }
  expect(faults(await set(company, { role: key('technician'), values }))).toEqual([
    'NOT_LAYERED input.values.sales.currency',
    'INVALID_VALUE input.values.sales.stockCheck',
    'OUT_OF_RANGE input.values.custom.longest',
    'UNKNOWN_FIELD input.values.nothing',
  ])
  await storeRules(company, 'TASK', { long: checking('task.estimatedDuration <= settings.longest') })
  await set(company, { values: { custom_longest: 90 } })
  expect(
    faults(await company.upsert('Task', [task('a', { estimatedDuration: 90 }), task('b', { estimatedDuration: 91 })])),
  ).toEqual(['RULE_BROKEN tasks.1'])

  const technician = await actingAs(company, 'technician')
  await company.store('Resource', [{ externalId: 'v', user: { id: technician.user.id } }])
  await set(company, { role: key('technician'), values: { 'work.requireOpenShift': true } })
  expect(faults(await technician.call('startTask', { input: { task: key('t'), at: at('09:00') } }, ERRORS))).toEqual([
    'NO_OPEN_SHIFT input.task',
  ])
  expect(await effective(technician, 'custom.longest')).toBe('90 COMPANY')
  expect(JSON.stringify(await technician.call('effectiveSettings', {}, 'name'))).not.toContain('sales.')
  await expect(effective(technician, '', { role: key('administrator') })).rejects.toThrow('settings:read')
})
