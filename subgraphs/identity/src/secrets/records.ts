import { raiseEpoch } from '../access/epoch.ts'
import type { Tx } from '../database.ts'
import type { Realm } from '../realm.ts'
import { digest } from './hash.ts'

/** Names a record of Fieldgraph's own. oidc-provider keeps its own in the same table. */
export interface RecordKey {
  model: 'Invitation' | 'PasswordReset' | 'CompanyChoice' | 'SsoAttempt' | 'RevokedToken'
  id: string
}

export interface NewRecord extends RecordKey {
  content: object
  seconds: number
  subjectId?: string
}

export const inSeconds = (seconds: number): Date => new Date(Date.now() + seconds * 1000)

export async function keepRecord(
  { vault }: Realm,
  tx: Tx,
  { model, id, content, seconds, subjectId }: NewRecord,
): Promise<void> {
  const key = { model, idHash: digest(id) }
  const fields = { sealed: vault.seal(JSON.stringify(content)), expiresAt: inSeconds(seconds), subjectId }
  await tx.storedRecord.upsert({ where: { model_idHash: key }, create: { ...key, ...fields }, update: fields })
}

export async function readRecord<Content>(
  { vault }: Realm,
  tx: Tx,
  { model, id }: RecordKey,
): Promise<Content | undefined> {
  const row = await tx.storedRecord.findFirst({ where: { model, idHash: digest(id), expiresAt: { gt: new Date() } } })
  return row ? (JSON.parse(vault.open(row.sealed)) as Content) : undefined
}

/** Reads and deletes. Of two callers at once, one gets it. */
export async function takeRecord<Content>(realm: Realm, tx: Tx, key: RecordKey): Promise<Content | undefined> {
  const content = await readRecord<Content>(realm, tx, key)
  const { count } = await tx.storedRecord.deleteMany({ where: { model: key.model, idHash: digest(key.id) } })
  return count > 0 ? content : undefined
}

/** Ends the users' sessions, grants, tokens and invitations. */
export async function signOutEverywhere(tx: Tx, companyId: string, userIds: string[]): Promise<void> {
  if (userIds.length === 0) return
  await tx.storedRecord.deleteMany({ where: { subjectId: { in: userIds } } })
  await raiseEpoch(tx, companyId)
}

export async function deleteExpired({ database: { installation } }: Realm): Promise<void> {
  await installation.storedRecord.deleteMany({ where: { expiresAt: { lt: new Date() } } })
  await installation.throttle.deleteMany({ where: { busyUntil: { lt: new Date() } } })
}
