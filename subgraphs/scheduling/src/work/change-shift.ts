import {
  field,
  findByRef,
  newId,
  notFound,
  once,
  parseInput,
  ref,
  Refusal,
  refuse,
  saveRows,
  type Ref,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { iso } from '../calendars/wall-clock.ts'
import type { Resource, WorkShift, Writer } from '../database.ts'

const schema = z.object({
  input: z.object({ resource: ref.nullish(), at: field.instant.nullish() }),
  idempotencyKey: field.idempotencyKey,
})

const RESOURCE = ['input', 'resource']

async function requireResource({ tx, actor: { userId } }: Writer, target: Ref | null | undefined): Promise<Resource> {
  const found = target
    ? [await findByRef(tx.resource, target)]
    : userId
      ? await tx.resource.findMany({ where: { userId }, take: 2 })
      : []
  if (target && !found[0]) throw new Refusal([notFound('resource', target, RESOURCE)])
  return found.length === 1
    ? found[0]!
    : refuse('REQUIRED', RESOURCE, 'resource is required, unless you are the user of exactly one.')
}

export async function changeShift(
  writer: Writer,
  args: { idempotencyKey?: string | null },
  step: 'open' | 'close',
): Promise<{ shift: WorkShift | null }> {
  const { tx, record, actor } = writer
  const { input } = parseInput(schema, args)
  const id = await once(tx, { actor, operation: `${step} shift`, args }, async () => {
    const [{ id: resourceId }, at] = [await requireResource(writer, input.resource), input.at ?? new Date()]
    const last = await tx.workShift.findFirst({ where: { resourceId }, orderBy: { id: 'desc' } })
    const open = last && !last.closedAt ? last : undefined
    if (step === 'open' && open) refuse('SHIFT_IS_OPEN', RESOURCE, `A shift has been open since ${iso(open.openedAt)}.`)
    if (step === 'close' && !open) refuse('NO_OPEN_SHIFT', RESOURCE, 'The resource has no open shift.')
    const since = last?.closedAt ?? last?.openedAt
    if (since && at < since)
      refuse('INVALID_RANGE', ['input', 'at'], `at lies before the last report, of ${iso(since)}.`)
    const shift = open
      ? { ...open, closedAt: at }
      : { companyId: actor.companyId, id: newId(), resourceId, openedAt: at, closedAt: null }
    await saveRows(tx, 'scheduling.work_shift', [shift])
    record('WorkShift', open, shift)
    return shift.id
  })
  return { shift: await tx.workShift.findFirst({ where: { id } }) }
}
