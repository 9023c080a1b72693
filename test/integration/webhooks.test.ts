import { createHmac } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'
import { expect, test } from 'vitest'
import { adminOf, ERRORS, faults, newCompany, signIn } from '../support/client.ts'
import { connect } from '../support/database.ts'
import { upload } from '../support/files.ts'
import { serve } from '../support/loopback.ts'
import { actingAs, newService, updateClient } from '../support/oauth.ts'
import { ownServer } from '../support/own-server.ts'
import { line, shop } from '../support/sales.ts'
import { at, fleet, key, task, van } from '../support/schedule.ts'

/** `answer` gives the status for an event. Where it gives none, the request hangs. */
async function receiver(answer = () => 204) {
  const calls = []
  const { url } = await serve(async (request, response) => {
    const body = await text(request)
    calls.push({ ...JSON.parse(body), body, headers: request.headers })
    const status = answer(calls.at(-1), response)
    if (status) response.writeHead(status).end()
  })
  return { url, calls, types: () => calls.map(({ type }) => type) }
}

async function subscribe(client, { url }, events) {
  const { webhook, secret, userErrors } = await client.call(
    'createWebhook',
    { input: { url, events } },
    `webhook { id } secret ${ERRORS}`,
  )
  expect(userErrors).toEqual([])
  return {
    secret,
    webhook,
    call: (name, args, selection = ERRORS) => client.call(name, { webhook, ...args }, selection),
    log: async () =>
      (
        await client.call(
          'webhook',
          { ref: webhook },
          'deliveries { nodes { id type status body nextAttemptAt attempts { status error } } }',
        )
      ).deliveries.nodes.reverse(),
  }
}

test('events of every subgraph arrive in order, signed as Standard Webhooks says', async () => {
  const sales = await shop()
  const company = await fleet([van('Ada')], [task('before')], sales)
  const inbox = await receiver()
  const { secret } = await subscribe(company, inbox, ['task.*', 'document.issued', 'user.created'])
  await company.store('Task', [task('a')])
  await company.must('scheduleTask', { task: 'a', resource: 'Ada', start: at('09:00') })
  await company.must('unscheduleTask', { task: 'a' })
  await company.store('Task', [{ externalId: 'a', status: 'CL' }])
  await company.call('deleteTasks', { tasks: [key('before')] }, ERRORS)
  await sales.issued({ lines: [line('hour', 1)] })
  await company.store('User', [{ name: 'New' }])
  await expect.poll(() => inbox.calls.length).toBe(10)
  expect(
    inbox
      .types()
      .filter((type) => type.startsWith('task.'))
      .join(' ')
      .replaceAll('task.', ''),
  ).toBe('created updated scheduled updated unscheduled updated closed deleted')
  const dataOf = (type) => inbox.calls.find((call) => call.type === type).data
  expect(dataOf('task.scheduled')).toMatchObject({ externalId: 'a', version: 2, scheduled: at('09:00') })
  expect(dataOf('task.deleted')).toMatchObject({ externalId: 'before' })
  expect(dataOf('document.issued')).toMatchObject({ kind: 'INVOICE', gross: '119', number: expect.any(String) })
  expect(dataOf('user.created')).toMatchObject({ name: 'New' })
  for (const { headers, body } of inbox.calls) {
    const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`
    expect(headers['webhook-signature']).toBe(
      `v1,${createHmac('sha256', Buffer.from(secret.slice(6), 'base64'))
        .update(signed)
        .digest('base64')}`,
    )
  }
})

test('every event type happens, and has every field that it lists', async () => {
  const admin = await newCompany()
  const inbox = await receiver()
  await subscribe(admin, inbox, ['*'])
  const sales = await shop({}, admin)
  const company = await fleet([van('Ada')], [task('a'), task('b')], admin)
  await company.plan()
  await company.must('startTask', { task: 'a', at: at('09:00') })
  await company.call('addTaskAttachment', { input: { task: key('a'), type: 'NOTE', content: 'Dog' } }, ERRORS)
  await company.must('finishTask', { task: 'a', at: at('10:00') })
  await company.must('unscheduleTask', { task: 'b' })
  await company.call('deleteTasks', { tasks: [key('b')] }, ERRORS)
  await company.store('Absence', [{ externalId: 'A', resource: key('Ada'), from: at('08:00', 3), to: at('09:00', 3) }])
  await company.store('Absence', [{ externalId: 'A', reason: 'Ill' }])
  await company.call('deleteAbsences', { absences: [key('A')] }, ERRORS)
  await company.store('Site', [{ externalId: 'A', name: 'A', account: key('A') }])
  await company.store('User', [{ externalId: 'A', name: 'A' }])
  for (const [type, externalId] of [
    ['Resource', 'Ada'],
    ['Account', 'A'],
    ['Site', 'A'],
    ['Item', 'hour'],
    ['User', 'A'],
  ])
    await company.store(type, [{ externalId, name: 'Renamed' }])
  await sales.receive([line('valve', 1)])
  await sales.must('cancelDocument', { document: { id: (await sales.issued({ lines: [line('hour', 1)] })).id } })
  await sales.must('collectPayment', {
    input: { externalId: 'A', account: key('A'), method: 'CHEQUE', amount: '1', reference: '1' },
  })
  await sales.must('clearCheque', { collection: key('A') })

  const types = await company.ask('{ webhookEventTypes { name fields } }')
  await expect.poll(() => types.map(({ name }) => name).filter((name) => !inbox.types().includes(name))).toEqual([])
  const { rows } = await (
    await connect()
  ).query('SELECT table_name AS table, column_name AS column FROM information_schema.columns')
  for (const { name, fields } of types) {
    const { data } = inbox.calls.find(({ type }) => type === name)
    expect(Object.keys(data)).toEqual(fields)
    const columns = rows
      .filter(({ table }) => table === name.split('.')[0].replace('stock', 'stock_movement'))
      .map(({ column }) => column)
    expect(columns).toEqual(
      expect.arrayContaining(fields.map((field) => field.replaceAll(/[A-Z]/g, '_$&').toLowerCase())),
    )
  }
})

test('a client gets only what its scopes allow, also after it has lost one', async () => {
  const admin = await newCompany()
  const service = await newService(admin, ['webhooks:write', 'items:read', 'accounts:read'])
  const client = await signIn(admin.url, service.clientId, service.secret)
  const inbox = await receiver()
  const refusal = (caller, events) =>
    caller.call('createWebhook', { input: { url: inbox.url, events } }, ERRORS).then(faults)
  expect(await refusal(client, ['task.created', 'task.flew', 'item.*'])).toEqual([
    'EXCEEDS_OWN_RIGHTS input.events.0',
    'UNKNOWN_EVENT input.events.1',
  ])
  expect(await refusal(await actingAs(admin, 'administrator'), ['*'])).toEqual(['CLIENT_ONLY input'])
  const hook = await subscribe(client, inbox, ['*'])
  expect(await admin.ask('{ webhooks { id } }')).toEqual([])
  await admin.store('Task', [task('a')])
  await admin.store('Account', [{ name: 'A' }])
  await expect.poll(inbox.types).toEqual(['account.created'])

  await updateClient(admin, service, { scopes: ['webhooks:write', 'items:read'] })
  await admin.store('Account', [{ name: 'B' }])
  await admin.store('Item', [{ name: 'I' }])
  await expect.poll(inbox.types).toEqual(['account.created', 'item.created'])
  await hook.call('replayWebhook', { filter: { type: 'account.created' } })
  await expect.poll(async () => (await hook.log())[0]).toMatchObject({ status: 'FAILED', body: null })
  expect(inbox.calls).toHaveLength(2)
})

test('a failed delivery is retried, logged and can be replayed, and holds up no other', async () => {
  const company = await newCompany()
  let isBroken = true
  const inbox = await receiver(({ data }) => (data.name === 'Hard' && isBroken ? 500 : 200))
  const hook = await subscribe(company, inbox, ['item.created'])
  await company.store('Item', [{ name: 'Hard' }, { name: 'Easy' }])
  await expect
    .poll(hook.log)
    .toMatchObject([{ status: 'PENDING', attempts: [{ status: 500 }, { status: 500 }] }, { status: 'DELIVERED' }])
  const [{ id, nextAttemptAt }] = await hook.log()
  expect(inbox.calls.map(({ headers }) => headers['webhook-id'] === id)).toEqual([true, false, true])
  expect(Date.parse(nextAttemptAt) / 1000 - inbox.calls[2].headers['webhook-timestamp']).toBeGreaterThanOrEqual(10)

  // Three days on, it has its last try.
  await (
    await connect()
  ).query('UPDATE identity.webhook_delivery SET tries = 11, next_attempt_at = now() WHERE id = $1', [id])
  await hook.call('updateWebhook', { input: {} })
  await expect.poll(async () => (await hook.log())[0]).toMatchObject({ status: 'FAILED', nextAttemptAt: null })
  isBroken = false
  expect(await hook.call('replayWebhook', { filter: { status: 'FAILED' } }, 'count')).toEqual({ count: 1 })
  await expect.poll(async () => (await hook.log())[0].status).toBe('DELIVERED')
  expect(inbox.calls.at(-1).body).toBe(inbox.calls[0].body)
})

test('receivers that hang delay no other', async () => {
  const company = await newCompany()
  const [dead, live] = [await receiver(() => undefined), await receiver()]
  const hooks = []
  for (let count = 0; count < 12; count++) hooks.push(await subscribe(company, dead, ['item.created']))
  await subscribe(company, live, ['item.created'])
  await upload(company, 'items', `id,name\n${Array.from({ length: 30 }, (_, index) => `${index},Item`).join('\n')}`)
  await expect.poll(() => [live.calls.length, dead.calls.length]).toEqual([30, 12])
  expect((await hooks[0].log()).flatMap(({ attempts }) => attempts)).toEqual([])
  for (const hook of hooks) await hook.call('deleteWebhook')
  expect(await company.ask('{ webhooks { url } }')).toEqual([{ url: live.url }])
})

test('after a rotation, both secrets sign until the grace has ended', async () => {
  const company = await newCompany()
  const inbox = await receiver()
  const hook = await subscribe(company, inbox, ['item.created'])
  async function verifiedBy(...secrets) {
    const count = inbox.calls.length
    await hook.call('pingWebhook')
    await expect.poll(() => inbox.calls[count]?.type).toBe('webhook.ping')
    const { body, headers } = inbox.calls[count]
    return Promise.all(
      secrets.map((secret) => (async () => new Webhook(secret).verify(body, headers))().then(Boolean, () => false)),
    )
  }
  const { secret: second } = await hook.call('rotateWebhookSecret', { idempotencyKey: 'k' }, 'secret')
  expect(await hook.call('rotateWebhookSecret', { idempotencyKey: 'k' }, 'secret')).toEqual({ secret: null })
  expect(await verifiedBy(hook.secret, second)).toEqual([true, true])
  const { secret: third } = await hook.call('rotateWebhookSecret', { graceHours: 0 }, 'secret')
  expect(await verifiedBy(hook.secret, second, third)).toEqual([false, false, true])
})

test('410 disables a webhook, and its events wait until it is enabled', async () => {
  const company = await newCompany()
  const [gone, moved] = [await receiver(() => 410), await receiver()]
  const hook = await subscribe(company, gone, ['item.created'])
  await company.store('Item', [{ name: 'First' }])
  await expect.poll(() => company.ask('{ webhooks { disabled } }')).toEqual([{ disabled: true }])
  await company.store('Item', [{ name: 'Second' }])
  await hook.call('updateWebhook', { input: { url: moved.url, disabled: false } })
  await expect.poll(() => moved.calls.map(({ data }) => data.name).sort()).toEqual(['First', 'Second'])
  expect(gone.calls).toHaveLength(1)
})

test('a redirect is not followed, and Retry-After is obeyed', async () => {
  const company = await newCompany()
  const elsewhere = await receiver()
  const inbox = await receiver(
    (_, response) => response.setHeader('location', elsewhere.url).setHeader('retry-after', '600') && 307,
  )
  const hook = await subscribe(company, inbox, ['item.created'])
  await company.store('Item', [{ name: 'First' }, { name: 'Second' }])
  await expect.poll(hook.log).toMatchObject([{ attempts: [{ status: 307 }] }, { attempts: [] }])
  expect(Date.parse((await hook.log())[0].nextAttemptAt) - Date.now()).toBeGreaterThan(500_000)
  expect(elsewhere.calls).toEqual([])
})

test('the guard keeps deliveries from private addresses, and a restart loses none', async () => {
  const server = await ownServer()
  const company = await adminOf(server)
  const inbox = await receiver()
  const hook = await subscribe(company, inbox, ['item.created'])
  await company.store('Item', [{ name: 'First' }])
  await expect.poll(async () => (await hook.log())[0]?.attempts[0]?.error).toContain('FIELDGRAPH_OUTBOUND_ALLOW')
  await company.store('Item', [{ name: 'Second' }])
  await server.stop('SIGKILL')
  expect(inbox.calls).toEqual([])
  await ownServer({ data: server.data, port: server.port, env: { FIELDGRAPH_OUTBOUND_ALLOW: '127.0.0.1' } })
  await expect.poll(() => [...new Set(inbox.calls.map(({ data }) => data.name))].sort()).toEqual(['First', 'Second'])
})
