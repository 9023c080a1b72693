import type { Task } from '../schedule/model.ts'
import type { Carry, Hand } from './carry.ts'

const THRESHOLD_PX = 5
const RETURN_MS = 250

/**
 * Follows a pointer that has gone down on a task. The task itself stays where it is until the server has agreed, and a
 * copy travels: so a refused drop has only to fly back.
 */
export function beginDrag(
  down: PointerEvent,
  source: HTMLElement,
  task: Task,
  hand: Hand,
  onDrop: (carry: Carry) => Promise<boolean>,
): void {
  if (down.button !== 0) return
  const home = source.getBoundingClientRect()
  // A stop keeps its place under the pointer. A card of the list is held by its start.
  const grip = task.scheduled ? down.clientX - home.left : 0
  const ghost = Object.assign(document.createElement('div'), {
    className: 'ghost',
    textContent: task.name,
    ariaHidden: 'true',
  })
  const listening = new AbortController()
  const pointer = { x: down.clientX, y: down.clientY }
  const at = (x: number, y: number): string => `translate(${x}px, ${y}px)`

  function track(): void {
    if (listening.signal.aborted) return
    const { x, y } = pointer
    ghost.style.transform = at(x + 12, y + 14)
    hand.nudge(x, y)
    const target = document.elementFromPoint(x, y)?.closest('.unplanned')
      ? 'unplanned'
      : hand.placeAt(x, y) && (hand.placeAt(x - grip, y) ?? hand.placeAt(x, y))
    const held = hand.carry.get()
    if (!held || JSON.stringify(held.target) !== JSON.stringify(target)) hand.carry.set({ task, target })
  }
  const keepTracking = (): void => {
    track()
    if (!listening.signal.aborted) requestAnimationFrame(keepTracking)
  }

  async function end(isDropped: boolean): Promise<void> {
    if (ghost.isConnected) track()
    listening.abort()
    if (!ghost.isConnected) return
    // Letting go would also count as a click on what lies below.
    const swallowing = new AbortController()
    addEventListener('click', (event) => event.stopPropagation(), { capture: true, signal: swallowing.signal })
    setTimeout(() => swallowing.abort())
    const carry = hand.carry.get()!
    const isAccepted = isDropped && (await onDrop(carry))
    if (hand.carry.get() === carry) hand.carry.set(undefined)
    if (!isAccepted && !matchMedia('(prefers-reduced-motion)').matches)
      await ghost.animate(
        { transform: at(home.left, home.top), opacity: 0.3 },
        { duration: RETURN_MS, easing: 'ease-out' },
      ).finished
    ghost.remove()
  }

  const options = { signal: listening.signal, capture: true }
  addEventListener(
    'pointermove',
    ({ clientX: x, clientY: y }) => {
      Object.assign(pointer, { x, y })
      if (ghost.isConnected || Math.hypot(x - down.clientX, y - down.clientY) < THRESHOLD_PX) return
      document.body.append(ghost)
      keepTracking()
    },
    options,
  )
  addEventListener('pointerup', () => void end(true), options)
  addEventListener('pointercancel', () => void end(false), options)
  addEventListener('keydown', ({ key }) => void (key === 'Escape' && end(false)), options)
}
