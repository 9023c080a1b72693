import { findByRef, notFound, parseInput, ref, Refusal, refuse, refuseIfAny } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { MutationDeleteRoleArgs } from '../generated/resolvers.ts'
import { lockedRole } from './upsert-roles.ts'

export function deleteRole(context: Context, args: MutationDeleteRoleArgs): Promise<{ deletedId: string }> {
  const target = parseInput(z.object({ role: ref }), args).role
  return context.write(async (tx, record) => {
    const role = await findByRef(tx.role, target)
    if (!role) throw new Refusal([notFound('role', target, ['role'])])
    refuseIfAny(lockedRole(context, role, ['role']))
    const holders = await tx.user.count({ where: { roleId: role.id } })
    if (holders > 0) refuse('IN_USE', ['role'], `Users still have this role: ${holders}.`)
    await tx.role.deleteMany({ where: { id: role.id } })
    await tx.$executeRaw`DELETE FROM platform.setting WHERE layer_id = ${role.id}::uuid`
    record('Role', role, undefined)
    return { deletedId: role.id }
  })
}
