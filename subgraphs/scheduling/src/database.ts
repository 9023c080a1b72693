import { storeFactory, type Actor, type Store } from '@fieldgraph/platform'
import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { PrismaClient, type Prisma, type Task } from './generated/prisma/client.ts'

export type { PlanRun, Prisma, Resource, Task, Trip, UnplannedTask } from './generated/prisma/client.ts'

export type Tx = Prisma.TransactionClient

/** A task in a trip. */
export interface Stop extends Task {
  tripId: string
  scheduledForId: string
  scheduled: Date
  scheduledEnd: Date
  positionInTrip: number
  travelMetres: number
  travelSeconds: number
}

export type StoreFor = (actor: Actor) => Store<Tx>

/** Tasks, resources and trips all bear on whether a trip is feasible, so their writes share one lock. */
export const SCHEDULE_LOCK = 'schedule'

export function openDatabase(pool: pg.Pool): StoreFor {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) })
  return storeFactory<Tx>('scheduling', (work, options) => prisma.$transaction(work, options))
}
