import type { Path } from '@fieldgraph/platform'
import type { Item, StockMovement } from '../database.ts'

/** A movement that is not yet booked. Quantities are positive into stock. */
export interface Movement extends Pick<
  StockMovement,
  'kind' | 'warehouseId' | 'colour' | 'size' | 'lot' | 'quantity' | 'reserved' | 'origin'
> {
  item: Item
  /** Of the line that causes it. */
  path: Path
}

type Place = { warehouseId: string; colour: string; size: string } & ({ itemId: string } | { item: Item })

/** Names one colour and size of an item in one warehouse. */
export const shelfOf = (place: Place): string =>
  JSON.stringify(['item' in place ? place.item.id : place.itemId, place.warehouseId, place.colour, place.size])

export const describe = ({ item, colour, size, lot }: Movement): string =>
  [item.name, colour, size, lot && `lot ${lot}`].filter(Boolean).join(', ')
