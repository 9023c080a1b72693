import {
  collectErrors,
  decimal,
  field,
  findByRefs,
  link,
  newId,
  parseInput,
  ref,
  refuse,
  storableIds,
  userError,
} from '@fieldgraph/platform'
import { ZERO } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { BOOKS_LOCK, type CreditApproval } from '../database.ts'
import type { MutationApproveCreditArgs } from '../generated/resolvers.ts'
import { checkDecimals } from '../money/amounts.ts'
import { loadSettings } from '../settings/settings.ts'
import { writeOnce } from '../write.ts'

const HOUR_MS = 3_600_000

const schema = z.object({
  input: z.object({
    account: ref,
    document: ref.nullish(),
    amount: decimal({ above: 0 }),
    hours: field.withDefault(z.number().positive().max(8784), 72),
    note: field.text(2000).nullish(),
  }),
  idempotencyKey: field.idempotencyKey,
})

export function approveCredit(
  context: Context,
  args: MutationApproveCreditArgs,
): Promise<{ approval: CreditApproval }> {
  const { input } = parseInput(schema, args)
  const { clientId, userId } = context.principal
  return writeOnce(
    context,
    { operation: 'approveCredit', args },
    async ({ tx, record }) => {
      const target = await collectErrors(['input'], async (report) => {
        const account = link(await findByRefs(tx.account, [input.account]), input.account, 'account', report, 'account')
        const document = link(
          await findByRefs(tx.document, [input.document ?? {}]),
          input.document,
          'document',
          report,
          'document',
        )
        if (account && document && (document.accountId !== account.id || document.status !== 'DRAFT'))
          report(userError('INVALID_VALUE', ['document'], 'document must be a draft for this account.'))
        checkDecimals(input.amount, 'amount', (await loadSettings(tx)).currency, report)
        return { accountId: account?.id ?? '', documentId: document?.id }
      })
      const expiresAt = new Date(Date.now() + input.hours * HOUR_MS)
      const approval = await tx.creditApproval.create({
        data: {
          id: newId(),
          ...target,
          amount: input.amount,
          used: ZERO,
          expiresAt,
          note: input.note,
          clientId,
          userId,
        },
      })
      record('CreditApproval', undefined, approval)
      return approval.id
    },
    async (tx, id) => ({ approval: await tx.creditApproval.findFirstOrThrow({ where: { id } }) }),
  )
}

export function revokeCreditApproval({ store }: Context, id: string): Promise<{ approval: CreditApproval }> {
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const before = await tx.creditApproval.findFirst({ where: { id: { in: storableIds([id]) } } })
    if (!before) refuse('NOT_FOUND', ['id'], 'There is no approval with this id.')
    const approval = { ...before, expiresAt: new Date(Math.min(Date.now(), +before.expiresAt)) }
    await tx.creditApproval.updateMany({ where: { id }, data: { expiresAt: approval.expiresAt } })
    record('CreditApproval', before, approval)
    return { approval }
  })
}
