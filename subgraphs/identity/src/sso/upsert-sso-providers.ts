import {
  companyScopes,
  field,
  parseInput,
  quote,
  refuseIfAny,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Upserted,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { beyondOwnRights } from '../access/rights.ts'
import type { Context } from '../context.ts'
import type { SsoProvider } from '../database.ts'
import type { MutationUpsertSsoProvidersArgs } from '../generated/resolvers.ts'
import { isLoopback, type Realm } from '../realm.ts'
import { discover, ssoFault } from './discover.ts'

const issuerUrl = field.label(2000).refine((text) => {
  const url = URL.parse(text)
  return (
    url !== null &&
    !url.search &&
    !url.hash &&
    (url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url)))
  )
}, 'must be an https URL without a query')

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    issuer: issuerUrl,
    clientId: field.label(500),
    clientSecret: field.label(2000),
    disabled: z.boolean(),
  })
  .partial()

type Finding = { issuer: string; fault?: undefined } | { fault: string }

/** Gives each issuer in its own spelling, which is what its ID tokens carry. */
async function askIssuers(realm: Realm, issuers: unknown[]): Promise<Map<string, Finding>> {
  const ask = (issuer: string): Promise<[string, Finding]> =>
    discover(realm, { issuer, clientId: 'unused', secret: 'unused' }).then(
      (found) => [issuer, { issuer: found.serverMetadata().issuer }],
      (error: unknown) => [issuer, { fault: ssoFault(error) }],
    )
  return new Map(
    await Promise.all([...new Set(issuers.flatMap((issuer) => issuerUrl.safeParse(issuer).data ?? []))].map(ask)),
  )
}

export const openSecret = ({ vault }: Realm, { sealedClientSecret }: SsoProvider): string =>
  vault.open(Buffer.from(sealedClientSecret, 'base64'))

export async function upsertSsoProviders(
  { realm, principal, write }: Context,
  args: MutationUpsertSsoProvidersArgs,
): Promise<Upserted<SsoProvider>> {
  parseInput(z.object({ providers: z.array(z.unknown()).max(20) }), args)
  refuseIfAny(
    beyondOwnRights(
      principal,
      companyScopes(principal.companyId === realm.operatorId),
      ['providers'],
      'A provider can sign in users with',
    ),
  )
  const findings = await askIssuers(
    realm,
    args.providers.map(({ issuer }) => issuer),
  )
  return write((tx, record) =>
    runUpsert<SsoProvider, z.output<typeof patch>>(tx, {
      actor: principal,
      args,
      noun: 'provider',
      argument: 'providers',
      patch,
      requiredWhenNew: ['name', 'issuer', 'clientId', 'clientSecret'],
      blank: (entity) => ({ ...entity, name: '', issuer: '', clientId: '', sealedClientSecret: '', disabled: false }),
      table: tx.ssoProvider,
      prepare:
        async () =>
        (provider, { clientSecret, issuer, ...changes }, { before, report }) => {
          const after = { ...provider, ...changes }
          const finding = issuer ? findings.get(issuer) : undefined
          if (finding?.fault !== undefined)
            report(
              userError(
                'ISSUER_UNREACHABLE',
                ['issuer'],
                `${quote(issuer)} does not answer as an OpenID provider. ${finding.fault}`,
              ),
            )
          else if (finding) after.issuer = finding.issuer
          // Otherwise the stored secret could be sent to any server.
          if (after.issuer !== provider.issuer && !clientSecret)
            report(userError('REQUIRED', ['clientSecret'], 'clientSecret is required when the issuer changes.'))
          if (!clientSecret || (before && openSecret(realm, before) === clientSecret)) return after
          return { ...after, sealedClientSecret: Buffer.from(realm.vault.seal(clientSecret)).toString('base64') }
        },
      save: (revisions) =>
        saveRevisions({ tx, record, table: 'identity.sso_provider', entity: 'SsoProvider' }, revisions),
    }),
  )
}
