import { groupBy } from '@fieldgraph/platform'
import type { TieRule } from '@fieldgraph/solver'
import type { Task } from '../database.ts'
import { isIn } from '../statuses/categories.ts'

/** One task's end of a tie. */
export interface Bond {
  partnerId: string
  /** Whether this task is the tie's second. */
  follows: boolean
  rule: TieRule
}

/** By task id. Cancelled tasks, and those that their parts stand for, have none. */
export interface Ties {
  bonds: Map<string, Bond[]>
  /** The ids of all who start together. */
  crews: Map<string, string[]>
  /** A name for the tasks that should follow each other in one trip. */
  blocks: Map<string, string>
}

function tie({ bonds }: Ties, first: Task, second: Task, rule: TieRule): void {
  for (const [task, partner] of [
    [first, second],
    [second, first],
  ] as const) {
    const bond = { partnerId: partner.id, follows: task === second, rule }
    if (!bonds.get(task.id)?.push(bond)) bonds.set(task.id, [bond])
  }
}

/** The first tasks of all sub-groups form a crew, then the second ones. Tasks of a sole sub-group are one crew. */
function crewsOf(members: Task[]): Task[][] {
  const shares = [
    ...groupBy(
      members.filter(({ subGroup }) => subGroup !== null),
      ({ subGroup }) => subGroup,
    ).values(),
  ]
  if (shares.length <= 1) return shares
  const rounds = Math.max(...shares.map(({ length }) => length))
  return Array.from({ length: rounds }, (_, round) => shares.flatMap((share) => share[round] ?? []))
}

function tieGroup(ties: Ties, group: Task[]): void {
  const members = group.toSorted((a, b) => +a.earliest - +b.earliest || (a.id < b.id ? -1 : 1))
  const crews = crewsOf(members)
  for (const crew of crews.filter(({ length }) => length > 1)) {
    for (const { id } of crew)
      ties.crews.set(
        id,
        crew.map((mate) => mate.id),
      )
  }
  const shared = crews.length > 1 ? crews.flat() : []
  shared.forEach((task, index) => {
    for (const other of shared.slice(0, index))
      if (other.subGroup !== task.subGroup) tie(ties, other, task, { kind: 'apart' })
  })

  const leaders = members.filter(({ id }) => (ties.crews.get(id)?.[0] ?? id) === id)
  leaders.slice(1).forEach((second, index) => {
    const first = leaders[index]!
    // An offset leads to the next task. The last has none, so its offset stands in for one that is missing before it.
    const { groupOffset: days, groupOffsetMargin: margin } =
      first.groupOffset === null && second === leaders.at(-1) ? second : first
    if (days !== null)
      tie(ties, first, second, { kind: 'days', least: Math.max(0, days - margin), most: days + margin })
  })

  if (members.some(({ groupOffset, partOfId }) => groupOffset || partOfId)) return
  const blocks = groupBy(
    members.filter(({ subGroup }) => subGroup === null || crews.length > 1),
    ({ subGroup }) => subGroup,
  )
  for (const block of blocks.values())
    if (block.length > 1) for (const { id } of block) ties.blocks.set(id, block[0]!.id)
}

/** The tasks must include all partners of those whose ties are wanted. */
export function indexTies(tasks: ReadonlyMap<string, Task>): Ties {
  const ties: Ties = { bonds: new Map(), crews: new Map(), blocks: new Map() }
  const live = [...tasks.values()].filter((task) => task.partCount === 0 && !isIn(task, 'CANCELLED'))
  // To wait for a task that is split is to wait for its parts.
  const standIns = groupBy(
    live.filter(({ partOfId }) => partOfId),
    ({ partOfId }) => partOfId,
  )
  for (const task of live) {
    for (const id of task.dependsOnIds) {
      const first = tasks.get(id)
      const awaited = standIns.get(id) ?? (first && first.partCount === 0 && !isIn(first, 'CANCELLED') ? [first] : [])
      for (const each of awaited) tie(ties, each, task, { kind: 'after' })
    }
  }
  const groups = groupBy(
    live.filter(({ taskGroupId }) => taskGroupId),
    ({ taskGroupId }) => taskGroupId,
  )
  for (const group of groups.values()) tieGroup(ties, group)
  return ties
}

export function partnerIdsOf({ bonds, crews }: Ties, id: string): string[] {
  return [
    ...(bonds.get(id) ?? []).map(({ partnerId }) => partnerId),
    ...(crews.get(id) ?? []).filter((mate) => mate !== id),
  ]
}

export function isTied({ bonds, crews }: Ties, id: string): boolean {
  return bonds.has(id) || crews.has(id)
}
