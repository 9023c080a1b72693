import { companyScopes, withIncluded, type Principal, type UserError, type Path, userError } from '@fieldgraph/platform'
import type { Client, Role, Tx, User } from '../database.ts'
import type { Realm } from '../realm.ts'
import { READY_ROLES } from '../roles/ready-roles.ts'

/** They open what is known of the user, and nothing of the company's data. Every client and role has them. */
export const IDENTITY_SCOPES = {
  openid: 'Know who you are',
  profile: 'See your name',
  email: 'See your e-mail address',
  offline_access: 'Stay signed in',
}

export const isIdentityScope = (name: string): name is keyof typeof IDENTITY_SCOPES =>
  Object.hasOwn(IDENTITY_SCOPES, name)

/** In a stored list, it stands for every scope, those of later versions too. */
export const EVERY_SCOPE = '*'

function expand({ operatorId }: Realm, companyId: string, scopes: readonly string[]): string[] {
  const held = withIncluded(scopes)
  return companyScopes(companyId === operatorId).filter((scope) => held.has(EVERY_SCOPE) || held.has(scope))
}

/** Also those of a device. */
export function clientScopes(realm: Realm, { companyId, scopes }: Pick<Client, 'companyId' | 'scopes'>): string[] {
  return expand(realm, companyId, scopes)
}

export function roleScopes(realm: Realm, role: Role | null | undefined): string[] {
  if (!role) return []
  return expand(realm, role.companyId, role.isReady ? READY_ROLES[role.externalId!]!.scopes : role.scopes)
}

export async function roleOf(tx: Tx, { companyId, roleId }: User): Promise<Role | null> {
  return roleId ? tx.role.findUnique({ where: { companyId_id: { companyId, id: roleId } } }) : null
}

export function viewOf(user: User, role: Role | null): Pick<Principal, 'userId' | 'roleId' | 'view'> {
  if (!role || (role.taskReach === 'ALL' && role.accountReach === 'ALL')) return { userId: user.id, roleId: role?.id }
  const reach = { tasks: role.taskReach, accounts: role.accountReach } as Pick<
    NonNullable<Principal['view']>,
    'tasks' | 'accounts'
  >
  return { userId: user.id, roleId: role.id, view: { userId: user.id, territories: user.territories, ...reach } }
}

/** Nobody grants, or takes control of, more than they hold. The subject begins the message. */
export function beyondOwnRights(
  { scopes }: Principal,
  wanted: readonly string[],
  path: Path,
  subject: string,
): UserError[] {
  const lacking = wanted.filter((scope) => !scopes.has(scope))
  if (lacking.length === 0) return []
  return [userError('EXCEEDS_OWN_RIGHTS', path, `${subject} scopes that you do not hold: ${lacking.join(', ')}.`)]
}
