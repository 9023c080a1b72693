import { saveRevisions, type RecordChange } from '@fieldgraph/platform'
import type { Device, Tx } from '../database.ts'

/** A sign-in that the device no longer has ends, with all of its tokens. */
export async function storeDevice(
  tx: Tx,
  record: RecordChange,
  before: Device | undefined,
  after: Device,
): Promise<Device> {
  const former = before?.grantHash
  if (former && former !== after.grantHash)
    await tx.storedRecord.deleteMany({ where: { OR: [{ model: 'Grant', idHash: former }, { grantHash: former }] } })
  const [stored] = await saveRevisions({ tx, record, table: 'identity.device', entity: 'Device' }, [{ before, after }])
  return stored ?? after
}
