import * as oidc from 'openid-client'
import { expect, test } from 'vitest'
import { ERRORS, faults, signIn } from '../support/client.ts'
import { entry, newDevice, outcomes, register } from '../support/devices.ts'
import { actingAs, errorOf, newService, signInAs, SOON } from '../support/oauth.ts'
import { key, line, shop } from '../support/sales.ts'

test('a device has its own series, warehouse and permissions', async () => {
  const company = await shop()
  await company.store('Warehouse', [{ externalId: 'van', name: 'Van', kind: 'VAN' }])
  const device = await newDevice(company, 'back-office', 'T1', {
    warehouse: 'van',
    seriesCode: 'T1',
    scopes: ['documents:write', 'items:read'],
  })
  expect(await device.ask('{ me { device { name } scopes } }')).toEqual({
    device: { name: 'T1' },
    scopes: ['documents:read', 'documents:write', 'items:read', 'openid'],
  })
  const saved = await device.call(
    'saveDocument',
    { input: { account: key('A'), lines: [line('hour', 1)] } },
    'document { warehouse { name } }',
  )
  expect(saved.document.warehouse).toEqual({ name: 'Van' })
  expect((await device.call('series', {}, 'nodes { device code }')).nodes).toEqual(
    Array(7).fill({ device: 'T1', code: 'T1' }),
  )
  expect(
    outcomes(
      await device.pushSales(
        entry('1', 'upsertAccounts', { accounts: [{ externalId: 'A', name: 'B' }] }, { base: { name: 'C' } }),
      ),
    ),
  ).toEqual(['REFUSED FORBIDDEN'])

  const user = { id: device.user.id }
  const refusal = async (input, admin = company) => faults(await register(admin, input))
  expect(await refusal({ externalId: 'T1', seriesCode: 'T2' })).toEqual(['IMMUTABLE input.seriesCode'])
  expect(await refusal({ externalId: 'T2', user, seriesCode: 'T1' })).toEqual(['SERIES_OVERLAP input.seriesCode'])
  expect(await refusal({ externalId: 'T2', user, warehouse: 'none' })).toEqual(['NOT_FOUND input.warehouse'])
  const { clientId, secret } = await newService(company, ['devices:write'])
  expect(
    await refusal({ externalId: 'T2', user, seriesCode: 'T2' }, await signIn(company.url, clientId, secret)),
  ).toEqual(['EXCEEDS_OWN_RIGHTS input.seriesCode'])
  expect((await company.call('devices', {}, 'totalCount')).totalCount).toBe(1)
})

test('revoking a device ends its sign-in and no other, and only its user can activate it', async () => {
  const company = await shop()
  const device = await newDevice(company, 'salesperson', 'T1')
  const [desk, stranger] = [await signInAs(company.app, device.user), await actingAs(company, 'salesperson')]
  const activate = async (client) => faults(await client.call('activateDevice', { device: key('T1') }, ERRORS))
  expect([await activate(stranger), await activate(company)]).toEqual([['NOT_FOUND device'], ['NO_SIGN_IN ']])
  expect(faults(await desk.call('pushSalesChanges', { entries: [] }, ERRORS))).toEqual(['NO_DEVICE '])

  await company.must('revokeDevice', { device: key('T1') })
  await expect.poll(device.status, SOON).toBe(401)
  expect(await errorOf(oidc.refreshTokenGrant(company.app.config, device.tokens.refresh_token))).toBe('invalid_grant')
  expect(await activate(desk)).toEqual(['DEVICE_REVOKED device'])
  await register(company, key('T1'))
  expect(await activate(desk)).toEqual([])
  // Two copies of a device would draw the same numbers.
  expect(await activate(await signInAs(company.app, device.user))).toEqual([])
  await expect.poll(desk.status, SOON).toBe(401)
})
