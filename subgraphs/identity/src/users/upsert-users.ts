import {
  field,
  indexByRef,
  notFound,
  ref,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Merge,
  type RecordChange,
  type Upserted,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { beyondOwnRights, roleScopes } from '../access/rights.ts'
import type { Context } from '../context.ts'
import type { Tx, User } from '../database.ts'
import type { MutationUpsertUsersArgs } from '../generated/resolvers.ts'
import { signOutEverywhere } from '../secrets/records.ts'

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    email: field.email.nullable(),
    role: ref.nullable(),
    territories: field.clearableList(field.labels),
    disabled: z.boolean(),
  })
  .partial()

type Patch = z.output<typeof patch>

async function prepare({ realm, principal }: Context, tx: Tx, patches: Patch[]): Promise<Merge<User, Patch>> {
  const holders = await tx.user.findMany({ where: { email: { in: patches.flatMap((each) => each.email ?? []) } } })
  const holderOf = new Map(holders.map((user) => [user.email, user.id]))
  const findRole = indexByRef(await tx.role.findMany())
  return (user, { role: roleRef, ...changes }, { report }) => {
    beyondOwnRights(principal, roleScopes(realm, findRole({ id: user.roleId })), [], "The user's role has").forEach(
      report,
    )
    if (changes.email && (holderOf.get(changes.email) ?? user.id) !== user.id) {
      report(userError('EMAIL_TAKEN', ['email'], `Another user has the address ${changes.email}.`))
    } else if (changes.email) holderOf.set(changes.email, user.id)

    const role = roleRef && findRole(roleRef)
    if (roleRef && !role) report(notFound('role', roleRef, ['role']))
    if (role?.id !== user.roleId)
      beyondOwnRights(principal, roleScopes(realm, role), ['role'], 'The role has').forEach(report)
    const after = { ...user, ...changes, roleId: roleRef === undefined ? user.roleId : (role?.id ?? null) }
    // The password belongs to whoever reads the former address.
    return after.email === user.email ? after : { ...after, personId: null }
  }
}

/** Inside the caller's transaction. */
export function saveUsers(
  context: Context,
  { tx, record }: { tx: Tx; record: RecordChange },
  args: MutationUpsertUsersArgs,
): Promise<Upserted<User>> {
  return runUpsert<User, Patch>(tx, {
    actor: context.principal,
    args,
    noun: 'user',
    argument: 'users',
    patch,
    requiredWhenNew: ['name'],
    blank: (entity) => ({
      ...entity,
      name: '',
      email: null,
      roleId: null,
      territories: [],
      disabled: false,
      personId: null,
    }),
    table: tx.user,
    prepare: (patches) => prepare(context, tx, patches),
    async save(revisions) {
      await saveRevisions({ tx, record, table: 'identity.user', entity: 'User' }, revisions)
      const leaving = revisions.filter(
        ({ before, after }) => before && (after.email !== before.email || (after.disabled && !before.disabled)),
      )
      await signOutEverywhere(
        tx,
        context.principal.companyId,
        leaving.map(({ after }) => after.id),
      )
    },
  })
}

export function upsertUsers(context: Context, args: MutationUpsertUsersArgs): Promise<Upserted<User>> {
  return context.write((tx, record) => saveUsers(context, { tx, record }, args))
}
