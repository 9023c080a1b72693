import { createHmac, timingSafeEqual } from 'node:crypto'
import type { Services } from '../subgraph/services.ts'

const LIFE_SECONDS = 600

type Signer = Pick<Services, 'vault' | 'url'>

const signatureOf = ({ vault }: Signer, method: string, path: string): string =>
  createHmac('sha256', vault.derive('file addresses')).update(`${method} ${path}`).digest('base64url')

/** Whoever has it may use that one method on that one file, for ten minutes. */
export function signedUrl(services: Signer, method: 'GET' | 'PUT', companyId: string, id: string): string {
  const path = `/files/${companyId}/${id}/${Math.floor(Date.now() / 1000) + LIFE_SECONDS}`
  return `${services.url}${path}/${signatureOf(services, method, path)}`
}

/** Undefined unless the address is signed for the method, and has not expired. */
export function readSignedUrl(
  services: Signer,
  method: string,
  url: string,
): { companyId: string; id: string } | undefined {
  const [, path = '', companyId, id, expires, signature = ''] =
    /^(\/files\/([\w-]+)\/([\w-]+)\/(\d+))\/([\w-]{43})(?:\?|$)/.exec(url) ?? []
  const isSigned = path && timingSafeEqual(Buffer.from(signature), Buffer.from(signatureOf(services, method, path)))
  return isSigned && Number(expires) * 1000 > Date.now() ? { companyId: companyId!, id: id! } : undefined
}
