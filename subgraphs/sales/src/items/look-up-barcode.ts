import { field, parseArguments } from '@fieldgraph/platform'
import { Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import type { Item, Tx } from '../database.ts'
import type { QueryLookUpBarcodeArgs } from '../generated/resolvers.ts'
import { loadSettings, type Settings } from '../settings/settings.ts'

type Method = Settings['barcodeOrder'][number]

export interface Scan {
  item: Item
  colour?: string | null
  size?: string | null
  unit?: string | null
  quantity?: Decimal
}

async function byFormula(tx: Tx, barcode: string, { barcodeFormula: formula }: Settings): Promise<Scan | null> {
  if (!formula || !barcode.startsWith(formula.prefix ?? '')) return null
  const spans = [formula.item, formula.colour, formula.size, formula.quantity, formula.decimals]
  if (spans.some((span) => span && span.start + span.length - 1 > barcode.length)) return null
  const [code, colour, size, whole, decimals] = spans.map(
    (span) => span && barcode.slice(span.start - 1, span.start - 1 + span.length).trim(),
  )
  const item = await tx.item.findFirst({ where: { externalId: code! } })
  const digits = (whole ?? decimals) === null ? undefined : `${whole ?? '0'}.${decimals ?? '0'}`
  if (!item || (digits && !/^\d+\.\d+$/.test(digits))) return null
  // An item without colours or sizes has filler in their place.
  const [ownColour, ownSize] = [item.colours.length > 0 ? colour : null, item.sizes.length > 0 ? size : null]
  if ((ownColour != null && !item.colours.includes(ownColour)) || (ownSize != null && !item.sizes.includes(ownSize)))
    return null
  return { item, colour: ownColour, size: ownSize, quantity: digits ? new Decimal(digits) : undefined }
}

const plain = (item: Item | null): Scan | null => item && { item }

const METHODS: Record<Method, (tx: Tx, barcode: string, settings: Settings) => Promise<Scan | null>> = {
  ITEM_CODE: async (tx, externalId) => plain(await tx.item.findFirst({ where: { externalId } })),
  BARCODE: async (tx, barcode) => plain(await tx.item.findFirst({ where: { barcode } })),
  async EXTRA_CODES(tx, code) {
    const entry = await tx.itemCode.findFirst({ where: { code } })
    const item = entry && (await tx.item.findFirst({ where: { id: entry.itemId } }))
    return item && { item, ...item.codes.find((each) => each.code === code) }
  },
  FORMULA: byFormula,
}

export function lookUpBarcode(
  { store }: Context,
  args: QueryLookUpBarcodeArgs,
): Promise<(Scan & { method: Method }) | null> {
  const { barcode } = parseArguments(z.object({ barcode: field.label() }), args)
  return store.read(async (tx) => {
    const settings = await loadSettings(tx)
    for (const method of settings.barcodeOrder) {
      const scan = await METHODS[method](tx, barcode, settings)
      if (scan) return { ...scan, unit: scan.unit ?? scan.item.unit, method }
    }
    return null
  })
}
