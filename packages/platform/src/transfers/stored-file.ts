import { createReadStream } from 'node:fs'
import { appendFile, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Transaction } from '../database/transaction.ts'

const CHUNK_BYTES = 2 ** 20

/** Gives a path in a folder that only this user can enter, and removes the folder afterwards. */
export async function withScratchFile<Result>(work: (path: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'fieldgraph-import-'))
  try {
    return await work(join(folder, 'file'))
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

/** A job's file waits in the database, where any replica finds it. */
export async function storeFile(tx: Transaction, importId: string, path: string): Promise<void> {
  let position = 0
  for await (const bytes of createReadStream(path, { highWaterMark: CHUNK_BYTES })) {
    await tx.$executeRaw`INSERT INTO platform.import_chunk (import_id, position, bytes) VALUES (${importId}::uuid, ${position++}, ${bytes})`
  }
}

export async function fetchFile(tx: Transaction, importId: string, path: string): Promise<void> {
  for (let position = 0; ; position++) {
    const [chunk] = await tx.$queryRaw<{ bytes: Uint8Array }[]>`
      SELECT bytes FROM platform.import_chunk WHERE import_id = ${importId}::uuid AND position = ${position}`
    if (!chunk) return
    await appendFile(path, chunk.bytes)
  }
}
