import { fieldsOfNodes, toColumn } from '@fieldgraph/platform'
import { assertObjectType, type GraphQLResolveInfo } from 'graphql'
import { Prisma, type Task } from '../database.ts'

/** What the resolvers of common fields read, beside the id. */
const READS = new Map<string, (keyof Task)[]>([
  ['__typename', []],
  ['account', ['accountNumber']],
  ['site', ['siteNumber']],
  ['scheduledFor', ['scheduledForId']],
  ['trip', ['tripId']],
  ['geocode', ['latitude', 'longitude']],
  ['appointment', ['appointmentFrom', 'appointmentTo']],
  ['statusCategory', ['statusCategory']],
  ['atRisk', ['risks']],
  ['lastUpdate', ['updatedAt']],
])

/** A task has some ninety columns. A page reads those that are asked for, or all once a field's needs are not known. */
export function taskColumns(info: GraphQLResolveInfo): Prisma.Sql {
  const fields = assertObjectType(info.schema.getType('Task')).getFields()
  const isStored = (name: string): boolean =>
    name in Prisma.TaskScalarFieldEnum && fields[name]?.extensions.isProperty === true
  const needs = [...fieldsOfNodes(info).add('id')].map(
    (name) => READS.get(name) ?? (isStored(name) ? [name] : undefined),
  )
  const columns = new Set(needs.flat())
  return Prisma.raw(
    columns.has(undefined)
      ? '*'
      : [...columns]
          .map((name) => `"${toColumn(name!)}"`)
          .sort()
          .join(', '),
  )
}
