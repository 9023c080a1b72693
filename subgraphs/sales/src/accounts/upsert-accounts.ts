import {
  field,
  findUsers,
  notFound,
  outOfReach,
  ref,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Identified,
  type Merge,
  type RefIndex,
  type Upserted,
} from '@fieldgraph/platform'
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
    salesperson: ref.nullable(),
  })
  .partial()

type Patch = z.output<typeof patch>

/** `owner` is the caller, where they reach their own accounts alone. */
function merger(findUser: RefIndex<Identified>, owner: string | null): Merge<Account, Patch> {
  return (stored, { salesperson, ...changes }, { before, report }) => {
    const account = { ...stored, ...changes }
    if (before && account.externalId !== before.externalId) {
      report(
        userError('IMMUTABLE', ['externalId'], "An account's externalId never changes, because tasks point to it."),
      )
    }
    if (salesperson !== undefined) account.salespersonId = (salesperson && findUser(salesperson)?.id) ?? null
    if (salesperson && !account.salespersonId) report(notFound('user', salesperson, ['salesperson']))
    else if (owner && account.salespersonId !== owner) report(outOfReach(['salesperson'], "Someone else's account"))
    return account
  }
}

export async function upsertAccounts(context: Context, args: MutationUpsertAccountsArgs): Promise<Upserted<Account>> {
  const { store, principal } = context
  const owner = principal.view?.accounts === 'OWN' ? principal.view.userId : null
  const findUser = await findUsers(
    context,
    args.accounts.map(({ salesperson }) => salesperson),
  )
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
        salespersonId: owner,
      }),
      table: tx.account,
      prepare: async () => merger(findUser, owner),
      save: (revisions) => saveRevisions({ tx, record, table: 'sales.account', entity: 'Account' }, revisions),
    }),
  )
}
