import { useEffect, useRef, useState, type RefObject } from 'react'
import { ExplainDocument, type ExplainQuery } from '../api/generated.ts'
import type { Place } from '../moving/moves.ts'
import type { Task } from '../schedule/model.ts'
import { dateOf, momentOf } from '../schedule/time.ts'
import type { View } from '../schedule/view.ts'
import { useDesk } from '../shell/desk.ts'

/** Why a task is not planned, and what would let it in. */
export interface Advice {
  why: string
  remedy?: string
  /** Where it fits as things are. */
  place?: Place
}

/** The least time between two explanations of one task while the plan keeps changing. */
const FRESH_MS = 10_000

/** An explanation tries every trip, so the board asks for one at a time. */
let queue: Promise<unknown> = Promise.resolve()

function adviceOf({ reasons, resources: [best] }: NonNullable<ExplainQuery['explainTask']>, { zone }: View): Advice {
  if (best?.fits && best.start) {
    const start = zone.wall(best.start)
    return {
      why: 'Not planned yet.',
      remedy: `Fits ${best.resource.name}, ${momentOf(start)}.`,
      place: { resourceId: best.resource.id, start },
    }
  }
  const texts = (list: { message: string }[]): string => list.map(({ message }) => message).join(' ')
  return {
    why: texts(reasons.length > 0 ? reasons : (best?.reasons ?? [])) || 'No resource works in its territory.',
    remedy: best?.remedies.length ? `${best.resource.name}: ${texts(best.remedies)}` : undefined,
  }
}

function useInSight(element: RefObject<Element | null>): boolean {
  const [isInSight, setInSight] = useState(false)
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInSight(entries.at(-1)!.isIntersecting))
    observer.observe(element.current!)
    return () => observer.disconnect()
  }, [element])
  return isInSight
}

/** Asked for while the element is in sight, and again as the plan changes. */
export function useAdvice({ id, version }: Task, element: RefObject<Element | null>): Advice | undefined {
  const { api, view, stops } = useDesk()
  const isInSight = useInSight(element)
  const [advice, setAdvice] = useState<Advice>()
  const asked = useRef({ at: 0, version: 0 })
  useEffect(() => {
    if (!isInSight) return undefined
    let isWanted = true
    async function ask(): Promise<void> {
      if (!isWanted) return
      asked.current = { at: Date.now(), version }
      const today = dateOf(view.zone.wall(Date.now()))
      const [from, to] = [view.from, view.to].map((date) => (date < today ? today : date))
      const { explainTask } = await api.ask(ExplainDocument, { id, from, to })
      if (explainTask) setAdvice(adviceOf(explainTask, view))
    }
    const wait = asked.current.version === version ? asked.current.at + FRESH_MS - Date.now() : 0
    const timer = setTimeout(
      () => (queue = queue.then(ask).catch(() => setAdvice({ why: 'The reason could not be loaded.' }))),
      wait,
    )
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [api, id, version, view, stops, isInSight])
  return advice
}
