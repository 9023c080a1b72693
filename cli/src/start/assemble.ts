import { joinInMemory, joinRemotely, serveGraph, subgraphAlone, type Graph } from '@fieldgraph/gateway'
import { BOARD_CLIENT, openAccess, type IdentitySettings } from '@fieldgraph/identity'
import { countUsage, listenForSignals, openPasses } from '@fieldgraph/platform'
import { SCHEDULING_FEEDS } from '@fieldgraph/scheduling'
import { adminApi } from '../demo/admin-api.ts'
import { loadDemo } from '../demo/load-demo.ts'
import { simulate } from '../demo/simulate.ts'
import { exportTraces } from '../observe/export-traces.ts'
import { serveMetrics } from '../observe/serve-metrics.ts'
import { doorway } from './identify.ts'
import type { Routes } from './listen.ts'
import { openServices, shipped, type Foundation } from './open-services.ts'
import { isPublic, isSubgraph, type Part } from './parts.ts'
import { routes } from './routes.ts'
import { boardServer } from './serve-board.ts'
import type { Settings } from './settings.ts'
import { startSubgraphs, type Subgraphs } from './start-subgraphs.ts'
import { startWork } from './start-work.ts'
import { subgraphRoutes } from './subgraph-routes.ts'

export type Assembly = Foundation & IdentitySettings & Omit<Settings, 'adminSecret'>

export interface Product {
  routes: Routes
  closeSockets(): Promise<void>
  /** Returns false where the first company holds data of its own. */
  loadDemo(password: () => Promise<string>): Promise<boolean>
  /** Returns how to stop it. */
  simulate(): Promise<() => Promise<void>>
}

async function graphFor(part: Part, subgraphs: Subgraphs): Promise<Graph | undefined> {
  if (part === 'worker') return undefined
  if (part === 'gateway') return joinRemotely(subgraphs.call)
  if (isSubgraph(part)) return subgraphAlone(subgraphs[part]!.subgraph)
  const { identity, scheduling, sales } = subgraphs as Required<Subgraphs>
  return joinInMemory({ identity: identity.subgraph, scheduling: scheduling.subgraph, sales: sales.subgraph })
}

/** Wires the product, or one part of it, into this process. */
export async function assemble(assembly: Assembly): Promise<Product> {
  const { part, logger, onStop, issuer } = assembly
  onStop(await exportTraces(part, logger))
  const { directPool, anotherPool, pools, ...opened } = await openServices(assembly)
  const signals = await listenForSignals(directPool, logger)
  onStop(signals.close)
  const services = { ...opened, signals, url: issuer }
  const access = await openAccess(services, assembly)
  onStop(access.stop)
  const usage = countUsage(services.pool, logger, assembly.usageLimits)
  onStop(usage.stop)

  const passes = openPasses(services.vault)
  const { addressOf, identify } = doorway(access.authenticate, assembly.proxyHops, isPublic(part) ? undefined : passes)
  const subgraphs = await startSubgraphs({ ...assembly, services, access, addressOf, passes, anotherPool })
  if (part === 'all' || part === 'worker')
    await startWork(assembly, services, directPool, subgraphs as Required<Subgraphs>)

  const graph = await graphFor(part, subgraphs)
  const front = isPublic(part) ? { feeds: SCHEDULING_FEEDS, explorerFolder: shipped('explorer') } : {}
  const gateway = graph && serveGraph(graph, { identify, usage, logger }, front)
  const api = adminApi(graph!, access.admin)
  return {
    routes: routes({
      ...assembly,
      gateway,
      others: graph && subgraphRoutes({ ...assembly, subgraphs, passes, addressOf, identify, usage }),
      serveBoard: isPublic(part)
        ? boardServer(shipped('board'), { issuer, clientId: BOARD_CLIENT, tiles: assembly.tiles })
        : undefined,
      serveMetrics: serveMetrics(pools, assembly.metricsToken),
      isKnownOrigin: async (origin) => assembly.corsOrigins.includes(origin) || access.allowsOrigin(origin),
      pool: services.pool,
    }),
    closeSockets: async () => gateway?.close(),
    loadDemo: (password) =>
      loadDemo(api, async (user) => (await access.administer()).createUser(user, await password())),
    simulate: () => simulate(api, logger),
  }
}
