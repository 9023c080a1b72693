import type { Decimal } from '../decimal.ts'

// A rule's amounts are strings, without VAT and in the company's currency. Its quantities are in base units.

export interface Tier {
  minQuantity: string
  percent: string
}

/** Exactly one is set. */
export interface Action {
  percentOff?: string
  amountOff?: string
  amountOffEach?: string
  fixedPrice?: string
  quantityTiers?: Tier[]
  mixTiers?: Tier[]
  valueTiers?: { minValue: string; percent: string }[]
  freeGoods?: { buy: string; get: number; itemId: string | null; repeats: boolean }
  gift?: { itemId: string; quantity: string }
  bundle?: { parts: { itemId: string; quantity: string }[]; price: string }
  expandComposites?: true
  surchargePercent?: string
  surchargeAmount?: string
}

export interface Rule {
  id: string
  name: string
  version: number
  priority: number
  stacking: 'BEST' | 'STACK' | 'ALONE'
  exclusiveGroup: string | null
  /** The document must have a tag of each list. */
  tags: string[][]
  /** A line must have one of these tags. Null selects every line. */
  goods: string[] | null
  validFrom: string | null
  validTo: string | null
  minQuantity: string | null
  minValue: string | null
  /** Conditions on the subject's `facts`, and on those of a line. */
  holds?(facts: unknown): boolean
  selects?(facts: unknown, lineFacts: unknown): boolean
  action: Action
  maxAmount: string | null
}

export interface SubjectLine {
  itemId: string | null
  tags: string[]
  /** In base units. */
  quantity: Decimal
  /** Unrounded, in the document's prices. */
  value: Decimal
  /** What one unit of those prices is, without VAT and in the company's currency. */
  worth: Decimal
  /** Orders lines that are otherwise alike, so that their order in the document never decides a cent. */
  sortKey: string
  facts?: unknown
}

export interface Subject {
  tags: string[]
  date: string
  decimals: number
  /** The company's, for messages. */
  currency: { code: string; decimals: number }
  lines: SubjectLine[]
  facts?: unknown
}

export interface Goods {
  name: string
  unit: string
  price: Decimal | null
}

/** What has to be looked up once the rules that may apply are known. */
export interface Standing {
  /** The items of the lines and of the rules' actions. */
  goods(itemId: string): Goods
  /** What is left of a rule's budget: null without one, and 0 once it or its uses are spent. */
  left(rule: Rule): Decimal | null
}

export interface Grant {
  rule: Rule
  percent: string | null
  /** In the document's prices. A surcharge is negative. */
  amount: Decimal
}

export interface Miss {
  rule: Rule
  itemId: string | null
  quantity: Decimal | null
  value: Decimal | null
  message: string
}

export interface Loss {
  rule: Rule
  /** Null where its uses or its budget are spent. */
  to: Rule | null
  /** Indexes of the lines. */
  lines: number[]
}

export interface PolicyOutcome {
  /** By line, in the order in which they were taken off. */
  grants: Grant[][]
  free: { rule: Rule; itemId: string; quantity: Decimal }[]
  expanded: { rule: Rule; line: number }[]
  missed: Miss[]
  lost: Loss[]
}

export interface RuleIndex {
  /** The rules whose tags and dates fit a document. */
  candidates(subject: Subject): Rule[]
}
