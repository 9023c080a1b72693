import { expect, test } from 'vitest'
import { seededRandom } from '../../packages/solver/src/random.ts'
import { ERRORS } from '../support/client.ts'
import { copyFor, entry, LISTS, newDevice } from '../support/devices.ts'
import { daysAgo, line, shop } from '../support/sales.ts'
import { at, fleet, key, task, van } from '../support/schedule.ts'

const SEEDS = Array.from({ length: Number(process.env.FIELDGRAPH_TEST_SEEDS ?? 2) }, (_, index) => index + 1)
const NAMES = ['A', 'B', 'C']
const AREAS = ['scheduling', 'sales']
const byId = (rows) => rows.toSorted((a, b) => a.id.localeCompare(b.id))

/** What the ordinary lists show to a user. */
async function viewOf(client, list, fields) {
  return byId((await client.call(list, { first: 500 }, `nodes { ${fields} }`)).nodes)
}

async function setUp() {
  const company = await fleet(
    NAMES.map((name) => van(name)),
    [],
    await shop(),
  )
  await company.store('Role', [
    {
      externalId: 'driver',
      name: 'Driver',
      taskReach: 'OWN',
      accountReach: 'OWN',
      scopes: [
        'work:write',
        'resources:read',
        'accounts:write',
        'items:read',
        'documents:write',
        'collections:write',
        'policy:read',
        'reports:read',
      ],
    },
  ])
  await company.receive([line('valve', 10)])
  const clients = await Promise.all(NAMES.map((name) => newDevice(company, 'driver', name, { seriesCode: name })))
  await company.store(
    'Resource',
    NAMES.map((name) => ({ externalId: name, user: key(name) })),
  )
  await company.store(
    'Account',
    NAMES.map((name) => ({ externalId: name, name, salesperson: key(name), creditLimit: '50' })),
  )
  await company.store(
    'PriceList',
    NAMES.map((name) => ({ externalId: name, name, account: key(name) })),
  )
  const devices = clients.map((client, index) => ({
    client,
    name: NAMES[index],
    copy: copyFor(client),
    counter: 0,
    outbox: { scheduling: [], sales: [] },
  }))
  for (const { copy } of devices) for (const area of AREAS) await copy.pull(area)
  return { company, devices }
}

test.each(SEEDS)(
  'after lost replies, repeats and reassignments %i, each device equals its view and nothing is booked twice',
  async (seed) => {
    const random = seededRandom(seed)
    const pick = (list) => list[Math.floor(random() * list.length)]
    const { company, devices } = await setUp()
    const [printed, results, tasks] = [[], new Map(), []]
    let serial = 0
    const assign = (name) =>
      company.act('scheduleTask', {
        task: name,
        resource: pick(NAMES),
        start: at(`${10 + (serial % 6)}:00`, Math.floor(random() * 5)),
      })

    const office = [
      async (name) => (
        await company.store('Task', [task(name, { estimatedDuration: 10, latest: at('16:00', 5) })]),
        tasks.push(name),
        assign(name)
      ),
      () => tasks.length > 0 && assign(pick(tasks)),
      () => tasks.length > 3 && company.call('deleteTasks', { tasks: [key(tasks.shift())] }, ERRORS),
      () => company.store('Resource', [{ externalId: pick(NAMES), user: key(pick(NAMES)) }]),
      () => company.store('Absence', [{ resource: key(pick(NAMES)), from: at('08:00', 7), to: at('09:00', 7) }]),
      (name) => company.store('Account', [{ externalId: pick(NAMES), salesperson: key(pick(NAMES)), phone: name }]),
      (name) => company.store('Site', [{ account: key(pick(NAMES)), name }]),
      () =>
        company.store('PriceList', [{ externalId: pick(NAMES), account: random() < 0.3 ? null : key(pick(NAMES)) }]),
      () =>
        company.call(
          'setPrices',
          { list: key(pick(NAMES)), prices: [{ item: key('hour'), price: random() < 0.3 ? null : `${serial}` }] },
          ERRORS,
        ),
      () => company.save({ externalId: 'draft', account: key(pick(NAMES)), lines: [line('hour', 1)] }),
      () => company.call('deleteDrafts', { documents: [key('draft')] }, ERRORS),
      () => company.pay('20', { account: key(pick(NAMES)) }),
    ]

    function workOffline(device, id) {
      const [account, visit] = [pick(device.copy.all('accounts')), pick(device.copy.all('tasks'))]
      if (visit)
        device.outbox.scheduling.push(
          entry(`note ${id}`, 'addTaskAttachment', {
            input: { task: { id: visit.id }, type: 'NOTE', content: `note ${id}` },
          }),
        )
      if (!account) return
      const number = `INV-${device.name}-${String(++device.counter).padStart(6, '0')}`
      printed.push(number)
      const input = {
        account: { id: account.id },
        date: daysAgo(0),
        lines: [line('valve', 1, { price: '10', vatRate: '19' })],
      }
      const field = pick(['phone', 'name'])
      device.outbox.sales.push(
        entry(`invoice ${id}`, 'bookOfflineDocument', { input, number, payable: '11.90' }),
        entry(
          `edit ${id}`,
          'upsertAccounts',
          { accounts: [{ id: account.id, [field]: id }] },
          { base: { [field]: account[field] } },
        ),
      )
    }

    async function push({ client, outbox }, area, isLost) {
      const answered = await (area === 'sales' ? client.pushSales : client.pushScheduling)(...outbox[area])
      for (const { id, status } of answered) {
        expect(status, id).toBe(results.get(id) ?? status)
        results.set(id, status)
      }
      if (!isLost) outbox[area] = []
    }

    for (serial = 1; serial <= 120; serial++) {
      const [device, area, chance] = [pick(devices), pick(AREAS), random()]
      if (chance < 0.45) await pick([office[0], ...office])(`${serial}`)
      else if (chance < 0.6) workOffline(device, `${serial}`)
      else if (chance < 0.75) await push(device, area, random() < 0.5)
      else await device.copy.page(area, { first: pick([2, 5, 50]), lost: random() < 0.25 })
    }

    for (const device of devices) for (const area of AREAS) await push(device, area, false)
    for (const { client, copy, name } of devices) {
      for (const area of AREAS) {
        await copy.pull(area, 20)
        for (const [list, fields] of Object.entries(LISTS[area]))
          expect(copy.all(list), `${name} ${list}`).toEqual(await viewOf(client, list, fields))
      }
    }
    const booked = (await viewOf(company, 'documents', 'id number')).flatMap(({ number }) => number ?? [])
    expect([booked.sort(), await company.stock()]).toEqual([printed.sort(), `${10 - printed.length}`])
    const notes = (await viewOf(company, 'tasks', 'id attachments { content }')).flatMap(({ attachments }) =>
      attachments.map(({ content }) => content),
    )
    expect(notes).toEqual([...new Set(notes)].filter((id) => results.get(id) === 'APPLIED'))
    expect([printed.length > 3, (await company.call('syncEntries', {}, 'totalCount')).totalCount]).toEqual([
      true,
      results.size,
    ])
  },
)
