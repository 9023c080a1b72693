import { Decimal } from '@fieldgraph/pricing'
import pg from 'pg'
import type { Actor } from '../access/principal.ts'

/** What row-level security reads, for the rest of the transaction. */
export const ENTER_SCOPE = "SELECT set_config('fieldgraph.company', $1, true), set_config('fieldgraph.view', $2, true)"

export const scopeValues = ({ companyId, view }: Actor): string[] => [companyId, view ? JSON.stringify(view) : '']

const fields = new Map<string, string>()

export function toField(column: string): string {
  if (!fields.has(column))
    fields.set(
      column,
      column.replaceAll(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
    )
  return fields.get(column)!
}

const { builtins } = pg.types

/** Where Prisma's values differ from those of `pg`. */
const PARSERS: Record<number, (text: string) => unknown> = {
  [builtins.NUMERIC]: (text) => new Decimal(text),
  [builtins.INT8]: BigInt,
  [builtins.DATE]: (text) => new Date(text),
}

const types = { getTypeParser: (oid: number): unknown => PARSERS[oid] ?? pg.types.getTypeParser(oid) }

/** The calls by which a client drives a query. `pg` publishes no types for them. */
interface Driven {
  submit(connection: pg.Connection): void
  handleRowDescription(message: { fields: { name: string }[] }): void
  handleDataRow(message: unknown): void
  handleCommandComplete(message: unknown, connection: pg.Connection): void
}

/** Two statements that precede one Sync message share a transaction, and a round trip. */
class ScopedQuery extends (pg.Query as unknown as new (config: object) => Driven) {
  readonly #scope: string[]
  #isScoped = false

  constructor(scope: string[], text: string, values: unknown[]) {
    super({ text, values, types, queryMode: 'extended' })
    this.#scope = scope
  }

  override submit(connection: pg.Connection): void {
    connection.stream.cork()
    connection.parse({ name: '', text: ENTER_SCOPE, types: [] }, true)
    connection.bind({ values: this.#scope }, true)
    connection.execute({}, true)
    super.submit(connection)
    connection.stream.uncork()
  }

  override handleRowDescription(message: { fields: { name: string }[] }): void {
    for (const field of message.fields) field.name = toField(field.name)
    super.handleRowDescription(message)
  }

  override handleDataRow(message: unknown): void {
    if (this.#isScoped) super.handleDataRow(message)
  }

  override handleCommandComplete(message: unknown, connection: pg.Connection): void {
    if (this.#isScoped) super.handleCommandComplete(message, connection)
    this.#isScoped = true
  }
}

/** One statement in the actor's scope. A Prisma transaction takes four round trips for that, and far more time to build the rows. */
export async function selectRows<Row>(pool: pg.Pool, actor: Actor, text: string, values: unknown[]): Promise<Row[]> {
  const query = new ScopedQuery(scopeValues(actor), text, values)
  return (await pool.query(query as unknown as pg.QueryConfig)).rows as Row[]
}
