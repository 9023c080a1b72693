import { storeFactory, type Actor, type RecordChange, type Store } from '@fieldgraph/platform'
import { Decimal } from '@fieldgraph/pricing'
import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { Prisma, PrismaClient } from './generated/prisma/client.ts'
import type { Rows } from './rows.ts'

export { Prisma }
export type * from './rows.ts'

type Client = Prisma.TransactionClient
type Query<Model extends keyof Rows> = Prisma.Args<Client[Model], 'findMany'>

/** Prisma's model, with the shapes of its JSON columns and codes. */
type Table<Model extends keyof Rows> = Omit<Client[Model], 'findMany' | 'findFirst' | 'findFirstOrThrow'> & {
  findMany(query?: Query<Model>): Promise<Rows[Model][]>
  findFirst(query?: Query<Model>): Promise<Rows[Model] | null>
  findFirstOrThrow(query?: Query<Model>): Promise<Rows[Model]>
}

export type Tx = Omit<Client, keyof Rows> & { [Model in keyof Rows]: Table<Model> }
export type StoreFor = (actor: Actor) => Store<Tx>

/** An open write transaction. */
export interface Books {
  tx: Tx
  record: RecordChange
}

/** Numbers, credit, stock and the master data behind them are checked and then booked, so a company does one thing at a time. */
export const BOOKS_LOCK = 'books'

// Prisma has its own copy of decimal.js, which would round any sum of stored values to 20 digits.
Prisma.Decimal.set({ precision: Decimal.precision })

export function openDatabase(pool: pg.Pool): StoreFor {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) })
  return storeFactory<Tx>('sales', pool, (work, options) =>
    prisma.$transaction((tx) => work(tx as unknown as Tx), options),
  )
}
