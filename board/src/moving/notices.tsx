import { useEffect, type ReactElement } from 'react'
import { useStore } from '../api/store.ts'
import { dayOf, momentOf } from '../schedule/time.ts'
import { useDesk } from '../shell/desk.ts'

const DONE_MS = 8000

/** Says where a carried task would land, and what came of the last move. Screen readers hear both. */
export function Notices(): ReactElement {
  const { hand, moves, schedule } = useDesk()
  const [carry, notice] = [useStore(hand.carry), useStore(moves.notice)]
  useEffect(() => {
    const timer = notice?.tone === 'done' ? setTimeout(() => moves.notice.set(undefined), DONE_MS) : undefined
    return () => clearTimeout(timer)
  }, [notice, moves])

  const target = carry?.target
  const place =
    typeof target === 'object' &&
    `${schedule?.resources.find(({ id }) => id === target.resourceId)?.name}, ${(schedule?.view.span === 'week' ? dayOf : momentOf)(target.start)}`
  const toast = notice && !carry && (
    <div className={`toast ${notice.tone}`}>
      <p>{notice.text}</p>
      {notice.actions?.map(({ label, run }) => (
        <button key={label} onClick={run}>
          {label}
        </button>
      ))}
      <button className="plain" aria-label="Dismiss" onClick={() => moves.notice.set(undefined)}>
        ✕
      </button>
    </div>
  )
  return (
    <div className="notices">
      <div role="status">
        {carry && (
          <div className="toast">
            <p>
              <strong>{place || (target && carry.task.scheduled ? 'Unschedule' : 'Drop it on a row')}</strong>
              {carry.byKeyboard && ' Arrows move it, Enter drops it, Escape puts it back.'}
            </p>
          </div>
        )}
        {notice?.tone === 'done' && toast}
      </div>
      <div role="alert">{notice?.tone === 'refused' && toast}</div>
    </div>
  )
}
