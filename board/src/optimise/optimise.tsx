import { useEffect, useState, type ReactElement } from 'react'
import { messageOf } from '../api/api.ts'
import {
  ApplyRunDocument,
  CancelRunDocument,
  DiscardRunDocument,
  PlanDocument,
  RunChangedDocument,
  type RunFragment,
  type RunOutcomeFragment,
} from '../api/generated.ts'
import { dayOf } from '../schedule/time.ts'
import { useDesk } from '../shell/desk.ts'
import { Dialog } from '../shell/dialog.tsx'
import { Comparison } from './comparison.tsx'
import { CostCurve } from './cost-curve.tsx'

const SECONDS = [2, 5, 10, 30, 60]

/** Proposes a plan for the view. Nothing changes until the dispatcher applies it. */
export function Optimise({ onClose }: { onClose(): void }): ReactElement {
  const {
    api,
    view: { from, to, territory },
    moves,
  } = useDesk()
  const [seconds, setSeconds] = useState(5)
  const [run, setRun] = useState<RunFragment>()
  const [fault, setFault] = useState('')
  const [isBusy, setBusy] = useState(false)
  const id = run?.id
  useEffect(
    () =>
      id
        ? api.follow(RunChangedDocument, () => ({ id }), {
            next: ({ planRunChanged }) => setRun(planRunChanged),
            refused: setFault,
          })
        : undefined,
    [api, id],
  )

  async function send(
    request: Promise<{ outcome: RunOutcomeFragment }>,
    then: (run: RunFragment) => void,
  ): Promise<void> {
    setBusy(true)
    const { planRun, userErrors } = await request.then(
      ({ outcome }) => outcome,
      (error: unknown) => ({ planRun: null, userErrors: [{ message: messageOf(error) }] }),
    )
    setBusy(false)
    setFault(userErrors.map(({ message }) => message).join(' '))
    if (planRun) then(planRun)
  }
  function applied(): void {
    moves.lastMove.set(undefined)
    moves.notice.set({ tone: 'done', text: 'The new plan is applied.' })
    onClose()
  }

  const isAtWork = run?.status === 'QUEUED' || run?.status === 'RUNNING'
  const isProposed = run?.status === 'PROPOSED'
  const days = [...new Set([from, to])].map((date) => dayOf(Date.parse(date))).join(' to ')
  return (
    <Dialog
      title={`Optimise ${days}${territory ? `, ${territory}` : ''}`}
      onClose={(isAtWork || isProposed) && !fault ? undefined : onClose}
    >
      {!run && (
        <>
          <p>
            It plans the unplanned tasks and improves the trips. Pinned and begun stops stay. You see the result before
            anything changes.
          </p>
          <label>
            Search time
            <select value={seconds} onChange={({ target }) => setSeconds(Number(target.value))}>
              {SECONDS.map((each) => (
                <option key={each} value={each}>
                  {each} seconds
                </option>
              ))}
            </select>
          </label>
        </>
      )}
      {run && <CostCurve progress={run.progress} />}
      <div role="status">
        {run?.status === 'QUEUED' && <p>Waiting for its turn…</p>}
        {isProposed && run.before && run.after && <Comparison before={run.before} after={run.after} />}
        {run && !isAtWork && !isProposed && <p>{run.failure ?? `The run is ${run.status.toLowerCase()}.`}</p>}
      </div>
      {fault && (
        <p className="fault" role="alert">
          {fault}
        </p>
      )}
      <div className="buttons">
        {!isAtWork && !isProposed && <button onClick={onClose}>Close</button>}
        {!run && (
          <button
            className="primary"
            disabled={isBusy}
            onClick={() =>
              send(api.ask(PlanDocument, { input: { from, to, territory, seconds, propose: true } }), setRun)
            }
          >
            Start
          </button>
        )}
        {isAtWork && (
          <button autoFocus disabled={isBusy} onClick={() => send(api.ask(CancelRunDocument, { id: run.id }), onClose)}>
            Cancel
          </button>
        )}
        {isProposed && (
          <button disabled={isBusy} onClick={() => send(api.ask(DiscardRunDocument, { id: run.id }), onClose)}>
            Discard
          </button>
        )}
        {isProposed && (
          <button
            autoFocus
            className="primary"
            disabled={isBusy}
            onClick={() => send(api.ask(ApplyRunDocument, { id: run.id }), applied)}
          >
            Apply
          </button>
        )}
      </div>
    </Dialog>
  )
}
