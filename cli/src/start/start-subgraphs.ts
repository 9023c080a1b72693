import { startIdentity, type Identity, type IdentityAccess } from '@fieldgraph/identity'
import { remoteSubgraph, type AddressOf, type Passes, type Services, type Subgraph } from '@fieldgraph/platform'
import { SALES_EVENTS, SALES_SETTINGS, SALES_SUBJECTS, startSales, type Sales } from '@fieldgraph/sales'
import { SCHEDULING_EVENTS, startScheduling, WORK_SETTINGS, type Scheduling } from '@fieldgraph/scheduling'
import { CALLS, type Part, type SubgraphName } from './parts.ts'

/** Those that run in this process, and a way to call any. */
export interface Subgraphs {
  identity?: Identity
  scheduling?: Scheduling
  sales?: Sales
  call: Record<SubgraphName, Subgraph>
}

interface Wiring {
  part: Part
  subgraphUrls: Partial<Record<SubgraphName, string>>
  services: Services
  access: IdentityAccess
  addressOf: AddressOf
  passes: Passes
  anotherPool(): Promise<Services['pool']>
}

export async function startSubgraphs({
  part,
  subgraphUrls,
  services,
  access,
  addressOf,
  passes,
  anotherPool,
}: Wiring): Promise<Subgraphs> {
  const isTogether = CALLS[part].length === 0
  const caller = (name: SubgraphName): Subgraph =>
    CALLS[part].includes(name)
      ? remoteSubgraph(subgraphUrls[name]!, passes)
      : (request) => started[name]!.subgraph(request)
  const call = { identity: caller('identity'), scheduling: caller('scheduling'), sales: caller('sales') }
  const started: Subgraphs = { call }
  // A subgraph may ask another from inside a transaction, which on one pool could wait for itself.
  const own = async (): Promise<Services> => (isTogether ? { ...services, pool: await anotherPool() } : services)

  if (isTogether || part === 'identity')
    started.identity = startIdentity(services, access, {
      addressOf,
      eventTypes: [...SCHEDULING_EVENTS, ...SALES_EVENTS],
      settingAreas: [SALES_SETTINGS, WORK_SETTINGS],
      sales: call.sales,
    })
  if (isTogether || part === 'sales') started.sales = startSales(await own(), { identity: call.identity })
  if (isTogether || part === 'scheduling')
    started.scheduling = startScheduling(await own(), {
      identity: call.identity,
      sales: call.sales,
      ruleSubjects: SALES_SUBJECTS,
    })
  return started
}
