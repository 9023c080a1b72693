import { createWriteStream } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream/promises'
import { FileFault, LIMITS, openFile } from '@fieldgraph/tables'
import { requireScope, type Principal } from '../access/principal.ts'
import { IMPORT_SCOPES } from '../access/scopes.ts'
import type { Transaction } from '../database/transaction.ts'
import { ApiError } from '../errors/api-error.ts'
import { sendJson } from '../http/answer.ts'
import { limitRunning } from '../http/limit-running.ts'
import { queueJob } from '../jobs/job.ts'
import { newId } from '../upsert/entity.ts'
import { importJobName } from './import-job.ts'
import { readOptions } from './import-options.ts'
import { findImport, insertImport, showImport } from './import-record.ts'
import { blankResult, isAtWork, type ImportState } from './result.ts'
import { refusalFor, runImport } from './run-import.ts'
import { storeFile, withScratchFile } from './stored-file.ts'
import type { ImportKind, Port } from './transfer.ts'

/** Unpacked. A file up to this size is imported while the caller waits. */
const SMALL_BYTES = 2 ** 20
const MAX_QUEUED = 20

const whileUploading = limitRunning('uploads', { company: 8, process: 32 })

export interface TransferCall {
  kind: ImportKind
  port: Port
  principal: Principal
  query: URLSearchParams
  request: IncomingMessage
  response: ServerResponse
}

async function receive(request: IncomingMessage, path: string): Promise<void> {
  function check(size: number): void {
    if (size > LIMITS.fileBytes)
      throw new FileFault('LIMIT_EXCEEDED', `The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB.`)
  }
  async function* body(): AsyncGenerator<Buffer> {
    let size = 0
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      check((size += chunk.length))
      yield chunk
    }
  }
  check(Number(request.headers['content-length']))
  await pipeline(body, createWriteStream(path))
}

async function requireRoom(tx: Transaction): Promise<void> {
  const [queued] = await tx.$queryRaw<
    { count: number }[]
  >`SELECT count(*)::int FROM platform.import WHERE finished_at IS NULL`
  if (queued!.count >= MAX_QUEUED)
    throw new ApiError('LIMIT_EXCEEDED', `${MAX_QUEUED} imports are waiting. Try again when some have ended.`)
}

function statusOf({ status, result }: ImportState): number {
  const code = result.errors[0]?.code
  return status === 'REFUSED'
    ? code === 'LIMIT_EXCEEDED'
      ? 413
      : code === 'FORBIDDEN'
        ? 403
        : 422
    : isAtWork({ status })
      ? 202
      : 200
}

export async function serveImport({ kind, port, principal, query, request, response }: TransferCall): Promise<void> {
  requireScope(principal, [IMPORT_SCOPES[kind]], `Importing ${kind}`)
  const store = port.storeFor(principal)
  const [{ wait, ...options }, layout] = await store.read(async (tx) => {
    await requireRoom(tx)
    return [await readOptions(tx, kind, query, request.headers['content-type']), await port.layout(tx)] as const
  })
  const [id, createdAt] = [newId(), new Date()]
  const insert = (tx: Transaction, state: ImportState): Promise<void> =>
    insertImport(tx, principal, { id, kind, options, createdAt, ...state })

  async function start(path: string): Promise<ImportState> {
    await receive(request, path)
    const file = await openFile(path, layout, options)
    if (wait ?? file.size <= SMALL_BYTES)
      return runImport({ port, principal, file, options, onApplied: insert }).finally(file.close)
    file.close()
    const state: ImportState = { status: 'QUEUED', progress: 0, result: blankResult() }
    await store.read(async (tx) => {
      await insert(tx, state)
      await storeFile(tx, id, path)
      await queueJob(tx, { name: importJobName(kind), queue: `import ${principal.companyId}`, actor: principal, id })
    })
    return state
  }

  const state = await whileUploading(principal.companyId, () => withScratchFile(start).catch(refusalFor))
  const record = await store.read(async (tx) => {
    if (state.status === 'REFUSED' || state.status === 'CHECKED') await insert(tx, state)
    return findImport(tx, principal, id)
  })
  sendJson(response.setHeader('location', `/import/${id}`), statusOf(state), showImport(record!))
}
