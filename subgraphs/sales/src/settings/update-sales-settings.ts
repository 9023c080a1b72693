import { parseInput, refuse } from '@fieldgraph/platform'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { BOOKS_LOCK } from '../database.ts'
import type { MutationUpdateSalesSettingsArgs } from '../generated/resolvers.ts'
import { currency } from '../money/decimal-input.ts'
import { DISCOUNT_METHODS, loadSettings, VAT_METHODS, type Settings } from './settings.ts'

const schema = z.object({
  input: z.object({ currency, vatMethod: z.enum(VAT_METHODS), discountMethod: z.enum(DISCOUNT_METHODS) }).partial(),
})

export function updateSalesSettings(
  { store, principal: { companyId } }: Context,
  args: MutationUpdateSalesSettingsArgs,
): Promise<{ settings: Settings }> {
  const { input } = parseInput(schema, args)
  return store.write(BOOKS_LOCK, async (tx, record) => {
    const before = await loadSettings(tx)
    const settings = { ...before, ...input }
    if (settings.currency !== before.currency && (await tx.series.findFirst())) {
      refuse(
        'CURRENCY_IN_USE',
        ['input', 'currency'],
        `The books are kept in ${before.currency}, and documents have been issued.`,
      )
    }
    await tx.salesSettings.upsert({ where: { companyId }, create: settings, update: settings })
    record('SalesSettings', { id: companyId, ...before }, { id: companyId, ...settings })
    return { settings }
  })
}
