import {
  field,
  findByRefs,
  notFound,
  ref,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Merge,
  type Upserted,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Absence, Tx, Writer } from '../database.ts'
import type { MutationUpsertAbsencesArgs } from '../generated/resolvers.ts'
import { mendTrips } from '../schedule/mend-trips.ts'

const patch = z
  .object({ ...upsertKeys, resource: ref, from: field.instant, to: field.instant, reason: field.text().nullable() })
  .partial()
type Patch = z.output<typeof patch>

async function merger(tx: Tx, patches: Patch[]): Promise<Merge<Absence, Patch>> {
  const find = await findByRefs(
    tx.resource,
    patches.flatMap(({ resource }) => resource ?? []),
  )
  return (stored, { resource, from = stored.startsAt, to = stored.endsAt, ...changes }, { report }) => {
    if (resource && !find(resource)) report(notFound('resource', resource, ['resource']))
    if (to <= from) report(userError('INVALID_RANGE', ['to'], 'to must lie after from.'))
    return {
      ...stored,
      ...changes,
      resourceId: (resource && find(resource)?.id) ?? stored.resourceId,
      startsAt: from,
      endsAt: to,
    }
  }
}

export function upsertAbsences(writer: Writer, args: MutationUpsertAbsencesArgs): Promise<Upserted<Absence>> {
  const { tx, record, actor } = writer
  return runUpsert<Absence, Patch>(tx, {
    actor,
    args,
    noun: 'absence',
    argument: 'absences',
    patch,
    requiredWhenNew: ['resource', 'from', 'to'],
    blank: (entity) => ({ ...entity, resourceId: '', startsAt: new Date(0), endsAt: new Date(0), reason: null }),
    table: tx.absence,
    prepare: (patches) => merger(tx, patches),
    async save(revisions) {
      const changed = await saveRevisions({ tx, record, table: 'scheduling.absence', entity: 'Absence' }, revisions)
      if (changed.length === 0) return
      const [from, to] = [
        Math.min(...changed.map(({ startsAt }) => +startsAt)),
        Math.max(...changed.map(({ endsAt }) => +endsAt)),
      ]
      const resourceId = { in: [...new Set(changed.map((absence) => absence.resourceId))] }
      await mendTrips(writer, { resourceId, departsAt: { lt: new Date(to) }, returnsAt: { gt: new Date(from) } })
    },
  })
}
