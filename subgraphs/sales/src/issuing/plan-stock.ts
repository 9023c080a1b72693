import { groupBy, isoDate, userError, type Report } from '@fieldgraph/platform'
import { Decimal, ZERO } from '@fieldgraph/pricing'
import type { Component, DocumentType, Item, LineStock, Tx } from '../database.ts'
import type { Draft, Line } from '../documents/draft.ts'
import { EFFECTS } from '../documents/kinds.ts'
import type { Progress } from '../documents/progress.ts'
import { checkVariant } from '../items/units.ts'
import { shelfOf, type Movement } from '../stock/movement.ts'
import { pickLots } from '../stock/pick-lots.ts'

export async function loadItems(tx: Tx, ids: string[]): Promise<Map<string, Item>> {
  const rows = ids.length > 0 ? await tx.item.findMany({ where: { id: { in: [...new Set(ids)] } } }) : []
  return new Map(rows.map((item) => [item.id, item]))
}

const partsOf = (item: Item): Component[] =>
  item.components.length > 0 ? item.components : [{ itemId: item.id, quantity: '1' }]

function stockOf(
  line: Line,
  draft: Draft,
  { movesStock }: DocumentType,
  earlier: LineStock | null | undefined,
  parts: Component[],
): LineStock | null {
  const effect = movesStock ? EFFECTS[draft.kind].stock : undefined
  if (draft.cancelsId) return earlier ?? null
  if (earlier?.effect === 'OUT' || earlier?.effect === 'DONE') {
    return draft.kind !== 'CREDIT_NOTE' ? { ...earlier, effect: 'DONE' } : effect ? { ...earlier, effect } : null
  }
  // Goods that never left cannot come back, and an order to take goods back reserves nothing.
  const isVoid = (effect === 'IN' && earlier === null) || (effect === 'RESERVE' && line.quantity.lte(0))
  if (!effect || isVoid || parts.length === 0 || line.grantedBy?.isComponent) return null
  return { effect, parts, origin: effect === 'OUT' ? `${draft.id} ${line.position}` : null }
}

const MOVES: Record<'RESERVE' | 'OUT' | 'IN', (amount: Decimal) => Pick<Movement, 'kind' | 'quantity' | 'reserved'>> = {
  RESERVE: (amount: Decimal) => ({ kind: 'RESERVATION', quantity: ZERO, reserved: amount }),
  OUT: (amount: Decimal) => ({ kind: 'SALE', quantity: amount.negated(), reserved: ZERO }),
  IN: (amount: Decimal) => ({ kind: 'RETURN', quantity: amount, reserved: ZERO }),
}

function movementsOf(
  line: Line,
  { effect, parts, origin }: LineStock,
  warehouseId: string,
  items: Map<string, Item>,
): Movement[] {
  if (effect === 'DONE') return []
  const cells = line.breakdown.length > 0 ? line.breakdown : [{ colour: null, size: null, quantity: line.quantity }]
  return parts.flatMap((part) => {
    const item = items.get(part.itemId)!
    return item.tracksStock
      ? cells.map(({ colour, size, quantity }) => ({
          ...MOVES[effect](new Decimal(quantity).times(line.unitFactor).times(part.quantity)),
          item,
          warehouseId,
          origin,
          colour: colour ?? '',
          size: size ?? '',
          lot: effect !== 'RESERVE' && item.tracksLots && item.id === line.itemId ? (line.lot ?? '') : '',
          path: ['lines', line.position - 1],
        }))
      : []
  })
}

export interface StockPlan {
  lines: Line[]
  warehouseId: string | null
  movements: Movement[]
}

/** Works out what issuing does to stock: the draft's own movements, and the end of the reservations that it takes over. */
export async function planStock(
  tx: Tx,
  draft: Draft,
  { type, sources, warehouse }: { type: DocumentType; sources: Map<string, Progress>; warehouse(): Promise<string> },
  report: Report,
): Promise<StockPlan> {
  // Reopening begins afresh, although it takes its terms from a cancellation.
  const sourceOf = (line: Line): Progress | undefined =>
    [sources.get(line.sourceDocumentId ?? '')].find((each) => !each?.document.cancelsId)
  const earlierOf = (line: Line): LineStock | null | undefined =>
    sourceOf(line)?.lines[line.sourcePosition! - 1]!.line.stock
  const named = await loadItems(
    tx,
    draft.lines.flatMap(({ itemId }) => itemId ?? []),
  )
  const partIds = [
    ...[...named.values()].flatMap(partsOf),
    ...draft.lines.flatMap((line) => earlierOf(line)?.parts ?? []),
  ].map(({ itemId }) => itemId)
  const items = new Map([
    ...named,
    ...(await loadItems(
      tx,
      partIds.filter((id) => !named.has(id)),
    )),
  ])

  const lines = draft.lines.map((line) => {
    const item = items.get(line.itemId ?? '')
    const stock = stockOf(
      line,
      draft,
      type,
      earlierOf(line),
      item ? partsOf(item).filter(({ itemId }) => items.get(itemId)!.tracksStock) : [],
    )
    if (stock && stock.effect !== 'DONE' && line.breakdown.length === 0 && !line.quantity.isZero()) {
      checkVariant(item!, {}, ({ path: [name] }) =>
        report(
          userError(
            'REQUIRED',
            ['lines', line.position - 1, 'breakdown'],
            `breakdown is required, because ${item!.name} is stocked by ${name}.`,
          ),
        ),
      )
    }
    return { ...line, stock }
  })
  const warehouseId = draft.warehouseId ?? (lines.some(({ stock }) => stock) ? await warehouse() : null)
  const movements = lines.flatMap((line) => {
    const earlier = earlierOf(line)
    const released =
      earlier?.effect === 'RESERVE' && !draft.cancelsId
        ? movementsOf(line, earlier, sourceOf(line)!.document.warehouseId!, items)
        : []
    return [
      ...(line.stock ? movementsOf(line, line.stock, warehouseId!, items) : []),
      ...released.map((each) => ({ ...each, reserved: each.reserved.negated() })),
    ]
  })
  return { lines, warehouseId, movements: await pickLots(tx, movements, isoDate(draft.date!), report) }
}

/** Undoes all that some documents have done to stock, lot by lot. */
export async function reverseMovements(tx: Tx, documentIds: string[]): Promise<Movement[]> {
  const booked = await tx.stockMovement.findMany({ where: { documentId: { in: documentIds } }, orderBy: { id: 'asc' } })
  const items = await loadItems(
    tx,
    booked.map(({ itemId }) => itemId),
  )
  return [...groupBy(booked, (each) => `${shelfOf(each)} ${each.lot} ${each.origin} ${each.kind}`).values()].map(
    (group) => {
      const { kind, itemId, warehouseId, colour, size, lot, origin } = group[0]!
      const undo = (column: 'quantity' | 'reserved'): Decimal =>
        group.reduce((total, each) => total.minus(each[column]), ZERO)
      return {
        kind,
        item: items.get(itemId)!,
        warehouseId,
        colour,
        size,
        lot,
        origin,
        quantity: undo('quantity'),
        reserved: undo('reserved'),
        path: [],
      }
    },
  )
}
