import { storeFactory, type Actor, type Store } from '@fieldgraph/platform'
import { Decimal } from '@fieldgraph/pricing'
import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { Prisma, PrismaClient } from './generated/prisma/client.ts'

export type { Account, Document, DocumentLine, Item, PolicyRule, Prisma } from './generated/prisma/client.ts'

export type Tx = Prisma.TransactionClient

export type StoreFor = (actor: Actor) => Store<Tx>

/** Numbers, credit and stock are checked and then booked, so a company books one thing at a time. */
export const BOOKS_LOCK = 'books'

// Prisma has its own copy of decimal.js, which would round any sum of stored values to 20 digits.
Prisma.Decimal.set({ precision: Decimal.precision })

export function openDatabase(pool: pg.Pool): StoreFor {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) })
  return storeFactory<Tx>('sales', (work, options) => prisma.$transaction(work, options))
}
