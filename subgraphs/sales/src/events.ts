import { becomes, eventTypes, isCreation, upserted, type EventType } from '@fieldgraph/platform'

const log = 'sales'
const KEYS = ['externalId', 'version']

export const SALES_EVENTS: EventType[] = [
  ...eventTypes(
    'account',
    { log, entity: 'Account', scope: 'accounts:read', fields: [...KEYS, 'name', 'active'] },
    upserted('An account'),
  ),
  ...eventTypes(
    'site',
    { log, entity: 'Site', scope: 'accounts:read', fields: [...KEYS, 'name', 'accountId'] },
    upserted('A site'),
  ),
  ...eventTypes(
    'item',
    { log, entity: 'Item', scope: 'items:read', fields: [...KEYS, 'name', 'active', 'price'] },
    upserted('An item'),
  ),
  ...eventTypes(
    'stock',
    {
      log,
      entity: 'StockMovement',
      scope: 'items:read',
      fields: ['kind', 'itemId', 'warehouseId', 'colour', 'size', 'lot', 'quantity', 'reserved'],
    },
    { moved: ['Stock was moved or reserved. Quantities are in base units, and positive into stock.', isCreation] },
  ),
  ...eventTypes(
    'document',
    {
      log,
      entity: 'Document',
      scope: 'documents:read',
      fields: [...KEYS, 'kind', 'number', 'status', 'accountId', 'currency', 'net', 'vat', 'gross', 'payable'],
    },
    {
      issued: ['A document of any kind was issued.', becomes('status', 'ISSUED')],
      cancelled: ['An issued document was cancelled.', becomes('status', 'CANCELLED')],
    },
  ),
  ...eventTypes(
    'collection',
    {
      log,
      entity: 'Collection',
      scope: 'collections:read',
      fields: [...KEYS, 'number', 'accountId', 'method', 'status', 'amount'],
    },
    upserted('A payment or refund'),
  ),
]
