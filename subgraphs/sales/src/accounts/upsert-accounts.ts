import { field, runUpsert, saveRevisions, upsertKeys, userError, type Merge, type Upserted } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Account } from '../database.ts'
import type { MutationUpsertAccountsArgs } from '../generated/resolvers.ts'
import { decimal } from '../money/decimal-input.ts'

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    creditLimit: decimal({ min: 0 }).nullable(),
    paymentDays: field.withDefault(z.int().min(0).max(3650), 0),
  })
  .partial()

type Patch = z.output<typeof patch>

const merge: Merge<Account, Patch> = (account, changes, { before, report }) => {
  if (before && account.externalId !== before.externalId) {
    report(userError('IMMUTABLE', ['externalId'], "An account's externalId never changes, because tasks point to it."))
  }
  return { ...account, ...changes }
}

export function upsertAccounts(
  { store, principal }: Context,
  args: MutationUpsertAccountsArgs,
): Promise<Upserted<Account>> {
  return store.write('accounts', (tx, record) =>
    runUpsert<Account, Patch>(tx, {
      actor: principal,
      args,
      noun: 'account',
      argument: 'accounts',
      patch,
      requiredWhenNew: ['name'],
      blank: (entity) => ({
        ...entity,
        externalId: entity.externalId ?? entity.id,
        name: '',
        creditLimit: null,
        paymentDays: 0,
      }),
      table: tx.account,
      prepare: async () => merge,
      save: (revisions) => saveRevisions({ tx, record, table: 'sales.account', entity: 'Account' }, revisions),
    }),
  )
}
