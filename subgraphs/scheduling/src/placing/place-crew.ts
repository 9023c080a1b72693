import type { Task } from '../database.ts'
import { openingsOf, type Opening } from '../rules/openings.ts'
import { exactly, intersect } from '../rules/spans.ts'
import { judgeStatus, judgeTask } from '../rules/task-rules.ts'
import type { Duty } from '../schedule/duty.ts'
import { liftTask } from '../schedule/lay-trip.ts'
import { allDuties, type Schedule } from '../schedule/schedule.ts'
import { isOpen } from '../statuses/categories.ts'
import { findPlacements, type Placement } from './find-placements.ts'

/** A task and those of its crew that can still move. */
export function crewOf({ ties, tasks }: Schedule, task: Task): Task[] {
  const mates = (ties.crews.get(task.id) ?? []).filter((id) => id !== task.id).map((id) => tasks.get(id)!)
  return [task, ...mates.filter((mate) => !mate.tripId || (isOpen(mate) && !mate.pinned))]
}

/** Takes a task and its crew out of their trips, and returns them: the task first. */
export function liftCrew(schedule: Schedule, task: Task): Task[] {
  return crewOf(schedule, task).map(({ id }) => liftTask(schedule, id))
}

export interface Muster {
  /** In no trip. */
  mates: Task[]
  /** When and on which duty the task itself starts. */
  start: number
  duty: Duty
  /** By task id: the resource to keep, if it can be there. */
  former?: Map<string, string | null>
}

/** Finds each mate a resource of its own that can be there at the start. Undefined where one is lacking. */
export function musterCrew(schedule: Schedule, { mates, start, duty, former }: Muster): Placement[] | undefined {
  if (mates.length === 0) return []
  const inPlay = new Set(schedule.ties.crews.get(mates[0]!.id))
  if (mates.some((mate) => judgeStatus(mate).length + judgeTask(schedule, mate, inPlay).length > 0)) return undefined
  const working = allDuties(schedule).filter(
    ({ resource, shift }) => resource.id !== duty.resource.id && shift.from <= start && start <= shift.to,
  )
  const openings = openingsOf(schedule, working)
  const idOf = (opening: Opening): string => opening.duty.resource.id
  const choices = mates.map((mate) =>
    openings
      .flatMap((opening) =>
        findPlacements(schedule, mate, [opening], (windows) => intersect(windows, [exactly(start)])),
      )
      .sort(
        (a, b) =>
          Number(idOf(b.opening) === former?.get(mate.id)) - Number(idOf(a.opening) === former?.get(mate.id)) ||
          a.cost - b.cost,
      ),
  )

  // A mate takes its best resource, and whoever had that one looks for another: a matching by augmenting paths.
  const holders = new Map<string, { mate: number; placement: Placement }>()
  function claim(mate: number, tried: Set<string>): boolean {
    const free = choices[mate]!.filter(({ opening }) => !holders.has(idOf(opening)))
    return [...free, ...choices[mate]!].some((placement) => {
      const id = idOf(placement.opening)
      if (tried.has(id)) return false
      const holder = holders.get(id)
      if (holder && !claim(holder.mate, tried.add(id))) return false
      holders.set(id, { mate, placement })
      return true
    })
  }
  return mates.every((_, mate) => claim(mate, new Set()))
    ? [...holders.values()].map(({ placement }) => placement)
    : undefined
}
