import { createSubgraph, type Services, type Subgraph } from '@fieldgraph/platform'
import { accountResolvers } from './accounts/resolvers.ts'
import { createContext } from './context.ts'
import { openDatabase } from './database.ts'
import { documentResolvers } from './documents/resolvers.ts'
import sdl from './generated/subgraph.graphql'
import { itemResolvers } from './items/resolvers.ts'
import { policyResolvers } from './policy/resolvers.ts'
import { reportResolvers } from './reports/resolvers.ts'
import { settingsResolvers } from './settings/resolvers.ts'
import { stockResolvers } from './stock/resolvers.ts'

export interface Sales {
  subgraph: Subgraph
}

export function startSales({ pool, logger }: Services, peers: { identity: Subgraph }): Sales {
  const dependencies = { storeFor: openDatabase(pool), ...peers }
  return {
    subgraph: createSubgraph({
      sdl,
      resolvers: [
        accountResolvers,
        documentResolvers,
        itemResolvers,
        policyResolvers,
        reportResolvers,
        settingsResolvers,
        stockResolvers,
      ],
      context: (principal) => createContext(dependencies, principal),
      logger,
    }),
  }
}
