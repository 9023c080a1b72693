import {
  findByRefs,
  link,
  loadCustomFields,
  mergeCustomValues,
  userError,
  type Findable,
  type Identified,
  type Ref,
  type Report,
} from '@fieldgraph/platform'
import type { Account, Document, Tx } from '../database.ts'
import { checkDecimals } from '../money/amounts.ts'
import type { Settings } from '../settings/settings.ts'
import { deviceWarehouse } from '../stock/warehouses.ts'
import type { DocumentInput } from './document-input.ts'
import { inheritedFrom, type Draft } from './draft.ts'

/** Fills a blank draft from the input, else from the first document that it is made from, else from the account and the company. */
export async function resolveHeader(
  tx: Tx,
  input: DocumentInput,
  { blank, source, settings }: { blank: Draft; source: Document | undefined; settings: Settings },
  report: Report,
): Promise<{ header: Draft; account: Account | undefined }> {
  const named = async <Row extends Identified>(
    table: Findable<Row>,
    name: string,
    target: Ref | null | undefined,
  ): Promise<Row | undefined> => link(await findByRefs(table, target ? [target] : []), target, name, report, name)
  const fault = (code: string, name: string, message: string): void => report(userError(code, [name], message))
  const site = await named(tx.site, 'site', input.site)
  const accountId = site?.accountId ?? source?.accountId
  const account = await named(tx.account, 'account', input.account ?? (accountId ? { id: accountId } : undefined))
  if (site && account && site.accountId !== account.id)
    fault('WRONG_ACCOUNT', 'site', `${site.name} is no site of ${account.name}.`)
  const ownType = await named(tx.documentType, 'type', input.type)
  const kind = input.kind ?? ownType?.kind ?? 'INVOICE'
  if (ownType && ownType.kind !== kind)
    fault('INVALID_VALUE', 'kind', `kind must be ${ownType.kind}, that of the type ${ownType.name}.`)
  const series = await named(tx.series, 'series', input.series)
  if (series?.kind && series.kind !== kind)
    fault('WRONG_SERIES', 'series', `The series is for the kind ${series.kind}.`)
  else if (series?.device && series.device !== input.device)
    fault('WRONG_SERIES', 'series', `The series belongs to the device ${series.device}.`)

  const { currency, vatMethod, discountMethod } = settings
  const base: Draft = {
    ...blank,
    currency,
    vatMethod,
    discountMethod,
    paymentMethod: account?.paymentMethod ?? 'ON_ACCOUNT',
    ...(source && inheritedFrom(source)),
  }
  const given = <Name extends keyof Draft & keyof DocumentInput>(name: Name): Draft[Name] =>
    (input[name] ?? base[name]) as Draft[Name]
  const header: Draft = {
    ...base,
    kind,
    typeId: (ownType ?? (await tx.documentType.findFirst({ where: { externalId: kind } })))?.id ?? null,
    seriesId: series?.id ?? null,
    accountId: account?.id ?? null,
    siteId: site?.id ?? base.siteId,
    warehouseId:
      (await named(tx.warehouse, 'warehouse', input.warehouse ?? (base.warehouseId ? null : deviceWarehouse(tx))))
        ?.id ?? base.warehouseId,
    date: input.date ? new Date(input.date) : null,
    device: given('device'),
    paymentMethod: given('paymentMethod'),
    reference: given('reference'),
    note: given('note'),
    requiresSignature: given('requiresSignature'),
    vatExemptionReason: given('vatExemptionReason'),
    currency: given('currency'),
    exchangeRate: given('exchangeRate'),
    pricesIncludeVat: given('pricesIncludeVat'),
    vatMethod: given('vatMethod'),
    discountMethod: given('discountMethod'),
    allocatedDiscount: input.allocatedDiscount,
    prepaid: input.prepaid,
    rounding: input.rounding,
    customFields: mergeCustomValues(
      await loadCustomFields(tx, 'DOCUMENT'),
      source?.customFields,
      input.customFields,
      report,
    ),
  }
  if (header.currency === currency) {
    if (header.exchangeRate && !header.exchangeRate.eq(1))
      fault('OUT_OF_RANGE', 'exchangeRate', `exchangeRate must be 1, because ${currency} is the company's currency.`)
    header.exchangeRate = null
  }
  for (const name of ['allocatedDiscount', 'prepaid', 'rounding'] as const)
    checkDecimals(input[name], name, header.currency, report)
  return { header, account }
}
