// What Prisma cannot know of the tables: the shapes of JSON columns, which hold decimals as strings, and the codes.
import type { CustomField as Definition, CustomValues } from '@fieldgraph/platform'
import type { Action, DiscountMethod, Rule, VatMethod } from '@fieldgraph/pricing'
import type * as Model from './generated/prisma/client.ts'

export type {
  CreditApproval,
  LedgerEntry,
  Lot,
  OpeningBalance,
  OpenItem,
  Price,
  PriceList,
  StockLevel,
} from './generated/prisma/client.ts'

type With<Row, Columns> = Omit<Row, keyof Columns> & Columns
type Custom = { customFields: CustomValues }
type Text = string | null

export type Kind = 'QUOTATION' | 'ORDER' | 'DELIVERY_NOTE' | 'INVOICE' | 'CREDIT_NOTE' | 'GIFT'
export type PaymentMethod = 'ON_ACCOUNT' | 'CASH' | 'CHEQUE' | 'TRANSFER'
export type StockCheck = 'NONE' | 'ON_HAND' | 'UNRESERVED' | 'STRICT'
export type Address = { street: Text; postalCode: Text; city: Text; country: Text }
export type Contact = { name: string; role: Text; email: Text; phone: Text }
export type Party = { name: Text; taxNumber: Text; address: Address | null; email: Text; phone: Text }
export type Seller = Party & { registrationNumber: Text; iban: Text }
export type Buyer = Party & { key: string; site: { name: string; address: Address | null } | null }

export type Account = With<
  Model.Account,
  Custom & { address: Address | null; contacts: Contact[]; paymentMethod: PaymentMethod }
>
export type Site = With<Model.Site, Custom & { address: Address | null; contacts: Contact[] }>

/** `count` of this unit are `equals` base units. */
export type Unit = { name: string; count: string; equals: string }
export type ItemCode = { code: string; colour: Text; size: Text; unit: Text }
export type Component = { itemId: string; quantity: string }
export type Item = With<Model.Item, Custom & { units: Unit[]; codes: ItemCode[]; components: Component[] }>

export type Warehouse = With<Model.Warehouse, { kind: 'DEPOT' | 'VAN'; stockCheck: StockCheck | null }>
export type CustomField = With<
  Model.CustomField,
  Pick<Definition, 'type'> & { owner: CustomOwner | 'TASK' | 'TASK_LINE' | 'SETTING' }
>
export type CustomOwner = 'ACCOUNT' | 'SITE' | 'ITEM' | 'DOCUMENT' | 'DOCUMENT_LINE'
export type Series = With<Model.Series, { kind: Kind | 'RECEIPT' | null }>
export type DocumentType = With<Model.DocumentType, { kind: Kind; autoApplyPolicy: 'NEVER' | 'ALWAYS' | 'BY_SITE' }>

export type Adjustment = {
  amount: string
  reason: Text
  vatCategory: string
  vatRate: string
  net: string
  isCarried: boolean
}
/** Lists go by the source's own. */
export type Source = { documentId: string; allowances: string[]; charges: string[]; prepaid: string; rounding: string }
export type RuleMark = { ruleId: string; ruleVersion: number; ruleName: string }
export type PolicyDiscount = RuleMark & { percent: Text; amount: string }
export type MissedRule = RuleMark & { itemId: Text; quantity: Text; value: Text; message: string }
export type PolicyResult = {
  declined: string[]
  applied: (RuleMark & { amount: string; positions: number[] })[]
  missed: MissedRule[]
  lost: (RuleMark & { toRuleId: Text; toRuleName: Text; positions: number[]; message: string })[]
}

export type Document = With<
  Model.Document,
  Custom & {
    kind: Kind
    status: 'DRAFT' | 'ISSUED' | 'CANCELLED'
    buyer: Buyer | null
    seller: Seller | null
    paymentMethod: PaymentMethod
    vatMethod: VatMethod
    discountMethod: DiscountMethod
    allowances: Adjustment[]
    charges: Adjustment[]
    sources: Source[]
    policy: PolicyResult | null
    vatBreakdown: { category: string; rate: string; base: string; amount: string }[]
  }
>

export type Cell = { colour: Text; size: Text; quantity: string }
/** `DONE`: an earlier document took the goods out. The parts are for one base unit. */
export type LineStock = { effect: 'RESERVE' | 'OUT' | 'IN' | 'DONE'; parts: Component[]; origin: Text }
export type DocumentLine = With<
  Model.DocumentLine,
  Custom & {
    breakdown: Cell[]
    discountMethod: DiscountMethod
    policyDiscounts: PolicyDiscount[]
    grantedBy: (RuleMark & { isComponent: boolean }) | null
    stock: LineStock | null
  }
>

export type Collection = With<
  Model.Collection,
  { method: 'CASH' | 'CHEQUE' | 'TRANSFER'; status: 'RECEIVED' | 'PENDING' | 'BOUNCED' | 'CANCELLED' }
>
/** A collection that is not yet booked. */
export type Receipt = Pick<Collection, 'accountId' | 'date' | 'method' | 'amount'> & Partial<Collection>

export type MovementKind =
  'RECEIPT' | 'LOADING' | 'UNLOADING' | 'TRANSFER' | 'COUNT' | 'DAMAGE' | 'USAGE' | 'SALE' | 'RETURN' | 'RESERVATION'
export type StockMovement = With<Model.StockMovement, { kind: MovementKind }>

/** An item is selected where any list has it. */
export type Goods = { itemIds: string[] | null } & Record<
  'families' | 'groups' | 'categories' | 'subcategories',
  string[] | null
>
export type FieldCondition = {
  owner: CustomOwner
  name: string
  equals: CustomValues[string] | null
  min: Text
  max: Text
}
/** Null stands for any. */
export type Conditions = Goods &
  Record<'accountIds' | 'siteIds' | 'pricingGroups' | 'priceZones' | 'documentTypeIds', string[] | null> &
  Record<'validFrom' | 'validTo' | 'minQuantity' | 'minValue' | 'expression' | 'lineExpression', Text> & {
    documentKinds: Kind[] | null
    paymentMethods: PaymentMethod[] | null
    customFields: FieldCondition[] | null
  }
export type FreeGoods = NonNullable<Action['freeGoods']>
export type PolicyRule = With<Model.PolicyRule, { conditions: Conditions; action: Action; stacking: Rule['stacking'] }>
export type ProgrammeTier = { target: string; amount: Text; percent: Text; giftQuantity: number | null }
export type Programme = With<
  Model.Programme,
  { goods: Goods | null; measure: 'VALUE' | 'QUANTITY'; tiers: ProgrammeTier[] }
>

export type ReportFilter = {
  field: string
  operator: 'EQUALS' | 'NOT_EQUALS' | 'AT_LEAST' | 'AT_MOST' | 'CONTAINS'
  value: Text
  parameter: Text
}
export type SavedReport = With<
  Model.SavedReport,
  { filters: ReportFilter[]; parameters: { name: string; required: boolean; defaultValue: Text }[] }
>

export interface Rows {
  account: Account
  site: Site
  item: Item
  warehouse: Warehouse
  customField: CustomField
  series: Series
  documentType: DocumentType
  document: Document
  documentLine: DocumentLine
  collection: Collection
  stockMovement: StockMovement
  policyRule: PolicyRule
  programme: Programme
  savedReport: SavedReport
}
