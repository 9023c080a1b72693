import { COMMON_SORTS, field, parseArguments, storableIds, tablePage } from '@fieldgraph/platform'
import { z } from 'zod'
import type { AuditEvent, Tx } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'

const anId = field.text().transform((id) => ({ in: storableIds([id]) }))
const schema = z.object({
  filter: field.filter({
    actions: z.array(z.string()),
    userId: anId,
    clientId: field.text(),
    entityId: anId,
    from: field.instant,
    to: field.instant,
  }),
})

export const auditResolvers: Resolvers = {
  Query: {
    auditEvents(_, args, { store }) {
      const { actions, from, to, ...ids } = parseArguments(schema, args).filter
      const where = { ...ids, action: { in: actions }, at: { gte: from, lt: to } }
      return tablePage<Tx, AuditEvent>(args, { store, table: (tx) => tx.auditEvent, where, sort: COMMON_SORTS.CREATED })
    },
  },
  AuditEvent: {
    user: ({ userId }, _, { load }) => (userId ? load.user(userId) : null),
  },
}
