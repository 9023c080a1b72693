import {
  beyondView,
  field,
  parseInput,
  quote,
  refuseIfAny,
  userError,
  type Path,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Writer } from '../database.ts'
import { CATEGORIES, type Status } from './categories.ts'
import { loadStatuses } from './load-statuses.ts'

const code = field.label(40)

/** Stores a new list of the company's own statuses. `blame` gives the path of a code. */
async function replaceStatuses(
  { tx, record, actor }: Writer,
  before: Status[],
  after: Status[],
  blame: (code: string) => Path,
): Promise<{ statuses: Status[] }> {
  const altered = before
    .filter((status) => after.find((each) => each.code === status.code)?.category !== status.category)
    .map((status) => status.code)
  const used = await beyondView(tx, () => tx.task.groupBy({ by: ['status'], where: { status: { in: altered } } }))
  refuseIfAny(
    used.map(({ status }) =>
      userError('IN_USE', blame(status), `Tasks have the status ${quote(status)}, so it and its category must stay.`),
    ),
  )
  const own = (statuses: Status[]): Omit<Status, 'isReady'>[] =>
    statuses.filter(({ isReady }) => !isReady).map(({ isReady: _, ...status }) => status)
  await tx.taskStatus.deleteMany()
  await tx.taskStatus.createMany({ data: own(after) })
  const logged = (statuses: Status[]): { id: string; statuses: unknown } => ({
    id: actor.companyId,
    statuses: own(statuses),
  })
  record('TaskStatuses', logged(before), logged(after))
  return { statuses: await loadStatuses(tx) }
}

const readyMade = (path: Path): UserError => userError('READY_MADE', path, 'A ready-made status cannot be changed.')

export async function setTaskStatuses(writer: Writer, args: object): Promise<{ statuses: Status[] }> {
  const given = parseInput(
    z.object({ statuses: z.array(z.object({ code, name: field.label(), category: z.enum(CATEGORIES) })).max(200) }),
    args,
  ).statuses
  const before = await loadStatuses(writer.tx)
  const indexOf = (wanted: string): number => given.findIndex((status) => status.code === wanted)
  refuseIfAny(
    given.flatMap((status, index) => {
      const path = ['statuses', index, 'code']
      if (before.some((each) => each.isReady && each.code === status.code)) return readyMade(path)
      return indexOf(status.code) < index ? userError('DUPLICATE', path, 'This status is in the list twice.') : []
    }),
  )
  const after = [
    ...before.filter((status) => indexOf(status.code) < 0),
    ...given.map((status) => ({ ...status, isReady: false })),
  ]
  return replaceStatuses(writer, before, after, (wanted) => ['statuses', indexOf(wanted), 'category'])
}

export async function deleteTaskStatuses(writer: Writer, args: object): Promise<{ statuses: Status[] }> {
  const { codes } = parseInput(z.object({ codes: z.array(code).max(200) }), args)
  const before = await loadStatuses(writer.tx)
  refuseIfAny(
    codes.flatMap((wanted, index) => {
      const status = before.find((each) => each.code === wanted)
      if (!status) return userError('NOT_FOUND', ['codes', index], `There is no status ${quote(wanted)}.`)
      return status.isReady ? readyMade(['codes', index]) : []
    }),
  )
  return replaceStatuses(
    writer,
    before,
    before.filter((status) => !codes.includes(status.code)),
    (wanted) => ['codes', codes.indexOf(wanted)],
  )
}
