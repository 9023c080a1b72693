interface ScopeDefinition {
  description: string
  /** Writing includes reading, so that a mutation can always return what it wrote. */
  includes?: string
  /** Reaches beyond one company, so only the first company can hold it. */
  operator?: true
}

export const SCOPES = {
  'tasks:read': { description: 'See tasks, trips and plan runs' },
  'tasks:write': { description: 'Create and change tasks', includes: 'tasks:read' },
  'planning:write': { description: 'Plan tasks, by hand and with the optimiser', includes: 'tasks:read' },
  'work:write': { description: 'Report progress on tasks, and positions', includes: 'tasks:read' },
  'resources:read': { description: 'See resources with their places and working hours' },
  'resources:write': { description: 'Create and change resources', includes: 'resources:read' },
  'accounts:read': { description: 'See accounts' },
  'accounts:write': { description: 'Create and change accounts', includes: 'accounts:read' },
  'items:read': { description: 'See items, their prices and their stock' },
  'items:write': { description: 'Create and change items', includes: 'items:read' },
  'stock:write': { description: 'Receive, move, count and write off stock', includes: 'items:read' },
  'documents:read': { description: 'See and price documents' },
  'documents:write': { description: 'Draft and issue documents', includes: 'documents:read' },
  'prices:write': { description: 'Set prices and discounts that the settings lock', includes: 'documents:read' },
  'collections:read': { description: 'See collections' },
  'collections:write': { description: 'Collect money and match it to open items', includes: 'collections:read' },
  'credit:write': {
    description: 'Approve an excess of credit, and bounce or cancel collections',
    includes: 'collections:read',
  },
  'policy:read': { description: 'See commercial policy' },
  'policy:write': { description: 'Change commercial policy', includes: 'policy:read' },
  'reports:read': { description: 'See balances and reports' },
  'reports:write': { description: 'Save reports', includes: 'reports:read' },
  'settings:read': { description: "See the company's settings" },
  'settings:write': { description: "Change the company's settings", includes: 'settings:read' },
  'users:read': { description: 'See users and roles' },
  'users:write': { description: 'Create and change users and roles', includes: 'users:read' },
  'clients:read': { description: 'See OAuth clients and single sign-on' },
  'clients:write': { description: 'Create and change OAuth clients and single sign-on', includes: 'clients:read' },
  'approvals:write': { description: 'Approve what business rules hold back' },
  'devices:read': { description: 'See devices, and what they have sent' },
  'devices:write': {
    description: 'Register and revoke devices, and settle what they have sent',
    includes: 'devices:read',
  },
  'webhooks:write': { description: 'Have events sent to webhooks' },
  'audit:read': { description: 'See the audit trail' },
  'companies:write': { description: 'Create companies', operator: true },
  'keys:write': { description: 'Rotate the keys that sign tokens', operator: true },
} as const satisfies Record<string, ScopeDefinition>

export type Scope = keyof typeof SCOPES

/** No token has it: one subgraph asks another with it. */
export const PEER_SCOPE = 'peer'

/** What it takes to import each kind of file. */
export const IMPORT_SCOPES = {
  tasks: 'tasks:write',
  resources: 'resources:write',
  'postal-codes': 'settings:write',
  accounts: 'accounts:write',
  sites: 'accounts:write',
  items: 'items:write',
  documents: 'documents:write',
  'price-lists': 'policy:write',
  stock: 'stock:write',
  'opening-balances': 'credit:write',
} as const satisfies Record<string, Scope>

const DEFINITIONS = new Map<string, ScopeDefinition>(Object.entries(SCOPES))

export function isScope(name: string): name is Scope {
  return DEFINITIONS.has(name)
}

/** Every scope that a company can hold. */
export function companyScopes(isOperator: boolean): string[] {
  return [...DEFINITIONS].filter(([, { operator }]) => isOperator || !operator).map(([name]) => name)
}

export function withIncluded(scopes: readonly string[]): Set<string> {
  return new Set(scopes.flatMap((name) => [name, DEFINITIONS.get(name)?.includes ?? name]))
}
