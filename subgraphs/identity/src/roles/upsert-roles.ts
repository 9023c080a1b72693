import {
  field,
  runUpsert,
  saveRevisions,
  upsertKeys,
  userError,
  type Scope,
  type Upserted,
  type UserError,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { beyondOwnRights, roleScopes } from '../access/rights.ts'
import { neededToGrant, scopeList } from '../access/scope-list.ts'
import type { Context } from '../context.ts'
import type { Role } from '../database.ts'
import type { MutationUpsertRolesArgs } from '../generated/resolvers.ts'

const patch = z
  .object({
    ...upsertKeys,
    name: field.label(),
    scopes: scopeList,
    taskReach: z.enum(['ALL', 'TERRITORIES', 'OWN']),
    accountReach: z.enum(['ALL', 'OWN']),
  })
  .partial()

/** Whoever holds one of these can widen their own view, or sees what lies outside it. */
const NEED_FULL_REACH: Scope[] = ['users:write', 'clients:write', 'companies:write', 'approvals:write', 'devices:read']

/** Why the caller may not change or delete a role. */
export function lockedRole({ realm, principal }: Context, role: Role, path: string[]): UserError[] {
  if (role.isReady)
    return [
      userError('READY_ROLE', path, `${role.name} is a ready role, which cannot be changed. Create one of your own.`),
    ]
  return beyondOwnRights(principal, roleScopes(realm, role), path, 'The role has')
}

function faultsOf({ realm, principal }: Context, role: Role): UserError[] {
  const scopes = roleScopes(realm, role)
  const faults = beyondOwnRights(principal, neededToGrant(role.scopes, scopes), ['scopes'], 'The role would have')
  const widening = NEED_FULL_REACH.find((scope) => scopes.includes(scope))
  if (!widening || (role.taskReach === 'ALL' && role.accountReach === 'ALL')) return faults
  return [
    ...faults,
    userError('NEEDS_FULL_REACH', ['scopes'], `A role with ${widening} must reach all tasks and accounts.`),
  ]
}

export function upsertRoles(context: Context, args: MutationUpsertRolesArgs): Promise<Upserted<Role>> {
  return context.write((tx, record) =>
    runUpsert<Role, z.output<typeof patch>>(tx, {
      actor: context.principal,
      args,
      noun: 'role',
      argument: 'roles',
      patch,
      requiredWhenNew: ['name'],
      blank: (entity) => ({ ...entity, name: '', isReady: false, scopes: [], taskReach: 'ALL', accountReach: 'ALL' }),
      table: tx.role,
      prepare:
        async () =>
        (role, changes, { before, report }) => {
          const after = { ...role, ...changes }
          const locked = before ? lockedRole(context, before, []) : []
          for (const fault of locked.length > 0 ? locked : faultsOf(context, after)) report(fault)
          return after
        },
      save: (revisions) => saveRevisions({ tx, record, table: 'identity.role', entity: 'Role' }, revisions),
    }),
  )
}
