import {
  APPROVAL_HOURS,
  approvalHash,
  COMMON_SORTS,
  field,
  parseArguments,
  parseInput,
  randomDigits,
  refuse,
  tablePage,
  type Page,
  type Principal,
  type Scope,
  type SubjectName,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { ApprovalRequest, Tx } from '../database.ts'
import type { MutationApproveRequestArgs, QueryApprovalRequestsArgs } from '../generated/resolvers.ts'

const READ_SCOPES: Record<SubjectName, Scope> = {
  TASK: 'tasks:read',
  DOCUMENT: 'documents:read',
  COLLECTION: 'collections:read',
}

const code = field.label(40).transform((text) => text.replaceAll(/[\s-]/g, ''))

const readable = ({ scopes }: Principal): { in: string[] } => ({
  in: Object.entries(READ_SCOPES).flatMap(([subject, scope]) => (scopes.has(scope) ? subject : [])),
})

export function findApprovalRequests(
  { store, principal }: Context,
  args: QueryApprovalRequestsArgs,
): Promise<Page<ApprovalRequest>> {
  const pending = { approvedAt: null, expiresAt: { gt: new Date() } }
  const where = {
    subject: readable(principal),
    code: parseArguments(z.object({ code: code.nullish() }), args).code ?? undefined,
    ...(args.isPending != null && (args.isPending ? pending : { NOT: pending })),
  }
  return tablePage<Tx, ApprovalRequest>(args, {
    store,
    table: (tx) => tx.approvalRequest,
    where,
    sort: COMMON_SORTS.CREATED,
  })
}

export function approveRequest(
  { store, principal }: Context,
  args: MutationApproveRequestArgs,
): Promise<{ request: ApprovalRequest; approvalCode: string | null }> {
  const where = { code: parseInput(z.object({ code }), args).code, subject: readable(principal) }
  return store.write('approvals', async (tx) => {
    const request =
      (await tx.approvalRequest.findFirst({ where })) ??
      refuse('NOT_FOUND', ['code'], 'There is no request with this code.')
    if (request.approvedAt && !args.byCode) return { request, approvalCode: null }
    if (request.approvedAt) refuse('ALREADY_APPROVED', ['code'], 'The request is approved, and needs no code.')
    if (request.expiresAt < new Date())
      refuse('EXPIRED', ['code'], `The request is over ${APPROVAL_HOURS} hours old. Its sender must try again.`)
    const approvalCode = args.byCode ? randomDigits(6) : null
    const data = {
      approverClientId: principal.clientId,
      approverUserId: principal.userId ?? null,
      ...(approvalCode
        ? { secretHash: approvalHash(request.id, approvalCode), wrongGuesses: 0 }
        : { approvedAt: new Date() }),
    }
    await tx.approvalRequest.updateMany({ where, data })
    return { request: { ...request, ...data }, approvalCode }
  })
}
