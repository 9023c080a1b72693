import { expect, test } from 'vitest'
import { ERRORS } from '../support/client.ts'
import { at, exactly, fleet, km, task, van, WEEK } from '../support/schedule.ts'

test("a territory's run plans around the stops of another territory, and around closed ones", async () => {
  const company = await fleet(
    [van('v', { territories: ['north', 'south'] })],
    [
      task('south', { territory: 'south' }),
      task('unasked', { territory: 'south' }),
      task('closed'),
      task('north', { earliest: at('09:30'), latest: at('11:00') }),
    ],
  )
  await company.schedule('south', 'v', at('10:00'))
  await company.schedule('closed', 'v', at('15:00'))
  await company.store('Task', [{ externalId: 'closed', status: 'CL' }])
  expect(await company.plan({ territory: 'north' })).toEqual({})
  expect(await company.board()).toEqual(['v: south@10:00 north@11:00 closed@15:00'])
})

test('a planned task is not pushed out by several new ones', async () => {
  const company = await fleet([van('v')], [task('long', { estimatedDuration: 500 }), task('a'), task('b')])
  await company.schedule('long', 'v', at('08:10'))
  expect(await company.plan()).toEqual({ a: 'RESOURCE_BUSY', b: 'RESOURCE_BUSY' })
})

test('a run that finds nothing better changes nothing', async () => {
  const company = await fleet([van('v')], [task('a', exactly('09:00')), task('b', exactly('11:00'))])
  const versions = () => company.ask('{ tasks { nodes { version trip { id } } } }')
  await company.plan()
  const before = await versions()
  await company.plan()
  expect(await versions()).toEqual(before)
})

test('the API answers during a run, and what is changed meanwhile stands', async () => {
  const company = await fleet(
    [van('v'), van('distant', { start: km(50) })],
    [task('moved'), task('renamed', exactly('09:00')), task('deleted'), task('narrowed'), task('freed')],
  )
  await company.schedule('freed', 'v', at('14:00'))
  const { planRun } = await company.requestPlan({ seconds: 6 })
  await company.reaches(planRun.id, 'RUNNING')
  // The run reads its data just after it reports RUNNING.
  await new Promise((resolve) => setTimeout(resolve, 1000))
  await company.schedule('moved', 'distant', at('15:00'))
  await company.store('Task', [
    { externalId: 'renamed', name: 'New name' },
    { externalId: 'narrowed', ...exactly('12:00') },
    { externalId: 'freed', skill: 'gas' },
  ])
  await company.change(`mutation { deleteTasks(tasks: [{ externalId: "deleted" }]) { ${ERRORS} } }`)
  expect(await company.ask(`{ planRun(id: "${planRun.id}") { status } }`)).toEqual({ status: 'RUNNING' })

  expect(await company.outcome(planRun.id)).toEqual({ freed: 'CHANGED_DURING_RUN' })
  const { nodes } = await company.ask(
    '{ tasks(filter: { planned: true }) { nodes { name scheduled scheduledFor { name } } } }',
  )
  expect(nodes).toMatchObject([
    { name: 'moved', scheduled: at('15:00'), scheduledFor: { name: 'distant' } },
    { name: 'New name', scheduled: at('09:00') },
    { name: 'narrowed', scheduled: at('12:00') },
  ])
})

test('work under way stays, and nothing new is planned in the past', async () => {
  const now = Math.floor(Date.now() / 60_000) * 60_000
  const inMinutes = (minutes) => new Date(now + minutes * 60_000).toISOString()
  const window = { earliest: inMinutes(-300), latest: inMinutes(300) }
  const company = await fleet(
    [
      van('v', {
        workPatterns: [{ weekdays: WEEK, from: inMinutes(-240).slice(11, 16), to: inMinutes(480).slice(11, 16) }],
      }),
    ],
    [task('started', window), task('next', { ...window, geocode: km(20) })],
  )
  await company.schedule('started', 'v', inMinutes(-20))
  await company.plan({ from: inMinutes(-240).slice(0, 10), to: inMinutes(600).slice(0, 10) })
  expect(await company.trips()).toMatchObject([
    { distanceKm: 40, stops: [{ start: inMinutes(-20) }, { start: inMinutes(50) }] },
  ])
})
