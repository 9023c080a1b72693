import { useState, type ReactElement } from 'react'
import { firstPlace } from '../moving/carry.ts'
import { STATUS_NAMES, stopOf, warningOf, wordsOf, type Task } from '../schedule/model.ts'
import { spanOf } from '../schedule/time.ts'
import { useDesk } from '../shell/desk.ts'
import { AdviceText } from '../unplanned/advice-text.tsx'
import { Account } from './account.tsx'
import { History } from './history.tsx'
import { Slots } from './slots.tsx'
import { TaskForm } from './task-form.tsx'

const TABS = { Details: TaskForm, Slots, History, Account }

function Summary({ task }: { task: Task }): ReactElement {
  const {
    view: { zone },
    schedule,
    moves,
    hand,
    mayPlan,
  } = useDesk()
  const [stop, warning] = [stopOf(task, zone), warningOf(task)]
  return (
    <div className="summary">
      {stop ? (
        <p>
          <span className={`chip stop ${task.statusCategory.toLowerCase()}`}>{STATUS_NAMES[task.statusCategory]}</span>{' '}
          {schedule?.resources.find(({ id }) => id === stop.resourceId)?.name} · {spanOf(stop.start, stop.end)}
        </p>
      ) : (
        <AdviceText task={task} />
      )}
      {task.appointment && (
        <p>Appointment: {spanOf(zone.wall(task.appointment.from), zone.wall(task.appointment.to))}</p>
      )}
      {warning && (
        <p className="fault">
          {warning === 'late'
            ? 'It starts after its latest time.'
            : `At risk: ${task.risks.map(wordsOf).join(', ').toLowerCase()}.`}
        </p>
      )}
      {mayPlan && (
        <div className="buttons">
          <button
            aria-keyshortcuts="M"
            onClick={() => hand.carry.set({ task, target: firstPlace(task, schedule!), byKeyboard: true })}
          >
            Move by keys
          </button>
          {stop && (
            <button aria-keyshortcuts="U" onClick={() => moves.unschedule(task)}>
              Unschedule
            </button>
          )}
          {stop && <button onClick={() => moves.pin(task)}>{task.pinned ? 'Unpin' : 'Pin'}</button>}
        </div>
      )}
    </div>
  )
}

/** Without a task, it makes a new one. */
export function TaskPanel({ task }: { task: Task | undefined }): ReactElement {
  const { open } = useDesk()
  const [tab, setTab] = useState<keyof typeof TABS>('Details')
  const Content = TABS[tab]
  function close(): void {
    open(undefined)
    document.querySelector<HTMLElement>('.timeline')?.focus()
  }
  return (
    <aside className="panel" aria-label="Task" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <header>
        <h2>{task?.name ?? 'New task'}</h2>
        <button className="plain" aria-label="Close the panel" onClick={close}>
          ✕
        </button>
      </header>
      {task && <Summary task={task} />}
      {task && (
        <div className="tabs">
          {(Object.keys(TABS) as (keyof typeof TABS)[]).map((name) => (
            <button key={name} aria-pressed={name === tab} onClick={() => setTab(name)}>
              {name}
            </button>
          ))}
        </div>
      )}
      <div className="content" tabIndex={tab === 'Details' ? undefined : 0}>
        <div hidden={tab !== 'Details'}>
          <TaskForm task={task} />
        </div>
        {task && tab !== 'Details' && <Content task={task} />}
      </div>
    </aside>
  )
}
