import { z } from 'zod'
import type { Actor } from '../access/principal.ts'
import type { Transaction } from '../database/transaction.ts'
import { refuse, type Path } from '../errors/user-error.ts'
import { label } from '../input/fields.ts'
import { reject } from '../input/parse.ts'
import { storableIds } from '../input/ref.ts'
import type { Services } from '../subgraph/services.ts'
import { newId } from '../upsert/entity.ts'
import { FILE_TYPES, MAX_FILE_BYTES } from './file-types.ts'
import { signedUrl } from './signed-url.ts'

export interface StoredFile {
  companyId: string
  id: string
  /** The row that it is attached to. */
  ownerId: string | null
  name: string
  contentType: string
  size: number
  createdAt: Date
}

const MAX_UNATTACHED = 200

export const fileInput = z
  .object({
    name: label().regex(/^[^/\\\p{Cc}]+$/u, 'must be a name without a folder'),
    contentType: z.enum(Object.keys(FILE_TYPES)),
    size: z.int().min(1).max(MAX_FILE_BYTES),
  })
  .superRefine(({ name, contentType }, context) => {
    if (FILE_TYPES[contentType]?.[0].test(name) === false)
      reject(context, 'INVALID_VALUE', `must have the ending of ${contentType}`, ['name'])
  })

/** Without `bytes`, it waits for its upload. */
export async function insertFile(
  tx: Transaction,
  actor: Actor,
  file: z.output<typeof fileInput> & { ownerId?: string; bytes?: Buffer },
): Promise<string> {
  const id = newId()
  await tx.$executeRaw`
    INSERT INTO platform.file (id, owner_id, name, content_type, size, bytes, sender)
    VALUES (${id}::uuid, ${file.ownerId ?? null}::uuid, ${file.name}, ${file.contentType}, ${file.size}, ${file.bytes ?? null}::bytea, ${senderOf(actor)})`
  return id
}

const senderOf = ({ clientId, userId }: Actor): string => `${clientId} ${userId ?? ''}`

/** Drops the files that nobody has attached within a day. */
export async function requireRoomForFile(tx: Transaction, actor: Actor): Promise<void> {
  await tx.$executeRaw`DELETE FROM platform.file WHERE owner_id IS NULL AND created_at < now() - interval '1 day'`
  const [own] = await tx.$queryRaw<
    { count: number }[]
  >`SELECT count(*)::int FROM platform.file WHERE owner_id IS NULL AND sender = ${senderOf(actor)}`
  if (own!.count >= MAX_UNATTACHED)
    refuse(
      'LIMIT_EXCEEDED',
      ['input'],
      `You have ${MAX_UNATTACHED} files that are attached to nothing. Attach some first.`,
    )
}

/** Attaches an uploaded file of the caller's to a row, and returns its type. It may be that row's already. */
export async function claimFile(
  tx: Transaction,
  actor: Actor,
  id: string,
  ownerId: string,
  path: Path,
): Promise<string> {
  const [file] = await tx.$queryRaw<{ type: string; isUploaded: boolean }[]>`
    UPDATE platform.file SET owner_id = ${ownerId}::uuid
    WHERE id = ANY (${storableIds([id])}::uuid[]) AND (owner_id = ${ownerId}::uuid OR (owner_id IS NULL AND sender = ${senderOf(actor)}))
    RETURNING content_type AS type, bytes IS NOT NULL AS "isUploaded"`
  if (!file) refuse('NOT_FOUND', path, 'There is no such file of yours that is attached to nothing else.')
  return file.isUploaded
    ? file.type
    : refuse('NOT_UPLOADED', path, "The file's content has not been sent to its URL yet.")
}

export function findFiles(
  tx: Transaction,
  { ids = [], ownerIds = [] }: { ids?: string[]; ownerIds?: string[] },
): Promise<StoredFile[]> {
  return tx.$queryRaw`
    SELECT company_id AS "companyId", id, owner_id AS "ownerId", name, content_type AS "contentType", size, created_at AS "createdAt"
    FROM platform.file WHERE id = ANY (${storableIds(ids)}::uuid[]) OR owner_id = ANY (${ownerIds}::uuid[]) ORDER BY id`
}

export async function readFileBytes(tx: Transaction, id: string): Promise<Buffer | undefined> {
  const [file] = await tx.$queryRaw<
    { bytes: Uint8Array | null }[]
  >`SELECT bytes FROM platform.file WHERE id = ${id}::uuid`
  return file?.bytes ? Buffer.from(file.bytes) : undefined
}

export async function deleteFiles(
  tx: Transaction,
  { ids = [], ownerIds = [] }: { ids?: string[]; ownerIds?: string[] },
): Promise<void> {
  await tx.$executeRaw`DELETE FROM platform.file WHERE id = ANY (${ids}::uuid[]) OR owner_id = ANY (${ownerIds}::uuid[])`
}

export const showFile = (services: Services, file: StoredFile): StoredFile & { url: string } => ({
  ...file,
  url: signedUrl(services, 'GET', file.companyId, file.id),
})
