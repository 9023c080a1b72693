import { randomBytes } from 'node:crypto'
import { field, newId, once, parseInput } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Company } from '../database.ts'
import type { MutationCreateCompanyArgs } from '../generated/resolvers.ts'
import { hashSecret, newSecret } from '../secrets/hash.ts'
import { COMPANY_DEFAULTS, foundCompany } from './found-company.ts'

const schema = z.object({
  input: z.object({ name: field.label(), timeZone: field.withDefault(field.timeZone, 'UTC') }),
  idempotencyKey: field.idempotencyKey,
})

export interface CreatedCompany {
  company: Company
  clientId: string
  clientSecret: string | null
}

export async function createCompany(
  { write, principal }: Context,
  args: MutationCreateCompanyArgs,
): Promise<CreatedCompany> {
  const { input } = parseInput(schema, args)
  const company = { ...input, id: newId(), isOperator: false, ...COMPANY_DEFAULTS, createdAt: new Date() }
  const secret = newSecret()
  const admin = { clientId: `admin-${randomBytes(8).toString('hex')}`, secretHash: await hashSecret(secret) }
  const first = await write((tx, record) =>
    once(tx, { actor: principal, operation: 'createCompany', args }, async () => {
      await foundCompany(tx, company, admin)
      record('Company', undefined, company)
      return { id: company.id, clientId: admin.clientId }
    }),
  )
  return {
    company: { ...company, id: first.id },
    clientId: first.clientId,
    clientSecret: first.id === company.id ? secret : null,
  }
}
