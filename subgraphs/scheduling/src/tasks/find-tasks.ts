import {
  containsText,
  customConditions,
  customFilter,
  field,
  findByRef,
  loadCustomFields,
  loadPage,
  parseArguments,
  ref,
  type Page,
  type Store,
} from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma, type Task, type Tx } from '../database.ts'
import type { QueryTasksArgs, TaskSort } from '../generated/resolvers.ts'
import { CATEGORIES } from '../statuses/categories.ts'
import { spanInput } from './task-input.ts'

const { sql } = Prisma
type Sql = Prisma.Sql
type Sorted = Task & { sortKey: unknown }

const filterSchema = field.filter({
  ids: field.onlyIds,
  territory: field.label(),
  statuses: field.labels,
  categories: z.array(z.enum(CATEGORIES)),
  planned: z.boolean(),
  atRisk: z.boolean(),
  located: z.boolean(),
  resource: ref,
  accountNumber: field.externalId,
  taskGroupId: field.label(),
  due: spanInput,
  scheduled: spanInput,
  text: field.text(),
  customFields: customFilter,
  lineCustomFields: customFilter,
  near: z.object({ geocode: field.geocode, km: z.number().min(0) }),
})

type Filter = z.output<typeof filterSchema>

const schema = z
  .object({ filter: filterSchema, sort: z.string().nullish() })
  .refine(({ filter, sort }) => sort !== 'DISTANCE' || filter.near, {
    path: ['sort'],
    message: 'DISTANCE needs the filter near',
  })

/** By the haversine formula. Null for a task with no geocode. */
function kmFrom({ latitude, longitude }: z.output<typeof field.geocode>): Sql {
  return sql`(2 * 6371 * asin(sqrt(sind((latitude - ${latitude}::float8) / 2) ^ 2
    + (1 - 1e-15) * cosd(latitude) * cosd(${latitude}::float8) * sind((longitude - ${longitude}::float8) / 2) ^ 2)))`
}

const instant = (time: Date): Sql => sql`${time.toISOString()}::timestamptz`

function conditionsOf(filter: Filter): Sql[] {
  const {
    territory,
    statuses,
    categories,
    planned,
    atRisk,
    located,
    accountNumber,
    taskGroupId,
    due,
    scheduled,
    text,
    near,
  } = filter
  const searched = sql`platform.unaccent(concat_ws(' ', name, external_id, street, postal_code, city, account_number, remarks))`
  const words = text?.split(/\s+/).filter(Boolean) ?? []
  return [
    filter.ids && sql`id = ANY (${filter.ids}::uuid[])`,
    territory && sql`territory = ${territory}`,
    statuses && sql`status = ANY (${statuses}::text[])`,
    categories && sql`status_category = ANY (${categories}::text[])`,
    planned !== undefined && (planned ? sql`trip_id IS NOT NULL` : sql`trip_id IS NULL AND part_count = 0`),
    atRisk !== undefined && sql`(risks <> '{}') = ${atRisk}`,
    located !== undefined && sql`(latitude IS NOT NULL OR floating) = ${located}`,
    accountNumber && sql`account_number = ${accountNumber}`,
    taskGroupId && sql`task_group_id = ${taskGroupId}`,
    due && sql`coalesce(fixed, earliest) <= ${instant(due.to)} AND coalesce(fixed, latest) >= ${instant(due.from)}`,
    scheduled && sql`scheduled BETWEEN ${instant(scheduled.from)} AND ${instant(scheduled.to)}`,
    near && sql`${kmFrom(near.geocode)} <= ${near.km}::float8`,
    ...words.map((word) => sql`${searched} ILIKE platform.unaccent(${`%${containsText(word).contains}%`}::text)`),
  ].filter((condition) => condition instanceof Prisma.Sql)
}

/** A value without nulls to sort by, and its type. Ties go by id. */
function sortOf(sort: TaskSort, { near }: Filter): { value: Sql; type: keyof typeof KEYS } {
  const time = (value: Sql): { value: Sql; type: 'timestamptz' } => ({ value, type: 'timestamptz' })
  switch (sort) {
    case 'CREATED':
      return { value: sql`id`, type: 'uuid' }
    case 'NAME':
      return { value: sql`name`, type: 'text' }
    case 'UPDATED':
      return time(sql`updated_at`)
    case 'EARLIEST':
      return time(sql`earliest`)
    case 'LATEST':
      return time(sql`latest`)
    case 'SCHEDULED':
      return time(sql`coalesce(scheduled, '9999-12-31T00:00:00Z')`)
    case 'PRIORITY':
      return { value: sql`-priority::float8`, type: 'float8' }
    case 'DISTANCE':
      return { value: kmFrom(near!.geocode), type: 'float8' }
  }
}

const KEYS = {
  uuid: z.uuid(),
  text: field.text(2000),
  timestamptz: field.instant.transform((time) => time.toISOString()),
  float8: z.number(),
}

async function customConditionsOf(
  store: Store<Tx>,
  { customFields = [], lineCustomFields = [] }: Filter,
): Promise<Sql[]> {
  if (customFields.length + lineCustomFields.length === 0) return []
  const fields = await store.read((tx) => loadCustomFields(tx, 'TASK', 'TASK_LINE'))
  const on = (values: Sql, owner: string, given: typeof customFields): Sql[] =>
    customConditions(
      fields.filter((each) => each.owner === owner),
      given,
    ).map(
      ({ name, cast, operator, value }) =>
        sql`(${values} ->> ${name})::${Prisma.raw(cast)} ${Prisma.raw(operator)} ${value}::${Prisma.raw(cast)}`,
    )
  const ofLine = on(sql`line -> 'customFields'`, 'TASK_LINE', lineCustomFields)
  return [
    ...on(sql`custom_fields`, 'TASK', customFields),
    ...(ofLine.length > 0
      ? [
          sql`id IN (SELECT id FROM scheduling.task_detail, jsonb_array_elements(lines) AS line WHERE ${Prisma.join(ofLine, ' AND ')})`,
        ]
      : []),
  ]
}

/** The tasks have only `columns`. */
export async function findTasks({ store }: Context, args: QueryTasksArgs, columns: Sql = sql`*`): Promise<Page<Task>> {
  const { filter } = parseArguments(schema, args)
  const conditions = [sql`true`, ...conditionsOf(filter)]
  if (filter.resource) {
    const found = await store.read((tx) => findByRef(tx.resource, filter.resource!))
    conditions.push(sql`scheduled_for_id = ${found?.id ?? null}::uuid`)
  }
  conditions.push(...(await customConditionsOf(store, filter)))
  const where = Prisma.join(conditions, ' AND ')
  const { value, type } = sortOf(args.sort ?? 'CREATED', filter)
  const [direction, beyond] = args.descending ? [sql`DESC`, sql`<`] : [sql`ASC`, sql`>`]

  return loadPage(args, {
    name: `${args.sort ?? 'CREATED'} ${direction.sql}`,
    key: z.tuple([KEYS[type], z.uuid()]),
    keyOf: ({ sortKey, id }: Sorted) => [sortKey, id],
    load(after, limit) {
      const following = after
        ? sql`(${value}, id) ${beyond} (${after[0]}::${Prisma.raw(type)}, ${after[1]}::uuid)`
        : sql`true`
      const { text, values } = sql`
        SELECT ${columns}, ${value} AS sort_key FROM scheduling.task WHERE ${where} AND ${following}
        ORDER BY sort_key ${direction}, id ${direction} LIMIT ${limit}`
      return store.select<Sorted>(text, values)
    },
    count: async () =>
      (
        await store.read(
          (tx) => tx.$queryRaw<{ count: number }[]>`SELECT count(*)::int FROM scheduling.task WHERE ${where}`,
        )
      )[0]!.count,
  })
}
