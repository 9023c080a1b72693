import { fileURLToPath } from 'node:url'
import { startGateway } from '@fieldgraph/gateway'
import { startIdentity, type IdentitySettings } from '@fieldgraph/identity'
import { listenForSignals, migrate, migrateJobs, openPool, runJobs } from '@fieldgraph/platform'
import { startSales } from '@fieldgraph/sales'
import { startScheduling } from '@fieldgraph/scheduling'
import type { Logger } from 'pino'
import { adminApi } from '../demo/admin-api.ts'
import { loadDemo } from '../demo/load-demo.ts'
import type { Routes } from './listen.ts'
import { routes } from './routes.ts'

export interface Assembly extends IdentitySettings {
  databaseUrl: string
  logger: Logger
  /** Takes each step of stopping, to be run in reverse. */
  onStop(step: () => unknown): void
}

export interface Product {
  routes: Routes
  closeSockets(): Promise<void>
  /** Returns false where the first company holds data of its own. */
  loadDemo(): Promise<boolean>
}

/** This code runs from dist/chunks. */
const shipped = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url))

/** Wires the gateway, the three subgraphs and the job runner into one process. */
export async function assemble({ databaseUrl, logger, onStop, ...identitySettings }: Assembly): Promise<Product> {
  const pool = await openPool(databaseUrl, logger)
  onStop(() => pool.end())
  await migrate(pool, shipped('migrations'))
  await migrateJobs(pool, logger)
  const signals = await listenForSignals(pool, logger)
  onStop(signals.close)

  const services = { pool, signals, logger }
  const identity = await startIdentity(services, identitySettings)
  const scheduling = startScheduling(services, { identity: identity.subgraph })
  const sales = startSales(services)
  const gateway = await startGateway({
    subgraphs: { identity: identity.subgraph, scheduling: scheduling.subgraph, sales: sales.subgraph },
    authenticate: identity.authenticate,
    explorerFolder: shipped('explorer'),
    logger,
  })
  onStop(await runJobs(pool, logger, scheduling.jobs))
  return {
    routes: routes({ gateway, identity, pool }),
    closeSockets: gateway.close,
    loadDemo: () => loadDemo(adminApi(gateway.schema, identity.admin)),
  }
}
