import { field, quote, reject, userError, type UserError } from '@fieldgraph/platform'
import { z } from 'zod'
import { beyondOwnRights, clientScopes } from '../access/rights.ts'
import { neededToGrant, scopeList } from '../access/scope-list.ts'
import type { Context } from '../context.ts'
import type { Client } from '../database.ts'
import { isLoopback } from '../realm.ts'

function uriFault(uri: string): string | undefined {
  const url = URL.parse(uri)
  if (!url || /\s/.test(uri)) return 'is no absolute URI'
  if (/[#*]/.test(uri) || url.username || url.password) return 'has a fragment, a wildcard or credentials'
  if (url.protocol === 'http:') return isLoopback(url) ? undefined : 'uses http on another host than loopback'
  return url.protocol === 'https:' || url.protocol.includes('.')
    ? undefined
    : "is neither https nor an app's own scheme, like com.example.app:/callback"
}

const uris = field.clearableList(
  z
    .array(
      field.label(2000).transform((uri, context) => {
        const fault = uriFault(uri)
        return fault ? reject(context, 'INVALID_REDIRECT_URI', `has ${quote(uri)}, which ${fault}`) : uri
      }),
    )
    .max(50),
)

export const clientFields = z.object({
  name: field.label(),
  externalId: field.externalId.nullable(),
  grants: z
    .array(z.string())
    .min(1)
    .transform((grants) => [...new Set(grants)].sort()),
  redirectUris: uris,
  postLogoutRedirectUris: uris,
  scopes: scopeList,
  allowShortPkceVerifier: z.boolean(),
  skipConsent: z.boolean(),
  allCompanies: z.boolean(),
  disabled: z.boolean(),
})

const allUris = (client: Client): string[] => [...client.redirectUris, ...client.postLogoutRedirectUris]

export const isNativeApp = (client: Client): boolean => allUris(client).some((uri) => !/^https?:/i.test(uri))

/** What is wrong with a client as it would be stored. */
export function clientFaults({ realm, principal }: Context, client: Client): UserError[] {
  const has = (grant: string): boolean => client.grants.includes(grant)
  const rules: [isBroken: boolean, code: string, field: string, message: string][] = [
    [
      has('CLIENT_CREDENTIALS') && !client.secretHash,
      'INVALID_GRANTS',
      'grants',
      'CLIENT_CREDENTIALS needs a confidential client.',
    ],
    [
      has('REFRESH_TOKEN') && !has('AUTHORIZATION_CODE') && !has('DEVICE_CODE'),
      'INVALID_GRANTS',
      'grants',
      'REFRESH_TOKEN needs AUTHORIZATION_CODE or DEVICE_CODE.',
    ],
    [
      has('AUTHORIZATION_CODE') && client.redirectUris.length === 0,
      'REQUIRED',
      'redirectUris',
      'AUTHORIZATION_CODE needs a redirect URI.',
    ],
    [
      isNativeApp(client) && allUris(client).some((uri) => /^https:/i.test(uri) && isLoopback(new URL(uri))),
      'INVALID_REDIRECT_URI',
      'redirectUris',
      'An app with a scheme of its own reaches loopback by http, not https.',
    ],
    [
      client.allCompanies && !principal.scopes.has('companies:write'),
      'EXCEEDS_OWN_RIGHTS',
      'allCompanies',
      'A client for all companies needs the scope companies:write.',
    ],
  ]
  return [
    ...rules.flatMap(([isBroken, code, name, message]) => (isBroken ? userError(code, ['input', name], message) : [])),
    ...beyondOwnRights(
      principal,
      neededToGrant(client.scopes, clientScopes(realm, client)),
      ['input', 'scopes'],
      'The client would have',
    ),
  ]
}
