import { rowOf } from '@fieldgraph/platform'
import type { RuleRow } from '@fieldgraph/rules'
import { loadStandings, type CreditStanding } from '../credit/standing.ts'
import type { Account, Item, Site, Tx } from '../database.ts'
import type { QueryRuleFactsArgs } from '../generated/resolvers.ts'

/** What rules read of the rows that their subject points to. */
export function accountRow(account: Account, { balance, openOrders, exposure }: CreditStanding): RuleRow {
  return {
    ...rowOf('account', { ...account, ...account.address, key: account.externalId, balance, openOrders, exposure }),
    ...rowOf('account.custom', account.customFields),
  }
}

export const siteRow = (site: Site): RuleRow => ({
  ...rowOf('site', { ...site.address, name: site.name, key: site.externalId }),
  ...rowOf('site.custom', site.customFields),
})

export const itemRow = (item: Item): RuleRow => ({
  ...rowOf('line.item', { ...item, code: item.externalId, isComposite: item.components.length > 0 }),
  ...rowOf('line.item.custom', item.customFields),
})

export async function loadAccountRow(tx: Tx, id: string | null): Promise<RuleRow> {
  const account = id === null ? null : await tx.account.findFirst({ where: { id } })
  return account ? accountRow(account, (await loadStandings(tx, [account.id]))[0]!) : {}
}

type Keyed = [key: string | null, row: RuleRow][]

export async function ruleFacts(tx: Tx, keys: QueryRuleFactsArgs): Promise<Record<keyof QueryRuleFactsArgs, Keyed>> {
  const among = (list: string[]) => ({ where: { externalId: { in: list } } })
  const accounts = keys.accounts.length > 0 ? await tx.account.findMany(among(keys.accounts)) : []
  const standings = new Map(
    (
      await loadStandings(
        tx,
        accounts.map(({ id }) => id),
      )
    ).map((each) => [each.accountId, each]),
  )
  const sites = keys.sites.length > 0 ? await tx.site.findMany(among(keys.sites)) : []
  const items = keys.items.length > 0 ? await tx.item.findMany(among(keys.items)) : []
  return {
    accounts: accounts.map((account) => [account.externalId, accountRow(account, standings.get(account.id)!)]),
    sites: sites.map((site) => [site.externalId, siteRow(site)]),
    items: items.map((item) => [item.externalId, itemRow(item)]),
  }
}
