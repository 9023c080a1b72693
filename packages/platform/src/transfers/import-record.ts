import type { Actor, Principal } from '../access/principal.ts'
import { sendSignal } from '../database/signals.ts'
import type { Transaction } from '../database/transaction.ts'
import { storableIds } from '../input/ref.ts'
import type { ImportOptions } from './import-options.ts'
import { isAtWork, type ImportResult, type ImportState } from './result.ts'
import type { ImportKind } from './transfer.ts'

export interface ImportRecord extends ImportState {
  id: string
  kind: ImportKind
  options: ImportOptions
  /** Those of the caller, as they were at the upload. */
  rights: { scopes: string[] } & Pick<Actor, 'view' | 'roleId' | 'device'>
  createdAt: Date
  finishedAt: Date | null
}

export type ShownImport = Pick<ImportRecord, 'id' | 'kind' | 'status' | 'progress' | 'createdAt' | 'finishedAt'> &
  ImportResult & { dryRun: boolean }

const KEPT_DAYS = 30

export const importTopic = (id: string): string => `import ${id}`

export function showImport({
  id,
  kind,
  status,
  progress,
  options,
  result,
  createdAt,
  finishedAt,
}: ImportRecord): ShownImport {
  return { id, kind, status, dryRun: options.dryRun, progress, ...result, createdAt, finishedAt }
}

export async function insertImport(
  tx: Transaction,
  { clientId, userId, scopes, view, roleId, device }: Principal,
  { id, kind, options, status, progress, result, createdAt }: Omit<ImportRecord, 'rights' | 'finishedAt'>,
): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM platform.import WHERE id IN (
      SELECT id FROM platform.import WHERE finished_at < now() - make_interval(days => ${KEPT_DAYS}) FOR UPDATE SKIP LOCKED)`
  await tx.$executeRaw`
    INSERT INTO platform.import (id, kind, client_id, user_id, rights, options, status, progress, result, created_at, finished_at)
    VALUES (${id}::uuid, ${kind}, ${clientId}, ${userId ?? null}::uuid, ${JSON.stringify({ scopes: [...scopes], view, roleId, device })}::json,
      ${JSON.stringify(options)}::json, ${status}, ${progress}, ${JSON.stringify(result)}::json, ${createdAt},
      CASE WHEN NOT ${isAtWork({ status })} THEN clock_timestamp() END)`
}

/** An import that has ended stays as it is, and has no more need of its file. */
export async function updateImport(tx: Transaction, id: string, state: ImportState): Promise<void> {
  await tx.$executeRaw`
    UPDATE platform.import SET status = ${state.status}, progress = ${state.progress}, result = ${JSON.stringify(state.result)}::json,
      finished_at = CASE WHEN NOT ${isAtWork(state)} THEN clock_timestamp() END
    WHERE id = ${id}::uuid AND finished_at IS NULL`
  if (!isAtWork(state)) await tx.$executeRaw`DELETE FROM platform.import_chunk WHERE import_id = ${id}::uuid`
  await sendSignal(tx, importTopic(id))
}

/** Its errors quote the file, so only whoever sent it sees an import. */
export async function findImport(
  tx: Transaction,
  { clientId, userId }: Actor,
  id: string,
): Promise<ImportRecord | undefined> {
  const [found] = await tx.$queryRaw<ImportRecord[]>`
    SELECT id, kind, status, progress, result, options, rights, created_at AS "createdAt", finished_at AS "finishedAt"
    FROM platform.import
    WHERE id = ANY (${storableIds([id])}::uuid[]) AND client_id = ${clientId} AND user_id IS NOT DISTINCT FROM ${userId ?? null}::uuid`
  return found
}
