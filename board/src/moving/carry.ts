import { createStore, type Store } from '../api/store.ts'
import { stopOf, type Schedule, type Task } from '../schedule/model.ts'
import { DAY, HOUR, MINUTE } from '../schedule/time.ts'
import type { Moves, Place } from './moves.ts'

/** A task that has been picked up, by pointer or by keyboard, and where it would land. */
export interface Carry {
  task: Task
  target?: Place | 'unplanned'
  byKeyboard?: boolean
}

export interface Hand {
  carry: Store<Carry | undefined>
  /** Set by the timeline. */
  placeAt(x: number, y: number): Place | undefined
  /** Scrolls the timeline where the pointer is near its edge. */
  nudge(x: number, y: number): void
}

export const SNAP = 5 * MINUTE

export const createHand = (): Hand => ({
  carry: createStore<Carry | undefined>(undefined),
  placeAt: () => undefined,
  nudge() {},
})

/** A week is too narrow to aim at a minute, so there the server chooses the time. */
export async function drop({ task, target }: Carry, { view }: Schedule, moves: Moves): Promise<boolean> {
  if (!target) return false
  if (target === 'unplanned') return task.scheduled !== null && moves.unschedule(task)
  return view.span === 'week' ? moves.fit(task, target) : moves.schedule(task, target)
}

/** Where a task is when the keyboard picks it up: at its stop, or on the first row at its earliest time. */
export function firstPlace(task: Task, { view, resources }: Schedule): Place | undefined {
  const [first] = resources
  const shift = first?.shifts.find(({ date }) => date >= view.from)
  const soonest = Math.max(
    view.zone.wall(task.earliest),
    shift ? view.zone.wall(shift.from) : view.start,
    view.zone.wall(Date.now()),
  )
  const { resourceId = first?.id, start = Math.ceil(soonest / SNAP) * SNAP } = stopOf(task, view.zone) ?? {}
  return resourceId ? { resourceId, start: start < view.end ? start : view.start } : undefined
}

/** The place after an arrow key. */
export function stepPlace(
  { resourceId, start }: Place,
  { key, shiftKey }: KeyboardEvent,
  { resources, view }: Schedule,
): Place {
  const row =
    resources.findIndex(({ id }) => id === resourceId) + (key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0)
  const step = view.span === 'week' ? DAY : shiftKey ? HOUR : SNAP
  const time =
    key === 'ArrowRight'
      ? Math.floor(start / SNAP) * SNAP + step
      : key === 'ArrowLeft'
        ? Math.ceil(start / SNAP) * SNAP - step
        : start
  return { resourceId: resources[row]?.id ?? resourceId, start: time >= view.start && time < view.end ? time : start }
}
