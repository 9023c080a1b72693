import type { IncomingMessage, ServerResponse } from 'node:http'
import { WRITERS } from '@fieldgraph/tables'
import type { Logger } from 'pino'
import type { Principal } from '../access/principal.ts'
import { IMPORT_SCOPES } from '../access/scopes.ts'
import { refuse } from '../errors/user-error.ts'
import { answer, sendJson } from '../http/answer.ts'
import { findImport, showImport } from './import-record.ts'
import { serveExport } from './serve-export.ts'
import { serveImport } from './serve-import.ts'
import type { ImportKind, Ports } from './transfer.ts'

export type FileRoute = (
  request: IncomingMessage,
  response: ServerResponse,
  authenticate: () => Promise<Principal>,
) => Promise<void>

async function route(
  ports: Ports,
  principal: Principal,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname, searchParams: query } = new URL(request.url!, 'http://localhost')
  const [, folder, name = '', extension = ''] = /^\/(\w+)\/([\w-]+)(?:\.(\w+))?$/.exec(pathname) ?? []
  const kind = name as ImportKind
  const call = Object.hasOwn(ports, kind) && { kind, port: ports[kind]!, principal, query, request, response }
  const verb = `${request.method} ${folder}`
  if (call && verb === 'POST import' && !extension) return serveImport(call)
  if (call && verb === 'GET export' && Object.hasOwn(WRITERS, extension))
    return serveExport(call, extension as keyof typeof WRITERS)
  const found =
    verb === 'GET import' &&
    (await Object.values(ports)[0]!
      .storeFor(principal)
      .read((tx) => findImport(tx, principal, name)))
  if (found && principal.scopes.has(IMPORT_SCOPES[found.kind])) return sendJson(response, 200, showImport(found))
  refuse(
    'NOT_FOUND',
    [],
    `Use POST /import/KIND, GET /import/ID for an import of your own, or GET /export/KIND.csv, .xlsx, .jsonl or .xml. The kinds are ${Object.keys(IMPORT_SCOPES).join(', ')}.`,
  )
}

/** Serves `/import/` and `/export/`. */
export function serveTransfers(ports: Ports, logger: Logger): FileRoute {
  return (request, response, authenticate) =>
    answer(request, response, logger, async () => route(ports, await authenticate(), request, response))
}
