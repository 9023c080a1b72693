import {
  answer,
  createSubgraph,
  portsOf,
  settingArea,
  type FileRoute,
  type LocalSubgraph,
  type Ports,
  type RuleSubject,
  type Services,
  type SettingArea,
  type Subgraph,
} from '@fieldgraph/platform'
import { accountResolvers } from './accounts/resolvers.ts'
import { COLLECTION_SUBJECT } from './business-rules/collection-rules.ts'
import { DOCUMENT_SUBJECT } from './business-rules/document-sheet.ts'
import { ruleResolvers } from './business-rules/resolvers.ts'
import { collectionResolvers } from './collections/resolvers.ts'
import { createContext } from './context.ts'
import { creditResolvers } from './credit/resolvers.ts'
import { customFieldResolvers } from './custom-fields/resolvers.ts'
import { BOOKS_LOCK, openDatabase } from './database.ts'
import { documentResolvers } from './documents/resolvers.ts'
import { serveDownload } from './downloads/serve-download.ts'
import { fileResolvers } from './files/resolvers.ts'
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
import { DEFAULTS, LAYERED } from './settings/settings.ts'
import { siteResolvers } from './sites/resolvers.ts'
import { stockResolvers } from './stock/resolvers.ts'
import { syncResolvers } from './sync/resolvers.ts'
import { accountTransfer } from './transfers/accounts.ts'
import { documentTransfer } from './transfers/documents.ts'
import { itemTransfer } from './transfers/items.ts'
import { openingBalanceTransfer } from './transfers/opening-balances.ts'
import { priceListTransfer } from './transfers/price-lists.ts'
import { siteTransfer } from './transfers/sites.ts'
import { stockTransfer } from './transfers/stock.ts'

export { SALES_EVENTS } from './events.ts'

export const SALES_SUBJECTS: RuleSubject[] = [DOCUMENT_SUBJECT, COLLECTION_SUBJECT]

export const SALES_SETTINGS: SettingArea = settingArea({
  area: 'sales',
  sdl,
  typeName: 'SalesSettings',
  mutation: 'updateSalesSettings',
  scopes: ['settings:read', 'documents:read'],
  defaults: DEFAULTS,
  layered: LAYERED,
})

export interface Sales {
  subgraph: LocalSubgraph
  /** Serves `/documents/` and `/reports/`. */
  download: FileRoute
  /** Its imports and exports. */
  ports: Ports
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
        fileResolvers,
        issuingResolvers,
        itemResolvers,
        policyResolvers,
        priceResolvers,
        printResolvers,
        programmeResolvers,
        reportResolvers,
        ruleResolvers,
        seriesResolvers,
        settingsResolvers,
        siteResolvers,
        stockResolvers,
        syncResolvers,
      ],
      context: (principal) => createContext(dependencies, principal),
      logger,
    }),
    download: (request, response, authenticate) =>
      answer(request, response, logger, async () =>
        serveDownload(createContext(dependencies, await authenticate()), request, response),
      ),
    ports: portsOf(
      {
        log: 'sales',
        lock: BOOKS_LOCK,
        storeFor: dependencies.storeFor,
        contextFor: (principal, store) => createContext({ ...dependencies, storeFor: () => store }, principal),
      },
      {
        accounts: accountTransfer,
        sites: siteTransfer,
        items: itemTransfer,
        documents: documentTransfer,
        'price-lists': priceListTransfer,
        stock: stockTransfer,
        'opening-balances': openingBalanceTransfer,
      },
    ),
  }
}
