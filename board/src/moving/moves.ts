import { messageOf, type Api } from '../api/api.ts'
import {
  BookDocument,
  MoveDocument,
  PinDocument,
  SaveTasksDocument,
  ScheduleDocument,
  UnscheduleDocument,
  type MovedFragment,
  type SoftConstraint,
  type TaskInput,
} from '../api/generated.ts'
import { createStore, type Store } from '../api/store.ts'
import type { Feed } from '../schedule/follow-schedule.ts'
import { stopOf, type Resource, type Task } from '../schedule/model.ts'
import { dateOf, momentOf, type Wall } from '../schedule/time.ts'

export interface Notice {
  tone: 'done' | 'refused'
  text: string
  actions?: { label: string; run(): void }[]
}

export interface Place {
  resourceId: string
  start: Wall
}

/** Each says whether it was accepted. */
export interface Moves {
  notice: Store<Notice | undefined>
  /** What puts back the tasks of the last move. */
  lastMove: Store<TaskInput[] | undefined>
  schedule(task: Task, place: Place): Promise<boolean>
  /** At the cheapest time of that day. */
  fit(task: Task, place: Place): Promise<boolean>
  unschedule(task: Task): Promise<boolean>
  book(task: Task, slot: { from: string; to: string; resource: { id: string } }): Promise<boolean>
  pin(task: Task): Promise<boolean>
  undo(): Promise<boolean>
}

const SOFT = {
  AWAITING_PARTS: 1,
  GROUP_OFFSET: 1,
  HOLIDAY: 1,
  MAX_WORKING_TIME: 1,
  NEEDS_SPLIT: 1,
  NO_BREAK: 1,
  OUTSIDE_APPOINTMENT: 1,
  OUTSIDE_OPENING_HOURS: 1,
  OUTSIDE_TIME_WINDOW: 1,
  OUTSIDE_WORKING_HOURS: 1,
  PINNED: 1,
  STANDBY_MISMATCH: 1,
  WRONG_TERRITORY: 1,
} satisfies Record<SoftConstraint, 1>

const isSoft = (code: string): code is SoftConstraint => code in SOFT

/** Another time cannot mend these. */
const TIMELESS = ['MISSING_SKILL', 'WRONG_TERRITORY', 'PINNED', 'VERSION_CONFLICT', 'AWAITING_PARTS']

/** The version makes an undo fail, rather than overwrite what someone else has done since. */
function restoring(before: Task, { version, appointment }: Task): TaskInput {
  const { id, scheduled, scheduledFor, overrides } = before
  const isRebooked = appointment?.from !== before.appointment?.from
  return {
    id,
    version,
    scheduled,
    scheduledFor,
    ...(scheduled && { override: overrides.filter(isSoft) }),
    ...(isRebooked && { appointment: before.appointment }),
  }
}

/** The day of the shift that a time lies in, which for a night shift is the day before. */
function shiftDate(resource: Resource | undefined, instant: string, start: Wall): string {
  return resource?.shifts.find(({ from, to }) => from <= instant && instant < to)?.date ?? dateOf(start)
}

export function createMoves(api: Api, feed: () => Feed): Moves {
  const notice: Moves['notice'] = createStore<Notice | undefined>(undefined)
  const lastMove: Moves['lastMove'] = createStore<TaskInput[] | undefined>(undefined)
  const current = (): NonNullable<ReturnType<Feed['state']['get']>['schedule']> => feed().state.get().schedule!
  const about = ({ id, version }: Task): { task: { id: string }; version: number } => ({ task: { id }, version })
  const resourceOf = (id: string): Resource | undefined => current().resources.find((each) => each.id === id)

  function describe(task: Task | undefined): string {
    const stop = task && stopOf(task, current().view.zone)
    return !task
      ? 'Nothing has changed.'
      : stop
        ? `${task.name}: ${resourceOf(stop.resourceId)?.name ?? 'planned'}, ${momentOf(stop.start)}.`
        : `${task.name} is unplanned.`
  }

  type Send = (override: SoftConstraint[]) => Promise<{ moved: MovedFragment }>

  async function attempt(
    task: Task | undefined,
    send: Send,
    more: { override?: SoftConstraint[]; instead?: () => void; done?: string } = {},
  ): Promise<boolean> {
    const before = current().tasks
    try {
      const { changedTasks, userErrors } = (await send(more.override ?? [])).moved
      if (userErrors.length === 0) {
        feed().accept(changedTasks)
        lastMove.set(
          more.done || changedTasks.length === 0
            ? undefined
            : changedTasks.flatMap((after) => (before.has(after.id) ? restoring(before.get(after.id)!, after) : [])),
        )
        notice.set({
          tone: 'done',
          text: more.done ?? describe(changedTasks.find(({ id }) => id === task?.id)),
          actions: lastMove.get() && [{ label: 'Undo', run: moves.undo }],
        })
        return true
      }
      const codes = userErrors.map(({ code }) => code)
      const override = [...(more.override ?? []), ...codes.filter(isSoft)]
      const messages = userErrors.map(({ code, message }) =>
        code === 'VERSION_CONFLICT' ? 'Someone else has changed the task meanwhile.' : message,
      )
      notice.set({
        tone: 'refused',
        text: [...new Set(messages)].join(' '),
        actions: [
          ...(more.instead && !codes.some((code) => TIMELESS.includes(code))
            ? [{ label: 'Fit into that day', run: more.instead }]
            : []),
          ...(!more.done && codes.every(isSoft)
            ? [{ label: 'Do it anyway', run: () => attempt(task, send, { override }) }]
            : []),
        ],
      })
    } catch (error) {
      notice.set({ tone: 'refused', text: messageOf(error) })
    }
    return false
  }

  const moves: Moves = {
    notice,
    lastMove,
    schedule: (task, place) =>
      attempt(
        task,
        (override) =>
          api.ask(ScheduleDocument, {
            input: {
              ...about(task),
              resource: { id: place.resourceId },
              start: current().view.zone.instant(place.start),
              shiftOthers: true,
              override,
            },
          }),
        { instead: () => moves.fit(task, place) },
      ),
    fit(task, { resourceId, start }) {
      const date = shiftDate(resourceOf(resourceId), current().view.zone.instant(start), start)
      return attempt(task, (override) =>
        api.ask(MoveDocument, { input: { ...about(task), resource: { id: resourceId }, date, override } }),
      )
    },
    unschedule: (task) =>
      attempt(task, (override) => api.ask(UnscheduleDocument, { input: { ...about(task), override } })),
    book: (task, { from, to, resource: { id } }) =>
      attempt(task, () => api.ask(BookDocument, { input: { ...about(task), from, to, resource: { id } } })),
    pin: (task) =>
      attempt(task, () => api.ask(PinDocument, { input: { ...about(task), pinned: !task.pinned } }), {
        done: `${task.name} is ${task.pinned ? 'no longer ' : ''}pinned.`,
      }),
    async undo() {
      const tasks = lastMove.get()
      return (
        tasks !== undefined &&
        attempt(undefined, () => api.ask(SaveTasksDocument, { tasks }), { done: 'The move is undone.' })
      )
    },
  }
  return moves
}
