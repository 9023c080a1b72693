import { addDays, companyTimeZone, field, parseInput, ref, refuse, refuseIfAny, userError } from '@fieldgraph/platform'
import { z } from 'zod'
import { dateIn, datesBetween, DAY_MS } from '../calendars/wall-clock.ts'
import type { Context } from '../context.ts'
import { dispatch, type Dispatched } from '../dispatch/dispatch.ts'
import type { MutationBookAppointmentArgs } from '../generated/resolvers.ts'
import { optionFinder } from '../placing/find-options.ts'
import { judgeMove } from '../rules/task-rules.ts'
import { layTrip } from '../schedule/lay-trip.ts'
import { changeTask } from '../schedule/schedule.ts'
import { requireBoth } from '../tasks/require-task.ts'
import { release } from './appointment-slots.ts'
import { loadSurroundings } from './load-inquiry.ts'

const schema = z.object({
  input: z
    .object({ task: ref, from: field.instant, to: field.instant, resource: ref.nullish(), version: field.version })
    .superRefine(field.inOrder)
    .refine(({ from, to }) => !from || !to || +to - +from <= 7 * DAY_MS, {
      path: ['to'],
      message: 'must lie within 7 days of from',
    }),
  idempotencyKey: field.idempotencyKey,
})

export function bookAppointment(context: Context, args: MutationBookAppointmentArgs): Promise<Dispatched> {
  const { input } = parseInput(schema, args)
  const { from, to } = input
  return dispatch(context, args, async (reader) => {
    const { task, resource } = await requireBoth(reader.tx, input)
    const zone = await companyTimeZone(reader.tx)
    // A resource's own day may begin before or after the company's.
    const dates = datesBetween(addDays(dateIn(+from, zone), -1), addDays(dateIn(+to, zone), 1))
    const { schedule, openings } = await loadSurroundings(
      reader,
      task,
      dates,
      resource ? { id: resource.id } : { territories: { has: task.territory } },
      false,
    )

    function edit(): void {
      const { crew, reasons } = release(schedule, task)
      refuseIfAny(
        (reasons.length > 0 ? reasons : judgeMove(task)).map(({ code, message }) =>
          userError(code, ['input', 'task'], message),
        ),
      )
      const [slot] = optionFinder(schedule, crew)(openings(), [{ from: +from, to: Math.max(+from, +to - 1000) }], 1)
      if (!slot)
        refuse(
          'SLOT_UNAVAILABLE',
          ['input', 'from'],
          'The task cannot start within this window any more. Ask for slots again.',
        )
      for (const { opening, visits } of slot.placements) layTrip(schedule, opening.duty, opening.remainder, visits())
      for (const { id } of crew) changeTask(schedule, id, { appointmentFrom: from, appointmentTo: to })
    }

    return { schedule, taskId: task.id, edit }
  })
}
