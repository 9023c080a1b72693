import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Access } from '@fieldgraph/gateway'
import {
  answer,
  forwardRequest,
  observedOf,
  serveTransfers,
  type FileRoute,
  type Passes,
  type Principal,
} from '@fieldgraph/platform'
import { SCHEDULING_KINDS } from '@fieldgraph/scheduling'
import type { Doorway } from './identify.ts'
import type { SubgraphName } from './parts.ts'
import type { Settings } from './settings.ts'
import type { Subgraphs } from './start-subgraphs.ts'

export type Route = (path: string, request: IncomingMessage, response: ServerResponse) => Promise<unknown>

type Wiring = Access & Doorway & Pick<Settings, 'part' | 'subgraphUrls'> & { subgraphs: Subgraphs; passes: Passes }

export const FILE_FOLDERS = ['documents', 'reports', 'import', 'export', 'files']

function ownerOf(folder: string, name: string): SubgraphName {
  if (folder === 'import' || folder === 'export')
    return SCHEDULING_KINDS.includes(name.split('.')[0]!) ? 'scheduling' : 'sales'
  return folder === 'documents' || folder === 'reports' ? 'sales' : 'identity'
}

/** What the subgraphs serve beside GraphQL: files, OAuth and pages. A gateway that runs alone passes them on. */
export function subgraphRoutes({
  part,
  subgraphUrls,
  subgraphs,
  passes,
  addressOf,
  identify,
  usage,
  logger,
}: Wiring): Route {
  const { identity, scheduling, sales } = subgraphs
  const transfers = serveTransfers({ ...scheduling?.ports, ...sales?.ports }, logger)
  const files: Record<string, FileRoute | undefined> = {
    documents: sales?.download,
    reports: sales?.download,
    import: transfers,
    export: transfers,
    files: identity?.serveFiles,
  }

  async function authenticate(request: IncomingMessage): Promise<Principal> {
    const { principal } = await identify(request, request.headers.authorization)
    const observed = Object.assign(observedOf(request), { actor: principal })
    usage.request(principal)
    return { ...principal, trace: observed.trace }
  }

  return async (path, request, response) => {
    const [, folder = '', name] = path.split('/')
    const isFile = name !== undefined && FILE_FOLDERS.includes(folder)
    const owner = isFile ? ownerOf(folder, name) : 'identity'
    if (part === 'gateway') {
      const pass = passes.write({ address: addressOf(request) })
      return forwardRequest(subgraphUrls[owner]!, pass, request, response).catch((error: unknown) =>
        response.destroyed ? undefined : answer(request, response, logger, () => Promise.reject(error)),
      )
    }
    if (!subgraphs[owner]) return response.writeHead(404).end()
    return isFile ? files[folder]!(request, response, () => authenticate(request)) : identity!.handle(request, response)
  }
}
