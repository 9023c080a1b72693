import { findByRef, type PushTarget, type Ref } from '@fieldgraph/platform'
import type { Tx } from '../database.ts'
import { documentsAsInput } from '../documents/as-input.ts'
import { sitesAsInput } from '../transfers/sites.ts'

const named = ({ id, externalId }: Record<string, unknown>): Ref => ({ id, externalId }) as Ref
const keys = ['id', 'externalId']

export const SALES_OPERATIONS: PushTarget<Tx>['operations'] = {
  upsertAccounts: {
    argument: 'accounts',
    keys,
    async current(tx, input) {
      const account = await findByRef(tx.account, named(input))
      return account && { ...account, salesperson: account.salespersonId && { id: account.salespersonId } }
    },
  },
  upsertSites: {
    argument: 'sites',
    keys,
    async current(tx, input) {
      const site = await findByRef(tx.site, named(input))
      return site && (await sitesAsInput(tx, [site]))[0]
    },
  },
  saveDocument: {
    argument: 'input',
    keys,
    isWhole: true,
    async current(tx, input) {
      const document = await findByRef(tx.document, named(input))
      return document && (await documentsAsInput(tx, [document]))[0]
    },
  },
  bookOfflineDocument: 'BOOKED',
  bookOfflinePayment: 'BOOKED',
  ...Object.fromEntries(
    [
      'issueDocument',
      'convertDocuments',
      'cancelDocument',
      'deleteDrafts',
      'signDocument',
      'mailDocument',
      'attachFile',
      'collectPayment',
      'transferStock',
      'countStock',
      'useStock',
      'writeOffStock',
    ].map((name) => [name, 'PLAIN']),
  ),
}
