import { isDeepStrictEqual } from 'node:util'
import { beyondView, parseInput, refuse, saveLayer } from '@fieldgraph/platform'
import { z } from 'zod'
import { readTaxNumber } from '../accounts/tax-number.ts'
import type { Context } from '../context.ts'
import { BOOKS_LOCK } from '../database.ts'
import type { MutationUpdateSalesSettingsArgs } from '../generated/resolvers.ts'
import { indexAllWords } from '../search/word-index.ts'
import { loadSettings, settingsSchema, type Settings } from './settings.ts'

const schema = z.object({ input: settingsSchema.partial() })

export function updateSalesSettings(
  { store, principal: { companyId } }: Context,
  args: MutationUpdateSalesSettingsArgs,
): Promise<{ settings: Settings }> {
  const { input } = parseInput(schema, args)
  if (input.seller?.taxNumber) {
    const read = readTaxNumber(input.seller.taxNumber, input.seller.address?.country)
    if (read.fault !== undefined) refuse('INVALID_TAX_NUMBER', ['input', 'seller', 'taxNumber'], read.fault)
    input.seller.taxNumber = read.number
  }
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const before = await loadSettings(tx, 'company')
    const settings = { ...before, ...input }
    if (
      settings.currency !== before.currency &&
      ((await tx.series.findFirst({ where: { isUsed: true } })) ?? (await tx.openingBalance.findFirst()))
    ) {
      refuse('CURRENCY_IN_USE', ['input', 'currency'], `The books are kept in ${before.currency}, and have entries.`)
    }
    const given = Object.entries(input).map(([name, value]): [string, unknown] => [
      `sales.${name}`,
      Reflect.get(args.input, name) === null ? undefined : value,
    ])
    await saveLayer(tx, companyId, given)
    if (!isDeepStrictEqual(settings.searchMappings, before.searchMappings))
      await beyondView(tx, () => indexAllWords(tx))
    record('SalesSettings', { id: companyId, ...before }, { id: companyId, ...settings })
    return { settings }
  })
}
