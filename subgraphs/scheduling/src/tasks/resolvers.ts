import { payload, queryByRef, upsertPayload } from '@fieldgraph/platform'
import { openingHoursOf, toDayText, toWeeklyHours, WEEKDAY_FIELDS } from '../calendars/opening-hours.ts'
import { WEEKDAYS } from '../calendars/wall-clock.ts'
import type { Context } from '../context.ts'
import { writeSchedule, type Resource, type Task } from '../database.ts'
import type { Resolvers } from '../generated/resolvers.ts'
import type { GeocodeStatus } from '../places/geocode-status.ts'
import { geocodeOf, parkingOf } from '../places/geocode.ts'
import type { Category } from '../statuses/categories.ts'
import { accountTasks } from './account-tasks.ts'
import { deleteTasks } from './delete-tasks.ts'
import { findTasks } from './find-tasks.ts'
import { splitTask } from './split-task.ts'
import { taskColumns } from './task-columns.ts'
import { fieldChanges, taskHistory } from './task-history.ts'
import { upsertTasks } from './upsert-tasks.ts'

type ResourceColumn =
  'scheduledForId' | 'requiredResourceId' | 'preferredResourceId' | 'backupResourceId' | 'rescheduleForId'

const resourceIn =
  (column: ResourceColumn, loader: 'resource' | 'assignee' = 'resource') =>
  (task: Task, _: unknown, { load }: Context): Promise<Resource | null> | null =>
    task[column] ? load[loader](task[column]) : null

const weekdayFields = Object.fromEntries(
  WEEKDAY_FIELDS.map((name, index) => [name, (task: Task) => toDayText(openingHoursOf(task)[WEEKDAYS[index]!])]),
)

export const taskResolvers: Resolvers = {
  Query: {
    task: (_, args, { store }) => store.read((tx) => queryByRef(tx.task, args)),
    tasks: (_, args, context, info) => findTasks(context, args, taskColumns(info)),
  },
  Mutation: {
    upsertTasks: (_, args, context) =>
      upsertPayload('tasks', () => writeSchedule(context, (writer) => upsertTasks(writer, args))),
    deleteTasks: (_, args, context) =>
      payload({ deletedIds: [] }, () => writeSchedule(context, (writer) => deleteTasks(writer, args))),
    splitTask: (_, args, context) => payload({ parts: [] }, () => splitTask(context, args)),
  },
  Task: {
    __resolveReference: ({ id }, { load }) => load.task(id),
    ...weekdayFields,
    openingHours: (task) => toWeeklyHours(openingHoursOf(task)),
    lastUpdate: ({ updatedAt }) => updatedAt,
    statusCategory: ({ statusCategory }) => statusCategory as Category,
    geocode: geocodeOf,
    geocodeStatus: ({ geocodeStatus }) => geocodeStatus as GeocodeStatus,
    parkingGeocode: parkingOf,
    appointment: ({ appointmentFrom: from, appointmentTo: to }) => from && to && { from, to },
    imageURL: ({ imageUrl }) => imageUrl,
    formURL: ({ formUrl }) => formUrl,
    atRisk: ({ risks }) => risks.length > 0,
    scheduledFor: resourceIn('scheduledForId', 'assignee'),
    requiredResource: resourceIn('requiredResourceId'),
    preferredResource: resourceIn('preferredResourceId'),
    backupResource: resourceIn('backupResourceId'),
    rescheduleFor: resourceIn('rescheduleForId'),
    trip: ({ tripId }, _, { load }) => (tripId ? load.trip(tripId) : null),
    dependsOn: async ({ dependsOnIds }, _, { load }) =>
      (await Promise.all(dependsOnIds.map(load.task))).filter((task) => task !== null),
    partOf: ({ partOfId }, _, { load }) => (partOfId ? load.task(partOfId) : null),
    parts: ({ id, partCount }, _, { load }) => (partCount > 0 ? load.parts(id) : []),
    itemsPlanned: ({ id }, _, { load }) => load.plannedItems(id),
    visitPlan: ({ visitPlanId }, _, { load }) => (visitPlanId ? load.visitPlan(visitPlanId) : null),
    unplannedReasons: async ({ id, tripId }, _, { load }) =>
      tripId ? [] : ((await load.lastReasons(id))?.reasons ?? []),
    history: ({ id }, args, context) => taskHistory(context, id, args),
  },
  TaskChange: {
    version: ({ state }) => Number(state.version),
    isCreation: ({ previous }) => previous === null,
    user: ({ userId }) => (userId ? { id: userId } : null),
    changes: fieldChanges,
  },
  Account: {
    tasks: ({ externalId }, args, context) => accountTasks(context, externalId, args),
  },
}
