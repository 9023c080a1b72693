import { createSubgraph, type JobHandlers, type Services, type Subgraph } from '@fieldgraph/platform'
import { createContext } from './context.ts'
import { openDatabase } from './database.ts'
import sdl from './generated/subgraph.graphql'
import { liveResolvers } from './live/resolvers.ts'
import { PLAN_JOB } from './planning/plan-tasks.ts'
import { planningResolvers } from './planning/resolvers.ts'
import { runPlan } from './planning/run-plan.ts'
import { resourceResolvers } from './resources/resolvers.ts'
import { settingsResolvers } from './settings/resolvers.ts'
import { taskResolvers } from './tasks/resolvers.ts'
import { tripResolvers } from './trips/resolvers.ts'

export interface Scheduling {
  subgraph: Subgraph
  jobs: JobHandlers
}

export function startScheduling(services: Services, peers: { identity: Subgraph }): Scheduling {
  const dependencies = { services, storeFor: openDatabase(services.pool), ...peers }
  return {
    subgraph: createSubgraph({
      sdl,
      resolvers: [liveResolvers, planningResolvers, resourceResolvers, settingsResolvers, taskResolvers, tripResolvers],
      context: (principal) => createContext(dependencies, principal),
      logger: services.logger,
    }),
    jobs: { [PLAN_JOB]: (job) => runPlan(dependencies, job) },
  }
}
