import type { ReactElement } from 'react'
import { SlotsDocument } from '../api/generated.ts'
import { useAnswer } from '../api/use-answer.ts'
import type { Task } from '../schedule/model.ts'
import { spanOf } from '../schedule/time.ts'
import { useDesk } from '../shell/desk.ts'
import { Pending } from './pending.tsx'

export function Slots({ task }: { task: Task }): ReactElement {
  const {
    api,
    view: { zone },
    moves,
    mayPlan,
  } = useDesk()
  const { data, error } = useAnswer(api, SlotsDocument, { id: task.id }, task.version)
  if (!data) return <Pending error={error} />
  if (!data.appointmentSlots?.length) return <p className="empty">No slot is free in this task's time.</p>
  return (
    <ul className="rows" aria-label="Appointment slots, the cheapest first">
      {data.appointmentSlots.map((slot) => {
        const time = spanOf(zone.wall(slot.from), zone.wall(slot.to))
        return (
          <li key={slot.from}>
            <div>
              <strong>{time}</strong>
              <small>
                {slot.resource.name} · adds a cost of {Math.round(slot.addedCost)}
              </small>
            </div>
            {mayPlan && (
              <button aria-label={`Book ${time}`} onClick={() => moves.book(task, slot)}>
                Book
              </button>
            )}
          </li>
        )
      })}
    </ul>
  )
}
