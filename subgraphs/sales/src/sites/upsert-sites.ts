import {
  customPatch,
  field,
  findByRefs,
  link,
  loadCustomFields,
  mergeCustomValues,
  ref,
  upsertKeys,
  userError,
  type Merge,
  type Upserted,
} from '@fieldgraph/platform'
import { z } from 'zod'
import { address, contacts } from '../accounts/party-input.ts'
import type { Context } from '../context.ts'
import type { Site, Tx } from '../database.ts'
import type { MutationUpsertSitesArgs } from '../generated/resolvers.ts'
import { indexWords } from '../search/word-index.ts'
import { upsertRows } from '../write.ts'

const patch = z
  .object({
    ...upsertKeys,
    account: ref,
    name: field.label(),
    address: address.nullable(),
    geocode: field.geocode.nullable(),
    contacts,
    autoApplyPolicy: field.withDefault(z.boolean(), false),
    customFields: customPatch,
  })
  .partial()

type Patch = z.output<typeof patch>

async function prepare(tx: Tx, patches: Patch[]): Promise<Merge<Site, Patch>> {
  const fields = await loadCustomFields(tx, 'SITE')
  const findAccount = await findByRefs(
    tx.account,
    patches.flatMap(({ account }) => account ?? []),
  )
  return (stored, { account, geocode, customFields, ...changes }, { before, report }) => {
    const accountId = link(findAccount, account, 'account', report, 'account')?.id ?? stored.accountId
    if (before && accountId !== before.accountId)
      report(userError('IMMUTABLE', ['account'], 'A site stays with its account.'))
    return {
      ...stored,
      ...changes,
      accountId,
      ...(geocode !== undefined && (geocode ?? { latitude: null, longitude: null })),
      customFields: mergeCustomValues(fields, before?.customFields, customFields, report),
    }
  }
}

export function upsertSites(context: Context, args: MutationUpsertSitesArgs): Promise<Upserted<Site>> {
  return upsertRows<Site, Patch>(context, args, (tx) => ({
    entity: 'Site',
    noun: 'site',
    argument: 'sites',
    table: tx.site,
    patch,
    requiredWhenNew: ['account', 'name'],
    blank: (entity) => ({
      ...entity,
      accountId: '',
      name: '',
      address: null,
      latitude: null,
      longitude: null,
      contacts: [],
      autoApplyPolicy: false,
      customFields: {},
    }),
    prepare: (patches) => prepare(tx, patches),
    derive: (rows) => indexWords(tx, 'site', rows),
  }))
}
