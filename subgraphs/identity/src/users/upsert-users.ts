import { field, runUpsert, saveRevisions, upsertKeys, userError, type Merge, type Upserted } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Tx, User } from '../database.ts'
import type { MutationUpsertUsersArgs } from '../generated/resolvers.ts'

const email = field.label(254).toLowerCase().regex(z.regexes.unicodeEmail, 'must be an e-mail address')
const patch = z.object({ ...upsertKeys, name: field.label(), email: email.nullable() }).partial()

type Patch = z.output<typeof patch>

async function prepare(tx: Tx, patches: Patch[]): Promise<Merge<User, Patch>> {
  const holders = await tx.user.findMany({ where: { email: { in: patches.flatMap((each) => each.email ?? []) } } })
  const holderOf = new Map(holders.map((user) => [user.email, user.id]))
  return (user, changes, { report }) => {
    if (changes.email && (holderOf.get(changes.email) ?? user.id) !== user.id) {
      report(userError('EMAIL_TAKEN', ['email'], `Another user has the address ${changes.email}.`))
    } else if (changes.email) holderOf.set(changes.email, user.id)
    return { ...user, ...changes }
  }
}

export function upsertUsers({ store, principal }: Context, args: MutationUpsertUsersArgs): Promise<Upserted<User>> {
  return store.write('users', (tx, record) =>
    runUpsert<User, Patch>(tx, {
      actor: principal,
      args,
      noun: 'user',
      argument: 'users',
      patch,
      requiredWhenNew: ['name'],
      blank: (entity) => ({ ...entity, name: '', email: null }),
      table: tx.user,
      prepare: (patches) => prepare(tx, patches),
      save: (revisions) => saveRevisions({ tx, record, table: 'identity.user', entity: 'User' }, revisions),
    }),
  )
}
