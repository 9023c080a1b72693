import { groupBy } from '@fieldgraph/platform'
import type { Span, Window } from '@fieldgraph/solver'
import { MINUTE_MS } from '../calendars/wall-clock.ts'
import type { Task } from '../database.ts'
import { openingsOf, type Opening } from '../rules/openings.ts'
import { exactly, intersect } from '../rules/spans.ts'
import { allDuties, type Schedule } from '../schedule/schedule.ts'
import { findPlacements, startIn, type Placement } from './find-placements.ts'
import { musterCrew } from './place-crew.ts'

/** One way to plan a task with its crew. */
export interface Option {
  /** The task's own first. */
  placements: Placement[]
  start: number
  cost: number
}

/** Up to `count` of some spans, each with the cheapest option that starts in it. The cheapest comes first. */
export type FindOptions = (openings: Opening[], spans: Span[], count: number) => (Option & { span: Span })[]

/** The cheapest time of one member may suit no other, so a crew is tried in every half hour. */
const STEP_MS = 30 * MINUTE_MS

const stepOf = (time: number): number => Math.floor(time / STEP_MS)

function inSteps(windows: Window[]): Window[] {
  return windows.flatMap((window) => {
    const steps = Array.from(
      { length: stepOf(window.to) - stepOf(window.from) + 1 },
      (_, index) => (stepOf(window.from) + index) * STEP_MS,
    )
    return intersect(
      [window],
      steps.map((from) => ({ from, to: from + STEP_MS - 1000 })),
    )
  })
}

/** The task and its mates are in no trip. */
export function optionFinder(schedule: Schedule, [first, ...mates]: Task[]): FindOptions {
  const task = first!
  const inEach = (member: Task, openings: Opening[], cut: (windows: Window[]) => Window[]): Placement[] =>
    openings
      .flatMap((opening) => findPlacements(schedule, member, [opening], (windows) => inSteps(cut(windows))))
      .sort((a, b) => a.cost - b.cost)
  const everywhere = mates.length > 0 ? openingsOf(schedule, allDuties(schedule)) : []
  const chances = mates.map((mate) =>
    groupBy(
      inEach(mate, everywhere, (windows) => windows),
      ({ window }) => stepOf(window.from),
    ),
  )

  function complete(own: Placement): Option | undefined {
    const { opening, window } = own
    const others = chances.map(
      (each) =>
        each.get(stepOf(window.from))?.filter((chance) => chance.opening.duty.resource !== opening.duty.resource) ?? [],
    )
    const resources = new Set(others.flat().map((chance) => chance.opening.duty.resource))
    if (resources.size < mates.length || others.some(({ length }) => length === 0)) return undefined
    const ownStart = startIn(own.visits(), task)
    for (const start of new Set([
      ownStart,
      ...others.map(([chance], index) => startIn(chance!.visits(), mates[index]!)),
    ])) {
      const [placement] =
        start === ownStart
          ? [own]
          : findPlacements(schedule, task, [opening], () => intersect([window], [exactly(start)]))
      const crew = placement && musterCrew(schedule, { mates, start, duty: opening.duty })
      if (crew)
        return {
          placements: [placement, ...crew],
          start,
          cost: crew.reduce((sum, { cost }) => sum + cost, placement.cost),
        }
    }
    return undefined
  }

  return (openings, spans, count) => {
    const cut = (windows: Window[]): Window[] => spans.flatMap((span) => intersect(windows, [span]))
    const options = new Map<Span, Option & { span: Span }>()
    for (const placement of mates.length === 0
      ? findPlacements(schedule, task, openings, cut)
      : inEach(task, openings, cut)) {
      if (options.size === count) break
      const span = spans.find(({ from, to }) => from <= placement.window.from && placement.window.from <= to)!
      const option = options.has(span) ? undefined : complete(placement)
      if (option) options.set(span, { ...option, span })
    }
    return [...options.values()].sort((a, b) => Math.round((a.cost - b.cost) * 1000) || a.start - b.start)
  }
}
