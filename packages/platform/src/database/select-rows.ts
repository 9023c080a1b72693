import { Decimal } from '@fieldgraph/pricing'
import { LRUCache } from 'lru-cache'
import pg from 'pg'
import type { Actor } from '../access/principal.ts'

/** What row-level security reads, for the rest of the transaction. */
export const ENTER_SCOPE = "SELECT set_config('fieldgraph.company', $1, true), set_config('fieldgraph.view', $2, true)"

export const scopeValues = ({ companyId, view }: Actor): string[] => [companyId, view ? JSON.stringify(view) : '']

export const toField = (column: string): string =>
  column.replaceAll(/_([a-z])/g, (_, letter: string) => letter.toUpperCase())

const { builtins } = pg.types
const readAnyInstant = pg.types.getTypeParser(builtins.TIMESTAMPTZ) as (text: string) => Date

/** Where Prisma's values differ from those of `pg`. */
const PARSERS: Record<number, (text: string) => unknown> = {
  [builtins.NUMERIC]: (text) => new Decimal(text),
  [builtins.INT8]: BigInt,
  [builtins.DATE]: (text) => new Date(text),
  // Sessions run in UTC.
  [builtins.TIMESTAMPTZ]: (text) =>
    text[4] === '-' && text.endsWith('+00')
      ? new Date(`${text.slice(0, 10)}T${text.slice(11, -3)}Z`)
      : readAnyInstant(text),
}

type Column = { name: string; dataTypeID: number }
type Build = (cells: (string | null)[]) => unknown

const builders = new LRUCache<string, Build>({ max: 500 })

/** V8 turns a wide row that is filled key by key into a hash table. A compiled literal has a fixed layout.  */
function builderFor(columns: Column[]): Build {
  const key = columns.map(({ name, dataTypeID }) => name + dataTypeID).join()
  if (!builders.has(key)) {
    const parsers = columns.map(({ dataTypeID }): unknown => PARSERS[dataTypeID] ?? pg.types.getTypeParser(dataTypeID))
    const entries = columns.map(
      ({ name }, at) => `${JSON.stringify(toField(name))}: cells[${at}] === null ? null : parsers[${at}](cells[${at}])`,
    )
    builders.set(key, new Function('parsers', `return (cells) => ({ ${entries.join(', ')} })`)(parsers) as Build)
  }
  return builders.get(key)!
}

/** The calls by which a client drives a query. `pg` publishes no types for them. */
interface Driven {
  submit(connection: pg.Connection): void
  handleRowDescription(message: { fields: Column[] }): void
  handleDataRow(message: { fields: (string | null)[] }): void
}

/** Two statements that precede one Sync message share a transaction, and a round trip. */
class ScopedQuery extends (pg.Query as unknown as new (config: object) => Driven) {
  readonly #scope: string[]
  /** Those of the second statement, which alone is described. */
  columns?: Column[]
  readonly cells: (string | null)[][] = []

  constructor(scope: string[], text: string, values: unknown[], name?: string) {
    super({ text, values, name, queryMode: 'extended' })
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

  override handleRowDescription({ fields }: { fields: Column[] }): void {
    this.columns = fields
  }

  override handleDataRow({ fields }: { fields: (string | null)[] }): void {
    if (this.columns) this.cells.push(fields)
  }
}

/** A prepared statement is lost or doubled behind a pooler that does not track them, or has outlived its table's columns. */
const UNPREPARED = new Set(['26000', '42P05', '0A000'])
let mayPrepare = true

/** One statement in the actor's scope. A Prisma transaction takes four round trips for that, and far more time to build the rows. */
export async function selectRows<Row>(
  pool: pg.Pool,
  actor: Actor,
  text: string,
  values: unknown[],
  name?: string,
): Promise<Row[]> {
  const prepared = mayPrepare ? name : undefined
  const query = new ScopedQuery(scopeValues(actor), text, values, prepared)
  try {
    await pool.query(query as unknown as pg.QueryConfig)
  } catch (error) {
    if (!prepared || !(error instanceof pg.DatabaseError && UNPREPARED.has(error.code!))) throw error
    mayPrepare = false
    return selectRows(pool, actor, text, values)
  }
  return query.cells.map(builderFor(query.columns!)) as Row[]
}
