// Shifts that are under way while the test runs.
import { expect, test } from 'vitest'
import { connect } from '../support/database.ts'
import { fleet, hours, key, task, van } from '../support/schedule.ts'

async function midShift() {
  const now = Math.floor(Date.now() / 60_000) * 60_000
  const inMinutes = (minutes) => new Date(now + minutes * 60_000).toISOString()
  const shift = hours(inMinutes(-240).slice(11, 16), inMinutes(480).slice(11, 16))
  const stop = (name, minutes) =>
    task(name, {
      earliest: inMinutes(-300),
      latest: inMinutes(300),
      scheduled: inMinutes(minutes),
      scheduledFor: key('v'),
    })
  const company = await fleet([van('v', shift), van('w', shift)], [stop('a', -150), stop('b', -80), stop('c', 5)])
  const stops = async () => (await company.ask('{ tasks { nodes { id scheduled scheduledFor { name } } } }')).nodes
  const plan = () => company.plan({ from: inMinutes(-240).slice(0, 10), to: inMinutes(600).slice(0, 10) })
  return { company, inMinutes, stops, plan }
}

test('a sick call during the shift frees the stops that the resource has not reported, and a colleague takes them', async () => {
  const { company, inMinutes, stops, plan } = await midShift()
  await company.store('Task', [{ externalId: 'a', actualDateTime: inMinutes(-150), actualDuration: 30 }])
  await company.store('Absence', [{ resource: key('v'), from: inMinutes(-240), to: inMinutes(600) }])
  expect(await plan()).toEqual({})
  const [a, ...others] = await stops()
  expect([a, ...others].map(({ scheduledFor }) => scheduledFor.name)).toEqual(['v', 'w', 'w'])
  expect(others.filter(({ scheduled }) => scheduled < inMinutes(0))).toEqual([])
})

test('work that goes on past its end pushes the later stops ahead of it, without a report', async () => {
  const { company, inMinutes, stops } = await midShift()
  await company.must('startTask', { task: 'a', at: inMinutes(-150) })
  const [{ id }, b] = await stops()
  expect(b.scheduled > inMinutes(0)).toBe(true)

  // As if the start had been reported on time, and the job were due now.
  const database = await connect()
  await database.query(
    `UPDATE scheduling.task SET scheduled = planned_start, scheduled_end = planned_start + interval '1 hour' WHERE company_id = $1`,
    [company.companyId],
  )
  await database.query(
    'SELECT graphile_worker.reschedule_jobs(array_agg(id), run_at => now()) FROM graphile_worker.jobs WHERE key = $1',
    [`overrun ${id}`],
  )
  await expect.poll(async () => (await stops())[1].scheduled > inMinutes(0)).toBe(true)
})
