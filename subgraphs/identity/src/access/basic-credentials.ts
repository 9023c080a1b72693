import { field, type Principal } from '@fieldgraph/platform'
import { audit } from '../audit/audit.ts'
import { matchingSecret, validSecrets } from '../clients/client-secret.ts'
import type { Tx } from '../database.ts'
import { checkPassword } from '../passwords/check-password.ts'
import type { Realm } from '../realm.ts'
import { unauthenticated, type Credential } from './credential.ts'
import { clientScopes, roleOf, roleScopes, viewOf } from './rights.ts'
import { throttled } from './throttle.ts'

/** Stands where a user calls the API through no client. */
const BASIC_CLIENT = 'basic'

function refuse(): never {
  return unauthenticated("The name or the password is wrong, or the company's allowBasicAuth is off.")
}

const allowsBasic = async (tx: Tx, id: string): Promise<boolean> =>
  (await tx.company.count({ where: { id, allowBasicAuth: true } })) > 0

function credential(companyId: string, loadRights: (tx: Tx) => Promise<Principal>): Credential {
  return {
    companyId,
    checkLife: async () => {},
    loadRights: async (tx) => ((await allowsBasic(tx, companyId)) ? loadRights(tx) : refuse()),
  }
}

async function verifyClient(realm: Realm, clientId: string, secret: string, address: string): Promise<Credential> {
  const proof = await throttled(realm, { account: clientId, address }, async () => {
    const client = await realm.database.acrossCompanies((tx) => tx.client.findUnique({ where: { clientId } }))
    const hash = client && (await matchingSecret(validSecrets(client), secret))
    return hash ? { companyId: client.companyId, hash } : undefined
  })
  if (!proof) return refuse()
  return credential(proof.companyId, async (tx) => {
    const client = await tx.client.findUniqueOrThrow({ where: { clientId } })
    if (client.disabled || !client.grants.includes('CLIENT_CREDENTIALS') || !validSecrets(client).includes(proof.hash))
      refuse()
    return { companyId: client.companyId, clientId, scopes: new Set(clientScopes(realm, client)) }
  })
}

async function verifyUser(realm: Realm, name: string, password: string, address: string): Promise<Credential> {
  const [, companyId, email] = /^(?:([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\/)?(.*)$/s.exec(name)!
  const caller = { clientId: BASIC_CLIENT, address }
  const proof = await checkPassword(realm, {
    email: email!,
    password,
    ...caller,
    companies: { id: companyId, allowBasicAuth: true },
  })
  const [user, other] = proof?.users ?? []
  if (!proof || !user) return refuse()
  if (other) unauthenticated('You belong to several companies. Send COMPANY_ID/EMAIL as the name.')
  await realm.database.inCompany(user.companyId, (tx) =>
    audit(tx, { ...caller, userId: user.id }, [{ action: 'SIGNED_IN' }]),
  )
  return credential(user.companyId, async (tx) => {
    const current = await tx.user.findFirst({ where: { id: user.id, personId: proof.person.id, disabled: false } })
    if (!current || !(await tx.person.count({ where: proof.person }))) return refuse()
    const role = await roleOf(tx, current)
    return {
      companyId: user.companyId,
      clientId: BASIC_CLIENT,
      ...viewOf(current, role),
      scopes: new Set(roleScopes(realm, role)),
    }
  })
}

/** The deprecated way in: a user's address and password, or a client's id and secret. */
export async function verifyBasic(realm: Realm, encoded: string, address: string): Promise<Credential> {
  const [, name, secret] = /^([^:]+):(.+)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? []
  if (!name || !secret || !field.text(300).safeParse(name).success) return refuse()
  return name.includes('@') ? verifyUser(realm, name, secret, address) : verifyClient(realm, name, secret, address)
}
