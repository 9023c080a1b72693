import { useMemo, useState, useSyncExternalStore, type ReactElement } from 'react'
import { drop } from '../moving/carry.ts'
import { beginDrag } from '../moving/drag.ts'
import { OVERDUE_DAYS } from '../schedule/load-schedule.ts'
import { addressOf, type Schedule, type Task } from '../schedule/model.ts'
import { DAY, durationOf, spanOf } from '../schedule/time.ts'
import { useDesk } from '../shell/desk.ts'
import { AdviceText } from './advice-text.tsx'

const PAGE = 60

const folded = (text: string): string => text.normalize('NFD').replaceAll(/\p{M}/gu, '').toLowerCase()

/** Those that are due in the view, and on today's board those that are overdue. The most urgent come first. */
export function unplannedOf({ tasks, view }: Pick<Schedule, 'tasks' | 'view'>, now: number): Task[] {
  const { wall } = view.zone
  const since = view.start <= wall(now) && wall(now) < view.end ? view.start - OVERDUE_DAYS * DAY : view.start
  return [...tasks.values()]
    .filter(
      ({ scheduled, statusCategory, territory, parts }) =>
        !scheduled &&
        parts.length === 0 &&
        ['OPEN', 'ON_HOLD'].includes(statusCategory) &&
        territory === (view.territory ?? territory),
    )
    .filter(({ earliest, latest, fixed }) => wall(fixed ?? earliest) < view.end && wall(fixed ?? latest) >= since)
    .sort((a, b) => b.priority - a.priority || a.latest.localeCompare(b.latest) || a.id.localeCompare(b.id))
}

function Card({ task }: { task: Task }): ReactElement {
  const {
    view: { zone },
    now,
    selected,
    open,
    hand,
    moves,
    schedule,
    mayPlan,
  } = useDesk()
  return (
    <li className={task.id === selected?.id ? 'selected' : ''} data-task={task.id}>
      <button
        className="card"
        onClick={() => open(task.id)}
        onPointerDown={({ nativeEvent, currentTarget }) =>
          mayPlan && beginDrag(nativeEvent, currentTarget, task, hand, (carry) => drop(carry, schedule!, moves))
        }
      >
        <strong>{task.name}</strong>
        <span>
          {Date.parse(task.latest) < now && <b>Overdue · </b>}
          {spanOf(zone.wall(task.earliest), zone.wall(task.latest))} · {durationOf(task.estimatedDuration)}
        </span>
      </button>
      <AdviceText task={task} />
    </li>
  )
}

export function UnplannedList(): ReactElement {
  const { schedule, view, now, hand } = useDesk()
  const [search, setSearch] = useState('')
  const [limit, setLimit] = useState(PAGE)
  const isTarget = useSyncExternalStore(
    hand.carry.subscribe,
    () => hand.carry.get()?.target === 'unplanned' && hand.carry.get()!.task.scheduled !== null,
  )
  const tasks = schedule?.tasks
  const all = useMemo(() => (tasks ? unplannedOf({ tasks, view }, now) : []), [tasks, view, now])
  const words = folded(search).split(/\s+/).filter(Boolean)
  const found = all.filter((task) =>
    words.every((word) =>
      folded(`${task.name} ${addressOf(task)} ${task.accountNumber ?? ''} ${task.skill ?? ''}`).includes(word),
    ),
  )
  return (
    <section className={`unplanned ${isTarget ? 'target' : ''}`} aria-labelledby="unplanned">
      <h2 id="unplanned">Unplanned {schedule && <span className="count">{all.length}</span>}</h2>
      <input
        type="search"
        aria-label="Search unplanned tasks"
        placeholder="Search name, address, skill"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {found.length === 0 && (
        <p className="empty">
          {!schedule ? 'Loading…' : all.length > 0 ? 'No task matches.' : `Nothing is waiting for this ${view.span}.`}
        </p>
      )}
      <ul>
        {found.slice(0, limit).map((task) => (
          <Card key={task.id} task={task} />
        ))}
        {found.length > limit && (
          <li className="more">
            <button onClick={() => setLimit(limit + PAGE)}>Show more of {found.length}</button>
          </li>
        )}
      </ul>
    </section>
  )
}
