import { useEffect, useEffectEvent } from 'react'
import type { Desk } from '../shell/desk.ts'
import { drop, firstPlace, stepPlace } from './carry.ts'

const isTyping = ({ target }: KeyboardEvent): boolean =>
  target instanceof Element && target.closest('input, textarea, select, dialog') !== null

/** The keys that move tasks. They act on the task that has the focus, or else on the selected one. */
export function useMovingKeys({ hand, moves, schedule, selected, select, mayPlan }: Desk): void {
  function handle(event: KeyboardEvent): boolean {
    const carry = hand.carry.get()
    const { key, ctrlKey, metaKey, altKey } = event
    if (!schedule || !mayPlan || isTyping(event)) return false
    if (carry?.byKeyboard && typeof carry.target === 'object') {
      if (key.startsWith('Arrow')) hand.carry.set({ ...carry, target: stepPlace(carry.target, event, schedule) })
      else if (key === 'Escape' || key === 'Tab') hand.carry.set(undefined)
      else if (key === 'Enter') {
        hand.carry.set(undefined)
        void drop(carry, schedule, moves).then(
          (isAccepted) => isAccepted && document.querySelector<HTMLElement>('.timeline')?.focus(),
        )
      } else return false
      return key !== 'Tab'
    }
    if ((ctrlKey || metaKey) && key === 'z') return Boolean(moves.undo())
    const task =
      schedule.tasks.get((event.target as HTMLElement).closest<HTMLElement>('[data-task]')?.dataset.task ?? '') ??
      selected
    if (!task || ctrlKey || metaKey || altKey) return false
    if (key === 'm') hand.carry.set({ task, target: firstPlace(task, schedule), byKeyboard: true })
    else if ((key === 'u' || key === 'Delete') && task.scheduled) void moves.unschedule(task)
    else return false
    select(task.id)
    return true
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (!handle(event)) return
    event.preventDefault()
    event.stopPropagation()
  })
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event)
    addEventListener('keydown', listener, true)
    return () => removeEventListener('keydown', listener, true)
  }, [])
}
