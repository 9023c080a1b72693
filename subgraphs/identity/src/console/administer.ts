import { companyScopes, findByRef, quote, refuse, storableIds } from '@fieldgraph/platform'
import { EVERY_SCOPE } from '../access/rights.ts'
import { createClient, rotateClientSecret, updateClient, type SavedClient } from '../clients/save-client.ts'
import { createCompany, type CreatedCompany } from '../companies/create-company.ts'
import { ADMIN_KEY } from '../companies/found-company.ts'
import { createContext, type Context } from '../context.ts'
import type { CreateClientInput, CreateCompanyInput, UserInput } from '../generated/resolvers.ts'
import type { Realm } from '../realm.ts'
import { enrolUser, type Enrolled } from './enrol-user.ts'

/** What the operator can do from the command line, with every right. Bad input throws a Refusal. */
export interface Administration {
  createCompany(input: CreateCompanyInput): Promise<CreatedCompany>
  createClient(input: CreateClientInput): Promise<SavedClient>
  createUser(input: UserInput & { email: string }, password?: string): Promise<Enrolled>
  /** Makes a user an enabled administrator, creating them if need be. */
  recoverUser(email: string, password?: string): Promise<Enrolled>
  /** Gives the company's first client every scope and a new secret. */
  recoverClient(): Promise<SavedClient>
}

async function findCompanyId({ database, operatorId }: Realm, company: string | undefined): Promise<string> {
  if (company === undefined) return operatorId
  const [found, other] = await database.acrossCompanies((tx) =>
    tx.company.findMany({ where: { OR: [{ id: { in: storableIds([company]) } }, { name: company }] } }),
  )
  if (other)
    refuse(
      'AMBIGUOUS',
      ['company'],
      `Several companies are named ${quote(company)}. Give an id, such as ${found!.id} or ${other.id}.`,
    )
  return found?.id ?? refuse('NOT_FOUND', ['company'], `There is no company with the name or id ${quote(company)}.`)
}

async function recoverClient(context: Context): Promise<SavedClient> {
  const fields = { scopes: [EVERY_SCOPE], grants: ['CLIENT_CREDENTIALS' as const] }
  const client = { externalId: ADMIN_KEY }
  if (!(await context.store.read((tx) => findByRef(tx.client, client)))) {
    return createClient(context, { input: { ...client, ...fields, name: 'Administration', type: 'CONFIDENTIAL' } })
  }
  // Disabling it first ends the tokens of whoever has the lost secret.
  await updateClient(context, { client, input: { disabled: true } })
  const saved = await rotateClientSecret(context, { client })
  await updateClient(context, { client, input: { ...fields, disabled: false } })
  return saved
}

/** `company` is a name or an id: the first company by default. */
export async function administer(realm: Realm, company: string | undefined): Promise<Administration> {
  const companyId = await findCompanyId(realm, company)
  const context = createContext(realm, {
    companyId,
    clientId: 'command-line',
    scopes: new Set(companyScopes(companyId === realm.operatorId)),
  })
  return {
    createCompany: (input) => createCompany(context, { input }),
    createClient: (input) => createClient(context, { input }),
    async createUser(input, password) {
      if (await context.store.read((tx) => findByRef(tx.user, input)))
        refuse('EXTERNAL_ID_TAKEN', ['externalId'], `Another user has externalId ${quote(input.externalId)}.`)
      return enrolUser(context, input, { password })
    },
    async recoverUser(email, password) {
      const user = await context.store.read((tx) => tx.user.findFirst({ where: { email: email.trim().toLowerCase() } }))
      const identity = user ? { id: user.id } : { name: 'Administrator' }
      return enrolUser(
        context,
        { ...identity, email, role: { externalId: 'administrator' }, disabled: false },
        { password, resets: true },
      )
    },
    recoverClient: () => recoverClient(context),
  }
}
