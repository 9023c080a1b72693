import { COMMON_SORTS, nameFilter, payload, queryByRef, tablePage, upsertPayload } from '@fieldgraph/platform'
import { roleScopes } from '../access/rights.ts'
import type { Role, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import { deleteRole } from './delete-role.ts'
import { upsertRoles } from './upsert-roles.ts'

export const roleResolvers: Resolvers = {
  Query: {
    role: (_, args, { store }) => store.read((tx) => queryByRef(tx.role, args)),
    roles: (_, args, { store }) =>
      tablePage<Tx, Role>(args, {
        store,
        table: (tx) => tx.role,
        where: nameFilter(args),
        sort: COMMON_SORTS[args.sort ?? 'CREATED'],
      }),
  },
  Mutation: {
    upsertRoles: (_, args, context) => upsertPayload('roles', () => upsertRoles(context, args)),
    deleteRole: (_, args, context) => payload({}, () => deleteRole(context, args)),
  },
  Role: { scopes: (role, _, { realm }) => roleScopes(realm, role).sort() },
}
