export const SUBGRAPHS = ['identity', 'scheduling', 'sales'] as const
export type SubgraphName = (typeof SUBGRAPHS)[number]

export const PARTS = ['all', 'api', 'worker', 'gateway', ...SUBGRAPHS] as const
export type Part = (typeof PARTS)[number]

/** The subgraphs that each part calls in other processes. */
export const CALLS: Record<Part, readonly SubgraphName[]> = {
  all: [],
  api: [],
  worker: [],
  gateway: SUBGRAPHS,
  identity: ['sales'],
  scheduling: ['identity', 'sales'],
  sales: ['identity'],
}

export const isSubgraph = (part: Part): part is SubgraphName => SUBGRAPHS.includes(part as SubgraphName)

/** Whether clients call it. */
export const isPublic = (part: Part): boolean => part !== 'worker' && !isSubgraph(part)

export const addressVariable = (name: SubgraphName): string => `FIELDGRAPH_${name.toUpperCase()}_URL`
