import { bundle } from './actions/bundle.ts'
import { amountOff, amountOffEach, fixedPrice, percentCuts } from './actions/discounts.ts'
import { freeGoods } from './actions/free-goods.ts'
import { mixTiers, quantityTiers, valueTiers } from './actions/tiers.ts'
import { fixed } from './fixed.ts'
import type { Offer, Row, Scene } from './offer.ts'
import type { Action } from './policy.ts'

/** Marks the lines that have components. */
export const COMPOSITE_TAG = 'composite'

type Actions = { [Name in keyof Action]-?: (rows: Row[], terms: NonNullable<Action[Name]>, scene: Scene) => Offer }

/** In the order in which rules of one priority apply: prices, then percentages, amounts, surcharges and goods. */
const ACTIONS: Actions = {
  fixedPrice,
  bundle,
  percentOff: (rows, percent) => ({ cuts: percentCuts(rows, percent) }),
  quantityTiers,
  mixTiers,
  valueTiers,
  amountOffEach,
  amountOff: (rows, amount, scene) => amountOff(rows, fixed(amount), scene),
  surchargePercent: (rows, percent) => ({ cuts: percentCuts(rows, `-${percent}`) }),
  surchargeAmount: (rows, amount, scene) => amountOff(rows, -fixed(amount), scene),
  freeGoods,
  gift: (_, { itemId, quantity }) => ({ free: [{ itemId, quantity: fixed(quantity) }] }),
  expandComposites: (rows) => ({ expands: rows.filter(({ line }) => line.tags.includes(COMPOSITE_TAG)) }),
}

const NAMES = Object.keys(ACTIONS) as (keyof Action)[]

export const phaseOf = (action: Action): number => NAMES.findIndex((name) => action[name] !== undefined)

export function makeOffer(rows: Row[], scene: Scene): Offer {
  const { action } = scene.rule
  const name = NAMES[phaseOf(action)]!
  return (ACTIONS[name] as (rows: Row[], terms: unknown, scene: Scene) => Offer)(rows, action[name], scene)
}
