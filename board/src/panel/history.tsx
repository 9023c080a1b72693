import type { ReactElement } from 'react'
import { HistoryDocument } from '../api/generated.ts'
import { useAnswer } from '../api/use-answer.ts'
import { wordsOf, type Task } from '../schedule/model.ts'
import { momentOf } from '../schedule/time.ts'
import { useDesk } from '../shell/desk.ts'
import { Pending } from './pending.tsx'

/** These follow from other fields. */
const DERIVED = ['positionInTrip', 'scheduledEnd', 'plannedStart', 'statusCategory', 'trip', 'tripId']

export function History({ task }: { task: Task }): ReactElement {
  const {
    api,
    view: { zone },
    schedule,
  } = useDesk()
  const { data, error } = useAnswer(api, HistoryDocument, { id: task.id }, task.version)
  if (!data?.task) return <Pending error={error} />
  function show(value: unknown): string {
    if (value === null || String(value) === '') return 'none'
    if (typeof value !== 'string') return JSON.stringify(value)
    if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) && Date.parse(value)) return momentOf(zone.wall(value))
    return schedule?.resources.find(({ id }) => id === value)?.name ?? value
  }
  return (
    <ol className="rows">
      {data.task.history.nodes.map(({ version, at, isCreation, user, clientId, changes }) => (
        <li key={version}>
          <div>
            <small>
              {momentOf(zone.wall(at))} · {user?.name ?? clientId}
            </small>
            {isCreation ? (
              <span>Created</span>
            ) : (
              changes
                .filter(({ field }) => !DERIVED.includes(field) || changes.length === 1)
                .map(({ field, from, to }) => (
                  <span key={field}>
                    {wordsOf(field.replace(/Id$/, ''))}: {show(from)} → {show(to)}
                  </span>
                ))
            )}
          </div>
        </li>
      ))}
    </ol>
  )
}
