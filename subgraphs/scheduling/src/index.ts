import {
  createSubgraph,
  portsOf,
  settingArea,
  type JobHandlers,
  type Ports,
  type Services,
  type SettingArea,
  type LocalSubgraph,
} from '@fieldgraph/platform'
import { absenceResolvers } from './absences/resolvers.ts'
import { adviceResolvers } from './advice/resolvers.ts'
import { approvalResolvers } from './approvals/resolvers.ts'
import { attachmentResolvers } from './attachments/resolvers.ts'
import { ruleResolvers } from './business-rules/resolvers.ts'
import { calendarResolvers } from './calendars/resolvers.ts'
import { CLOSING_JOB } from './closing/begin-closing.ts'
import { closingResolvers } from './closing/resolvers.ts'
import { runClosing } from './closing/run-closing.ts'
import { createContext, type Dependencies } from './context.ts'
import { openDatabase, SCHEDULE_LOCK } from './database.ts'
import { dispatchResolvers } from './dispatch/resolvers.ts'
import { followOverrun } from './execution/follow-overrun.ts'
import { OVERRUN_JOB } from './execution/overrun-job.ts'
import { executionResolvers } from './execution/resolvers.ts'
import { filterResolvers } from './filters/resolvers.ts'
import { flowResolvers } from './flows/resolvers.ts'
import { formResolvers } from './forms/resolvers.ts'
import sdl from './generated/subgraph.graphql'
import { liveResolvers } from './live/resolvers.ts'
import { GEOCODE_JOB } from './places/geocode-job.ts'
import { placeResolvers } from './places/resolvers.ts'
import { runGeocoding } from './places/run-geocoding.ts'
import { PLAN_JOB } from './planning/queue-run.ts'
import { planningResolvers } from './planning/resolvers.ts'
import { runPlan } from './planning/run-plan.ts'
import { recordResolvers } from './records/resolvers.ts'
import { remoteResolvers } from './remote/resolvers.ts'
import { reportResolvers } from './reports/resolvers.ts'
import { resourceResolvers } from './resources/resolvers.ts'
import { settingsResolvers } from './settings/resolvers.ts'
import { statusResolvers } from './statuses/resolvers.ts'
import { syncResolvers } from './sync/resolvers.ts'
import { taskTypeResolvers } from './task-types/resolvers.ts'
import { taskResolvers } from './tasks/resolvers.ts'
import { territoryResolvers } from './territories/resolvers.ts'
import { postalCodeTransfer } from './transfers/postal-codes.ts'
import { resourceTransfer } from './transfers/resources.ts'
import { taskTransfer } from './transfers/tasks.ts'
import { tripResolvers } from './trips/resolvers.ts'
import { runVisitPlan, VISIT_PLAN_JOB } from './visit-plans/make-visits.ts'
import { visitPlanResolvers } from './visit-plans/resolvers.ts'
import { workResolvers } from './work/resolvers.ts'
import { LAYERED_WORK, WORK_DEFAULTS } from './work/settings.ts'

export { SCHEDULING_EVENTS } from './events.ts'
export { prunePlanRuns } from './planning/prune-runs.ts'

export const WORK_SETTINGS: SettingArea = settingArea({
  area: 'work',
  sdl,
  typeName: 'WorkSettings',
  mutation: 'updateWorkSettings',
  scopes: ['settings:read', 'tasks:read'],
  defaults: WORK_DEFAULTS,
  layered: LAYERED_WORK,
})

const TRANSFERS = { tasks: taskTransfer, resources: resourceTransfer, 'postal-codes': postalCodeTransfer }

/** What it imports and exports. */
export const SCHEDULING_KINDS: string[] = Object.keys(TRANSFERS)

/** Its subscriptions that follow a cursor, each with the query for the latest one. */
export const SCHEDULING_FEEDS = { scheduleChanged: 'scheduleCursor', rosterChanged: 'scheduleCursor' }

export interface Scheduling {
  subgraph: LocalSubgraph
  /** Its imports and exports. */
  ports: Ports
  jobs: JobHandlers
}

const resolvers = [
  absenceResolvers,
  adviceResolvers,
  approvalResolvers,
  attachmentResolvers,
  calendarResolvers,
  closingResolvers,
  dispatchResolvers,
  executionResolvers,
  filterResolvers,
  flowResolvers,
  formResolvers,
  liveResolvers,
  placeResolvers,
  planningResolvers,
  recordResolvers,
  remoteResolvers,
  reportResolvers,
  resourceResolvers,
  ruleResolvers,
  settingsResolvers,
  statusResolvers,
  syncResolvers,
  taskResolvers,
  taskTypeResolvers,
  territoryResolvers,
  tripResolvers,
  visitPlanResolvers,
  workResolvers,
]

export function startScheduling(
  services: Services,
  peers: Pick<Dependencies, 'identity' | 'sales' | 'ruleSubjects'>,
): Scheduling {
  const dependencies = { services, storeFor: openDatabase(services.pool), ...peers }
  return {
    subgraph: createSubgraph({
      sdl,
      resolvers,
      context: (principal) => createContext(dependencies, principal),
      logger: services.logger,
    }),
    ports: portsOf(
      {
        log: 'scheduling',
        lock: SCHEDULE_LOCK,
        storeFor: dependencies.storeFor,
        contextFor: (principal, store) => createContext({ ...dependencies, storeFor: () => store }, principal),
      },
      TRANSFERS,
    ),
    jobs: {
      [PLAN_JOB]: (job) => runPlan(dependencies, job),
      [CLOSING_JOB]: (job) => runClosing(dependencies, job),
      [GEOCODE_JOB]: (job) => runGeocoding(dependencies, job),
      [OVERRUN_JOB]: (job) => followOverrun(dependencies, job),
      [VISIT_PLAN_JOB]: (job) => runVisitPlan(dependencies, job),
    },
  }
}
