import { join } from 'node:path'
import { startGateway } from '@fieldgraph/gateway'
import { BOARD_CLIENT, startIdentity, type IdentitySettings } from '@fieldgraph/identity'
import {
  addressReader,
  importJobs,
  keepPruning,
  listenForSignals,
  mailJobs,
  openPool,
  outboxTransport,
  runJobs,
  serveTransfers,
  smtpTransport,
  type Services,
  type Subgraph,
} from '@fieldgraph/platform'
import { SALES_EVENTS, SALES_SETTINGS, SALES_SUBJECTS, startSales } from '@fieldgraph/sales'
import { prunePlanRuns, SCHEDULING_EVENTS, startScheduling, WORK_SETTINGS } from '@fieldgraph/scheduling'
import { adminApi } from '../demo/admin-api.ts'
import { loadDemo } from '../demo/load-demo.ts'
import { simulate } from '../demo/simulate.ts'
import type { Routes } from './listen.ts'
import { openServices, shipped, type Foundation } from './open-services.ts'
import { routes } from './routes.ts'
import { boardServer } from './serve-board.ts'
import type { Settings } from './settings.ts'

export type Assembly = Foundation &
  IdentitySettings &
  Pick<Settings, 'data' | 'smtp' | 'proxyHops' | 'tiles' | 'retentionDays'>

export interface Product {
  routes: Routes
  closeSockets(): Promise<void>
  /** Returns false where the first company holds data of its own. */
  loadDemo(password: () => Promise<string>): Promise<boolean>
  /** Returns how to stop it. */
  simulate(): Promise<() => Promise<void>>
}

/** Wires the gateway, the three subgraphs and the job runner into one process. */
export async function assemble(assembly: Assembly): Promise<Product> {
  const { logger, onStop, smtp } = assembly
  const opened = await openServices(assembly)
  const { pool } = opened
  const signals = await listenForSignals(pool, logger)
  onStop(signals.close)

  const services = { ...opened, signals, url: assembly.issuer }
  /** A subgraph may ask another from inside a transaction, which on one pool could wait for itself. */
  async function withOwnPool(): Promise<Services> {
    const own = await openPool(assembly.databaseUrl, logger)
    onStop(() => own.end())
    return { ...services, pool: own }
  }
  const addressOf = addressReader(assembly.proxyHops)
  const identity = await startIdentity(services, {
    ...assembly,
    addressOf,
    eventTypes: [...SCHEDULING_EVENTS, ...SALES_EVENTS],
    settingAreas: [SALES_SETTINGS, WORK_SETTINGS],
    sales: (request): ReturnType<Subgraph> => sales.subgraph(request),
  })
  onStop(identity.stop)
  const peers = { identity: identity.subgraph }
  const sales = startSales(await withOwnPool(), peers)
  const scheduling = startScheduling(await withOwnPool(), {
    ...peers,
    sales: sales.subgraph,
    ruleSubjects: SALES_SUBJECTS,
  })
  const gateway = await startGateway({
    subgraphs: { identity: identity.subgraph, scheduling: scheduling.subgraph, sales: sales.subgraph },
    authenticate: identity.authenticate,
    addressOf,
    explorerFolder: shipped('explorer'),
    logger,
  })
  const ports = { ...scheduling.ports, ...sales.ports }
  const transport = smtp ? smtpTransport(smtp.url, smtp.from) : outboxTransport(join(assembly.data, 'outbox'), logger)
  onStop(await runJobs(pool, logger, { ...scheduling.jobs, ...importJobs(ports), ...mailJobs(services, transport) }))
  onStop(keepPruning(services, assembly.retentionDays, [prunePlanRuns]))
  const serveBoard = boardServer(shipped('board'), {
    issuer: assembly.issuer,
    clientId: BOARD_CLIENT,
    tiles: assembly.tiles,
  })
  const transfers = serveTransfers(ports, logger)
  const files = {
    documents: sales.download,
    reports: sales.download,
    import: transfers,
    export: transfers,
    files: identity.serveFiles,
  }
  const api = adminApi(gateway.schema, identity.admin)
  return {
    routes: routes({ gateway, identity, files, serveBoard, pool, addressOf }),
    closeSockets: gateway.close,
    loadDemo: (password) =>
      loadDemo(api, async (user) => (await identity.administer()).createUser(user, await password())),
    simulate: () => simulate(api, logger),
  }
}
