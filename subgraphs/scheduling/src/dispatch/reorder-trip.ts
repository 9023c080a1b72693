import {
  findByRefs,
  parseInput,
  quote,
  ref,
  refuse,
  refuseIfAny,
  storableIds,
  userError,
  notFound,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Stop } from '../database.ts'
import type { MutationReorderTripArgs } from '../generated/resolvers.ts'
import { unwaived } from '../placing/place-by-hand.ts'
import { judgeTrip, type TriedCall } from '../rules/judge-trip.ts'
import { isHeld, windowAt } from '../rules/kept-windows.ts'
import type { Reason, Waived } from '../rules/reason.ts'
import { ALWAYS } from '../rules/spans.ts'
import { windowRules } from '../rules/window-rules.ts'
import type { Duty } from '../schedule/duty.ts'
import { layTrip } from '../schedule/lay-trip.ts'
import { loadSchedule } from '../schedule/load-world.ts'
import { remainderOf } from '../schedule/remainder.ts'
import { changeTask, type Schedule } from '../schedule/schedule.ts'
import { overrideInput } from '../tasks/task-input.ts'
import { dispatch, type Dispatched } from './dispatch.ts'

const schema = z.object({
  input: z.object({ trip: z.string(), tasks: z.array(ref).max(1000), override: overrideInput }),
})

const TASKS = ['input', 'tasks']

function reorder(schedule: Schedule, duty: Duty, ids: string[], waived: Waived): Reason[] {
  const remainder = remainderOf(schedule, duty)
  const { behind, ahead } = remainder
  const moved = behind.findIndex(({ id }, index) => ids[index] !== id)
  if (moved >= 0)
    refuse(
      'TASK_STARTED',
      [...TASKS, moved],
      'The stops that the resource has set out for must stay first, in their order.',
    )
  const stops = ids.slice(behind.length).map((id) => schedule.tasks.get(id) as Stop)
  if (stops.every((stop, index) => stop === ahead[index])) return []
  const inPlay = new Set(ids)
  const pathOf = (id: string | undefined): (string | number)[] => (id ? [...TASKS, ids.indexOf(id)] : TASKS)
  const early = stops.filter(({ id }) =>
    schedule.ties.bonds
      .get(id)
      ?.some(
        ({ follows, rule, partnerId }) => follows && rule.kind === 'after' && ids.indexOf(partnerId) > ids.indexOf(id),
      ),
  )
  refuseIfAny(
    early.map(({ id }) => userError('DEPENDENCY', pathOf(id), 'The task would come before one that it waits for.')),
  )

  const calls = stops.map((task, index): TriedCall => {
    if (isHeld(task)) return { task, windows: [windowAt(schedule, task)] }
    // The trip begins when it did, if it can.
    return {
      task,
      windows: [ALWAYS],
      rules: windowRules(schedule, task, inPlay),
      wish: index === 0 ? +ahead[0]!.scheduled : undefined,
    }
  })
  const { visits, breaches } = judgeTrip(schedule, { duty, remainder, calls }, waived)
  refuseIfAny(
    breaches
      .filter(({ code }) => !waived.includes(code))
      .map(({ code, task, message }) => userError(code, pathOf(task?.id), message)),
  )
  layTrip(schedule, duty, remainder, visits!)
  for (const { id, overrides } of stops) {
    const own = unwaived(
      breaches.filter(({ task }) => (task?.id ?? ids.at(-1)) === id),
      overrides,
    )
    changeTask(schedule, id, { overrides: [...overrides, ...own.map(({ code }) => code)] })
  }
  return breaches
}

export function reorderTrip(context: Context, args: MutationReorderTripArgs): Promise<Dispatched> {
  const { input } = parseInput(schema, args)
  return dispatch(context, args, async (reader) => {
    const { tx } = reader
    const trip = await tx.trip.findFirst({ where: { id: { in: storableIds([input.trip]) } } })
    if (!trip) refuse('NOT_FOUND', ['input', 'trip'], `There is no trip with id ${quote(input.trip)}.`)
    const find = await findByRefs(tx.task, input.tasks)
    refuseIfAny(input.tasks.flatMap((each, index) => (find(each) ? [] : notFound('task', each, [...TASKS, index]))))
    const ids = input.tasks.map((each) => find(each)!.id)
    const schedule = await loadSchedule(reader, { trips: [trip] })
    const duty = schedule.dutyOfTrip.get(trip.id)!
    if (ids.toSorted().join() !== duty.stopIds.toSorted().join()) {
      refuse('TRIP_CHANGED', TASKS, `tasks must name each of the trip's ${duty.stopIds.length} stops once.`)
    }
    return { schedule, edit: () => reorder(schedule, duty, ids, input.override) }
  })
}
