import { expect, test } from 'vitest'
import { ERRORS, faults } from '../support/client.ts'
import { at, day, exactly, fleet, key, km, placed, task, van } from '../support/schedule.ts'

const WEEKS = { latest: at('16:00', 20) }

test.each([
  [1000, 1],
  [0, 2],
])(
  'at a cost of %i per split, a group whose tasks lie beside two vans takes %i trips',
  async (costPerGroupSplit, trips) => {
    const company = await fleet(
      [van('west'), van('east', { start: km(100) })],
      [task('a', { taskGroupId: 'G' }), task('b', { taskGroupId: 'G', geocode: km(90) })],
    )
    await company.settings({ costPerGroupSplit })
    await company.plan()
    expect(await company.trips()).toHaveLength(trips)
  },
)

test('no other stop comes between those of a group, and one that is too long for a trip is still planned', async () => {
  const group = (name, distance, estimatedDuration) =>
    task(name, { taskGroupId: name[0], geocode: km(distance), estimatedDuration, ...WEEKS })
  const company = await fleet(
    [van('v')],
    [
      group('a1', 10, 30),
      task('between', { geocode: km(20) }),
      group('a2', 30, 30),
      group('b1', 1, 400),
      group('b2', 1, 400),
    ],
  )
  expect(await company.plan({ to: day(3) })).toEqual({})
  expect((await company.board()).join()).toMatch(/a\d@\S+ a\d@/)
})

const crew = (subGroups, fields = []) =>
  subGroups.map((subGroup, index) => task(`c${index}`, { taskGroupId: 'G', subGroup, ...fields[index] }))

test.each([[['A', 'B']], [['X', 'X']]])(
  'the sub-groups %j start together, each with the resource that has its skill',
  async (subGroups) => {
    const company = await fleet(
      [van('both', { skills: ['gas'] }), van('helper', { start: km(-50) })],
      [...crew(subGroups, [{}, { skill: 'gas' }])],
    )
    expect(await company.plan({ seconds: 0 })).toEqual({})
    expect(await company.board()).toEqual(['both: c1@09:00', 'helper: c0@09:00'])
  },
)

test('by hand a crew moves and leaves as one, and never shares a resource', async () => {
  const company = await fleet([van('v'), van('w')], [...crew(['A', 'B']), task('other')])
  await company.must('scheduleTask', { task: 'c0', resource: 'v', start: at('10:00') })
  expect(await company.board()).toEqual(['v: c0@10:00', 'w: c1@10:00'])
  await company.must('scheduleTask', { task: 'other', resource: 'w', start: at('14:00') })
  await company.must('pinTask', { task: 'other' })
  expect(faults(await company.act('scheduleTask', { task: 'c0', resource: 'v', start: at('14:00') }))).toEqual([
    'CREW_INCOMPLETE input.task',
  ])
  await company.must('scheduleTask', { task: 'c1', resource: 'v', start: at('11:00') })
  expect(await company.board()).toEqual(['v: c1@11:00', 'w: c0@11:00 other@14:00'])
  await company.must('unscheduleTask', { task: 'c0' })
  expect(await company.board()).toEqual(['w: other@14:00'])

  const upload = (rows) =>
    company.upsert(
      'Task',
      rows.map((fields, index) => ({ externalId: `c${index}`, ...fields })),
    )
  expect(faults(await upload([placed('v', '09:00')]))).toEqual(['CREW_INCOMPLETE tasks.0.scheduled'])
  expect(faults(await upload([placed('v', '09:00'), placed('v', '10:00')]))).toEqual([
    'SAME_RESOURCE tasks.1.scheduledFor',
    'CREW_INCOMPLETE tasks.1.scheduled',
  ])
  expect(faults(await upload([placed('v', '09:00'), placed('w', '09:00')]))).toEqual([])
})

test.each([
  [0, [0, 1, 2, 3, 4, 5, 6], { second: 'GROUP_OFFSET' }, [0]],
  [0, [0, 6, 7, 8], {}, [0, 7]],
  [1, [0, 5, 6], {}, [0, 6]],
])(
  'an offset of 7 days with a margin of %i, when the days %j are free',
  async (groupOffsetMargin, free, unplanned, days) => {
    const company = await fleet(
      [van('v')],
      [
        task('first', { taskGroupId: 'G', groupOffset: 7, groupOffsetMargin }),
        task('second', { taskGroupId: 'G', ...WEEKS }),
      ],
    )
    const off = [...Array(10).keys()]
      .filter((offset) => !free.includes(offset))
      .map((offset) => ({ date: day(offset), name: 'Off' }))
    await company.store('HolidayCalendar', [{ externalId: 'off', name: 'Off', days: off }])
    await company.store('Task', [{ externalId: 'second', holidayCalendarId: 'off' }])
    expect(await company.plan({ to: day(9) })).toEqual(unplanned)
    expect((await company.trips()).map(({ date }) => date)).toEqual(days.map((offset) => day(offset)))
  },
)

test('an offset holds across runs, and by hand until it is overridden', async () => {
  const company = await fleet(
    [van('v')],
    [task('first', { taskGroupId: 'G', groupOffset: 7 }), task('second', { taskGroupId: 'G', ...WEEKS })],
  )
  await company.plan()
  await company.plan({ from: day(5), to: day(9) })
  expect(await company.read('second', 'scheduled')).toEqual({ scheduled: at('08:10', 7) })
  const move = (override) => company.act('moveTask', { task: 'second', resource: 'v', date: day(8), override })
  expect(faults(await move())).toEqual(['GROUP_OFFSET input.resource'])
  expect(faults(await move(['GROUP_OFFSET']))).toEqual([])
  expect(await company.board()).toEqual(['v: first@08:10', 'v: second@08:10'])
})

test('a task starts after those that it depends on have ended, and leaves the plan with them', async () => {
  const company = await fleet(
    [van('painter', { skills: ['paint'] }), van('mason', { skills: ['wall'] })],
    [
      task('paint', { skill: 'paint', dependsOn: [key('wall')] }),
      task('wall', { skill: 'wall', earliest: at('10:00') }),
      task('lost', { geocode: null }),
      task('waits', { dependsOn: [key('lost')] }),
    ],
  )
  expect(await company.plan()).toEqual({ lost: 'NO_LOCATION', waits: 'DEPENDENCY' })
  const [wall, paint] = [await company.read('wall', 'scheduledEnd'), await company.read('paint', 'scheduled')]
  expect(paint.scheduled >= wall.scheduledEnd).toBe(true)
  expect(faults(await company.act('scheduleTask', { task: 'paint', resource: 'painter', start: at('09:00') }))).toEqual(
    ['DEPENDENCY input.start'],
  )
  const { changedTasks } = await company.must('unscheduleTask', { task: 'wall' }, { select: 'changedTasks { name }' })
  expect(changedTasks).toEqual([{ name: 'wall' }, { name: 'paint' }])

  await company.change(`mutation { deleteTasks(tasks: [{ externalId: "lost" }]) { ${ERRORS} } }`)
  await company.must('cancelTask', { task: 'wall' })
  expect(await company.plan()).toEqual({})
})

test('a cycle of dependencies is refused, with the rows that lean on a refused one', async () => {
  const company = await fleet([], [task('a'), task('b', { dependsOn: [key('a')] })])
  const rows = [
    { externalId: 'a', dependsOn: [key('c')] },
    task('c', { dependsOn: [key('b')] }),
    task('d', { dependsOn: [key('c')] }),
    task('e'),
  ]
  const result = await company.upsert('Task', rows, { keepValid: true })
  expect(faults(result)).toEqual([
    'DEPENDENCY_CYCLE tasks.0.dependsOn',
    'DEPENDENCY_CYCLE tasks.1.dependsOn',
    'NOT_FOUND tasks.2.dependsOn.0',
  ])
  expect(result.rows).toMatchObject([{ externalId: 'e' }])
})

test.each([
  [{ estimatedDuration: 1000 }, undefined, [334, 333, 333], [null, null, null]],
  [{ estimatedDuration: 101, resourcesRequired: 2 }, undefined, [51, 50], ['1', '2']],
  [{ estimatedDuration: 60, minimumResources: 3 }, undefined, [20, 20, 20], ['1', '2', '3']],
  [{ estimatedDuration: 900, maximumResources: 5 }, undefined, [450, 450], ['1', '2']],
  [{ estimatedDuration: 900, maximumResources: 2 }, 240, [225, 225, 225, 225], ['1', '2', '1', '2']],
])('%o with parts of at most %s minutes splits into %j', async (fields, maxMinutes, durations, subGroups) => {
  const company = await fleet(
    [van('u'), van('v'), van('w')],
    [task('t', { weight: 5, ...fields }), task('next', { dependsOn: [key('t')], ...WEEKS })],
  )
  const { parts } = await company.must(
    'splitTask',
    { task: 't', maxMinutes },
    { select: 'parts { estimatedDuration subGroup weight partOf { name } }' },
  )
  expect(parts).toEqual(
    durations.map((estimatedDuration, index) => ({
      estimatedDuration,
      subGroup: subGroups[index],
      weight: index ? null : 5,
      partOf: { name: 't' },
    })),
  )

  expect(await company.plan({ to: day(4) })).toEqual({})
  const stops = (await company.trips()).flatMap((trip) => trip.stops).sort((a, b) => a.start.localeCompare(b.start))
  expect(new Set(stops.map(({ start }) => start)).size).toBe(durations.length / new Set(subGroups).size + 1)
  expect(stops.at(-1).task.externalId).toBe('next')
  expect(faults(await company.act('splitTask', { task: 't' }))).toEqual(['TASK_SPLIT input.task'])
})

test('parts go with their task when it is cancelled or deleted, and it is whole again without them', async () => {
  const company = await fleet(
    [van('v'), van('w')],
    ['a', 'b', 'c'].map((name) => task(name, { resourcesRequired: 2 })),
  )
  for (const name of ['a', 'b', 'c']) await company.must('splitTask', { task: name })
  await company.plan()
  await company.must('cancelTask', { task: 'a' })
  await company.change(`mutation ($tasks: [Ref!]!) { deleteTasks(tasks: $tasks) { ${ERRORS} } }`, {
    tasks: ['b', 'c/1', 'c/2'].map(key),
  })
  expect(await company.board()).toEqual([])
  const { nodes } = await company.ask('{ tasks { nodes { externalId status } } }')
  expect(nodes.map(({ externalId, status }) => `${externalId} ${status}`)).toEqual(['a CA', 'c PL', 'a/1 CA', 'a/2 CA'])
  expect(await company.plan()).toEqual({ c: 'NEEDS_SPLIT' })
  await company.store('Task', [task('short', exactly('09:00'))])
  expect(faults(await company.act('splitTask', { task: 'short' }))).toEqual(['NOTHING_TO_SPLIT input.task'])
})

test('a split task and its parts follow each other in status', async () => {
  const company = await fleet([van('v'), van('w')], [task('t', { resourcesRequired: 2 })])
  await company.must('splitTask', { task: 't' })
  const statusesAfter = async (externalId, status) => {
    await company.store('Task', [{ externalId, status }])
    return (await company.ask('{ tasks { nodes { status } } }')).nodes.map((node) => node.status).join()
  }
  expect(await statusesAfter('t', 'CA')).toBe('CA,CA,CA')
  expect(await statusesAfter('t', 'PL')).toBe('PL,PL,PL')
  expect(await statusesAfter('t/1', 'CL')).toBe('ST,CL,PL')
  await company.must('cancelTask', { task: 't/2' })
  expect(await company.read('t', 'status')).toEqual({ status: 'CL' })
})
