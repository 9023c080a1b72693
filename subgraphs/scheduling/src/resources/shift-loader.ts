import { groupBy, listLoader, type Load, type Store } from '@fieldgraph/platform'
import { datesBetween } from '../calendars/wall-clock.ts'
import type { Tx } from '../database.ts'
import { findWorkingShifts, type WorkingShift } from './working-time.ts'

/** A key is the first day, the last day and a resource's id, with commas between. */
export function shiftLoader(store: Store<Tx>): Load<WorkingShift[]> {
  async function find(tx: Tx, keys: string[]): Promise<(WorkingShift & { key: string })[]> {
    let found: (WorkingShift & { key: string })[] = []
    for (const [range, batch] of groupBy(
      keys.map((key) => key.split(',')),
      ([from, to]) => `${from},${to}`,
    )) {
      const resources = await tx.resource.findMany({ where: { id: { in: batch.map(([, , id]) => id!) } } })
      const shifts = await findWorkingShifts(tx, resources, datesBetween(batch[0]![0]!, batch[0]![1]!))
      found = found.concat(
        [...shifts].flatMap(([id, list]) => list.map((shift) => ({ ...shift, key: `${range},${id}` }))),
      )
    }
    return found
  }
  return listLoader(
    (keys) => store.read((tx) => find(tx, keys)),
    ({ key }) => key,
  )
}
