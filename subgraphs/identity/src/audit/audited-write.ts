import { isDeepStrictEqual } from 'node:util'
import type { Fields, Principal, RecordChange, Store } from '@fieldgraph/platform'
import { raiseEpoch } from '../access/epoch.ts'
import type { Tx } from '../database.ts'
import { audit, type Deed, type FieldChange } from './audit.ts'

type Row = { id: string } & Fields

const SECRET = /Hash$|^sealed/
const BOOKKEEPING = new Set(['id', 'companyId', 'version', 'createdAt', 'updatedAt', 'generation', 'personId'])

function withoutSecrets(row: Row | undefined): Row | undefined {
  return row && (Object.fromEntries(Object.entries(row).filter(([field]) => !SECRET.test(field))) as Row)
}

function fieldChanges(before: Row | undefined, after: Row | undefined): FieldChange[] {
  return Object.keys({ ...before, ...after }).flatMap((field) => {
    const [from, to] = [before?.[field] ?? null, after?.[field] ?? null]
    if (BOOKKEEPING.has(field) || isDeepStrictEqual(from, to)) return []
    const show = (value: unknown): string | null =>
      value === null ? null : JSON.stringify(SECRET.test(field) ? 'hidden' : value)
    return { field, from: show(from), to: show(to) }
  })
}

/** One lock for all of a company's administration, so that no role changes while it is being granted. */
export function auditedWrite<Result>(
  store: Store<Tx>,
  principal: Principal,
  work: (tx: Tx, record: RecordChange) => Promise<Result>,
): Promise<Result> {
  return store.write('administration', async (tx, record) => {
    const deeds: Deed[] = []
    const result = await work(tx, (entity, before, after) => {
      record(entity, withoutSecrets(before), withoutSecrets(after))
      const action = before ? (after ? 'CHANGED' : 'DELETED') : 'CREATED'
      deeds.push({ action, entity, entityId: (after ?? before)!.id, changes: fieldChanges(before, after) })
    })
    if (deeds.length > 0) {
      await audit(tx, principal, deeds)
      await raiseEpoch(tx, principal.companyId)
    }
    return result
  })
}
