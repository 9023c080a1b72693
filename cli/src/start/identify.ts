import type { IncomingMessage } from 'node:http'
import type { Access } from '@fieldgraph/gateway'
import { addressReader, PASS_HEADER, type AddressOf, type Authenticate, type Passes } from '@fieldgraph/platform'

export interface Doorway extends Pick<Access, 'identify'> {
  addressOf: AddressOf
}

/** How a process tells who calls. Only one that clients do not call takes `passes`. */
export function doorway(authenticate: Authenticate, proxyHops: number, passes: Passes | undefined): Doorway {
  const directAddress = addressReader(proxyHops)
  const passOf = ({ headers }: IncomingMessage): ReturnType<Passes['read']> | undefined =>
    headers[PASS_HEADER] ? passes?.read(String(headers[PASS_HEADER])) : undefined
  return {
    addressOf: (request) => passOf(request)?.address ?? directAddress(request),
    async identify(request, authorization) {
      const pass = passOf(request)
      const principal = pass?.principal ?? (await authenticate(authorization, pass?.address ?? directAddress(request)))
      return { principal, authorization, isPeer: pass !== undefined }
    },
  }
}
