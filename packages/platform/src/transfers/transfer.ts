import type { Fields, Layout } from '@fieldgraph/tables'
import type { Actor, Principal } from '../access/principal.ts'
import { IMPORT_SCOPES, type Scope } from '../access/scopes.ts'
import type { Change, LogName, RecordChange } from '../changes/change.ts'
import { toField } from '../database/select-rows.ts'
import type { Store } from '../database/store.ts'
import type { Transaction } from '../database/transaction.ts'
import type { UserError } from '../errors/user-error.ts'

export type ImportKind = keyof typeof IMPORT_SCOPES

export const IMPORT_KINDS = Object.keys(IMPORT_SCOPES) as ImportKind[]

/** A row of a file, as the API would take it. Nothing in it is checked yet. */
export type Input = Record<string, unknown>

/** The paths of errors start inside the row. */
export type Outcome =
  { action: 'CREATED' | 'CHANGED' | 'UNCHANGED'; fields?: string[] } | { action: 'REFUSED'; errors: UserError[] }

/** One transaction, and a context whose operations all run inside it. */
export interface Sitting<Tx, Context> {
  tx: Tx
  context: Context
}

export interface ImportSitting<Tx, Context> extends Sitting<Tx, Context> {
  record: RecordChange
  /** What has been recorded for the rows at hand. */
  changes: Change[]
  note(text: string): void
  /** The rows before them enter the change log while these are checked. */
  logged: Promise<void>
}

/** How one kind of row enters and leaves in files. */
export interface Transfer<Tx, Context> {
  exportScope: Scope
  layout(tx: Tx): Layout | Promise<Layout>
  /** What no two rows of a file may share. By default their `externalId`, which each must have. */
  keyOf?(input: Input): string | undefined
  /** Of rows that share a key, the first counts and the others are no error. */
  skipsRepeats?: true
  /** Such rows are written together at the end, since they may name rows that follow them. */
  waits?(input: Input): boolean
  /** Sees the rows in the file's order, also those with faults, for what they say of others. Its errors refuse the row. */
  gather?(sitting: ImportSitting<Tx, Context>, input: Input, unreadFields: string[]): UserError[]
  /** Stores the rows that it does not refuse. */
  write(sitting: ImportSitting<Tx, Context>, inputs: Input[]): Promise<Outcome[]>
  /** After the last rows, where any has changed something. */
  finish?(sitting: ImportSitting<Tx, Context>): Promise<unknown>
  filter(): Fields
  /** `since` is a position in the subgraph's change log. A reference is a row with `id` and `externalId`. */
  read(sitting: Sitting<Tx, Context>, filter: Input, since: number | undefined): AsyncIterable<object[]>
}

/** What a subgraph gives to its transfers. */
export interface TransferHost<Tx, Context> {
  log: LogName
  lock: string
  storeFor(actor: Actor): Store<Tx>
  contextFor(principal: Principal, store: Store<Tx>): Context
}

export type Port = Transfer<Transaction, unknown> & TransferHost<Transaction, unknown>

export type Ports = Partial<Record<ImportKind, Port>>

export function portsOf<Tx extends Transaction, Context>(
  host: TransferHost<Tx, Context>,
  transfers: Partial<Record<ImportKind, Transfer<Tx, Context>>>,
): Ports {
  return Object.fromEntries(Object.entries(transfers).map(([kind, transfer]) => [kind, { ...host, ...transfer }]))
}

/** Returns a function that loads something once for each import. */
export function perImport<Key extends object, Value>(load: (sitting: Key) => Value): (sitting: Key) => Value {
  const loaded = new WeakMap<Key, Value>()
  return (sitting) => loaded.get(sitting) ?? loaded.set(sitting, load(sitting)).get(sitting)!
}

/** A store whose every step is a part of one open transaction. */
export function storeWithin<Tx extends Transaction>(tx: Tx, record: RecordChange): Store<Tx> {
  return {
    read: (work) => work(tx),
    select: async <Row>(text: string, values: unknown[]) =>
      (await tx.$queryRawUnsafe<object[]>(text, ...values)).map(
        (row) => Object.fromEntries(Object.entries(row).map(([column, value]) => [toField(column), value])) as Row,
      ),
    snapshot: (work) => work(tx),
    write: (_, work) => work(tx, record, { pending: [], async flush() {} }),
  }
}
