import { messageOf, type Api } from '../api/api.ts'
import { ChangesDocument, CursorDocument, RosterChangesDocument } from '../api/generated.ts'
import { createStore, type Store } from '../api/store.ts'
import { loadRoster, loadTasks, loadTrips } from './load-schedule.ts'
import type { Schedule, Task } from './model.ts'
import type { View } from './view.ts'

export interface Feed {
  state: Store<{ schedule?: Schedule; error?: string }>
  /** Shows tasks as a mutation has returned them, without waiting for their event. */
  accept(tasks: Task[]): void
  /** Returns how to stop. */
  start(): () => void
}

const RETRY_MS = 3000
const TRIPS_ONE_BY_ONE = 4

/** Reads the cursor, loads the view, and then follows every change after that cursor. */
export function followSchedule(api: Api, view: View): Feed {
  const state: Feed['state'] = createStore({})
  const staleResources = new Set<string>()
  const life = {
    isOver: false,
    isRefreshing: false,
    isRosterDue: false,
    roster: Promise.resolve(),
    unsubscribe: (): void => {},
  }
  const change = (part: (schedule: Schedule) => Partial<Schedule>): void => {
    const { schedule } = state.get()
    if (schedule && !life.isOver) state.set({ schedule: { ...schedule, ...part(schedule) } })
  }

  /** Travel and breaks belong to trips, which are read again for the resources whose tasks have changed. */
  async function refreshTrips(): Promise<void> {
    if (life.isRefreshing || life.isOver || staleResources.size === 0) return
    life.isRefreshing = true
    const ids = [...staleResources]
    staleResources.clear()
    const isAll = ids.length > TRIPS_ONE_BY_ONE
    let pause = isAll ? 1000 : 100
    try {
      const fresh = (await Promise.all((isAll ? [undefined] : ids).map((id) => loadTrips(api, view, id)))).flat()
      change(({ trips }) => ({
        trips: [...trips.filter(({ resource }) => !isAll && !ids.includes(resource.id)), ...fresh],
      }))
    } catch {
      for (const id of ids) staleResources.add(id)
      pause = RETRY_MS
    }
    setTimeout(() => {
      life.isRefreshing = false
      void refreshTrips()
    }, pause)
  }

  function accept(changed: Task[], removedIds: string[] = []): void {
    change(({ tasks: before }) => {
      const tasks = new Map(before)
      const newer = changed.filter(({ id, version }) => version > (tasks.get(id)?.version ?? 0))
      for (const task of [...newer, ...[...newer.map(({ id }) => id), ...removedIds].map((id) => tasks.get(id))]) {
        if (task?.scheduledFor) staleResources.add(task.scheduledFor.id)
      }
      for (const task of newer) tasks.set(task.id, task)
      for (const id of removedIds) tasks.delete(id)
      return newer.length + removedIds.length > 0 ? { tasks } : {}
    })
    void refreshTrips()
  }

  /** One load at a time, however fast the changes come. */
  function refreshRoster(): void {
    if (life.isRosterDue) return
    life.isRosterDue = true
    life.roster = life.roster.then(async () => {
      life.isRosterDue = false
      try {
        const roster = await loadRoster(api, view)
        change(() => roster)
        for (const { id } of roster.resources) staleResources.add(id)
        void refreshTrips()
      } catch {
        if (!life.isOver) setTimeout(refreshRoster, RETRY_MS)
      }
    })
  }

  function fail(error: string): void {
    life.unsubscribe()
    state.set({ ...state.get(), error })
    setTimeout(load, RETRY_MS)
  }

  async function load(): Promise<void> {
    if (life.isOver || api.connection.get() === 'signed out') return
    try {
      let after = (await api.ask(CursorDocument, {})).scheduleCursor
      const [roster, tasks, trips] = await Promise.all([
        loadRoster(api, view),
        loadTasks(api, view),
        loadTrips(api, view),
      ])
      if (life.isOver) return
      state.set({ schedule: { view, ...roster, trips, tasks: new Map(tasks.map((task) => [task.id, task])) } })
      let rosterAfter = after
      const stopRoster = api.follow(RosterChangesDocument, () => ({ after: rosterAfter }), {
        next({ rosterChanged }) {
          rosterAfter = rosterChanged.cursor
          refreshRoster()
        },
      })
      const stopTasks = api.follow(ChangesDocument, () => ({ after }), {
        next({ scheduleChanged: event }) {
          after = event.cursor
          accept(event.tasks, event.removedTaskIds)
        },
        // The cursor may be from before a restore.
        refused: fail,
      })
      life.unsubscribe = () => {
        stopRoster()
        stopTasks()
      }
    } catch (error) {
      fail(messageOf(error))
    }
  }

  return {
    state,
    accept,
    start() {
      void load()

      return () => {
        life.isOver = true
        life.unsubscribe()
      }
    },
  }
}
