import type { AdapterPayload } from 'oidc-provider'
import { digest } from '../secrets/hash.ts'
import { registrationOf } from './client-metadata.ts'
import { errors, Provider } from './library.ts'

/**
 * The library refuses a PKCE verifier under 43 characters. Where the client may send one, it is checked here, and
 * the library is given a longer pair that matches only if this one did.
 */
export function admitShortVerifier(code: AdapterPayload | undefined): AdapterPayload | undefined {
  const { params, client } = Provider.ctx!.oidc
  const verifier = params?.code_verifier
  if (!code || typeof verifier !== 'string' || !/^[\w.~-]{32,42}$/.test(verifier)) return code
  if (!registrationOf(client!).allowShortPkceVerifier) {
    throw new errors.InvalidRequest(
      `code_verifier has ${verifier.length} characters, and needs 43 unless the client has the option allowShortPkceVerifier`,
    )
  }
  params!.code_verifier = digest(verifier)
  return { ...code, codeChallenge: digest(code.codeChallenge!) }
}
