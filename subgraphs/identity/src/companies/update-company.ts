import { encodingName, field, parseInput, requireScope } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Company } from '../database.ts'
import type { MutationUpdateCompanyArgs } from '../generated/resolvers.ts'

const schema = z.object({
  input: z
    .object({ name: field.label(), timeZone: field.timeZone, codePage: encodingName, allowBasicAuth: z.boolean() })
    .partial(),
})

export function updateCompany(
  { write, principal }: Context,
  args: MutationUpdateCompanyArgs,
): Promise<{ company: Company }> {
  const { input } = parseInput(schema, args)
  if (input.allowBasicAuth !== undefined) requireScope(principal, ['clients:write'], 'allowBasicAuth')
  return write(async (tx, record) => {
    const before = await tx.company.findFirstOrThrow()
    const company = await tx.company.update({ where: { id: before.id }, data: input })
    record('Company', before, company)
    return { company }
  })
}
