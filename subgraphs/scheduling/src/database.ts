import {
  storeFactory,
  type Actor,
  type RecordChange,
  type Services,
  type Store,
  type Subgraph,
} from '@fieldgraph/platform'
import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { PrismaClient, type Prisma, type Task } from './generated/prisma/client.ts'

export { Prisma } from './generated/prisma/client.ts'
export type {
  Absence,
  ApprovalRequest,
  BusinessRule as StoredRule,
  Estimate,
  Form,
  HolidayCalendar,
  PlanEntry,
  PlanRun,
  Position,
  PostalCode,
  ProcessFlow,
  Resource,
  Task,
  TaskAttachment,
  TaskClosing,
  TaskDetail,
  TaskType,
  Territory,
  Trip,
  VisitPlan,
  WorkShift,
} from './generated/prisma/client.ts'

export type Tx = Prisma.TransactionClient

/** A task in a trip. */
export interface Stop extends Task {
  tripId: string
  scheduledForId: string
  scheduled: Date
  scheduledEnd: Date
  plannedStart: Date
  positionInTrip: number
  travelMetres: number
  travelSeconds: number
}

export type StoreFor = (actor: Actor) => Store<Tx>

/** Tasks, resources and trips all bear on whether a trip is feasible, so their writes share one lock. */
export const SCHEDULE_LOCK = 'schedule'

export interface Reader {
  tx: Tx
  services: Services
}

/** A transaction that holds the schedule's lock. */
export interface Writer extends Reader {
  record: RecordChange
  actor: Actor
  sales: Subgraph
}

export function openDatabase(pool: pg.Pool): StoreFor {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) })
  return storeFactory<Tx>('scheduling', pool, (work, options) => prisma.$transaction(work, options))
}

export function writeSchedule<Result>(
  {
    storeFor,
    services,
    sales,
    principal: actor,
  }: { storeFor: StoreFor; services: Services; sales: Subgraph; principal: Actor },
  work: (writer: Writer) => Promise<Result>,
): Promise<Result> {
  return storeFor(actor).write(SCHEDULE_LOCK, (tx, record) => work({ tx, record, actor, services, sales }))
}

/** For flows, forms and task types. Checking a template takes time, so it has a lock of its own. */
export function writeSetUp<Result>(
  { storeFor, services, sales, principal: actor }: Parameters<typeof writeSchedule>[0],
  work: (writer: Writer) => Promise<Result>,
): Promise<Result> {
  return storeFor(actor).write('set-up', (tx, record) => work({ tx, record, actor, services, sales }))
}
