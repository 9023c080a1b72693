import type { IncomingMessage, ServerResponse } from 'node:http'
import { createSubgraph, type Principal, type Services, type Subgraph } from '@fieldgraph/platform'
import { accountResolvers } from './accounts/resolvers.ts'
import { collectionResolvers } from './collections/resolvers.ts'
import { createContext } from './context.ts'
import { creditResolvers } from './credit/resolvers.ts'
import { customFieldResolvers } from './custom-fields/resolvers.ts'
import { openDatabase } from './database.ts'
import { documentResolvers } from './documents/resolvers.ts'
import { serveDownload } from './downloads/serve-download.ts'
import sdl from './generated/subgraph.graphql'
import { issuingResolvers } from './issuing/resolvers.ts'
import { itemResolvers } from './items/resolvers.ts'
import { policyResolvers } from './policy/resolvers.ts'
import { priceResolvers } from './prices/resolvers.ts'
import { printResolvers } from './printing/resolvers.ts'
import { programmeResolvers } from './programmes/resolvers.ts'
import { reportResolvers } from './reports/resolvers.ts'
import { seriesResolvers } from './series/resolvers.ts'
import { settingsResolvers } from './settings/resolvers.ts'
import { siteResolvers } from './sites/resolvers.ts'
import { stockResolvers } from './stock/resolvers.ts'

export interface Sales {
  subgraph: Subgraph
  /** Serves `/documents/` and `/reports/`. */
  download(request: IncomingMessage, response: ServerResponse, authenticate: () => Promise<Principal>): Promise<void>
}

export function startSales(services: Services, peers: { identity: Subgraph }): Sales {
  const { pool, logger } = services
  const dependencies = { storeFor: openDatabase(pool), services, ...peers }
  return {
    subgraph: createSubgraph({
      sdl,
      resolvers: [
        accountResolvers,
        collectionResolvers,
        creditResolvers,
        customFieldResolvers,
        documentResolvers,
        issuingResolvers,
        itemResolvers,
        policyResolvers,
        priceResolvers,
        printResolvers,
        programmeResolvers,
        reportResolvers,
        seriesResolvers,
        settingsResolvers,
        siteResolvers,
        stockResolvers,
      ],
      context: (principal) => createContext(dependencies, principal),
      logger,
    }),
    download: (request, response, authenticate) =>
      serveDownload(request, response, logger, async () => createContext(dependencies, await authenticate())),
  }
}
