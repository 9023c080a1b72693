import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Actor } from '../access/principal.ts'
import type { Store } from '../database/store.ts'
import type { Transaction } from '../database/transaction.ts'
import { ApiError } from '../errors/api-error.ts'
import { refuse } from '../errors/user-error.ts'
import { answer } from '../http/answer.ts'
import type { Services } from '../subgraph/services.ts'
import { FILE_TYPES } from './file-types.ts'
import { readSignedUrl } from './signed-url.ts'
import { findFiles, readFileBytes, type StoredFile } from './stored-files.ts'

/** A file is written once. Sending the same again is no fault, since an answer may have been lost. */
async function receive(
  store: Store<Transaction>,
  { id, size, contentType }: StoredFile,
  request: IncomingMessage,
): Promise<void> {
  const chunks: Buffer[] = []
  let count = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((count += chunk.length) > size) break
    chunks.push(chunk)
  }
  if (count !== size) refuse('WRONG_SIZE', [], `The body must have the ${size} bytes that were announced.`)
  const bytes = Buffer.concat(chunks)
  if (!FILE_TYPES[contentType]![1](bytes)) refuse('WRONG_TYPE', [], `The body is no ${contentType}.`)
  const written = await store.read(
    (tx) =>
      tx.$executeRaw`UPDATE platform.file SET bytes = ${bytes} WHERE id = ${id}::uuid AND coalesce(bytes = ${bytes}, true)`,
  )
  if (written === 0) refuse('IMMUTABLE', [], 'The file has other content already. Ask for a new upload.')
}

/** Serves `/files/`. The signature in the address is the only credential. */
export function serveFiles(
  services: Services,
  storeFor: (actor: Actor) => Store<Transaction>,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  return (request, response) =>
    answer(request, response, services.logger, async () => {
      const signed = readSignedUrl(services, request.method!, request.url!)
      if (!signed)
        throw new ApiError(
          'FORBIDDEN',
          'The address has expired, or is not signed for this method. Ask the API for a new one.',
        )
      const store = storeFor({ companyId: signed.companyId, clientId: '' })
      const [file = refuse('NOT_FOUND', [], 'The file has been deleted.')] = await store.read((tx) =>
        findFiles(tx, { ids: [signed.id] }),
      )
      if (request.method === 'PUT') return receive(store, file, request).then(() => void response.writeHead(204).end())
      const bytes = await store.read((tx) => readFileBytes(tx, file.id))
      response.writeHead(200, {
        'content-type': file.contentType,
        'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(file.name).replaceAll("'", '%27')}`,
        'content-security-policy': "default-src 'none'; sandbox",
        'x-content-type-options': 'nosniff',
      })
      response.end(bytes)
    })
}
