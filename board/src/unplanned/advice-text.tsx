import { useRef, type ReactElement } from 'react'
import type { Task } from '../schedule/model.ts'
import { useDesk } from '../shell/desk.ts'
import { useAdvice } from './use-advice.ts'

export function AdviceText({ task }: { task: Task }): ReactElement {
  const { moves, mayPlan } = useDesk()
  const box = useRef<HTMLDivElement>(null)
  const { why, remedy, place } = useAdvice(task, box) ?? {}
  return (
    <div ref={box} className={`advice ${place ? 'fits' : why ? 'blocked' : ''}`}>
      <p>
        {why ? (
          <>
            <span>{why}</span> {remedy}
          </>
        ) : (
          'Checking…'
        )}
      </p>
      {place && mayPlan && (
        <button aria-label={`Plan ${task.name}`} onClick={() => moves.fit(task, place)}>
          Plan
        </button>
      )}
    </div>
  )
}
