import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Account as AccountModel, Collection as CollectionModel, CreditApproval as CreditApprovalModel, CustomField as CustomFieldModel, Document as DocumentModel, DocumentType as DocumentTypeModel, FreeGoods as FreeGoodsModel, Goods as GoodsModel, Item as ItemModel, Component as ComponentModel, MissedRule as MissedRuleModel, Conditions as ConditionsModel, PolicyResult as PolicyResultModel, PolicyRule as PolicyRuleModel, Price as PriceModel, PriceList as PriceListModel, Programme as ProgrammeModel, SavedReport as SavedReportModel, Series as SeriesModel, StockMovement as StockMovementModel, Warehouse as WarehouseModel } from '../database.ts';
import type { Page as PageModel } from '@fieldgraph/platform';
import type { AccountLedger as AccountLedgerModel, LedgerLine as LedgerLineModel } from '../reports/account-ledger.ts';
import type { Ageing as AgeingModel, AgeingRow as AgeingRowModel } from '../reports/ageing.ts';
import type { Availability as AvailabilityModel } from '../reports/stock-availability.ts';
import type { Match as MatchModel, OpenEntry as OpenEntryModel } from '../collections/find-collections.ts';
import type { ShownLine as ShownLineModel, ShownTotals as ShownTotalsModel } from '../documents/present.ts';
import type { ItemSale as ItemSaleModel } from '../reports/sales.ts';
import type { Achievement as AchievementModel } from '../programmes/achievements.ts';
import type { SettledStock as SettledStockModel, VanSettlement as VanSettlementModel } from '../reports/van-settlement.ts';
import type { FoundSite as FoundSiteModel } from '../sites/find-sites.ts';
import type { Context } from '../context.ts';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Date: { input: unknown; output: Date | string; }
  DateTime: { input: unknown; output: Date | string; }
  Decimal: { input: unknown; output: string | { toFixed(): string }; }
  JSON: { input: unknown; output: unknown; }
  LocalTime: { input: unknown; output: string; }
  _FieldSet: { input: string; output: string; }
};

export type Account = {
  __typename?: 'Account';
  active: Scalars['Boolean']['output'];
  address?: Maybe<Address>;
  balance?: Maybe<Scalars['Decimal']['output']>;
  contacts: Array<Contact>;
  createdAt: Scalars['DateTime']['output'];
  credit?: Maybe<CreditStatus>;
  creditLimit?: Maybe<Scalars['Decimal']['output']>;
  customFields: Scalars['JSON']['output'];
  discountPercent: Scalars['Decimal']['output'];
  email?: Maybe<Scalars['String']['output']>;
  externalId: Scalars['String']['output'];
  files: Array<File>;
  id: Scalars['ID']['output'];
  maxOverdueDays?: Maybe<Scalars['Int']['output']>;
  name: Scalars['String']['output'];
  paymentDays: Scalars['Int']['output'];
  paymentMethod: PaymentMethod;
  phone?: Maybe<Scalars['String']['output']>;
  priceZone?: Maybe<Scalars['String']['output']>;
  pricingGroup?: Maybe<Scalars['String']['output']>;
  salespersonId?: Maybe<Scalars['ID']['output']>;
  sites: Array<Site>;
  taxNumber?: Maybe<Scalars['String']['output']>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type AccountConnection = {
  __typename?: 'AccountConnection';
  nodes: Array<Account>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AccountFilter = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  customFields?: InputMaybe<Array<CustomFieldCondition>>;
  priceZone?: InputMaybe<Scalars['String']['input']>;
  pricingGroup?: InputMaybe<Scalars['String']['input']>;
  salespersonId?: InputMaybe<Scalars['ID']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type AccountInput = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  address?: InputMaybe<AddressInput>;
  contacts?: InputMaybe<Array<ContactInput>>;
  creditLimit?: InputMaybe<Scalars['Decimal']['input']>;
  customFields?: InputMaybe<Scalars['JSON']['input']>;
  discountPercent?: InputMaybe<Scalars['Decimal']['input']>;
  email?: InputMaybe<Scalars['String']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  maxOverdueDays?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  paymentDays?: InputMaybe<Scalars['Int']['input']>;
  paymentMethod?: InputMaybe<PaymentMethod>;
  phone?: InputMaybe<Scalars['String']['input']>;
  priceZone?: InputMaybe<Scalars['String']['input']>;
  pricingGroup?: InputMaybe<Scalars['String']['input']>;
  salesperson?: InputMaybe<Ref>;
  taxNumber?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type AccountLedger = {
  __typename?: 'AccountLedger';
  account?: Maybe<Account>;
  closingBalance: Scalars['Decimal']['output'];
  currency: Scalars['String']['output'];
  entries: LedgerEntryConnection;
  openingBalance: Scalars['Decimal']['output'];
};

export type AccountSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type Address = {
  __typename?: 'Address';
  city?: Maybe<Scalars['String']['output']>;
  country?: Maybe<Scalars['String']['output']>;
  postalCode?: Maybe<Scalars['String']['output']>;
  street?: Maybe<Scalars['String']['output']>;
};

export type AddressInput = {
  city?: InputMaybe<Scalars['String']['input']>;
  country?: InputMaybe<Scalars['String']['input']>;
  postalCode?: InputMaybe<Scalars['String']['input']>;
  street?: InputMaybe<Scalars['String']['input']>;
};

export type Adjustment = {
  __typename?: 'Adjustment';
  amount: Scalars['Decimal']['output'];
  isCarried: Scalars['Boolean']['output'];
  reason?: Maybe<Scalars['String']['output']>;
  vatCategory: Scalars['String']['output'];
  vatRate: Scalars['Decimal']['output'];
};

export type AdjustmentInput = {
  amount: Scalars['Decimal']['input'];
  reason?: InputMaybe<Scalars['String']['input']>;
  vatCategory?: InputMaybe<Scalars['String']['input']>;
  vatRate?: InputMaybe<Scalars['Decimal']['input']>;
};

export type Ageing = {
  __typename?: 'Ageing';
  accounts: AgeingRowConnection;
  asOf: Scalars['Date']['output'];
  balance: Scalars['Decimal']['output'];
  buckets: Array<AgeingBucket>;
  currency: Scalars['String']['output'];
};

export type AgeingBucket = {
  __typename?: 'AgeingBucket';
  amount: Scalars['Decimal']['output'];
  fromDays?: Maybe<Scalars['Int']['output']>;
  label: Scalars['String']['output'];
  toDays?: Maybe<Scalars['Int']['output']>;
};

export type AgeingRow = {
  __typename?: 'AgeingRow';
  account?: Maybe<Account>;
  amounts: Array<Scalars['Decimal']['output']>;
  balance: Scalars['Decimal']['output'];
};

export type AgeingRowConnection = {
  __typename?: 'AgeingRowConnection';
  nodes: Array<AgeingRow>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AppliedRule = {
  __typename?: 'AppliedRule';
  amount: Scalars['Decimal']['output'];
  positions: Array<Scalars['Int']['output']>;
  ruleId: Scalars['ID']['output'];
  ruleName: Scalars['String']['output'];
  ruleVersion: Scalars['Int']['output'];
};

export type ApproveCreditInput = {
  account: Ref;
  amount: Scalars['Decimal']['input'];
  document?: InputMaybe<Ref>;
  hours?: InputMaybe<Scalars['Float']['input']>;
  note?: InputMaybe<Scalars['String']['input']>;
};

export type AssignedValue = {
  __typename?: 'AssignedValue';
  field: Scalars['String']['output'];
  line?: Maybe<Scalars['Int']['output']>;
  value?: Maybe<Scalars['JSON']['output']>;
};

export type AutoApplyPolicy =
  | 'ALWAYS'
  | 'BY_SITE'
  | 'NEVER';

export type Availability = {
  __typename?: 'Availability';
  available: Scalars['Decimal']['output'];
  colour?: Maybe<Scalars['String']['output']>;
  item?: Maybe<Item>;
  lots: Array<LotQuantity>;
  onHand: Scalars['Decimal']['output'];
  reserved: Scalars['Decimal']['output'];
  size?: Maybe<Scalars['String']['output']>;
  warehouse?: Maybe<Warehouse>;
};

export type AvailabilityConnection = {
  __typename?: 'AvailabilityConnection';
  nodes: Array<Availability>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AvailabilityFilter = {
  colour?: InputMaybe<Scalars['String']['input']>;
  item?: InputMaybe<Ref>;
  lot?: InputMaybe<Scalars['String']['input']>;
  size?: InputMaybe<Scalars['String']['input']>;
  warehouse?: InputMaybe<Ref>;
};

export type BarcodeFormula = {
  __typename?: 'BarcodeFormula';
  colour?: Maybe<BarcodeSpan>;
  decimals?: Maybe<BarcodeSpan>;
  item: BarcodeSpan;
  prefix?: Maybe<Scalars['String']['output']>;
  quantity?: Maybe<BarcodeSpan>;
  size?: Maybe<BarcodeSpan>;
};

export type BarcodeFormulaInput = {
  colour?: InputMaybe<BarcodeSpanInput>;
  decimals?: InputMaybe<BarcodeSpanInput>;
  item: BarcodeSpanInput;
  prefix?: InputMaybe<Scalars['String']['input']>;
  quantity?: InputMaybe<BarcodeSpanInput>;
  size?: InputMaybe<BarcodeSpanInput>;
};

export type BarcodeMatch = {
  __typename?: 'BarcodeMatch';
  colour?: Maybe<Scalars['String']['output']>;
  item: Item;
  method: BarcodeMethod;
  quantity?: Maybe<Scalars['Decimal']['output']>;
  size?: Maybe<Scalars['String']['output']>;
  unit?: Maybe<Scalars['String']['output']>;
};

export type BarcodeMethod =
  | 'BARCODE'
  | 'EXTRA_CODES'
  | 'FORMULA'
  | 'ITEM_CODE';

export type BarcodeSpan = {
  __typename?: 'BarcodeSpan';
  length: Scalars['Int']['output'];
  start: Scalars['Int']['output'];
};

export type BarcodeSpanInput = {
  length: Scalars['Int']['input'];
  start: Scalars['Int']['input'];
};

export type Bundle = {
  __typename?: 'Bundle';
  parts: Array<ItemQuantity>;
  price: Scalars['Decimal']['output'];
};

export type BundleInput = {
  parts: Array<ItemQuantityInput>;
  price: Scalars['Decimal']['input'];
};

export type Buyer = {
  __typename?: 'Buyer';
  address?: Maybe<Address>;
  name?: Maybe<Scalars['String']['output']>;
  taxNumber?: Maybe<Scalars['String']['output']>;
};

export type CollectPaymentInput = {
  account: Ref;
  amount: Scalars['Decimal']['input'];
  bank?: InputMaybe<Scalars['String']['input']>;
  chequeDueDate?: InputMaybe<Scalars['Date']['input']>;
  date?: InputMaybe<Scalars['Date']['input']>;
  device?: InputMaybe<Scalars['String']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  matches?: InputMaybe<Array<MatchInput>>;
  method: CollectionMethod;
  reference?: InputMaybe<Scalars['String']['input']>;
  warehouse?: InputMaybe<Ref>;
};

export type Collection = {
  __typename?: 'Collection';
  account?: Maybe<Account>;
  amount: Scalars['Decimal']['output'];
  bank?: Maybe<Scalars['String']['output']>;
  chequeDueDate?: Maybe<Scalars['Date']['output']>;
  createdAt: Scalars['DateTime']['output'];
  date: Scalars['Date']['output'];
  document?: Maybe<Document>;
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  matches: Array<CollectionMatch>;
  method: CollectionMethod;
  number: Scalars['String']['output'];
  reference?: Maybe<Scalars['String']['output']>;
  status: CollectionStatus;
  updatedAt: Scalars['DateTime']['output'];
  userId?: Maybe<Scalars['ID']['output']>;
  version: Scalars['Int']['output'];
  warehouse?: Maybe<Warehouse>;
};

export type CollectionConnection = {
  __typename?: 'CollectionConnection';
  nodes: Array<Collection>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type CollectionFilter = {
  account?: InputMaybe<Ref>;
  from?: InputMaybe<Scalars['Date']['input']>;
  method?: InputMaybe<CollectionMethod>;
  status?: InputMaybe<CollectionStatus>;
  to?: InputMaybe<Scalars['Date']['input']>;
  warehouse?: InputMaybe<Ref>;
};

export type CollectionMatch = {
  __typename?: 'CollectionMatch';
  amount: Scalars['Decimal']['output'];
  document?: Maybe<Document>;
};

export type CollectionMethod =
  | 'CASH'
  | 'CHEQUE'
  | 'TRANSFER';

export type CollectionPayload = {
  __typename?: 'CollectionPayload';
  collection?: Maybe<Collection>;
  notices?: Maybe<Array<UserError>>;
  userErrors: Array<UserError>;
};

export type CollectionStatus =
  | 'BOUNCED'
  | 'CANCELLED'
  | 'PENDING'
  | 'RECEIVED';

export type Contact = {
  __typename?: 'Contact';
  email?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  phone?: Maybe<Scalars['String']['output']>;
  role?: Maybe<Scalars['String']['output']>;
};

export type ContactInput = {
  email?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  phone?: InputMaybe<Scalars['String']['input']>;
  role?: InputMaybe<Scalars['String']['input']>;
};

export type ConvertDocumentsInput = {
  date?: InputMaybe<Scalars['Date']['input']>;
  device?: InputMaybe<Scalars['String']['input']>;
  documents: Array<Ref>;
  exchangeRate?: InputMaybe<Scalars['Decimal']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  kind?: InputMaybe<DocumentKind>;
  lines?: InputMaybe<Array<LinePartInput>>;
  note?: InputMaybe<Scalars['String']['input']>;
  paymentMethod?: InputMaybe<PaymentMethod>;
  series?: InputMaybe<Ref>;
  type?: InputMaybe<Ref>;
  warehouse?: InputMaybe<Ref>;
};

export type CountStockInput = {
  complete?: InputMaybe<Scalars['Boolean']['input']>;
  lines: Array<StockLineInput>;
  note?: InputMaybe<Scalars['String']['input']>;
  warehouse?: InputMaybe<Ref>;
};

export type CreditApproval = {
  __typename?: 'CreditApproval';
  amount: Scalars['Decimal']['output'];
  clientId: Scalars['String']['output'];
  documentId?: Maybe<Scalars['ID']['output']>;
  expiresAt: Scalars['DateTime']['output'];
  id: Scalars['ID']['output'];
  note?: Maybe<Scalars['String']['output']>;
  used: Scalars['Decimal']['output'];
  userId?: Maybe<Scalars['ID']['output']>;
};

export type CreditApprovalPayload = {
  __typename?: 'CreditApprovalPayload';
  approval?: Maybe<CreditApproval>;
  userErrors: Array<UserError>;
};

export type CreditExcess =
  | 'COLLECT_CASH'
  | 'REFUSE';

export type CreditStatus = {
  __typename?: 'CreditStatus';
  approvals: Array<CreditApproval>;
  available?: Maybe<Scalars['Decimal']['output']>;
  exposure: Scalars['Decimal']['output'];
  openOrders: Scalars['Decimal']['output'];
  overdueDays: Scalars['Int']['output'];
  unclearedCheques: Scalars['Decimal']['output'];
};

export type CustomField = {
  __typename?: 'CustomField';
  active: Scalars['Boolean']['output'];
  choices: Array<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  label: Scalars['String']['output'];
  max?: Maybe<Scalars['Decimal']['output']>;
  min?: Maybe<Scalars['Decimal']['output']>;
  name: Scalars['String']['output'];
  owner: CustomFieldOwner;
  required: Scalars['Boolean']['output'];
  type: CustomFieldType;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type CustomFieldCondition = {
  equals?: InputMaybe<Scalars['JSON']['input']>;
  max?: InputMaybe<Scalars['JSON']['input']>;
  min?: InputMaybe<Scalars['JSON']['input']>;
  name: Scalars['String']['input'];
};

export type CustomFieldInput = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  choices?: InputMaybe<Array<Scalars['String']['input']>>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  label?: InputMaybe<Scalars['String']['input']>;
  max?: InputMaybe<Scalars['Decimal']['input']>;
  min?: InputMaybe<Scalars['Decimal']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  owner?: InputMaybe<CustomFieldOwner>;
  required?: InputMaybe<Scalars['Boolean']['input']>;
  type?: InputMaybe<CustomFieldType>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type CustomFieldOwner =
  | 'ACCOUNT'
  | 'DOCUMENT'
  | 'DOCUMENT_LINE'
  | 'ITEM'
  | 'SETTING'
  | 'SITE'
  | 'TASK'
  | 'TASK_LINE';

export type CustomFieldType =
  | 'BOOLEAN'
  | 'CHOICE'
  | 'DATE'
  | 'DECIMAL'
  | 'INTEGER'
  | 'TEXT';

export type DeleteDraftsPayload = {
  __typename?: 'DeleteDraftsPayload';
  deletedIds: Array<Scalars['ID']['output']>;
  userErrors: Array<UserError>;
};

export type DeleteSavedReportsPayload = {
  __typename?: 'DeleteSavedReportsPayload';
  deletedIds: Array<Scalars['ID']['output']>;
  userErrors: Array<UserError>;
};

export type DiscountMethod =
  | 'CUMULATIVE'
  | 'SEQUENTIAL';

export type Document = {
  __typename?: 'Document';
  account?: Maybe<Account>;
  accountName?: Maybe<Scalars['String']['output']>;
  allocatedDiscount: Scalars['Decimal']['output'];
  allowances: Array<Adjustment>;
  buyer?: Maybe<Buyer>;
  cancels?: Maybe<Document>;
  charges: Array<Adjustment>;
  createdAt: Scalars['DateTime']['output'];
  currency: Scalars['String']['output'];
  customFields: Scalars['JSON']['output'];
  date?: Maybe<Scalars['Date']['output']>;
  device?: Maybe<Scalars['String']['output']>;
  discountMethod: DiscountMethod;
  dueDate?: Maybe<Scalars['Date']['output']>;
  exchangeRate?: Maybe<Scalars['Decimal']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  files: Array<File>;
  id: Scalars['ID']['output'];
  issuedAt?: Maybe<Scalars['DateTime']['output']>;
  kind: DocumentKind;
  lines: Array<DocumentLine>;
  note?: Maybe<Scalars['String']['output']>;
  number?: Maybe<Scalars['String']['output']>;
  paymentMethod: PaymentMethod;
  policy?: Maybe<PolicyResult>;
  prepaid: Scalars['Decimal']['output'];
  pricesIncludeVat: Scalars['Boolean']['output'];
  receipts?: Maybe<Array<Collection>>;
  reference?: Maybe<Scalars['String']['output']>;
  requiresSignature: Scalars['Boolean']['output'];
  rounding: Scalars['Decimal']['output'];
  salespersonId?: Maybe<Scalars['ID']['output']>;
  seller?: Maybe<Seller>;
  series?: Maybe<Series>;
  signature?: Maybe<Signature>;
  site?: Maybe<Site>;
  sources: Array<Document>;
  splitFrom?: Maybe<Document>;
  splitInto: Array<Document>;
  status: DocumentStatus;
  successors: Array<Document>;
  totals: DocumentTotals;
  type?: Maybe<DocumentType>;
  updatedAt: Scalars['DateTime']['output'];
  vatExemptionReason?: Maybe<Scalars['String']['output']>;
  vatMethod: VatMethod;
  version: Scalars['Int']['output'];
  warehouse?: Maybe<Warehouse>;
};

export type DocumentConnection = {
  __typename?: 'DocumentConnection';
  nodes: Array<Document>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type DocumentFile = {
  __typename?: 'DocumentFile';
  file?: Maybe<InlineFile>;
  userErrors: Array<UserError>;
};

export type DocumentFilter = {
  account?: InputMaybe<Ref>;
  awaitsSignature?: InputMaybe<Scalars['Boolean']['input']>;
  customFields?: InputMaybe<Array<CustomFieldCondition>>;
  from?: InputMaybe<Scalars['Date']['input']>;
  isOpen?: InputMaybe<Scalars['Boolean']['input']>;
  item?: InputMaybe<Ref>;
  kind?: InputMaybe<DocumentKind>;
  lineCustomFields?: InputMaybe<Array<CustomFieldCondition>>;
  number?: InputMaybe<Scalars['String']['input']>;
  site?: InputMaybe<Ref>;
  status?: InputMaybe<DocumentStatus>;
  to?: InputMaybe<Scalars['Date']['input']>;
  type?: InputMaybe<Ref>;
  warehouse?: InputMaybe<Ref>;
};

export type DocumentFormat =
  | 'PDF'
  | 'UBL';

export type DocumentInput = {
  account?: InputMaybe<Ref>;
  allocatedDiscount?: InputMaybe<Scalars['Decimal']['input']>;
  allowances?: InputMaybe<Array<AdjustmentInput>>;
  applyPolicy?: InputMaybe<Scalars['Boolean']['input']>;
  charges?: InputMaybe<Array<AdjustmentInput>>;
  currency?: InputMaybe<Scalars['String']['input']>;
  customFields?: InputMaybe<Scalars['JSON']['input']>;
  date?: InputMaybe<Scalars['Date']['input']>;
  device?: InputMaybe<Scalars['String']['input']>;
  discountMethod?: InputMaybe<DiscountMethod>;
  exchangeRate?: InputMaybe<Scalars['Decimal']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  kind?: InputMaybe<DocumentKind>;
  lines?: InputMaybe<Array<DocumentLineInput>>;
  note?: InputMaybe<Scalars['String']['input']>;
  paymentMethod?: InputMaybe<PaymentMethod>;
  prepaid?: InputMaybe<Scalars['Decimal']['input']>;
  pricesIncludeVat?: InputMaybe<Scalars['Boolean']['input']>;
  reference?: InputMaybe<Scalars['String']['input']>;
  requiresSignature?: InputMaybe<Scalars['Boolean']['input']>;
  rounding?: InputMaybe<Scalars['Decimal']['input']>;
  series?: InputMaybe<Ref>;
  site?: InputMaybe<Ref>;
  type?: InputMaybe<Ref>;
  vatExemptionReason?: InputMaybe<Scalars['String']['input']>;
  vatMethod?: InputMaybe<VatMethod>;
  version?: InputMaybe<Scalars['Int']['input']>;
  warehouse?: InputMaybe<Ref>;
};

export type DocumentKind =
  | 'CREDIT_NOTE'
  | 'DELIVERY_NOTE'
  | 'GIFT'
  | 'INVOICE'
  | 'ORDER'
  | 'QUOTATION';

export type DocumentLine = {
  __typename?: 'DocumentLine';
  allocatedDiscount: Scalars['Decimal']['output'];
  breakdown: Array<VariantQuantity>;
  chargeAmount: Scalars['Decimal']['output'];
  customFields: Scalars['JSON']['output'];
  description: Scalars['String']['output'];
  discountAmount: Scalars['Decimal']['output'];
  discountMethod: DiscountMethod;
  discountPercents: Array<Scalars['Decimal']['output']>;
  grantedByRuleId?: Maybe<Scalars['ID']['output']>;
  isGift: Scalars['Boolean']['output'];
  item?: Maybe<Item>;
  itemCode?: Maybe<Scalars['String']['output']>;
  listValue: Scalars['Decimal']['output'];
  lot?: Maybe<Scalars['String']['output']>;
  net: Scalars['Decimal']['output'];
  policyDiscounts: Array<PolicyDiscount>;
  position: Scalars['Int']['output'];
  price: Scalars['Decimal']['output'];
  priceList?: Maybe<PriceList>;
  pricePer: Scalars['Decimal']['output'];
  quantity: Scalars['Decimal']['output'];
  remainingQuantity?: Maybe<Scalars['Decimal']['output']>;
  rounding: Scalars['Decimal']['output'];
  sourceDocument?: Maybe<Document>;
  sourcePosition?: Maybe<Scalars['Int']['output']>;
  totalDiscountPercent: Scalars['Decimal']['output'];
  unit?: Maybe<Scalars['String']['output']>;
  vat: Scalars['Decimal']['output'];
  vatCategory: Scalars['String']['output'];
  vatRate: Scalars['Decimal']['output'];
};

export type DocumentLineInput = {
  breakdown?: InputMaybe<Array<VariantQuantityInput>>;
  chargeAmount?: InputMaybe<Scalars['Decimal']['input']>;
  customFields?: InputMaybe<Scalars['JSON']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  discountAmount?: InputMaybe<Scalars['Decimal']['input']>;
  discountPercents?: InputMaybe<Array<Scalars['Decimal']['input']>>;
  gift?: InputMaybe<Scalars['Boolean']['input']>;
  item?: InputMaybe<Ref>;
  lot?: InputMaybe<Scalars['String']['input']>;
  price?: InputMaybe<Scalars['Decimal']['input']>;
  pricePer?: InputMaybe<Scalars['Decimal']['input']>;
  quantity: Scalars['Decimal']['input'];
  source?: InputMaybe<LineSourceInput>;
  unit?: InputMaybe<Scalars['String']['input']>;
  userDiscountPercent?: InputMaybe<Scalars['Decimal']['input']>;
  vatCategory?: InputMaybe<Scalars['String']['input']>;
  vatRate?: InputMaybe<Scalars['Decimal']['input']>;
};

export type DocumentPayload = {
  __typename?: 'DocumentPayload';
  document?: Maybe<Document>;
  notices?: Maybe<Array<UserError>>;
  userErrors: Array<UserError>;
};

export type DocumentPreview = {
  __typename?: 'DocumentPreview';
  customFields?: Maybe<Scalars['JSON']['output']>;
  lines: Array<DocumentLine>;
  policy?: Maybe<PolicyResult>;
  totals?: Maybe<DocumentTotals>;
  userErrors: Array<UserError>;
};

export type DocumentSort =
  | 'CREATED'
  | 'UPDATED';

export type DocumentStatus =
  | 'CANCELLED'
  | 'DRAFT'
  | 'ISSUED';

export type DocumentTotals = {
  __typename?: 'DocumentTotals';
  allLines: LineTotals;
  allowances: Scalars['Decimal']['output'];
  charges: Scalars['Decimal']['output'];
  gross: Scalars['Decimal']['output'];
  groups: Array<LineTotals>;
  lines: Scalars['Decimal']['output'];
  net: Scalars['Decimal']['output'];
  payable: Scalars['Decimal']['output'];
  vat: Scalars['Decimal']['output'];
  vatBreakdown: Array<VatTotal>;
};


export type DocumentTotalsGroupsArgs = {
  by: LineGrouping;
};

export type DocumentType = {
  __typename?: 'DocumentType';
  autoApplyCondition?: Maybe<Scalars['String']['output']>;
  autoApplyPolicy: AutoApplyPolicy;
  checksCredit: Scalars['Boolean']['output'];
  createdAt: Scalars['DateTime']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  kind: DocumentKind;
  minimumValue?: Maybe<Scalars['Decimal']['output']>;
  movesStock: Scalars['Boolean']['output'];
  name: Scalars['String']['output'];
  series?: Maybe<Series>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type DocumentTypeConnection = {
  __typename?: 'DocumentTypeConnection';
  nodes: Array<DocumentType>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type DocumentTypeInput = {
  autoApplyCondition?: InputMaybe<Scalars['String']['input']>;
  autoApplyPolicy?: InputMaybe<AutoApplyPolicy>;
  checksCredit?: InputMaybe<Scalars['Boolean']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  kind?: InputMaybe<DocumentKind>;
  minimumValue?: InputMaybe<Scalars['Decimal']['input']>;
  movesStock?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  series?: InputMaybe<Ref>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type EditAfterPolicy =
  | 'EVERYTHING'
  | 'NOTHING'
  | 'OFFERS';

export type File = {
  __typename?: 'File';
  contentType: Scalars['String']['output'];
  createdAt: Scalars['DateTime']['output'];
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  size: Scalars['Int']['output'];
  url: Scalars['String']['output'];
};

export type FileLinkInput = {
  account?: InputMaybe<Ref>;
  document?: InputMaybe<Ref>;
  file: Scalars['ID']['input'];
  item?: InputMaybe<Ref>;
  site?: InputMaybe<Ref>;
};

export type FilesPayload = {
  __typename?: 'FilesPayload';
  files: Array<File>;
  userErrors: Array<UserError>;
};

export type FreeGoods = {
  __typename?: 'FreeGoods';
  buy: Scalars['Decimal']['output'];
  get: Scalars['Int']['output'];
  item?: Maybe<Item>;
  repeats: Scalars['Boolean']['output'];
};

export type FreeGoodsInput = {
  buy: Scalars['Decimal']['input'];
  get: Scalars['Int']['input'];
  item?: InputMaybe<Ref>;
  repeats?: InputMaybe<Scalars['Boolean']['input']>;
};

export type Geocode = {
  __typename?: 'Geocode';
  latitude: Scalars['Float']['output'];
  longitude: Scalars['Float']['output'];
};

export type GeocodeInput = {
  latitude: Scalars['Float']['input'];
  longitude: Scalars['Float']['input'];
};

export type GoodsSelection = {
  __typename?: 'GoodsSelection';
  categories?: Maybe<Array<Scalars['String']['output']>>;
  families?: Maybe<Array<Scalars['String']['output']>>;
  groups?: Maybe<Array<Scalars['String']['output']>>;
  items?: Maybe<Array<Item>>;
  subcategories?: Maybe<Array<Scalars['String']['output']>>;
};

export type GoodsSelectionInput = {
  categories?: InputMaybe<Array<Scalars['String']['input']>>;
  families?: InputMaybe<Array<Scalars['String']['input']>>;
  groups?: InputMaybe<Array<Scalars['String']['input']>>;
  items?: InputMaybe<Array<Ref>>;
  subcategories?: InputMaybe<Array<Scalars['String']['input']>>;
};

export type InlineFile = {
  __typename?: 'InlineFile';
  base64: Scalars['String']['output'];
  contentType: Scalars['String']['output'];
  name: Scalars['String']['output'];
};

export type Item = {
  __typename?: 'Item';
  active: Scalars['Boolean']['output'];
  barcode?: Maybe<Scalars['String']['output']>;
  catalogueItem?: Maybe<Item>;
  category?: Maybe<Scalars['String']['output']>;
  codes: Array<ItemCode>;
  colours: Array<Scalars['String']['output']>;
  components: Array<ItemQuantity>;
  createdAt: Scalars['DateTime']['output'];
  customFields: Scalars['JSON']['output'];
  discountPercent: Scalars['Decimal']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  family?: Maybe<Scalars['String']['output']>;
  files: Array<File>;
  group?: Maybe<Scalars['String']['output']>;
  hasLot: Scalars['Boolean']['output'];
  id: Scalars['ID']['output'];
  isCatalogue: Scalars['Boolean']['output'];
  maxDiscountPercent?: Maybe<Scalars['Decimal']['output']>;
  name: Scalars['String']['output'];
  price?: Maybe<Scalars['Decimal']['output']>;
  reserved?: Maybe<Scalars['Decimal']['output']>;
  sizes: Array<Scalars['String']['output']>;
  stock?: Maybe<Scalars['Decimal']['output']>;
  subcategory?: Maybe<Scalars['String']['output']>;
  tracksLots: Scalars['Boolean']['output'];
  tracksStock: Scalars['Boolean']['output'];
  unit: Scalars['String']['output'];
  units: Array<ItemUnit>;
  updatedAt: Scalars['DateTime']['output'];
  vatCategory?: Maybe<Scalars['String']['output']>;
  vatRate?: Maybe<Scalars['Decimal']['output']>;
  version: Scalars['Int']['output'];
  volume?: Maybe<Scalars['Decimal']['output']>;
  weight?: Maybe<Scalars['Decimal']['output']>;
};


export type ItemHasLotArgs = {
  code: Scalars['String']['input'];
};


export type ItemReservedArgs = {
  unit?: InputMaybe<Scalars['String']['input']>;
  warehouse?: InputMaybe<Ref>;
};


export type ItemStockArgs = {
  unit?: InputMaybe<Scalars['String']['input']>;
  warehouse?: InputMaybe<Ref>;
};

export type ItemCode = {
  __typename?: 'ItemCode';
  code: Scalars['String']['output'];
  colour?: Maybe<Scalars['String']['output']>;
  size?: Maybe<Scalars['String']['output']>;
  unit?: Maybe<Scalars['String']['output']>;
};

export type ItemCodeInput = {
  code: Scalars['String']['input'];
  colour?: InputMaybe<Scalars['String']['input']>;
  size?: InputMaybe<Scalars['String']['input']>;
  unit?: InputMaybe<Scalars['String']['input']>;
};

export type ItemConnection = {
  __typename?: 'ItemConnection';
  nodes: Array<Item>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ItemFilter = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  catalogueItem?: InputMaybe<Ref>;
  category?: InputMaybe<Scalars['String']['input']>;
  customFields?: InputMaybe<Array<CustomFieldCondition>>;
  family?: InputMaybe<Scalars['String']['input']>;
  group?: InputMaybe<Scalars['String']['input']>;
  isCatalogue?: InputMaybe<Scalars['Boolean']['input']>;
  subcategory?: InputMaybe<Scalars['String']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type ItemInput = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  barcode?: InputMaybe<Scalars['String']['input']>;
  catalogueItem?: InputMaybe<Ref>;
  category?: InputMaybe<Scalars['String']['input']>;
  codes?: InputMaybe<Array<ItemCodeInput>>;
  colours?: InputMaybe<Array<Scalars['String']['input']>>;
  components?: InputMaybe<Array<ItemQuantityInput>>;
  customFields?: InputMaybe<Scalars['JSON']['input']>;
  discountPercent?: InputMaybe<Scalars['Decimal']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  family?: InputMaybe<Scalars['String']['input']>;
  group?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  isCatalogue?: InputMaybe<Scalars['Boolean']['input']>;
  maxDiscountPercent?: InputMaybe<Scalars['Decimal']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  price?: InputMaybe<Scalars['Decimal']['input']>;
  sizes?: InputMaybe<Array<Scalars['String']['input']>>;
  subcategory?: InputMaybe<Scalars['String']['input']>;
  tracksLots?: InputMaybe<Scalars['Boolean']['input']>;
  tracksStock?: InputMaybe<Scalars['Boolean']['input']>;
  unit?: InputMaybe<Scalars['String']['input']>;
  units?: InputMaybe<Array<ItemUnitInput>>;
  vatCategory?: InputMaybe<Scalars['String']['input']>;
  vatRate?: InputMaybe<Scalars['Decimal']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
  volume?: InputMaybe<Scalars['Decimal']['input']>;
  weight?: InputMaybe<Scalars['Decimal']['input']>;
};

export type ItemQuantity = {
  __typename?: 'ItemQuantity';
  item?: Maybe<Item>;
  quantity: Scalars['Decimal']['output'];
};

export type ItemQuantityInput = {
  item: Ref;
  quantity: Scalars['Decimal']['input'];
};

export type ItemSale = {
  __typename?: 'ItemSale';
  account?: Maybe<Account>;
  currency: Scalars['String']['output'];
  date: Scalars['Date']['output'];
  discountPercent: Scalars['Decimal']['output'];
  document?: Maybe<Document>;
  net: Scalars['Decimal']['output'];
  price: Scalars['Decimal']['output'];
  quantity: Scalars['Decimal']['output'];
  unit: Scalars['String']['output'];
};

export type ItemSaleConnection = {
  __typename?: 'ItemSaleConnection';
  nodes: Array<ItemSale>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ItemSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type ItemUnit = {
  __typename?: 'ItemUnit';
  count: Scalars['Decimal']['output'];
  equals: Scalars['Decimal']['output'];
  name: Scalars['String']['output'];
};

export type ItemUnitInput = {
  count?: InputMaybe<Scalars['Decimal']['input']>;
  equals?: InputMaybe<Scalars['Decimal']['input']>;
  name: Scalars['String']['input'];
};

export type LedgerEntry = {
  __typename?: 'LedgerEntry';
  amount: Scalars['Decimal']['output'];
  balance: Scalars['Decimal']['output'];
  collection?: Maybe<Collection>;
  date: Scalars['Date']['output'];
  document?: Maybe<Document>;
  dueDate: Scalars['Date']['output'];
  id: Scalars['ID']['output'];
  reference?: Maybe<Scalars['String']['output']>;
};

export type LedgerEntryConnection = {
  __typename?: 'LedgerEntryConnection';
  nodes: Array<LedgerEntry>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type LetterMapping = {
  __typename?: 'LetterMapping';
  from: Scalars['String']['output'];
  to: Scalars['String']['output'];
};

export type LetterMappingInput = {
  from: Scalars['String']['input'];
  to: Scalars['String']['input'];
};

export type LineChangesInput = {
  customFields?: InputMaybe<Scalars['JSON']['input']>;
  gift?: InputMaybe<Scalars['Boolean']['input']>;
  price?: InputMaybe<Scalars['Decimal']['input']>;
  userDiscountPercent?: InputMaybe<Scalars['Decimal']['input']>;
  vatCategory?: InputMaybe<Scalars['String']['input']>;
  vatRate?: InputMaybe<Scalars['Decimal']['input']>;
};

export type LineGrouping =
  | 'CATEGORY'
  | 'FAMILY'
  | 'GROUP'
  | 'ITEM'
  | 'SUBCATEGORY'
  | 'VAT';

export type LinePartInput = {
  breakdown?: InputMaybe<Array<VariantQuantityInput>>;
  document?: InputMaybe<Ref>;
  lot?: InputMaybe<Scalars['String']['input']>;
  position: Scalars['Int']['input'];
  quantity?: InputMaybe<Scalars['Decimal']['input']>;
};

export type LineSourceInput = {
  document: Ref;
  position: Scalars['Int']['input'];
};

export type LineTotals = {
  __typename?: 'LineTotals';
  discount: Scalars['Decimal']['output'];
  discountPercent: Scalars['Decimal']['output'];
  giftQuantity: Scalars['Decimal']['output'];
  gross: Scalars['Decimal']['output'];
  key?: Maybe<Scalars['String']['output']>;
  listValue: Scalars['Decimal']['output'];
  net: Scalars['Decimal']['output'];
  quantity: Scalars['Decimal']['output'];
  vat: Scalars['Decimal']['output'];
  volume: Scalars['Decimal']['output'];
  weight: Scalars['Decimal']['output'];
};

export type LockedField =
  | 'AMOUNTS'
  | 'DISCOUNT_1'
  | 'DISCOUNT_2'
  | 'DISCOUNT_3'
  | 'PRICE';

export type LostRule = {
  __typename?: 'LostRule';
  message: Scalars['String']['output'];
  positions: Array<Scalars['Int']['output']>;
  ruleId: Scalars['ID']['output'];
  ruleName: Scalars['String']['output'];
  ruleVersion: Scalars['Int']['output'];
  toRuleId?: Maybe<Scalars['ID']['output']>;
  toRuleName?: Maybe<Scalars['String']['output']>;
};

export type LotQuantity = {
  __typename?: 'LotQuantity';
  expiresOn?: Maybe<Scalars['Date']['output']>;
  lot: Scalars['String']['output'];
  onHand: Scalars['Decimal']['output'];
};

export type MailDocumentPayload = {
  __typename?: 'MailDocumentPayload';
  sentTo: Array<Scalars['String']['output']>;
  userErrors: Array<UserError>;
};

export type MatchInput = {
  amount?: InputMaybe<Scalars['Decimal']['input']>;
  document: Ref;
};

export type MatchOpenItemsInput = {
  account: Ref;
  credit?: InputMaybe<Scalars['ID']['input']>;
  matches?: InputMaybe<Array<MatchInput>>;
};

export type MatchOpenItemsPayload = {
  __typename?: 'MatchOpenItemsPayload';
  account?: Maybe<Account>;
  userErrors: Array<UserError>;
};

export type MissedRule = {
  __typename?: 'MissedRule';
  item?: Maybe<Item>;
  message: Scalars['String']['output'];
  quantity?: Maybe<Scalars['Decimal']['output']>;
  ruleId: Scalars['ID']['output'];
  ruleName: Scalars['String']['output'];
  ruleVersion: Scalars['Int']['output'];
  value?: Maybe<Scalars['Decimal']['output']>;
};

export type Mutation = {
  __typename?: 'Mutation';
  applyCommercialPolicy: DocumentPayload;
  approveCredit: CreditApprovalPayload;
  attachFile: FilesPayload;
  bookOfflineDocument: DocumentPayload;
  bookOfflinePayment: CollectionPayload;
  bounceCheque: CollectionPayload;
  cancelCollection: CollectionPayload;
  cancelDocument: DocumentPayload;
  clearCheque: CollectionPayload;
  collectPayment: CollectionPayload;
  convertDocuments: DocumentPayload;
  countStock: StockPayload;
  deleteDrafts: DeleteDraftsPayload;
  deleteFile: FilesPayload;
  deleteSavedReports: DeleteSavedReportsPayload;
  equipDevice: Array<UserError>;
  issueDocument: DocumentPayload;
  mailDocument: MailDocumentPayload;
  matchOpenItems: MatchOpenItemsPayload;
  proposeDocument: DocumentPayload;
  pushSalesChanges: SyncPayload;
  receiveStock: StockPayload;
  reopenDocument: DocumentPayload;
  revokeCreditApproval: CreditApprovalPayload;
  saveDocument: DocumentPayload;
  setOpeningBalances: OpeningBalancesPayload;
  setPrices: PriceListPayload;
  signDocument: DocumentPayload;
  transferStock: StockPayload;
  updateDocumentLines: DocumentPayload;
  updateSalesSettings: SalesSettingsPayload;
  upsertAccounts: UpsertAccountsPayload;
  upsertCustomFields: UpsertCustomFieldsPayload;
  upsertDocumentTypes: UpsertDocumentTypesPayload;
  upsertItems: UpsertItemsPayload;
  upsertPolicyRules: UpsertPolicyRulesPayload;
  upsertPriceLists: UpsertPriceListsPayload;
  upsertProgrammes: UpsertProgrammesPayload;
  upsertSavedReports: UpsertSavedReportsPayload;
  upsertSeries: UpsertSeriesPayload;
  upsertSites: UpsertSitesPayload;
  upsertWarehouses: UpsertWarehousesPayload;
  useStock: StockPayload;
  writeOffStock: StockPayload;
};


export type MutationApplyCommercialPolicyArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  decline?: InputMaybe<Array<Scalars['ID']['input']>>;
  document: Ref;
};


export type MutationApproveCreditArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: ApproveCreditInput;
};


export type MutationAttachFileArgs = {
  input: FileLinkInput;
};


export type MutationBookOfflineDocumentArgs = {
  input: DocumentInput;
  number: Scalars['String']['input'];
  payable: Scalars['Decimal']['input'];
  receiptNumber?: InputMaybe<Scalars['String']['input']>;
};


export type MutationBookOfflinePaymentArgs = {
  input: CollectPaymentInput;
  number: Scalars['String']['input'];
};


export type MutationBounceChequeArgs = {
  collection: Ref;
  date?: InputMaybe<Scalars['Date']['input']>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationCancelCollectionArgs = {
  collection: Ref;
  date?: InputMaybe<Scalars['Date']['input']>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationCancelDocumentArgs = {
  document: Ref;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  lines?: InputMaybe<Array<LinePartInput>>;
  reason?: InputMaybe<Scalars['String']['input']>;
};


export type MutationClearChequeArgs = {
  collection: Ref;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationCollectPaymentArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: CollectPaymentInput;
};


export type MutationConvertDocumentsArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: ConvertDocumentsInput;
};


export type MutationCountStockArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: CountStockInput;
};


export type MutationDeleteDraftsArgs = {
  documents: Array<Ref>;
};


export type MutationDeleteFileArgs = {
  input: FileLinkInput;
};


export type MutationDeleteSavedReportsArgs = {
  reports: Array<Ref>;
};


export type MutationEquipDeviceArgs = {
  device: Scalars['String']['input'];
  seriesCode?: InputMaybe<Scalars['String']['input']>;
  warehouse?: InputMaybe<Scalars['String']['input']>;
};


export type MutationIssueDocumentArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  document: Ref;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};


export type MutationMailDocumentArgs = {
  document: Ref;
  formats?: InputMaybe<Array<DocumentFormat>>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  message?: InputMaybe<Scalars['String']['input']>;
  to?: InputMaybe<Array<Scalars['String']['input']>>;
};


export type MutationMatchOpenItemsArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: MatchOpenItemsInput;
};


export type MutationProposeDocumentArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: ProposeDocumentInput;
};


export type MutationPushSalesChangesArgs = {
  entries: Array<SyncEntryInput>;
};


export type MutationReceiveStockArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: ReceiveStockInput;
};


export type MutationReopenDocumentArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  document: Ref;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationRevokeCreditApprovalArgs = {
  id: Scalars['ID']['input'];
};


export type MutationSaveDocumentArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: DocumentInput;
};


export type MutationSetOpeningBalancesArgs = {
  balances: Array<OpeningBalanceInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationSetPricesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  list: Ref;
  prices: Array<PriceInput>;
  replace?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationSignDocumentArgs = {
  document: Ref;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  image: Scalars['String']['input'];
  name: Scalars['String']['input'];
};


export type MutationTransferStockArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: TransferStockInput;
};


export type MutationUpdateDocumentLinesArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  document: Ref;
  positions?: InputMaybe<Array<Scalars['Int']['input']>>;
  set: LineChangesInput;
  version?: InputMaybe<Scalars['Int']['input']>;
};


export type MutationUpdateSalesSettingsArgs = {
  input: SalesSettingsInput;
};


export type MutationUpsertAccountsArgs = {
  accounts: Array<AccountInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationUpsertCustomFieldsArgs = {
  fields: Array<CustomFieldInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationUpsertDocumentTypesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  types: Array<DocumentTypeInput>;
};


export type MutationUpsertItemsArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  items: Array<ItemInput>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationUpsertPolicyRulesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  rules: Array<PolicyRuleInput>;
};


export type MutationUpsertPriceListsArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  lists: Array<PriceListInput>;
};


export type MutationUpsertProgrammesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  programmes: Array<ProgrammeInput>;
};


export type MutationUpsertSavedReportsArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  reports: Array<SavedReportInput>;
};


export type MutationUpsertSeriesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  series: Array<SeriesInput>;
};


export type MutationUpsertSitesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  sites: Array<SiteInput>;
};


export type MutationUpsertWarehousesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  warehouses: Array<WarehouseInput>;
};


export type MutationUseStockArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: UseStockInput;
};


export type MutationWriteOffStockArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: WriteOffStockInput;
};

export type OpenItem = {
  __typename?: 'OpenItem';
  account?: Maybe<Account>;
  amount: Scalars['Decimal']['output'];
  collection?: Maybe<Collection>;
  date: Scalars['Date']['output'];
  document?: Maybe<Document>;
  dueDate: Scalars['Date']['output'];
  id: Scalars['ID']['output'];
  openAmount: Scalars['Decimal']['output'];
  reference?: Maybe<Scalars['String']['output']>;
};

export type OpenItemConnection = {
  __typename?: 'OpenItemConnection';
  nodes: Array<OpenItem>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type OpeningBalanceInput = {
  account: Ref;
  amount: Scalars['Decimal']['input'];
  date?: InputMaybe<Scalars['Date']['input']>;
  dueDate?: InputMaybe<Scalars['Date']['input']>;
  reference?: InputMaybe<Scalars['String']['input']>;
};

export type OpeningBalancesPayload = {
  __typename?: 'OpeningBalancesPayload';
  count: Scalars['Int']['output'];
  userErrors: Array<UserError>;
};

export type PageInfo = {
  __typename?: 'PageInfo';
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
};

export type PaymentMethod =
  | 'CASH'
  | 'CHEQUE'
  | 'ON_ACCOUNT'
  | 'TRANSFER';

export type PolicyAction = {
  __typename?: 'PolicyAction';
  amountOff?: Maybe<Scalars['Decimal']['output']>;
  amountOffEach?: Maybe<Scalars['Decimal']['output']>;
  bundle?: Maybe<Bundle>;
  expandComposites?: Maybe<Scalars['Boolean']['output']>;
  fixedPrice?: Maybe<Scalars['Decimal']['output']>;
  freeGoods?: Maybe<FreeGoods>;
  mixTiers?: Maybe<Array<QuantityTier>>;
  percentOff?: Maybe<Scalars['Decimal']['output']>;
  quantityTiers?: Maybe<Array<QuantityTier>>;
  surchargeAmount?: Maybe<Scalars['Decimal']['output']>;
  surchargePercent?: Maybe<Scalars['Decimal']['output']>;
  valueTiers?: Maybe<Array<ValueTier>>;
};

export type PolicyActionInput = {
  amountOff?: InputMaybe<Scalars['Decimal']['input']>;
  amountOffEach?: InputMaybe<Scalars['Decimal']['input']>;
  bundle?: InputMaybe<BundleInput>;
  expandComposites?: InputMaybe<Scalars['Boolean']['input']>;
  fixedPrice?: InputMaybe<Scalars['Decimal']['input']>;
  freeGoods?: InputMaybe<FreeGoodsInput>;
  mixTiers?: InputMaybe<Array<QuantityTierInput>>;
  percentOff?: InputMaybe<Scalars['Decimal']['input']>;
  quantityTiers?: InputMaybe<Array<QuantityTierInput>>;
  surchargeAmount?: InputMaybe<Scalars['Decimal']['input']>;
  surchargePercent?: InputMaybe<Scalars['Decimal']['input']>;
  valueTiers?: InputMaybe<Array<ValueTierInput>>;
};

export type PolicyConditions = {
  __typename?: 'PolicyConditions';
  accounts?: Maybe<Array<Account>>;
  categories?: Maybe<Array<Scalars['String']['output']>>;
  customFields?: Maybe<Array<PolicyFieldCondition>>;
  documentKinds?: Maybe<Array<DocumentKind>>;
  documentTypes?: Maybe<Array<DocumentType>>;
  expression?: Maybe<Scalars['String']['output']>;
  families?: Maybe<Array<Scalars['String']['output']>>;
  groups?: Maybe<Array<Scalars['String']['output']>>;
  items?: Maybe<Array<Item>>;
  lineExpression?: Maybe<Scalars['String']['output']>;
  minQuantity?: Maybe<Scalars['Decimal']['output']>;
  minValue?: Maybe<Scalars['Decimal']['output']>;
  paymentMethods?: Maybe<Array<PaymentMethod>>;
  priceZones?: Maybe<Array<Scalars['String']['output']>>;
  pricingGroups?: Maybe<Array<Scalars['String']['output']>>;
  sites?: Maybe<Array<Site>>;
  subcategories?: Maybe<Array<Scalars['String']['output']>>;
  validFrom?: Maybe<Scalars['Date']['output']>;
  validTo?: Maybe<Scalars['Date']['output']>;
};

export type PolicyConditionsInput = {
  accounts?: InputMaybe<Array<Ref>>;
  categories?: InputMaybe<Array<Scalars['String']['input']>>;
  customFields?: InputMaybe<Array<PolicyFieldConditionInput>>;
  documentKinds?: InputMaybe<Array<DocumentKind>>;
  documentTypes?: InputMaybe<Array<Ref>>;
  expression?: InputMaybe<Scalars['String']['input']>;
  families?: InputMaybe<Array<Scalars['String']['input']>>;
  groups?: InputMaybe<Array<Scalars['String']['input']>>;
  items?: InputMaybe<Array<Ref>>;
  lineExpression?: InputMaybe<Scalars['String']['input']>;
  minQuantity?: InputMaybe<Scalars['Decimal']['input']>;
  minValue?: InputMaybe<Scalars['Decimal']['input']>;
  paymentMethods?: InputMaybe<Array<PaymentMethod>>;
  priceZones?: InputMaybe<Array<Scalars['String']['input']>>;
  pricingGroups?: InputMaybe<Array<Scalars['String']['input']>>;
  sites?: InputMaybe<Array<Ref>>;
  subcategories?: InputMaybe<Array<Scalars['String']['input']>>;
  validFrom?: InputMaybe<Scalars['Date']['input']>;
  validTo?: InputMaybe<Scalars['Date']['input']>;
};

export type PolicyDiscount = {
  __typename?: 'PolicyDiscount';
  amount: Scalars['Decimal']['output'];
  percent?: Maybe<Scalars['Decimal']['output']>;
  ruleId: Scalars['ID']['output'];
  ruleName: Scalars['String']['output'];
  ruleVersion: Scalars['Int']['output'];
};

export type PolicyFieldCondition = {
  __typename?: 'PolicyFieldCondition';
  equals?: Maybe<Scalars['JSON']['output']>;
  max?: Maybe<Scalars['JSON']['output']>;
  min?: Maybe<Scalars['JSON']['output']>;
  name: Scalars['String']['output'];
  owner: CustomFieldOwner;
};

export type PolicyFieldConditionInput = {
  equals?: InputMaybe<Scalars['JSON']['input']>;
  max?: InputMaybe<Scalars['JSON']['input']>;
  min?: InputMaybe<Scalars['JSON']['input']>;
  name: Scalars['String']['input'];
  owner: CustomFieldOwner;
};

export type PolicyReplay = {
  __typename?: 'PolicyReplay';
  affectedCount?: Maybe<Scalars['Int']['output']>;
  cost?: Maybe<Scalars['Decimal']['output']>;
  documentCount?: Maybe<Scalars['Int']['output']>;
  documents: Array<ReplayedDocument>;
  given?: Maybe<Scalars['Decimal']['output']>;
  userErrors: Array<UserError>;
};

export type PolicyResult = {
  __typename?: 'PolicyResult';
  applied: Array<AppliedRule>;
  declined: Array<Scalars['ID']['output']>;
  lost: Array<LostRule>;
  missed: Array<MissedRule>;
};

export type PolicyRule = {
  __typename?: 'PolicyRule';
  action: PolicyAction;
  active: Scalars['Boolean']['output'];
  budget?: Maybe<Scalars['Decimal']['output']>;
  conditions: PolicyConditions;
  createdAt: Scalars['DateTime']['output'];
  exclusiveGroup?: Maybe<Scalars['String']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  given: Scalars['Decimal']['output'];
  id: Scalars['ID']['output'];
  maxAmount?: Maybe<Scalars['Decimal']['output']>;
  maxUses?: Maybe<Scalars['Int']['output']>;
  maxUsesPerAccount?: Maybe<Scalars['Int']['output']>;
  name: Scalars['String']['output'];
  priority: Scalars['Int']['output'];
  stacking: PolicyStacking;
  updatedAt: Scalars['DateTime']['output'];
  uses: Scalars['Int']['output'];
  version: Scalars['Int']['output'];
};

export type PolicyRuleConnection = {
  __typename?: 'PolicyRuleConnection';
  nodes: Array<PolicyRule>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type PolicyRuleFilter = {
  text?: InputMaybe<Scalars['String']['input']>;
};

export type PolicyRuleInput = {
  action?: InputMaybe<PolicyActionInput>;
  active?: InputMaybe<Scalars['Boolean']['input']>;
  budget?: InputMaybe<Scalars['Decimal']['input']>;
  conditions?: InputMaybe<PolicyConditionsInput>;
  exclusiveGroup?: InputMaybe<Scalars['String']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  maxAmount?: InputMaybe<Scalars['Decimal']['input']>;
  maxUses?: InputMaybe<Scalars['Int']['input']>;
  maxUsesPerAccount?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  priority?: InputMaybe<Scalars['Int']['input']>;
  stacking?: InputMaybe<PolicyStacking>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type PolicyRuleSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type PolicyStacking =
  | 'ALONE'
  | 'BEST'
  | 'STACK';

export type Price = {
  __typename?: 'Price';
  id: Scalars['ID']['output'];
  item?: Maybe<Item>;
  list?: Maybe<PriceList>;
  minQuantity: Scalars['Decimal']['output'];
  price: Scalars['Decimal']['output'];
  unit: Scalars['String']['output'];
};

export type PriceConnection = {
  __typename?: 'PriceConnection';
  nodes: Array<Price>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type PriceFilter = {
  item?: InputMaybe<Ref>;
  list?: InputMaybe<Ref>;
};

export type PriceInput = {
  item: Ref;
  minQuantity?: InputMaybe<Scalars['Decimal']['input']>;
  price?: InputMaybe<Scalars['Decimal']['input']>;
  unit?: InputMaybe<Scalars['String']['input']>;
};

export type PriceList = {
  __typename?: 'PriceList';
  account?: Maybe<Account>;
  active: Scalars['Boolean']['output'];
  createdAt: Scalars['DateTime']['output'];
  currency?: Maybe<Scalars['String']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  includesVat: Scalars['Boolean']['output'];
  name: Scalars['String']['output'];
  priceZone?: Maybe<Scalars['String']['output']>;
  pricingGroup?: Maybe<Scalars['String']['output']>;
  priority: Scalars['Int']['output'];
  updatedAt: Scalars['DateTime']['output'];
  validFrom?: Maybe<Scalars['Date']['output']>;
  validTo?: Maybe<Scalars['Date']['output']>;
  version: Scalars['Int']['output'];
};

export type PriceListConnection = {
  __typename?: 'PriceListConnection';
  nodes: Array<PriceList>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type PriceListFilter = {
  text?: InputMaybe<Scalars['String']['input']>;
};

export type PriceListInput = {
  account?: InputMaybe<Ref>;
  active?: InputMaybe<Scalars['Boolean']['input']>;
  currency?: InputMaybe<Scalars['String']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  includesVat?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  priceZone?: InputMaybe<Scalars['String']['input']>;
  pricingGroup?: InputMaybe<Scalars['String']['input']>;
  priority?: InputMaybe<Scalars['Int']['input']>;
  validFrom?: InputMaybe<Scalars['Date']['input']>;
  validTo?: InputMaybe<Scalars['Date']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type PriceListPayload = {
  __typename?: 'PriceListPayload';
  priceList?: Maybe<PriceList>;
  userErrors: Array<UserError>;
};

export type Programme = {
  __typename?: 'Programme';
  accounts?: Maybe<Array<Account>>;
  active: Scalars['Boolean']['output'];
  createdAt: Scalars['DateTime']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  giftItem?: Maybe<Item>;
  goods?: Maybe<GoodsSelection>;
  id: Scalars['ID']['output'];
  measure: ProgrammeMeasure;
  name: Scalars['String']['output'];
  pricingGroups: Array<Scalars['String']['output']>;
  redeemUntil?: Maybe<Scalars['Date']['output']>;
  tiers: Array<ProgrammeTier>;
  updatedAt: Scalars['DateTime']['output'];
  validFrom: Scalars['Date']['output'];
  validTo: Scalars['Date']['output'];
  version: Scalars['Int']['output'];
};

export type ProgrammeConnection = {
  __typename?: 'ProgrammeConnection';
  nodes: Array<Programme>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ProgrammeInput = {
  accounts?: InputMaybe<Array<Ref>>;
  active?: InputMaybe<Scalars['Boolean']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  giftItem?: InputMaybe<Ref>;
  goods?: InputMaybe<GoodsSelectionInput>;
  id?: InputMaybe<Scalars['ID']['input']>;
  measure?: InputMaybe<ProgrammeMeasure>;
  name?: InputMaybe<Scalars['String']['input']>;
  pricingGroups?: InputMaybe<Array<Scalars['String']['input']>>;
  redeemUntil?: InputMaybe<Scalars['Date']['input']>;
  tiers?: InputMaybe<Array<ProgrammeTierInput>>;
  validFrom?: InputMaybe<Scalars['Date']['input']>;
  validTo?: InputMaybe<Scalars['Date']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type ProgrammeMeasure =
  | 'QUANTITY'
  | 'VALUE';

export type ProgrammeProgress = {
  __typename?: 'ProgrammeProgress';
  achieved: Scalars['Decimal']['output'];
  amountEarned: Scalars['Decimal']['output'];
  amountLeft: Scalars['Decimal']['output'];
  giftsEarned: Scalars['Int']['output'];
  giftsLeft: Scalars['Int']['output'];
  nextTarget?: Maybe<Scalars['Decimal']['output']>;
  programme: Programme;
};

export type ProgrammeTier = {
  __typename?: 'ProgrammeTier';
  amount?: Maybe<Scalars['Decimal']['output']>;
  giftQuantity?: Maybe<Scalars['Int']['output']>;
  percent?: Maybe<Scalars['Decimal']['output']>;
  target: Scalars['Decimal']['output'];
};

export type ProgrammeTierInput = {
  amount?: InputMaybe<Scalars['Decimal']['input']>;
  giftQuantity?: InputMaybe<Scalars['Int']['input']>;
  percent?: InputMaybe<Scalars['Decimal']['input']>;
  target: Scalars['Decimal']['input'];
};

export type ProposeDocumentInput = {
  account: Ref;
  days?: InputMaybe<Scalars['Int']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  kind?: InputMaybe<DocumentKind>;
  minInvoices?: InputMaybe<Scalars['Int']['input']>;
  site?: InputMaybe<Ref>;
  type?: InputMaybe<Ref>;
  warehouse?: InputMaybe<Ref>;
};

export type QuantityTier = {
  __typename?: 'QuantityTier';
  minQuantity: Scalars['Decimal']['output'];
  percent: Scalars['Decimal']['output'];
};

export type QuantityTierInput = {
  minQuantity: Scalars['Decimal']['input'];
  percent: Scalars['Decimal']['input'];
};

export type Query = {
  __typename?: 'Query';
  account?: Maybe<Account>;
  accountLedger?: Maybe<AccountLedger>;
  accounts?: Maybe<AccountConnection>;
  ageing?: Maybe<Ageing>;
  checkTaxNumber?: Maybe<TaxNumberCheck>;
  collection?: Maybe<Collection>;
  collections?: Maybe<CollectionConnection>;
  customFields?: Maybe<Array<CustomField>>;
  document?: Maybe<Document>;
  documentFile?: Maybe<DocumentFile>;
  documentTypeKeys?: Maybe<Array<Scalars['String']['output']>>;
  documentTypes?: Maybe<DocumentTypeConnection>;
  documents?: Maybe<DocumentConnection>;
  evaluateCollectionRules?: Maybe<RuleEvaluation>;
  evaluateDocumentRules?: Maybe<RuleEvaluation>;
  item?: Maybe<Item>;
  itemSalesHistory?: Maybe<ItemSaleConnection>;
  items?: Maybe<ItemConnection>;
  lookUpBarcode?: Maybe<BarcodeMatch>;
  openItems?: Maybe<OpenItemConnection>;
  openNotes?: Maybe<CollectionConnection>;
  policyRule?: Maybe<PolicyRule>;
  policyRules?: Maybe<PolicyRuleConnection>;
  previewDocument?: Maybe<DocumentPreview>;
  priceList?: Maybe<PriceList>;
  priceLists?: Maybe<PriceListConnection>;
  prices?: Maybe<PriceConnection>;
  programme?: Maybe<Programme>;
  programmeProgress?: Maybe<Array<ProgrammeProgress>>;
  programmes?: Maybe<ProgrammeConnection>;
  replayPolicyRule?: Maybe<PolicyReplay>;
  reportDataSets?: Maybe<Array<ReportDataSet>>;
  reports?: Maybe<Array<Report>>;
  ruleFacts?: Maybe<Scalars['JSON']['output']>;
  runReport?: Maybe<ReportResult>;
  sales?: Maybe<SalesRowConnection>;
  salesChanges?: Maybe<SalesChanges>;
  salesSettings?: Maybe<SalesSettings>;
  savedReport?: Maybe<SavedReport>;
  series?: Maybe<SeriesConnection>;
  site?: Maybe<Site>;
  sites?: Maybe<SiteConnection>;
  stockAvailability?: Maybe<AvailabilityConnection>;
  stockMovements?: Maybe<StockMovementConnection>;
  vanSettlement?: Maybe<VanSettlement>;
  warehouse?: Maybe<Warehouse>;
  warehouses?: Maybe<WarehouseConnection>;
};


export type QueryAccountArgs = {
  ref: Ref;
};


export type QueryAccountLedgerArgs = {
  account: Ref;
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  to?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryAccountsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<AccountFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<AccountSort>;
};


export type QueryAgeingArgs = {
  account?: InputMaybe<Ref>;
  after?: InputMaybe<Scalars['String']['input']>;
  asOf?: InputMaybe<Scalars['Date']['input']>;
  buckets?: InputMaybe<Array<Scalars['Int']['input']>>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryCheckTaxNumberArgs = {
  country?: InputMaybe<Scalars['String']['input']>;
  taxNumber: Scalars['String']['input'];
};


export type QueryCollectionArgs = {
  ref: Ref;
};


export type QueryCollectionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<CollectionFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryCustomFieldsArgs = {
  owner?: InputMaybe<CustomFieldOwner>;
};


export type QueryDocumentArgs = {
  ref: Ref;
};


export type QueryDocumentFileArgs = {
  document: Ref;
  format?: InputMaybe<DocumentFormat>;
};


export type QueryDocumentTypesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryDocumentsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<DocumentFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<DocumentSort>;
};


export type QueryEvaluateCollectionRulesArgs = {
  entered?: InputMaybe<Array<Scalars['String']['input']>>;
  input: CollectPaymentInput;
};


export type QueryEvaluateDocumentRulesArgs = {
  entered?: InputMaybe<Array<Scalars['String']['input']>>;
  input: DocumentInput;
  issuing?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryItemArgs = {
  ref: Ref;
};


export type QueryItemSalesHistoryArgs = {
  account?: InputMaybe<Ref>;
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  item: Ref;
  to?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryItemsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<ItemFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<ItemSort>;
};


export type QueryLookUpBarcodeArgs = {
  barcode: Scalars['String']['input'];
};


export type QueryOpenItemsArgs = {
  account?: InputMaybe<Ref>;
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryOpenNotesArgs = {
  account?: InputMaybe<Ref>;
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPolicyRuleArgs = {
  ref: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPolicyRulesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<PolicyRuleFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<PolicyRuleSort>;
};


export type QueryPreviewDocumentArgs = {
  applyPolicy?: InputMaybe<Scalars['Boolean']['input']>;
  input: DocumentInput;
};


export type QueryPriceListArgs = {
  ref: Ref;
};


export type QueryPriceListsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<PriceListFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPricesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<PriceFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryProgrammeArgs = {
  ref: Ref;
};


export type QueryProgrammeProgressArgs = {
  account: Ref;
  date?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryProgrammesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryReplayPolicyRuleArgs = {
  from: Scalars['Date']['input'];
  rule: PolicyRuleInput;
  to: Scalars['Date']['input'];
};


export type QueryRuleFactsArgs = {
  accounts: Array<Scalars['String']['input']>;
  items: Array<Scalars['String']['input']>;
  sites: Array<Scalars['String']['input']>;
};


export type QueryRunReportArgs = {
  format?: InputMaybe<ReportFormat>;
  parameters?: InputMaybe<Scalars['JSON']['input']>;
  report: Scalars['String']['input'];
};


export type QuerySalesArgs = {
  account?: InputMaybe<Ref>;
  after?: InputMaybe<Scalars['String']['input']>;
  by: SalesGrouping;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  item?: InputMaybe<Ref>;
  to?: InputMaybe<Scalars['Date']['input']>;
};


export type QuerySalesChangesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QuerySavedReportArgs = {
  ref: Ref;
};


export type QuerySeriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QuerySiteArgs = {
  ref: Ref;
};


export type QuerySitesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<SiteFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<SiteSort>;
};


export type QueryStockAvailabilityArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<AvailabilityFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryStockMovementsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<StockMovementFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryVanSettlementArgs = {
  date?: InputMaybe<Scalars['Date']['input']>;
  warehouse: Ref;
};


export type QueryWarehouseArgs = {
  ref: Ref;
};


export type QueryWarehousesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type ReceiveStockInput = {
  lines: Array<StockLineInput>;
  note?: InputMaybe<Scalars['String']['input']>;
  warehouse?: InputMaybe<Ref>;
};

export type Ref = {
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
};

export type RemovedRow = {
  __typename?: 'RemovedRow';
  id: Scalars['ID']['output'];
  list: Scalars['String']['output'];
};

export type ReplayedDocument = {
  __typename?: 'ReplayedDocument';
  cost: Scalars['Decimal']['output'];
  document: Document;
  given: Scalars['Decimal']['output'];
};

export type Report = {
  __typename?: 'Report';
  description?: Maybe<Scalars['String']['output']>;
  isSaved: Scalars['Boolean']['output'];
  key: Scalars['String']['output'];
  name: Scalars['String']['output'];
  parameters: Array<ReportParameter>;
};

export type ReportColumn = {
  __typename?: 'ReportColumn';
  name: Scalars['String']['output'];
  type: ReportValueType;
};

export type ReportDataSet = {
  __typename?: 'ReportDataSet';
  description: Scalars['String']['output'];
  fields: Array<ReportColumn>;
  measures: Array<ReportColumn>;
  name: Scalars['String']['output'];
};

export type ReportFilter = {
  __typename?: 'ReportFilter';
  field: Scalars['String']['output'];
  operator: ReportOperator;
  parameter?: Maybe<Scalars['String']['output']>;
  value?: Maybe<Scalars['String']['output']>;
};

export type ReportFilterInput = {
  field: Scalars['String']['input'];
  operator?: InputMaybe<ReportOperator>;
  parameter?: InputMaybe<Scalars['String']['input']>;
  value?: InputMaybe<Scalars['String']['input']>;
};

export type ReportFormat =
  | 'CSV'
  | 'HTML'
  | 'PDF'
  | 'XLSX';

export type ReportOperator =
  | 'AT_LEAST'
  | 'AT_MOST'
  | 'CONTAINS'
  | 'EQUALS'
  | 'NOT_EQUALS';

export type ReportParameter = {
  __typename?: 'ReportParameter';
  defaultValue?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  required: Scalars['Boolean']['output'];
  type: ReportValueType;
};

export type ReportResult = {
  __typename?: 'ReportResult';
  columns: Array<ReportColumn>;
  file?: Maybe<InlineFile>;
  rows: Array<Array<Maybe<Scalars['String']['output']>>>;
  userErrors: Array<UserError>;
};

export type ReportValueType =
  | 'BOOLEAN'
  | 'DATE'
  | 'MONEY'
  | 'NUMBER'
  | 'TEXT';

export type RuleAnswersInput = {
  acknowledge?: InputMaybe<Array<Scalars['String']['input']>>;
  approvalCodes?: InputMaybe<Array<Scalars['String']['input']>>;
};

export type RuleEvaluation = {
  __typename?: 'RuleEvaluation';
  assigned: Array<AssignedValue>;
  messages: Array<RuleMessage>;
  readOnly: Array<RuleMessage>;
  removedLines: Array<Scalars['Int']['output']>;
  userErrors: Array<UserError>;
};

export type RuleLevel =
  | 'APPROVAL'
  | 'ERROR'
  | 'INFO'
  | 'WARNING';

export type RuleMessage = {
  __typename?: 'RuleMessage';
  field?: Maybe<Scalars['String']['output']>;
  level: RuleLevel;
  line?: Maybe<Scalars['Int']['output']>;
  message: Scalars['String']['output'];
  ruleId: Scalars['ID']['output'];
  ruleName: Scalars['String']['output'];
};

export type SalesChanges = {
  __typename?: 'SalesChanges';
  accounts: Array<Account>;
  collections: Array<Collection>;
  cursor: Scalars['String']['output'];
  documentTypes: Array<DocumentType>;
  documents: Array<Document>;
  hasMore: Scalars['Boolean']['output'];
  items: Array<Item>;
  openItems: Array<OpenItem>;
  policyRules: Array<PolicyRule>;
  priceLists: Array<PriceList>;
  prices: Array<Price>;
  removed: Array<RemovedRow>;
  series: Array<Series>;
  sites: Array<Site>;
  startAgain?: Maybe<SyncRestart>;
  warehouses: Array<Warehouse>;
};

export type SalesGrouping =
  | 'ACCOUNT'
  | 'CATEGORY'
  | 'DAY'
  | 'FAMILY'
  | 'GROUP'
  | 'ITEM'
  | 'MONTH'
  | 'QUARTER'
  | 'SALESPERSON'
  | 'SUBCATEGORY'
  | 'WEEK'
  | 'YEAR';

export type SalesRow = {
  __typename?: 'SalesRow';
  discount: Scalars['Decimal']['output'];
  documentCount: Scalars['Int']['output'];
  key?: Maybe<Scalars['String']['output']>;
  name?: Maybe<Scalars['String']['output']>;
  net: Scalars['Decimal']['output'];
  quantity: Scalars['Decimal']['output'];
  vat: Scalars['Decimal']['output'];
};

export type SalesRowConnection = {
  __typename?: 'SalesRowConnection';
  nodes: Array<SalesRow>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type SalesSettings = {
  __typename?: 'SalesSettings';
  accountDiscountSlot: Scalars['Int']['output'];
  barcodeFormula?: Maybe<BarcodeFormula>;
  barcodeOrder: Array<BarcodeMethod>;
  cashInvoiceLimit?: Maybe<Scalars['Decimal']['output']>;
  creditExcess: CreditExcess;
  currency: Scalars['String']['output'];
  dailyCashLimit?: Maybe<Scalars['Decimal']['output']>;
  discountMethod: DiscountMethod;
  editAfterPolicy: EditAfterPolicy;
  giftDiscountSlot: Scalars['Int']['output'];
  itemDiscountSlot: Scalars['Int']['output'];
  lockedFields: Array<LockedField>;
  maxDiscountChecksUserOnly: Scalars['Boolean']['output'];
  maxDiscountExempts100: Scalars['Boolean']['output'];
  maxDiscountPercent?: Maybe<Scalars['Decimal']['output']>;
  maxOverdueDays?: Maybe<Scalars['Int']['output']>;
  reportSeconds: Scalars['Float']['output'];
  searchMappings: Array<LetterMapping>;
  seller: Seller;
  stockCheck: StockCheck;
  unitCodes: Array<UnitCode>;
  userDiscountSlot: Scalars['Int']['output'];
  vatMethod: VatMethod;
};

export type SalesSettingsInput = {
  accountDiscountSlot?: InputMaybe<Scalars['Int']['input']>;
  barcodeFormula?: InputMaybe<BarcodeFormulaInput>;
  barcodeOrder?: InputMaybe<Array<BarcodeMethod>>;
  cashInvoiceLimit?: InputMaybe<Scalars['Decimal']['input']>;
  creditExcess?: InputMaybe<CreditExcess>;
  currency?: InputMaybe<Scalars['String']['input']>;
  dailyCashLimit?: InputMaybe<Scalars['Decimal']['input']>;
  discountMethod?: InputMaybe<DiscountMethod>;
  editAfterPolicy?: InputMaybe<EditAfterPolicy>;
  giftDiscountSlot?: InputMaybe<Scalars['Int']['input']>;
  itemDiscountSlot?: InputMaybe<Scalars['Int']['input']>;
  lockedFields?: InputMaybe<Array<LockedField>>;
  maxDiscountChecksUserOnly?: InputMaybe<Scalars['Boolean']['input']>;
  maxDiscountExempts100?: InputMaybe<Scalars['Boolean']['input']>;
  maxDiscountPercent?: InputMaybe<Scalars['Decimal']['input']>;
  maxOverdueDays?: InputMaybe<Scalars['Int']['input']>;
  reportSeconds?: InputMaybe<Scalars['Float']['input']>;
  searchMappings?: InputMaybe<Array<LetterMappingInput>>;
  seller?: InputMaybe<SellerInput>;
  stockCheck?: InputMaybe<StockCheck>;
  unitCodes?: InputMaybe<Array<UnitCodeInput>>;
  userDiscountSlot?: InputMaybe<Scalars['Int']['input']>;
  vatMethod?: InputMaybe<VatMethod>;
};

export type SalesSettingsPayload = {
  __typename?: 'SalesSettingsPayload';
  settings?: Maybe<SalesSettings>;
  userErrors: Array<UserError>;
};

export type SavedParameter = {
  __typename?: 'SavedParameter';
  defaultValue?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  required: Scalars['Boolean']['output'];
};

export type SavedParameterInput = {
  defaultValue?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  required?: InputMaybe<Scalars['Boolean']['input']>;
};

export type SavedReport = {
  __typename?: 'SavedReport';
  createdAt: Scalars['DateTime']['output'];
  dataSet: Scalars['String']['output'];
  description?: Maybe<Scalars['String']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  filters: Array<ReportFilter>;
  groups: Array<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  measures: Array<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  parameters: Array<SavedParameter>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type SavedReportInput = {
  dataSet?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  filters?: InputMaybe<Array<ReportFilterInput>>;
  groups?: InputMaybe<Array<Scalars['String']['input']>>;
  id?: InputMaybe<Scalars['ID']['input']>;
  measures?: InputMaybe<Array<Scalars['String']['input']>>;
  name?: InputMaybe<Scalars['String']['input']>;
  parameters?: InputMaybe<Array<SavedParameterInput>>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type Seller = {
  __typename?: 'Seller';
  address?: Maybe<Address>;
  email?: Maybe<Scalars['String']['output']>;
  iban?: Maybe<Scalars['String']['output']>;
  name?: Maybe<Scalars['String']['output']>;
  phone?: Maybe<Scalars['String']['output']>;
  registrationNumber?: Maybe<Scalars['String']['output']>;
  taxNumber?: Maybe<Scalars['String']['output']>;
};

export type SellerInput = {
  address?: InputMaybe<AddressInput>;
  email?: InputMaybe<Scalars['String']['input']>;
  iban?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  phone?: InputMaybe<Scalars['String']['input']>;
  registrationNumber?: InputMaybe<Scalars['String']['input']>;
  taxNumber?: InputMaybe<Scalars['String']['input']>;
};

export type Series = {
  __typename?: 'Series';
  code: Scalars['String']['output'];
  createdAt: Scalars['DateTime']['output'];
  device?: Maybe<Scalars['String']['output']>;
  digits: Scalars['Int']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  kind?: Maybe<SeriesKind>;
  nextNumber: Scalars['Int']['output'];
  numberSeparator: Scalars['String']['output'];
  prefix: Scalars['String']['output'];
  prefixSeparator: Scalars['String']['output'];
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type SeriesConnection = {
  __typename?: 'SeriesConnection';
  nodes: Array<Series>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type SeriesInput = {
  code?: InputMaybe<Scalars['String']['input']>;
  device?: InputMaybe<Scalars['String']['input']>;
  digits?: InputMaybe<Scalars['Int']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  firstNumber?: InputMaybe<Scalars['Int']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  kind?: InputMaybe<SeriesKind>;
  numberSeparator?: InputMaybe<Scalars['String']['input']>;
  prefix?: InputMaybe<Scalars['String']['input']>;
  prefixSeparator?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type SeriesKind =
  | 'CREDIT_NOTE'
  | 'DELIVERY_NOTE'
  | 'GIFT'
  | 'INVOICE'
  | 'ORDER'
  | 'QUOTATION'
  | 'RECEIPT';

export type SettledCollections = {
  __typename?: 'SettledCollections';
  amount: Scalars['Decimal']['output'];
  count: Scalars['Int']['output'];
  method: CollectionMethod;
};

export type SettledDocuments = {
  __typename?: 'SettledDocuments';
  count: Scalars['Int']['output'];
  gross: Scalars['Decimal']['output'];
  kind: DocumentKind;
  paymentMethod: PaymentMethod;
};

export type SettledStock = {
  __typename?: 'SettledStock';
  closing: Scalars['Decimal']['output'];
  counted: Scalars['Decimal']['output'];
  damaged: Scalars['Decimal']['output'];
  item?: Maybe<Item>;
  loaded: Scalars['Decimal']['output'];
  opening: Scalars['Decimal']['output'];
  returned: Scalars['Decimal']['output'];
  sold: Scalars['Decimal']['output'];
  unloaded: Scalars['Decimal']['output'];
};

export type Signature = {
  __typename?: 'Signature';
  name: Scalars['String']['output'];
  signedAt: Scalars['DateTime']['output'];
};

export type Site = {
  __typename?: 'Site';
  account?: Maybe<Account>;
  address?: Maybe<Address>;
  autoApplyPolicy: Scalars['Boolean']['output'];
  contacts: Array<Contact>;
  createdAt: Scalars['DateTime']['output'];
  customFields: Scalars['JSON']['output'];
  distanceKm?: Maybe<Scalars['Float']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  files: Array<File>;
  geocode?: Maybe<Geocode>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type SiteAreaInput = {
  geocode: GeocodeInput;
  radiusKm?: InputMaybe<Scalars['Float']['input']>;
};

export type SiteConnection = {
  __typename?: 'SiteConnection';
  nodes: Array<Site>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type SiteFilter = {
  account?: InputMaybe<Ref>;
  customFields?: InputMaybe<Array<CustomFieldCondition>>;
  near?: InputMaybe<SiteAreaInput>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type SiteInput = {
  account?: InputMaybe<Ref>;
  address?: InputMaybe<AddressInput>;
  autoApplyPolicy?: InputMaybe<Scalars['Boolean']['input']>;
  contacts?: InputMaybe<Array<ContactInput>>;
  customFields?: InputMaybe<Scalars['JSON']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  geocode?: InputMaybe<GeocodeInput>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type SiteSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type StockCheck =
  | 'NONE'
  | 'ON_HAND'
  | 'STRICT'
  | 'UNRESERVED';

export type StockLineInput = {
  colour?: InputMaybe<Scalars['String']['input']>;
  expiresOn?: InputMaybe<Scalars['Date']['input']>;
  item: Ref;
  lot?: InputMaybe<Scalars['String']['input']>;
  quantity: Scalars['Decimal']['input'];
  size?: InputMaybe<Scalars['String']['input']>;
  unit?: InputMaybe<Scalars['String']['input']>;
};

export type StockMovement = {
  __typename?: 'StockMovement';
  colour?: Maybe<Scalars['String']['output']>;
  date: Scalars['Date']['output'];
  document?: Maybe<Document>;
  id: Scalars['ID']['output'];
  item?: Maybe<Item>;
  kind: StockMovementKind;
  lot?: Maybe<Scalars['String']['output']>;
  movedAt: Scalars['DateTime']['output'];
  note?: Maybe<Scalars['String']['output']>;
  quantity: Scalars['Decimal']['output'];
  reserved: Scalars['Decimal']['output'];
  size?: Maybe<Scalars['String']['output']>;
  warehouse?: Maybe<Warehouse>;
};

export type StockMovementConnection = {
  __typename?: 'StockMovementConnection';
  nodes: Array<StockMovement>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type StockMovementFilter = {
  document?: InputMaybe<Ref>;
  item?: InputMaybe<Ref>;
  kind?: InputMaybe<StockMovementKind>;
  warehouse?: InputMaybe<Ref>;
};

export type StockMovementKind =
  | 'COUNT'
  | 'DAMAGE'
  | 'LOADING'
  | 'RECEIPT'
  | 'RESERVATION'
  | 'RETURN'
  | 'SALE'
  | 'TRANSFER'
  | 'UNLOADING'
  | 'USAGE';

export type StockPayload = {
  __typename?: 'StockPayload';
  items: Array<Item>;
  movements: Array<StockMovement>;
  userErrors: Array<UserError>;
};

export type SyncConflict = {
  __typename?: 'SyncConflict';
  base?: Maybe<Scalars['JSON']['output']>;
  device?: Maybe<Scalars['JSON']['output']>;
  path: Array<Scalars['String']['output']>;
  server?: Maybe<Scalars['JSON']['output']>;
};

export type SyncEntryInput = {
  after?: InputMaybe<Array<Scalars['String']['input']>>;
  arguments?: InputMaybe<Scalars['JSON']['input']>;
  base?: InputMaybe<Scalars['JSON']['input']>;
  id: Scalars['String']['input'];
  operation: Scalars['String']['input'];
  retry?: InputMaybe<Scalars['Boolean']['input']>;
};

export type SyncPayload = {
  __typename?: 'SyncPayload';
  results: Array<SyncResult>;
  userErrors: Array<UserError>;
};

export type SyncRestart =
  | 'CURSOR_EXPIRED'
  | 'RIGHTS_CHANGED';

export type SyncResult = {
  __typename?: 'SyncResult';
  breaches: Array<UserError>;
  conflicts: Array<SyncConflict>;
  id: Scalars['String']['output'];
  isRepeat: Scalars['Boolean']['output'];
  notices: Array<UserError>;
  rowId?: Maybe<Scalars['ID']['output']>;
  status: SyncStatus;
  userErrors: Array<UserError>;
};

export type SyncStatus =
  | 'APPLIED'
  | 'BLOCKED'
  | 'CONFLICT'
  | 'FAILED'
  | 'FLAGGED'
  | 'REFUSED';

export type Task = {
  __typename?: 'Task';
  account?: Maybe<Account>;
  accountNumber?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  site?: Maybe<Site>;
  siteNumber?: Maybe<Scalars['String']['output']>;
};

export type TaxNumberCheck = {
  __typename?: 'TaxNumberCheck';
  accounts: Array<Account>;
  country?: Maybe<Scalars['String']['output']>;
  fault?: Maybe<Scalars['String']['output']>;
  isCustomer: Scalars['Boolean']['output'];
  isValid?: Maybe<Scalars['Boolean']['output']>;
  taxNumber?: Maybe<Scalars['String']['output']>;
};

export type TransferStockInput = {
  from?: InputMaybe<Ref>;
  lines: Array<StockLineInput>;
  note?: InputMaybe<Scalars['String']['input']>;
  to?: InputMaybe<Ref>;
};

export type UnitCode = {
  __typename?: 'UnitCode';
  code: Scalars['String']['output'];
  unit: Scalars['String']['output'];
};

export type UnitCodeInput = {
  code: Scalars['String']['input'];
  unit: Scalars['String']['input'];
};

export type UpsertAccountsPayload = {
  __typename?: 'UpsertAccountsPayload';
  accounts: Array<Account>;
  userErrors: Array<UserError>;
};

export type UpsertCustomFieldsPayload = {
  __typename?: 'UpsertCustomFieldsPayload';
  fields: Array<CustomField>;
  userErrors: Array<UserError>;
};

export type UpsertDocumentTypesPayload = {
  __typename?: 'UpsertDocumentTypesPayload';
  types: Array<DocumentType>;
  userErrors: Array<UserError>;
};

export type UpsertItemsPayload = {
  __typename?: 'UpsertItemsPayload';
  items: Array<Item>;
  userErrors: Array<UserError>;
};

export type UpsertPolicyRulesPayload = {
  __typename?: 'UpsertPolicyRulesPayload';
  rules: Array<PolicyRule>;
  userErrors: Array<UserError>;
};

export type UpsertPriceListsPayload = {
  __typename?: 'UpsertPriceListsPayload';
  lists: Array<PriceList>;
  userErrors: Array<UserError>;
};

export type UpsertProgrammesPayload = {
  __typename?: 'UpsertProgrammesPayload';
  programmes: Array<Programme>;
  userErrors: Array<UserError>;
};

export type UpsertSavedReportsPayload = {
  __typename?: 'UpsertSavedReportsPayload';
  reports: Array<SavedReport>;
  userErrors: Array<UserError>;
};

export type UpsertSeriesPayload = {
  __typename?: 'UpsertSeriesPayload';
  series: Array<Series>;
  userErrors: Array<UserError>;
};

export type UpsertSitesPayload = {
  __typename?: 'UpsertSitesPayload';
  sites: Array<Site>;
  userErrors: Array<UserError>;
};

export type UpsertWarehousesPayload = {
  __typename?: 'UpsertWarehousesPayload';
  userErrors: Array<UserError>;
  warehouses: Array<Warehouse>;
};

export type UseStockInput = {
  lines: Array<StockLineInput>;
  note?: InputMaybe<Scalars['String']['input']>;
  warehouse?: InputMaybe<Ref>;
};

export type UserError = {
  __typename?: 'UserError';
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
  requestCode?: Maybe<Scalars['String']['output']>;
  ruleId?: Maybe<Scalars['ID']['output']>;
};

export type ValueTier = {
  __typename?: 'ValueTier';
  minValue: Scalars['Decimal']['output'];
  percent: Scalars['Decimal']['output'];
};

export type ValueTierInput = {
  minValue: Scalars['Decimal']['input'];
  percent: Scalars['Decimal']['input'];
};

export type VanSettlement = {
  __typename?: 'VanSettlement';
  cash: Scalars['Decimal']['output'];
  collections: Array<SettledCollections>;
  currency: Scalars['String']['output'];
  date: Scalars['Date']['output'];
  documents: Array<SettledDocuments>;
  stock: Array<SettledStock>;
  warehouse?: Maybe<Warehouse>;
};

export type VariantQuantity = {
  __typename?: 'VariantQuantity';
  colour?: Maybe<Scalars['String']['output']>;
  quantity: Scalars['Decimal']['output'];
  size?: Maybe<Scalars['String']['output']>;
};

export type VariantQuantityInput = {
  colour?: InputMaybe<Scalars['String']['input']>;
  quantity: Scalars['Decimal']['input'];
  size?: InputMaybe<Scalars['String']['input']>;
};

export type VatMethod =
  | 'ON_TOTALS'
  | 'PER_LINE';

export type VatTotal = {
  __typename?: 'VatTotal';
  amount: Scalars['Decimal']['output'];
  base: Scalars['Decimal']['output'];
  category: Scalars['String']['output'];
  rate: Scalars['Decimal']['output'];
};

export type Warehouse = {
  __typename?: 'Warehouse';
  createdAt: Scalars['DateTime']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  kind: WarehouseKind;
  name: Scalars['String']['output'];
  stockCheck?: Maybe<StockCheck>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type WarehouseConnection = {
  __typename?: 'WarehouseConnection';
  nodes: Array<Warehouse>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type WarehouseInput = {
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  kind?: InputMaybe<WarehouseKind>;
  name?: InputMaybe<Scalars['String']['input']>;
  stockCheck?: InputMaybe<StockCheck>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type WarehouseKind =
  | 'DEPOT'
  | 'VAN';

export type WriteOffStockInput = {
  lines: Array<StockLineInput>;
  note?: InputMaybe<Scalars['String']['input']>;
  warehouse?: InputMaybe<Ref>;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ReferenceResolver<TResult, TReference, TContext> = (
      reference: TReference,
      context: TContext,
      info: GraphQLResolveInfo
    ) => Promise<TResult> | TResult;

      type ScalarCheck<T, S> = S extends true ? T : NullableCheck<T, S>;
      type NullableCheck<T, S> = Maybe<T> extends T ? Maybe<ListCheck<NonNullable<T>, S>> : ListCheck<T, S>;
      type ListCheck<T, S> = T extends (infer U)[] ? NullableCheck<U, S>[] : GraphQLRecursivePick<T, S>;
      export type GraphQLRecursivePick<T, S> = { [K in keyof T & keyof S]: ScalarCheck<T[K], S[K]> };
    

export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

/** Mapping of federation types */
export type FederationTypes = {
  Account: Account;
  Task: Task;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Account:
    ( { __typename: 'Account' }
    & GraphQLRecursivePick<FederationTypes['Account'], {"externalId":true}> );
  Task:
    ( { __typename: 'Task' }
    & GraphQLRecursivePick<FederationTypes['Task'], {"id":true}>
    & ( Record<PropertyKey, never>
        | GraphQLRecursivePick<FederationTypes['Task'], {"accountNumber":true}>
        | GraphQLRecursivePick<FederationTypes['Task'], {"accountNumber":true,"siteNumber":true}>
        | GraphQLRecursivePick<FederationTypes['Task'], {"siteNumber":true}> ) );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Account: ResolverTypeWrapper<AccountModel>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  AccountConnection: ResolverTypeWrapper<PageModel<AccountModel>>;
  AccountFilter: AccountFilter;
  AccountInput: AccountInput;
  AccountLedger: ResolverTypeWrapper<AccountLedgerModel>;
  AccountSort: AccountSort;
  Address: ResolverTypeWrapper<Address>;
  AddressInput: AddressInput;
  Adjustment: ResolverTypeWrapper<Adjustment>;
  AdjustmentInput: AdjustmentInput;
  Ageing: ResolverTypeWrapper<AgeingModel>;
  AgeingBucket: ResolverTypeWrapper<AgeingBucket>;
  AgeingRow: ResolverTypeWrapper<AgeingRowModel>;
  AgeingRowConnection: ResolverTypeWrapper<PageModel<AgeingRowModel>>;
  AppliedRule: ResolverTypeWrapper<AppliedRule>;
  ApproveCreditInput: ApproveCreditInput;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  AssignedValue: ResolverTypeWrapper<AssignedValue>;
  AutoApplyPolicy: AutoApplyPolicy;
  Availability: ResolverTypeWrapper<AvailabilityModel>;
  AvailabilityConnection: ResolverTypeWrapper<PageModel<AvailabilityModel>>;
  AvailabilityFilter: AvailabilityFilter;
  BarcodeFormula: ResolverTypeWrapper<BarcodeFormula>;
  BarcodeFormulaInput: BarcodeFormulaInput;
  BarcodeMatch: ResolverTypeWrapper<Omit<BarcodeMatch, 'item'> & { item: ResolversTypes['Item'] }>;
  BarcodeMethod: BarcodeMethod;
  BarcodeSpan: ResolverTypeWrapper<BarcodeSpan>;
  BarcodeSpanInput: BarcodeSpanInput;
  Bundle: ResolverTypeWrapper<Omit<Bundle, 'parts'> & { parts: Array<ResolversTypes['ItemQuantity']> }>;
  BundleInput: BundleInput;
  Buyer: ResolverTypeWrapper<Buyer>;
  CollectPaymentInput: CollectPaymentInput;
  Collection: ResolverTypeWrapper<CollectionModel>;
  CollectionConnection: ResolverTypeWrapper<PageModel<CollectionModel>>;
  CollectionFilter: CollectionFilter;
  CollectionMatch: ResolverTypeWrapper<MatchModel>;
  CollectionMethod: CollectionMethod;
  CollectionPayload: ResolverTypeWrapper<Omit<CollectionPayload, 'collection'> & { collection?: Maybe<ResolversTypes['Collection']> }>;
  CollectionStatus: CollectionStatus;
  Contact: ResolverTypeWrapper<Contact>;
  ContactInput: ContactInput;
  ConvertDocumentsInput: ConvertDocumentsInput;
  CountStockInput: CountStockInput;
  CreditApproval: ResolverTypeWrapper<CreditApprovalModel>;
  CreditApprovalPayload: ResolverTypeWrapper<Omit<CreditApprovalPayload, 'approval'> & { approval?: Maybe<ResolversTypes['CreditApproval']> }>;
  CreditExcess: CreditExcess;
  CreditStatus: ResolverTypeWrapper<Omit<CreditStatus, 'approvals'> & { approvals: Array<ResolversTypes['CreditApproval']> }>;
  CustomField: ResolverTypeWrapper<CustomFieldModel>;
  CustomFieldCondition: CustomFieldCondition;
  CustomFieldInput: CustomFieldInput;
  CustomFieldOwner: CustomFieldOwner;
  CustomFieldType: CustomFieldType;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  DeleteDraftsPayload: ResolverTypeWrapper<DeleteDraftsPayload>;
  DeleteSavedReportsPayload: ResolverTypeWrapper<DeleteSavedReportsPayload>;
  DiscountMethod: DiscountMethod;
  Document: ResolverTypeWrapper<DocumentModel>;
  DocumentConnection: ResolverTypeWrapper<PageModel<DocumentModel>>;
  DocumentFile: ResolverTypeWrapper<DocumentFile>;
  DocumentFilter: DocumentFilter;
  DocumentFormat: DocumentFormat;
  DocumentInput: DocumentInput;
  DocumentKind: DocumentKind;
  DocumentLine: ResolverTypeWrapper<ShownLineModel>;
  DocumentLineInput: DocumentLineInput;
  DocumentPayload: ResolverTypeWrapper<Omit<DocumentPayload, 'document'> & { document?: Maybe<ResolversTypes['Document']> }>;
  DocumentPreview: ResolverTypeWrapper<Omit<DocumentPreview, 'lines' | 'policy' | 'totals'> & { lines: Array<ResolversTypes['DocumentLine']>, policy?: Maybe<ResolversTypes['PolicyResult']>, totals?: Maybe<ResolversTypes['DocumentTotals']> }>;
  DocumentSort: DocumentSort;
  DocumentStatus: DocumentStatus;
  DocumentTotals: ResolverTypeWrapper<ShownTotalsModel>;
  DocumentType: ResolverTypeWrapper<DocumentTypeModel>;
  DocumentTypeConnection: ResolverTypeWrapper<PageModel<DocumentTypeModel>>;
  DocumentTypeInput: DocumentTypeInput;
  EditAfterPolicy: EditAfterPolicy;
  File: ResolverTypeWrapper<File>;
  FileLinkInput: FileLinkInput;
  FilesPayload: ResolverTypeWrapper<FilesPayload>;
  FreeGoods: ResolverTypeWrapper<FreeGoodsModel>;
  FreeGoodsInput: FreeGoodsInput;
  Geocode: ResolverTypeWrapper<Geocode>;
  GeocodeInput: GeocodeInput;
  GoodsSelection: ResolverTypeWrapper<GoodsModel>;
  GoodsSelectionInput: GoodsSelectionInput;
  InlineFile: ResolverTypeWrapper<InlineFile>;
  Item: ResolverTypeWrapper<ItemModel>;
  ItemCode: ResolverTypeWrapper<ItemCode>;
  ItemCodeInput: ItemCodeInput;
  ItemConnection: ResolverTypeWrapper<PageModel<ItemModel>>;
  ItemFilter: ItemFilter;
  ItemInput: ItemInput;
  ItemQuantity: ResolverTypeWrapper<ComponentModel>;
  ItemQuantityInput: ItemQuantityInput;
  ItemSale: ResolverTypeWrapper<ItemSaleModel>;
  ItemSaleConnection: ResolverTypeWrapper<PageModel<ItemSaleModel>>;
  ItemSort: ItemSort;
  ItemUnit: ResolverTypeWrapper<ItemUnit>;
  ItemUnitInput: ItemUnitInput;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  LedgerEntry: ResolverTypeWrapper<LedgerLineModel>;
  LedgerEntryConnection: ResolverTypeWrapper<PageModel<LedgerLineModel>>;
  LetterMapping: ResolverTypeWrapper<LetterMapping>;
  LetterMappingInput: LetterMappingInput;
  LineChangesInput: LineChangesInput;
  LineGrouping: LineGrouping;
  LinePartInput: LinePartInput;
  LineSourceInput: LineSourceInput;
  LineTotals: ResolverTypeWrapper<LineTotals>;
  LocalTime: ResolverTypeWrapper<Scalars['LocalTime']['output']>;
  LockedField: LockedField;
  LostRule: ResolverTypeWrapper<LostRule>;
  LotQuantity: ResolverTypeWrapper<LotQuantity>;
  MailDocumentPayload: ResolverTypeWrapper<MailDocumentPayload>;
  MatchInput: MatchInput;
  MatchOpenItemsInput: MatchOpenItemsInput;
  MatchOpenItemsPayload: ResolverTypeWrapper<Omit<MatchOpenItemsPayload, 'account'> & { account?: Maybe<ResolversTypes['Account']> }>;
  MissedRule: ResolverTypeWrapper<MissedRuleModel>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  OpenItem: ResolverTypeWrapper<OpenEntryModel>;
  OpenItemConnection: ResolverTypeWrapper<PageModel<OpenEntryModel>>;
  OpeningBalanceInput: OpeningBalanceInput;
  OpeningBalancesPayload: ResolverTypeWrapper<OpeningBalancesPayload>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  PaymentMethod: PaymentMethod;
  PolicyAction: ResolverTypeWrapper<Omit<PolicyAction, 'bundle' | 'freeGoods'> & { bundle?: Maybe<ResolversTypes['Bundle']>, freeGoods?: Maybe<ResolversTypes['FreeGoods']> }>;
  PolicyActionInput: PolicyActionInput;
  PolicyConditions: ResolverTypeWrapper<ConditionsModel>;
  PolicyConditionsInput: PolicyConditionsInput;
  PolicyDiscount: ResolverTypeWrapper<PolicyDiscount>;
  PolicyFieldCondition: ResolverTypeWrapper<PolicyFieldCondition>;
  PolicyFieldConditionInput: PolicyFieldConditionInput;
  PolicyReplay: ResolverTypeWrapper<Omit<PolicyReplay, 'documents'> & { documents: Array<ResolversTypes['ReplayedDocument']> }>;
  PolicyResult: ResolverTypeWrapper<PolicyResultModel>;
  PolicyRule: ResolverTypeWrapper<PolicyRuleModel>;
  PolicyRuleConnection: ResolverTypeWrapper<PageModel<PolicyRuleModel>>;
  PolicyRuleFilter: PolicyRuleFilter;
  PolicyRuleInput: PolicyRuleInput;
  PolicyRuleSort: PolicyRuleSort;
  PolicyStacking: PolicyStacking;
  Price: ResolverTypeWrapper<PriceModel>;
  PriceConnection: ResolverTypeWrapper<PageModel<PriceModel>>;
  PriceFilter: PriceFilter;
  PriceInput: PriceInput;
  PriceList: ResolverTypeWrapper<PriceListModel>;
  PriceListConnection: ResolverTypeWrapper<PageModel<PriceListModel>>;
  PriceListFilter: PriceListFilter;
  PriceListInput: PriceListInput;
  PriceListPayload: ResolverTypeWrapper<Omit<PriceListPayload, 'priceList'> & { priceList?: Maybe<ResolversTypes['PriceList']> }>;
  Programme: ResolverTypeWrapper<ProgrammeModel>;
  ProgrammeConnection: ResolverTypeWrapper<PageModel<ProgrammeModel>>;
  ProgrammeInput: ProgrammeInput;
  ProgrammeMeasure: ProgrammeMeasure;
  ProgrammeProgress: ResolverTypeWrapper<AchievementModel>;
  ProgrammeTier: ResolverTypeWrapper<ProgrammeTier>;
  ProgrammeTierInput: ProgrammeTierInput;
  ProposeDocumentInput: ProposeDocumentInput;
  QuantityTier: ResolverTypeWrapper<QuantityTier>;
  QuantityTierInput: QuantityTierInput;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ReceiveStockInput: ReceiveStockInput;
  Ref: Ref;
  RemovedRow: ResolverTypeWrapper<RemovedRow>;
  ReplayedDocument: ResolverTypeWrapper<Omit<ReplayedDocument, 'document'> & { document: ResolversTypes['Document'] }>;
  Report: ResolverTypeWrapper<Report>;
  ReportColumn: ResolverTypeWrapper<ReportColumn>;
  ReportDataSet: ResolverTypeWrapper<ReportDataSet>;
  ReportFilter: ResolverTypeWrapper<ReportFilter>;
  ReportFilterInput: ReportFilterInput;
  ReportFormat: ReportFormat;
  ReportOperator: ReportOperator;
  ReportParameter: ResolverTypeWrapper<ReportParameter>;
  ReportResult: ResolverTypeWrapper<ReportResult>;
  ReportValueType: ReportValueType;
  RuleAnswersInput: RuleAnswersInput;
  RuleEvaluation: ResolverTypeWrapper<RuleEvaluation>;
  RuleLevel: RuleLevel;
  RuleMessage: ResolverTypeWrapper<RuleMessage>;
  SalesChanges: ResolverTypeWrapper<Omit<SalesChanges, 'accounts' | 'collections' | 'documentTypes' | 'documents' | 'items' | 'openItems' | 'policyRules' | 'priceLists' | 'prices' | 'series' | 'sites' | 'warehouses'> & { accounts: Array<ResolversTypes['Account']>, collections: Array<ResolversTypes['Collection']>, documentTypes: Array<ResolversTypes['DocumentType']>, documents: Array<ResolversTypes['Document']>, items: Array<ResolversTypes['Item']>, openItems: Array<ResolversTypes['OpenItem']>, policyRules: Array<ResolversTypes['PolicyRule']>, priceLists: Array<ResolversTypes['PriceList']>, prices: Array<ResolversTypes['Price']>, series: Array<ResolversTypes['Series']>, sites: Array<ResolversTypes['Site']>, warehouses: Array<ResolversTypes['Warehouse']> }>;
  SalesGrouping: SalesGrouping;
  SalesRow: ResolverTypeWrapper<SalesRow>;
  SalesRowConnection: ResolverTypeWrapper<PageModel<SalesRow>>;
  SalesSettings: ResolverTypeWrapper<SalesSettings>;
  SalesSettingsInput: SalesSettingsInput;
  SalesSettingsPayload: ResolverTypeWrapper<SalesSettingsPayload>;
  SavedParameter: ResolverTypeWrapper<SavedParameter>;
  SavedParameterInput: SavedParameterInput;
  SavedReport: ResolverTypeWrapper<SavedReportModel>;
  SavedReportInput: SavedReportInput;
  Seller: ResolverTypeWrapper<Seller>;
  SellerInput: SellerInput;
  Series: ResolverTypeWrapper<SeriesModel>;
  SeriesConnection: ResolverTypeWrapper<PageModel<SeriesModel>>;
  SeriesInput: SeriesInput;
  SeriesKind: SeriesKind;
  SettledCollections: ResolverTypeWrapper<SettledCollections>;
  SettledDocuments: ResolverTypeWrapper<SettledDocuments>;
  SettledStock: ResolverTypeWrapper<SettledStockModel>;
  Signature: ResolverTypeWrapper<Signature>;
  Site: ResolverTypeWrapper<FoundSiteModel>;
  SiteAreaInput: SiteAreaInput;
  SiteConnection: ResolverTypeWrapper<PageModel<FoundSiteModel>>;
  SiteFilter: SiteFilter;
  SiteInput: SiteInput;
  SiteSort: SiteSort;
  StockCheck: StockCheck;
  StockLineInput: StockLineInput;
  StockMovement: ResolverTypeWrapper<StockMovementModel>;
  StockMovementConnection: ResolverTypeWrapper<PageModel<StockMovementModel>>;
  StockMovementFilter: StockMovementFilter;
  StockMovementKind: StockMovementKind;
  StockPayload: ResolverTypeWrapper<Omit<StockPayload, 'items' | 'movements'> & { items: Array<ResolversTypes['Item']>, movements: Array<ResolversTypes['StockMovement']> }>;
  SyncConflict: ResolverTypeWrapper<SyncConflict>;
  SyncEntryInput: SyncEntryInput;
  SyncPayload: ResolverTypeWrapper<SyncPayload>;
  SyncRestart: SyncRestart;
  SyncResult: ResolverTypeWrapper<SyncResult>;
  SyncStatus: SyncStatus;
  Task: ResolverTypeWrapper<Omit<Task, 'account' | 'site'> & { account?: Maybe<ResolversTypes['Account']>, site?: Maybe<ResolversTypes['Site']> }>;
  TaxNumberCheck: ResolverTypeWrapper<Omit<TaxNumberCheck, 'accounts'> & { accounts: Array<ResolversTypes['Account']> }>;
  TransferStockInput: TransferStockInput;
  UnitCode: ResolverTypeWrapper<UnitCode>;
  UnitCodeInput: UnitCodeInput;
  UpsertAccountsPayload: ResolverTypeWrapper<Omit<UpsertAccountsPayload, 'accounts'> & { accounts: Array<ResolversTypes['Account']> }>;
  UpsertCustomFieldsPayload: ResolverTypeWrapper<Omit<UpsertCustomFieldsPayload, 'fields'> & { fields: Array<ResolversTypes['CustomField']> }>;
  UpsertDocumentTypesPayload: ResolverTypeWrapper<Omit<UpsertDocumentTypesPayload, 'types'> & { types: Array<ResolversTypes['DocumentType']> }>;
  UpsertItemsPayload: ResolverTypeWrapper<Omit<UpsertItemsPayload, 'items'> & { items: Array<ResolversTypes['Item']> }>;
  UpsertPolicyRulesPayload: ResolverTypeWrapper<Omit<UpsertPolicyRulesPayload, 'rules'> & { rules: Array<ResolversTypes['PolicyRule']> }>;
  UpsertPriceListsPayload: ResolverTypeWrapper<Omit<UpsertPriceListsPayload, 'lists'> & { lists: Array<ResolversTypes['PriceList']> }>;
  UpsertProgrammesPayload: ResolverTypeWrapper<Omit<UpsertProgrammesPayload, 'programmes'> & { programmes: Array<ResolversTypes['Programme']> }>;
  UpsertSavedReportsPayload: ResolverTypeWrapper<Omit<UpsertSavedReportsPayload, 'reports'> & { reports: Array<ResolversTypes['SavedReport']> }>;
  UpsertSeriesPayload: ResolverTypeWrapper<Omit<UpsertSeriesPayload, 'series'> & { series: Array<ResolversTypes['Series']> }>;
  UpsertSitesPayload: ResolverTypeWrapper<Omit<UpsertSitesPayload, 'sites'> & { sites: Array<ResolversTypes['Site']> }>;
  UpsertWarehousesPayload: ResolverTypeWrapper<Omit<UpsertWarehousesPayload, 'warehouses'> & { warehouses: Array<ResolversTypes['Warehouse']> }>;
  UseStockInput: UseStockInput;
  UserError: ResolverTypeWrapper<UserError>;
  ValueTier: ResolverTypeWrapper<ValueTier>;
  ValueTierInput: ValueTierInput;
  VanSettlement: ResolverTypeWrapper<VanSettlementModel>;
  VariantQuantity: ResolverTypeWrapper<VariantQuantity>;
  VariantQuantityInput: VariantQuantityInput;
  VatMethod: VatMethod;
  VatTotal: ResolverTypeWrapper<VatTotal>;
  Warehouse: ResolverTypeWrapper<WarehouseModel>;
  WarehouseConnection: ResolverTypeWrapper<PageModel<WarehouseModel>>;
  WarehouseInput: WarehouseInput;
  WarehouseKind: WarehouseKind;
  WriteOffStockInput: WriteOffStockInput;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Account: AccountModel;
  Boolean: Scalars['Boolean']['output'];
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  AccountConnection: PageModel<AccountModel>;
  AccountFilter: AccountFilter;
  AccountInput: AccountInput;
  AccountLedger: AccountLedgerModel;
  Address: Address;
  AddressInput: AddressInput;
  Adjustment: Adjustment;
  AdjustmentInput: AdjustmentInput;
  Ageing: AgeingModel;
  AgeingBucket: AgeingBucket;
  AgeingRow: AgeingRowModel;
  AgeingRowConnection: PageModel<AgeingRowModel>;
  AppliedRule: AppliedRule;
  ApproveCreditInput: ApproveCreditInput;
  Float: Scalars['Float']['output'];
  AssignedValue: AssignedValue;
  Availability: AvailabilityModel;
  AvailabilityConnection: PageModel<AvailabilityModel>;
  AvailabilityFilter: AvailabilityFilter;
  BarcodeFormula: BarcodeFormula;
  BarcodeFormulaInput: BarcodeFormulaInput;
  BarcodeMatch: Omit<BarcodeMatch, 'item'> & { item: ResolversParentTypes['Item'] };
  BarcodeSpan: BarcodeSpan;
  BarcodeSpanInput: BarcodeSpanInput;
  Bundle: Omit<Bundle, 'parts'> & { parts: Array<ResolversParentTypes['ItemQuantity']> };
  BundleInput: BundleInput;
  Buyer: Buyer;
  CollectPaymentInput: CollectPaymentInput;
  Collection: CollectionModel;
  CollectionConnection: PageModel<CollectionModel>;
  CollectionFilter: CollectionFilter;
  CollectionMatch: MatchModel;
  CollectionPayload: Omit<CollectionPayload, 'collection'> & { collection?: Maybe<ResolversParentTypes['Collection']> };
  Contact: Contact;
  ContactInput: ContactInput;
  ConvertDocumentsInput: ConvertDocumentsInput;
  CountStockInput: CountStockInput;
  CreditApproval: CreditApprovalModel;
  CreditApprovalPayload: Omit<CreditApprovalPayload, 'approval'> & { approval?: Maybe<ResolversParentTypes['CreditApproval']> };
  CreditStatus: Omit<CreditStatus, 'approvals'> & { approvals: Array<ResolversParentTypes['CreditApproval']> };
  CustomField: CustomFieldModel;
  CustomFieldCondition: CustomFieldCondition;
  CustomFieldInput: CustomFieldInput;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  DeleteDraftsPayload: DeleteDraftsPayload;
  DeleteSavedReportsPayload: DeleteSavedReportsPayload;
  Document: DocumentModel;
  DocumentConnection: PageModel<DocumentModel>;
  DocumentFile: DocumentFile;
  DocumentFilter: DocumentFilter;
  DocumentInput: DocumentInput;
  DocumentLine: ShownLineModel;
  DocumentLineInput: DocumentLineInput;
  DocumentPayload: Omit<DocumentPayload, 'document'> & { document?: Maybe<ResolversParentTypes['Document']> };
  DocumentPreview: Omit<DocumentPreview, 'lines' | 'policy' | 'totals'> & { lines: Array<ResolversParentTypes['DocumentLine']>, policy?: Maybe<ResolversParentTypes['PolicyResult']>, totals?: Maybe<ResolversParentTypes['DocumentTotals']> };
  DocumentTotals: ShownTotalsModel;
  DocumentType: DocumentTypeModel;
  DocumentTypeConnection: PageModel<DocumentTypeModel>;
  DocumentTypeInput: DocumentTypeInput;
  File: File;
  FileLinkInput: FileLinkInput;
  FilesPayload: FilesPayload;
  FreeGoods: FreeGoodsModel;
  FreeGoodsInput: FreeGoodsInput;
  Geocode: Geocode;
  GeocodeInput: GeocodeInput;
  GoodsSelection: GoodsModel;
  GoodsSelectionInput: GoodsSelectionInput;
  InlineFile: InlineFile;
  Item: ItemModel;
  ItemCode: ItemCode;
  ItemCodeInput: ItemCodeInput;
  ItemConnection: PageModel<ItemModel>;
  ItemFilter: ItemFilter;
  ItemInput: ItemInput;
  ItemQuantity: ComponentModel;
  ItemQuantityInput: ItemQuantityInput;
  ItemSale: ItemSaleModel;
  ItemSaleConnection: PageModel<ItemSaleModel>;
  ItemUnit: ItemUnit;
  ItemUnitInput: ItemUnitInput;
  JSON: Scalars['JSON']['output'];
  LedgerEntry: LedgerLineModel;
  LedgerEntryConnection: PageModel<LedgerLineModel>;
  LetterMapping: LetterMapping;
  LetterMappingInput: LetterMappingInput;
  LineChangesInput: LineChangesInput;
  LinePartInput: LinePartInput;
  LineSourceInput: LineSourceInput;
  LineTotals: LineTotals;
  LocalTime: Scalars['LocalTime']['output'];
  LostRule: LostRule;
  LotQuantity: LotQuantity;
  MailDocumentPayload: MailDocumentPayload;
  MatchInput: MatchInput;
  MatchOpenItemsInput: MatchOpenItemsInput;
  MatchOpenItemsPayload: Omit<MatchOpenItemsPayload, 'account'> & { account?: Maybe<ResolversParentTypes['Account']> };
  MissedRule: MissedRuleModel;
  Mutation: Record<PropertyKey, never>;
  OpenItem: OpenEntryModel;
  OpenItemConnection: PageModel<OpenEntryModel>;
  OpeningBalanceInput: OpeningBalanceInput;
  OpeningBalancesPayload: OpeningBalancesPayload;
  PageInfo: PageInfo;
  PolicyAction: Omit<PolicyAction, 'bundle' | 'freeGoods'> & { bundle?: Maybe<ResolversParentTypes['Bundle']>, freeGoods?: Maybe<ResolversParentTypes['FreeGoods']> };
  PolicyActionInput: PolicyActionInput;
  PolicyConditions: ConditionsModel;
  PolicyConditionsInput: PolicyConditionsInput;
  PolicyDiscount: PolicyDiscount;
  PolicyFieldCondition: PolicyFieldCondition;
  PolicyFieldConditionInput: PolicyFieldConditionInput;
  PolicyReplay: Omit<PolicyReplay, 'documents'> & { documents: Array<ResolversParentTypes['ReplayedDocument']> };
  PolicyResult: PolicyResultModel;
  PolicyRule: PolicyRuleModel;
  PolicyRuleConnection: PageModel<PolicyRuleModel>;
  PolicyRuleFilter: PolicyRuleFilter;
  PolicyRuleInput: PolicyRuleInput;
  Price: PriceModel;
  PriceConnection: PageModel<PriceModel>;
  PriceFilter: PriceFilter;
  PriceInput: PriceInput;
  PriceList: PriceListModel;
  PriceListConnection: PageModel<PriceListModel>;
  PriceListFilter: PriceListFilter;
  PriceListInput: PriceListInput;
  PriceListPayload: Omit<PriceListPayload, 'priceList'> & { priceList?: Maybe<ResolversParentTypes['PriceList']> };
  Programme: ProgrammeModel;
  ProgrammeConnection: PageModel<ProgrammeModel>;
  ProgrammeInput: ProgrammeInput;
  ProgrammeProgress: AchievementModel;
  ProgrammeTier: ProgrammeTier;
  ProgrammeTierInput: ProgrammeTierInput;
  ProposeDocumentInput: ProposeDocumentInput;
  QuantityTier: QuantityTier;
  QuantityTierInput: QuantityTierInput;
  Query: Record<PropertyKey, never>;
  ReceiveStockInput: ReceiveStockInput;
  Ref: Ref;
  RemovedRow: RemovedRow;
  ReplayedDocument: Omit<ReplayedDocument, 'document'> & { document: ResolversParentTypes['Document'] };
  Report: Report;
  ReportColumn: ReportColumn;
  ReportDataSet: ReportDataSet;
  ReportFilter: ReportFilter;
  ReportFilterInput: ReportFilterInput;
  ReportParameter: ReportParameter;
  ReportResult: ReportResult;
  RuleAnswersInput: RuleAnswersInput;
  RuleEvaluation: RuleEvaluation;
  RuleMessage: RuleMessage;
  SalesChanges: Omit<SalesChanges, 'accounts' | 'collections' | 'documentTypes' | 'documents' | 'items' | 'openItems' | 'policyRules' | 'priceLists' | 'prices' | 'series' | 'sites' | 'warehouses'> & { accounts: Array<ResolversParentTypes['Account']>, collections: Array<ResolversParentTypes['Collection']>, documentTypes: Array<ResolversParentTypes['DocumentType']>, documents: Array<ResolversParentTypes['Document']>, items: Array<ResolversParentTypes['Item']>, openItems: Array<ResolversParentTypes['OpenItem']>, policyRules: Array<ResolversParentTypes['PolicyRule']>, priceLists: Array<ResolversParentTypes['PriceList']>, prices: Array<ResolversParentTypes['Price']>, series: Array<ResolversParentTypes['Series']>, sites: Array<ResolversParentTypes['Site']>, warehouses: Array<ResolversParentTypes['Warehouse']> };
  SalesRow: SalesRow;
  SalesRowConnection: PageModel<SalesRow>;
  SalesSettings: SalesSettings;
  SalesSettingsInput: SalesSettingsInput;
  SalesSettingsPayload: SalesSettingsPayload;
  SavedParameter: SavedParameter;
  SavedParameterInput: SavedParameterInput;
  SavedReport: SavedReportModel;
  SavedReportInput: SavedReportInput;
  Seller: Seller;
  SellerInput: SellerInput;
  Series: SeriesModel;
  SeriesConnection: PageModel<SeriesModel>;
  SeriesInput: SeriesInput;
  SettledCollections: SettledCollections;
  SettledDocuments: SettledDocuments;
  SettledStock: SettledStockModel;
  Signature: Signature;
  Site: FoundSiteModel;
  SiteAreaInput: SiteAreaInput;
  SiteConnection: PageModel<FoundSiteModel>;
  SiteFilter: SiteFilter;
  SiteInput: SiteInput;
  StockLineInput: StockLineInput;
  StockMovement: StockMovementModel;
  StockMovementConnection: PageModel<StockMovementModel>;
  StockMovementFilter: StockMovementFilter;
  StockPayload: Omit<StockPayload, 'items' | 'movements'> & { items: Array<ResolversParentTypes['Item']>, movements: Array<ResolversParentTypes['StockMovement']> };
  SyncConflict: SyncConflict;
  SyncEntryInput: SyncEntryInput;
  SyncPayload: SyncPayload;
  SyncResult: SyncResult;
  Task: Omit<Task, 'account' | 'site'> & { account?: Maybe<ResolversParentTypes['Account']>, site?: Maybe<ResolversParentTypes['Site']> } | FederationReferenceTypes['Task'];
  TaxNumberCheck: Omit<TaxNumberCheck, 'accounts'> & { accounts: Array<ResolversParentTypes['Account']> };
  TransferStockInput: TransferStockInput;
  UnitCode: UnitCode;
  UnitCodeInput: UnitCodeInput;
  UpsertAccountsPayload: Omit<UpsertAccountsPayload, 'accounts'> & { accounts: Array<ResolversParentTypes['Account']> };
  UpsertCustomFieldsPayload: Omit<UpsertCustomFieldsPayload, 'fields'> & { fields: Array<ResolversParentTypes['CustomField']> };
  UpsertDocumentTypesPayload: Omit<UpsertDocumentTypesPayload, 'types'> & { types: Array<ResolversParentTypes['DocumentType']> };
  UpsertItemsPayload: Omit<UpsertItemsPayload, 'items'> & { items: Array<ResolversParentTypes['Item']> };
  UpsertPolicyRulesPayload: Omit<UpsertPolicyRulesPayload, 'rules'> & { rules: Array<ResolversParentTypes['PolicyRule']> };
  UpsertPriceListsPayload: Omit<UpsertPriceListsPayload, 'lists'> & { lists: Array<ResolversParentTypes['PriceList']> };
  UpsertProgrammesPayload: Omit<UpsertProgrammesPayload, 'programmes'> & { programmes: Array<ResolversParentTypes['Programme']> };
  UpsertSavedReportsPayload: Omit<UpsertSavedReportsPayload, 'reports'> & { reports: Array<ResolversParentTypes['SavedReport']> };
  UpsertSeriesPayload: Omit<UpsertSeriesPayload, 'series'> & { series: Array<ResolversParentTypes['Series']> };
  UpsertSitesPayload: Omit<UpsertSitesPayload, 'sites'> & { sites: Array<ResolversParentTypes['Site']> };
  UpsertWarehousesPayload: Omit<UpsertWarehousesPayload, 'warehouses'> & { warehouses: Array<ResolversParentTypes['Warehouse']> };
  UseStockInput: UseStockInput;
  UserError: UserError;
  ValueTier: ValueTier;
  ValueTierInput: ValueTierInput;
  VanSettlement: VanSettlementModel;
  VariantQuantity: VariantQuantity;
  VariantQuantityInput: VariantQuantityInput;
  VatTotal: VatTotal;
  Warehouse: WarehouseModel;
  WarehouseConnection: PageModel<WarehouseModel>;
  WarehouseInput: WarehouseInput;
  WriteOffStockInput: WriteOffStockInput;
  String: Scalars['String']['output'];
};

export type InaccessibleDirectiveArgs = { };

export type InaccessibleDirectiveResolver<Result, Parent, ContextType = Context, Args = InaccessibleDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type LinkDirectiveArgs = {
  import?: Maybe<Array<Scalars['String']['input']>>;
  url: Scalars['String']['input'];
};

export type LinkDirectiveResolver<Result, Parent, ContextType = Context, Args = LinkDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type ScopeDirectiveArgs = {
  anyOf: Array<Scalars['String']['input']>;
};

export type ScopeDirectiveResolver<Result, Parent, ContextType = Context, Args = ScopeDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type ShareableDirectiveArgs = { };

export type ShareableDirectiveResolver<Result, Parent, ContextType = Context, Args = ShareableDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AccountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Account'] = ResolversParentTypes['Account'], FederationReferenceType extends FederationReferenceTypes['Account'] = FederationReferenceTypes['Account']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Account']> | FederationReferenceType, FederationReferenceType, ContextType>;
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  address?: Resolver<Maybe<ResolversTypes['Address']>, ParentType, ContextType>;
  balance?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  contacts?: Resolver<Array<ResolversTypes['Contact']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  credit?: Resolver<Maybe<ResolversTypes['CreditStatus']>, ParentType, ContextType>;
  creditLimit?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  customFields?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  discountPercent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  externalId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  files?: Resolver<Array<ResolversTypes['File']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxOverdueDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  paymentDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  paymentMethod?: Resolver<ResolversTypes['PaymentMethod'], ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  priceZone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  pricingGroup?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  salespersonId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  sites?: Resolver<Array<ResolversTypes['Site']>, ParentType, ContextType>;
  taxNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AccountConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccountConnection'] = ResolversParentTypes['AccountConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Account']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AccountLedgerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccountLedger'] = ResolversParentTypes['AccountLedger']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  closingBalance?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  entries?: Resolver<ResolversTypes['LedgerEntryConnection'], ParentType, ContextType>;
  openingBalance?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type AddressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Address'] = ResolversParentTypes['Address']> = {
  city?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  country?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  postalCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  street?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type AdjustmentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Adjustment'] = ResolversParentTypes['Adjustment']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  isCarried?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  vatCategory?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  vatRate?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type AgeingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Ageing'] = ResolversParentTypes['Ageing']> = {
  accounts?: Resolver<ResolversTypes['AgeingRowConnection'], ParentType, ContextType>;
  asOf?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  balance?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  buckets?: Resolver<Array<ResolversTypes['AgeingBucket']>, ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AgeingBucketResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AgeingBucket'] = ResolversParentTypes['AgeingBucket']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  fromDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  toDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type AgeingRowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AgeingRow'] = ResolversParentTypes['AgeingRow']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  amounts?: Resolver<Array<ResolversTypes['Decimal']>, ParentType, ContextType>;
  balance?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type AgeingRowConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AgeingRowConnection'] = ResolversParentTypes['AgeingRowConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['AgeingRow']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AppliedRuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AppliedRule'] = ResolversParentTypes['AppliedRule']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  positions?: Resolver<Array<ResolversTypes['Int']>, ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ruleName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ruleVersion?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AssignedValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AssignedValue'] = ResolversParentTypes['AssignedValue']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  line?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type AvailabilityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Availability'] = ResolversParentTypes['Availability']> = {
  available?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  lots?: Resolver<Array<ResolversTypes['LotQuantity']>, ParentType, ContextType>;
  onHand?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  reserved?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  warehouse?: Resolver<Maybe<ResolversTypes['Warehouse']>, ParentType, ContextType>;
};

export type AvailabilityConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AvailabilityConnection'] = ResolversParentTypes['AvailabilityConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Availability']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type BarcodeFormulaResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BarcodeFormula'] = ResolversParentTypes['BarcodeFormula']> = {
  colour?: Resolver<Maybe<ResolversTypes['BarcodeSpan']>, ParentType, ContextType>;
  decimals?: Resolver<Maybe<ResolversTypes['BarcodeSpan']>, ParentType, ContextType>;
  item?: Resolver<ResolversTypes['BarcodeSpan'], ParentType, ContextType>;
  prefix?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quantity?: Resolver<Maybe<ResolversTypes['BarcodeSpan']>, ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['BarcodeSpan']>, ParentType, ContextType>;
};

export type BarcodeMatchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BarcodeMatch'] = ResolversParentTypes['BarcodeMatch']> = {
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  method?: Resolver<ResolversTypes['BarcodeMethod'], ParentType, ContextType>;
  quantity?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type BarcodeSpanResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BarcodeSpan'] = ResolversParentTypes['BarcodeSpan']> = {
  length?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type BundleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Bundle'] = ResolversParentTypes['Bundle']> = {
  parts?: Resolver<Array<ResolversTypes['ItemQuantity']>, ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type BuyerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Buyer'] = ResolversParentTypes['Buyer']> = {
  address?: Resolver<Maybe<ResolversTypes['Address']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  taxNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CollectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Collection'] = ResolversParentTypes['Collection']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  bank?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  chequeDueDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  matches?: Resolver<Array<ResolversTypes['CollectionMatch']>, ParentType, ContextType>;
  method?: Resolver<ResolversTypes['CollectionMethod'], ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reference?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['CollectionStatus'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  warehouse?: Resolver<Maybe<ResolversTypes['Warehouse']>, ParentType, ContextType>;
};

export type CollectionConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CollectionConnection'] = ResolversParentTypes['CollectionConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Collection']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CollectionMatchResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CollectionMatch'] = ResolversParentTypes['CollectionMatch']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
};

export type CollectionPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CollectionPayload'] = ResolversParentTypes['CollectionPayload']> = {
  collection?: Resolver<Maybe<ResolversTypes['Collection']>, ParentType, ContextType>;
  notices?: Resolver<Maybe<Array<ResolversTypes['UserError']>>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ContactResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Contact'] = ResolversParentTypes['Contact']> = {
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CreditApprovalResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditApproval'] = ResolversParentTypes['CreditApproval']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  clientId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  documentId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  note?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  used?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type CreditApprovalPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditApprovalPayload'] = ResolversParentTypes['CreditApprovalPayload']> = {
  approval?: Resolver<Maybe<ResolversTypes['CreditApproval']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type CreditStatusResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditStatus'] = ResolversParentTypes['CreditStatus']> = {
  approvals?: Resolver<Array<ResolversTypes['CreditApproval']>, ParentType, ContextType>;
  available?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  exposure?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  openOrders?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  overdueDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unclearedCheques?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type CustomFieldResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustomField'] = ResolversParentTypes['CustomField']> = {
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  choices?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  max?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  min?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  owner?: Resolver<ResolversTypes['CustomFieldOwner'], ParentType, ContextType>;
  required?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['CustomFieldType'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], any> {
  name: 'Date';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export interface DecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Decimal'], any> {
  name: 'Decimal';
}

export type DeleteDraftsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteDraftsPayload'] = ResolversParentTypes['DeleteDraftsPayload']> = {
  deletedIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DeleteSavedReportsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteSavedReportsPayload'] = ResolversParentTypes['DeleteSavedReportsPayload']> = {
  deletedIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DocumentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Document'] = ResolversParentTypes['Document']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  accountName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  allocatedDiscount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  allowances?: Resolver<Array<ResolversTypes['Adjustment']>, ParentType, ContextType>;
  buyer?: Resolver<Maybe<ResolversTypes['Buyer']>, ParentType, ContextType>;
  cancels?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  charges?: Resolver<Array<ResolversTypes['Adjustment']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  customFields?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  date?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  device?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  discountMethod?: Resolver<ResolversTypes['DiscountMethod'], ParentType, ContextType>;
  dueDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  exchangeRate?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  files?: Resolver<Array<ResolversTypes['File']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  issuedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['DocumentKind'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['DocumentLine']>, ParentType, ContextType>;
  note?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  number?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  paymentMethod?: Resolver<ResolversTypes['PaymentMethod'], ParentType, ContextType>;
  policy?: Resolver<Maybe<ResolversTypes['PolicyResult']>, ParentType, ContextType>;
  prepaid?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  pricesIncludeVat?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  receipts?: Resolver<Maybe<Array<ResolversTypes['Collection']>>, ParentType, ContextType>;
  reference?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  requiresSignature?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  rounding?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  salespersonId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  seller?: Resolver<Maybe<ResolversTypes['Seller']>, ParentType, ContextType>;
  series?: Resolver<Maybe<ResolversTypes['Series']>, ParentType, ContextType>;
  signature?: Resolver<Maybe<ResolversTypes['Signature']>, ParentType, ContextType>;
  site?: Resolver<Maybe<ResolversTypes['Site']>, ParentType, ContextType>;
  sources?: Resolver<Array<ResolversTypes['Document']>, ParentType, ContextType>;
  splitFrom?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  splitInto?: Resolver<Array<ResolversTypes['Document']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DocumentStatus'], ParentType, ContextType>;
  successors?: Resolver<Array<ResolversTypes['Document']>, ParentType, ContextType>;
  totals?: Resolver<ResolversTypes['DocumentTotals'], ParentType, ContextType>;
  type?: Resolver<Maybe<ResolversTypes['DocumentType']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  vatExemptionReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  vatMethod?: Resolver<ResolversTypes['VatMethod'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  warehouse?: Resolver<Maybe<ResolversTypes['Warehouse']>, ParentType, ContextType>;
};

export type DocumentConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentConnection'] = ResolversParentTypes['DocumentConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Document']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DocumentFileResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentFile'] = ResolversParentTypes['DocumentFile']> = {
  file?: Resolver<Maybe<ResolversTypes['InlineFile']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DocumentLineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentLine'] = ResolversParentTypes['DocumentLine']> = {
  allocatedDiscount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  breakdown?: Resolver<Array<ResolversTypes['VariantQuantity']>, ParentType, ContextType>;
  chargeAmount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  customFields?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  discountAmount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  discountMethod?: Resolver<ResolversTypes['DiscountMethod'], ParentType, ContextType>;
  discountPercents?: Resolver<Array<ResolversTypes['Decimal']>, ParentType, ContextType>;
  grantedByRuleId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  isGift?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  itemCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  listValue?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  lot?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  policyDiscounts?: Resolver<Array<ResolversTypes['PolicyDiscount']>, ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  priceList?: Resolver<Maybe<ResolversTypes['PriceList']>, ParentType, ContextType>;
  pricePer?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  remainingQuantity?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  rounding?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  sourceDocument?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  sourcePosition?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  totalDiscountPercent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  vat?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  vatCategory?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  vatRate?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type DocumentPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentPayload'] = ResolversParentTypes['DocumentPayload']> = {
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  notices?: Resolver<Maybe<Array<ResolversTypes['UserError']>>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DocumentPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentPreview'] = ResolversParentTypes['DocumentPreview']> = {
  customFields?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['DocumentLine']>, ParentType, ContextType>;
  policy?: Resolver<Maybe<ResolversTypes['PolicyResult']>, ParentType, ContextType>;
  totals?: Resolver<Maybe<ResolversTypes['DocumentTotals']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DocumentTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentTotals'] = ResolversParentTypes['DocumentTotals']> = {
  allLines?: Resolver<ResolversTypes['LineTotals'], ParentType, ContextType>;
  allowances?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  charges?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  gross?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  groups?: Resolver<Array<ResolversTypes['LineTotals']>, ParentType, ContextType, RequireFields<DocumentTotalsGroupsArgs, 'by'>>;
  lines?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  payable?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  vat?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  vatBreakdown?: Resolver<Array<ResolversTypes['VatTotal']>, ParentType, ContextType>;
};

export type DocumentTypeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentType'] = ResolversParentTypes['DocumentType']> = {
  autoApplyCondition?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  autoApplyPolicy?: Resolver<ResolversTypes['AutoApplyPolicy'], ParentType, ContextType>;
  checksCredit?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['DocumentKind'], ParentType, ContextType>;
  minimumValue?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  movesStock?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  series?: Resolver<Maybe<ResolversTypes['Series']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DocumentTypeConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentTypeConnection'] = ResolversParentTypes['DocumentTypeConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['DocumentType']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type FileResolvers<ContextType = Context, ParentType extends ResolversParentTypes['File'] = ResolversParentTypes['File']> = {
  contentType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  size?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type FilesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FilesPayload'] = ResolversParentTypes['FilesPayload']> = {
  files?: Resolver<Array<ResolversTypes['File']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type FreeGoodsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FreeGoods'] = ResolversParentTypes['FreeGoods']> = {
  buy?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  get?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  repeats?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type GeocodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Geocode'] = ResolversParentTypes['Geocode']> = {
  latitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  longitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type GoodsSelectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GoodsSelection'] = ResolversParentTypes['GoodsSelection']> = {
  categories?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  families?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  groups?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  items?: Resolver<Maybe<Array<ResolversTypes['Item']>>, ParentType, ContextType>;
  subcategories?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
};

export type InlineFileResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InlineFile'] = ResolversParentTypes['InlineFile']> = {
  base64?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  contentType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Item'] = ResolversParentTypes['Item']> = {
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  barcode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  catalogueItem?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  category?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  codes?: Resolver<Array<ResolversTypes['ItemCode']>, ParentType, ContextType>;
  colours?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  components?: Resolver<Array<ResolversTypes['ItemQuantity']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  customFields?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  discountPercent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  family?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  files?: Resolver<Array<ResolversTypes['File']>, ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasLot?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<ItemHasLotArgs, 'code'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isCatalogue?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  maxDiscountPercent?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  reserved?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType, Partial<ItemReservedArgs>>;
  sizes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  stock?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType, Partial<ItemStockArgs>>;
  subcategory?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tracksLots?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  tracksStock?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  unit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  units?: Resolver<Array<ResolversTypes['ItemUnit']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  vatCategory?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  vatRate?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  volume?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  weight?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
};

export type ItemCodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemCode'] = ResolversParentTypes['ItemCode']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ItemConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemConnection'] = ResolversParentTypes['ItemConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Item']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ItemQuantityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemQuantity'] = ResolversParentTypes['ItemQuantity']> = {
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type ItemSaleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemSale'] = ResolversParentTypes['ItemSale']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  discountPercent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  unit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ItemSaleConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemSaleConnection'] = ResolversParentTypes['ItemSaleConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['ItemSale']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ItemUnitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemUnit'] = ResolversParentTypes['ItemUnit']> = {
  count?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  equals?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type LedgerEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LedgerEntry'] = ResolversParentTypes['LedgerEntry']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  balance?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  collection?: Resolver<Maybe<ResolversTypes['Collection']>, ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  dueDate?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  reference?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type LedgerEntryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LedgerEntryConnection'] = ResolversParentTypes['LedgerEntryConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['LedgerEntry']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type LetterMappingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LetterMapping'] = ResolversParentTypes['LetterMapping']> = {
  from?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type LineTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LineTotals'] = ResolversParentTypes['LineTotals']> = {
  discount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  discountPercent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  giftQuantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  gross?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  listValue?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  vat?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  volume?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  weight?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export interface LocalTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalTime'], any> {
  name: 'LocalTime';
}

export type LostRuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LostRule'] = ResolversParentTypes['LostRule']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  positions?: Resolver<Array<ResolversTypes['Int']>, ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ruleName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ruleVersion?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  toRuleId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  toRuleName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type LotQuantityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LotQuantity'] = ResolversParentTypes['LotQuantity']> = {
  expiresOn?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  lot?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  onHand?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type MailDocumentPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MailDocumentPayload'] = ResolversParentTypes['MailDocumentPayload']> = {
  sentTo?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type MatchOpenItemsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatchOpenItemsPayload'] = ResolversParentTypes['MatchOpenItemsPayload']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type MissedRuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MissedRule'] = ResolversParentTypes['MissedRule']> = {
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  quantity?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ruleName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ruleVersion?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  applyCommercialPolicy?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationApplyCommercialPolicyArgs, 'document'>>;
  approveCredit?: Resolver<ResolversTypes['CreditApprovalPayload'], ParentType, ContextType, RequireFields<MutationApproveCreditArgs, 'input'>>;
  attachFile?: Resolver<ResolversTypes['FilesPayload'], ParentType, ContextType, RequireFields<MutationAttachFileArgs, 'input'>>;
  bookOfflineDocument?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationBookOfflineDocumentArgs, 'input' | 'number' | 'payable'>>;
  bookOfflinePayment?: Resolver<ResolversTypes['CollectionPayload'], ParentType, ContextType, RequireFields<MutationBookOfflinePaymentArgs, 'input' | 'number'>>;
  bounceCheque?: Resolver<ResolversTypes['CollectionPayload'], ParentType, ContextType, RequireFields<MutationBounceChequeArgs, 'collection'>>;
  cancelCollection?: Resolver<ResolversTypes['CollectionPayload'], ParentType, ContextType, RequireFields<MutationCancelCollectionArgs, 'collection'>>;
  cancelDocument?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationCancelDocumentArgs, 'document'>>;
  clearCheque?: Resolver<ResolversTypes['CollectionPayload'], ParentType, ContextType, RequireFields<MutationClearChequeArgs, 'collection'>>;
  collectPayment?: Resolver<ResolversTypes['CollectionPayload'], ParentType, ContextType, RequireFields<MutationCollectPaymentArgs, 'input'>>;
  convertDocuments?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationConvertDocumentsArgs, 'input'>>;
  countStock?: Resolver<ResolversTypes['StockPayload'], ParentType, ContextType, RequireFields<MutationCountStockArgs, 'input'>>;
  deleteDrafts?: Resolver<ResolversTypes['DeleteDraftsPayload'], ParentType, ContextType, RequireFields<MutationDeleteDraftsArgs, 'documents'>>;
  deleteFile?: Resolver<ResolversTypes['FilesPayload'], ParentType, ContextType, RequireFields<MutationDeleteFileArgs, 'input'>>;
  deleteSavedReports?: Resolver<ResolversTypes['DeleteSavedReportsPayload'], ParentType, ContextType, RequireFields<MutationDeleteSavedReportsArgs, 'reports'>>;
  equipDevice?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType, RequireFields<MutationEquipDeviceArgs, 'device'>>;
  issueDocument?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationIssueDocumentArgs, 'document'>>;
  mailDocument?: Resolver<ResolversTypes['MailDocumentPayload'], ParentType, ContextType, RequireFields<MutationMailDocumentArgs, 'document'>>;
  matchOpenItems?: Resolver<ResolversTypes['MatchOpenItemsPayload'], ParentType, ContextType, RequireFields<MutationMatchOpenItemsArgs, 'input'>>;
  proposeDocument?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationProposeDocumentArgs, 'input'>>;
  pushSalesChanges?: Resolver<ResolversTypes['SyncPayload'], ParentType, ContextType, RequireFields<MutationPushSalesChangesArgs, 'entries'>>;
  receiveStock?: Resolver<ResolversTypes['StockPayload'], ParentType, ContextType, RequireFields<MutationReceiveStockArgs, 'input'>>;
  reopenDocument?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationReopenDocumentArgs, 'document'>>;
  revokeCreditApproval?: Resolver<ResolversTypes['CreditApprovalPayload'], ParentType, ContextType, RequireFields<MutationRevokeCreditApprovalArgs, 'id'>>;
  saveDocument?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationSaveDocumentArgs, 'input'>>;
  setOpeningBalances?: Resolver<ResolversTypes['OpeningBalancesPayload'], ParentType, ContextType, RequireFields<MutationSetOpeningBalancesArgs, 'balances'>>;
  setPrices?: Resolver<ResolversTypes['PriceListPayload'], ParentType, ContextType, RequireFields<MutationSetPricesArgs, 'list' | 'prices'>>;
  signDocument?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationSignDocumentArgs, 'document' | 'image' | 'name'>>;
  transferStock?: Resolver<ResolversTypes['StockPayload'], ParentType, ContextType, RequireFields<MutationTransferStockArgs, 'input'>>;
  updateDocumentLines?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationUpdateDocumentLinesArgs, 'document' | 'set'>>;
  updateSalesSettings?: Resolver<ResolversTypes['SalesSettingsPayload'], ParentType, ContextType, RequireFields<MutationUpdateSalesSettingsArgs, 'input'>>;
  upsertAccounts?: Resolver<ResolversTypes['UpsertAccountsPayload'], ParentType, ContextType, RequireFields<MutationUpsertAccountsArgs, 'accounts'>>;
  upsertCustomFields?: Resolver<ResolversTypes['UpsertCustomFieldsPayload'], ParentType, ContextType, RequireFields<MutationUpsertCustomFieldsArgs, 'fields'>>;
  upsertDocumentTypes?: Resolver<ResolversTypes['UpsertDocumentTypesPayload'], ParentType, ContextType, RequireFields<MutationUpsertDocumentTypesArgs, 'types'>>;
  upsertItems?: Resolver<ResolversTypes['UpsertItemsPayload'], ParentType, ContextType, RequireFields<MutationUpsertItemsArgs, 'items'>>;
  upsertPolicyRules?: Resolver<ResolversTypes['UpsertPolicyRulesPayload'], ParentType, ContextType, RequireFields<MutationUpsertPolicyRulesArgs, 'rules'>>;
  upsertPriceLists?: Resolver<ResolversTypes['UpsertPriceListsPayload'], ParentType, ContextType, RequireFields<MutationUpsertPriceListsArgs, 'lists'>>;
  upsertProgrammes?: Resolver<ResolversTypes['UpsertProgrammesPayload'], ParentType, ContextType, RequireFields<MutationUpsertProgrammesArgs, 'programmes'>>;
  upsertSavedReports?: Resolver<ResolversTypes['UpsertSavedReportsPayload'], ParentType, ContextType, RequireFields<MutationUpsertSavedReportsArgs, 'reports'>>;
  upsertSeries?: Resolver<ResolversTypes['UpsertSeriesPayload'], ParentType, ContextType, RequireFields<MutationUpsertSeriesArgs, 'series'>>;
  upsertSites?: Resolver<ResolversTypes['UpsertSitesPayload'], ParentType, ContextType, RequireFields<MutationUpsertSitesArgs, 'sites'>>;
  upsertWarehouses?: Resolver<ResolversTypes['UpsertWarehousesPayload'], ParentType, ContextType, RequireFields<MutationUpsertWarehousesArgs, 'warehouses'>>;
  useStock?: Resolver<ResolversTypes['StockPayload'], ParentType, ContextType, RequireFields<MutationUseStockArgs, 'input'>>;
  writeOffStock?: Resolver<ResolversTypes['StockPayload'], ParentType, ContextType, RequireFields<MutationWriteOffStockArgs, 'input'>>;
};

export type OpenItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OpenItem'] = ResolversParentTypes['OpenItem']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  collection?: Resolver<Maybe<ResolversTypes['Collection']>, ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  dueDate?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  openAmount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  reference?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type OpenItemConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OpenItemConnection'] = ResolversParentTypes['OpenItemConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['OpenItem']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type OpeningBalancesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OpeningBalancesPayload'] = ResolversParentTypes['OpeningBalancesPayload']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PolicyActionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyAction'] = ResolversParentTypes['PolicyAction']> = {
  amountOff?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  amountOffEach?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  bundle?: Resolver<Maybe<ResolversTypes['Bundle']>, ParentType, ContextType>;
  expandComposites?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  fixedPrice?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  freeGoods?: Resolver<Maybe<ResolversTypes['FreeGoods']>, ParentType, ContextType>;
  mixTiers?: Resolver<Maybe<Array<ResolversTypes['QuantityTier']>>, ParentType, ContextType>;
  percentOff?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  quantityTiers?: Resolver<Maybe<Array<ResolversTypes['QuantityTier']>>, ParentType, ContextType>;
  surchargeAmount?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  surchargePercent?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  valueTiers?: Resolver<Maybe<Array<ResolversTypes['ValueTier']>>, ParentType, ContextType>;
};

export type PolicyConditionsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyConditions'] = ResolversParentTypes['PolicyConditions']> = {
  accounts?: Resolver<Maybe<Array<ResolversTypes['Account']>>, ParentType, ContextType>;
  categories?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  customFields?: Resolver<Maybe<Array<ResolversTypes['PolicyFieldCondition']>>, ParentType, ContextType>;
  documentKinds?: Resolver<Maybe<Array<ResolversTypes['DocumentKind']>>, ParentType, ContextType>;
  documentTypes?: Resolver<Maybe<Array<ResolversTypes['DocumentType']>>, ParentType, ContextType>;
  expression?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  families?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  groups?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  items?: Resolver<Maybe<Array<ResolversTypes['Item']>>, ParentType, ContextType>;
  lineExpression?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  minQuantity?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  minValue?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  paymentMethods?: Resolver<Maybe<Array<ResolversTypes['PaymentMethod']>>, ParentType, ContextType>;
  priceZones?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  pricingGroups?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  sites?: Resolver<Maybe<Array<ResolversTypes['Site']>>, ParentType, ContextType>;
  subcategories?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  validFrom?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  validTo?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
};

export type PolicyDiscountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyDiscount'] = ResolversParentTypes['PolicyDiscount']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  percent?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ruleName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ruleVersion?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PolicyFieldConditionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyFieldCondition'] = ResolversParentTypes['PolicyFieldCondition']> = {
  equals?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  max?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  min?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  owner?: Resolver<ResolversTypes['CustomFieldOwner'], ParentType, ContextType>;
};

export type PolicyReplayResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyReplay'] = ResolversParentTypes['PolicyReplay']> = {
  affectedCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  cost?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  documentCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  documents?: Resolver<Array<ResolversTypes['ReplayedDocument']>, ParentType, ContextType>;
  given?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type PolicyResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyResult'] = ResolversParentTypes['PolicyResult']> = {
  applied?: Resolver<Array<ResolversTypes['AppliedRule']>, ParentType, ContextType>;
  declined?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  lost?: Resolver<Array<ResolversTypes['LostRule']>, ParentType, ContextType>;
  missed?: Resolver<Array<ResolversTypes['MissedRule']>, ParentType, ContextType>;
};

export type PolicyRuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyRule'] = ResolversParentTypes['PolicyRule']> = {
  action?: Resolver<ResolversTypes['PolicyAction'], ParentType, ContextType>;
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  budget?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  conditions?: Resolver<ResolversTypes['PolicyConditions'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  exclusiveGroup?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  given?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxAmount?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  maxUses?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  maxUsesPerAccount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  priority?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  stacking?: Resolver<ResolversTypes['PolicyStacking'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  uses?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PolicyRuleConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyRuleConnection'] = ResolversParentTypes['PolicyRuleConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['PolicyRule']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PriceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Price'] = ResolversParentTypes['Price']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  list?: Resolver<Maybe<ResolversTypes['PriceList']>, ParentType, ContextType>;
  minQuantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  unit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PriceConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PriceConnection'] = ResolversParentTypes['PriceConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Price']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PriceListResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PriceList'] = ResolversParentTypes['PriceList']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  currency?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  includesVat?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  priceZone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  pricingGroup?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  priority?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  validFrom?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  validTo?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PriceListConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PriceListConnection'] = ResolversParentTypes['PriceListConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['PriceList']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PriceListPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PriceListPayload'] = ResolversParentTypes['PriceListPayload']> = {
  priceList?: Resolver<Maybe<ResolversTypes['PriceList']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ProgrammeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Programme'] = ResolversParentTypes['Programme']> = {
  accounts?: Resolver<Maybe<Array<ResolversTypes['Account']>>, ParentType, ContextType>;
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  giftItem?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  goods?: Resolver<Maybe<ResolversTypes['GoodsSelection']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  measure?: Resolver<ResolversTypes['ProgrammeMeasure'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  pricingGroups?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  redeemUntil?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  tiers?: Resolver<Array<ResolversTypes['ProgrammeTier']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  validFrom?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  validTo?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ProgrammeConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProgrammeConnection'] = ResolversParentTypes['ProgrammeConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Programme']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ProgrammeProgressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProgrammeProgress'] = ResolversParentTypes['ProgrammeProgress']> = {
  achieved?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  amountEarned?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  amountLeft?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  giftsEarned?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  giftsLeft?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  nextTarget?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  programme?: Resolver<ResolversTypes['Programme'], ParentType, ContextType>;
};

export type ProgrammeTierResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProgrammeTier'] = ResolversParentTypes['ProgrammeTier']> = {
  amount?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  giftQuantity?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  percent?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  target?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type QuantityTierResolvers<ContextType = Context, ParentType extends ResolversParentTypes['QuantityTier'] = ResolversParentTypes['QuantityTier']> = {
  minQuantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  percent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType, RequireFields<QueryAccountArgs, 'ref'>>;
  accountLedger?: Resolver<Maybe<ResolversTypes['AccountLedger']>, ParentType, ContextType, RequireFields<QueryAccountLedgerArgs, 'account'>>;
  accounts?: Resolver<Maybe<ResolversTypes['AccountConnection']>, ParentType, ContextType, Partial<QueryAccountsArgs>>;
  ageing?: Resolver<Maybe<ResolversTypes['Ageing']>, ParentType, ContextType, Partial<QueryAgeingArgs>>;
  checkTaxNumber?: Resolver<Maybe<ResolversTypes['TaxNumberCheck']>, ParentType, ContextType, RequireFields<QueryCheckTaxNumberArgs, 'taxNumber'>>;
  collection?: Resolver<Maybe<ResolversTypes['Collection']>, ParentType, ContextType, RequireFields<QueryCollectionArgs, 'ref'>>;
  collections?: Resolver<Maybe<ResolversTypes['CollectionConnection']>, ParentType, ContextType, Partial<QueryCollectionsArgs>>;
  customFields?: Resolver<Maybe<Array<ResolversTypes['CustomField']>>, ParentType, ContextType, Partial<QueryCustomFieldsArgs>>;
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType, RequireFields<QueryDocumentArgs, 'ref'>>;
  documentFile?: Resolver<Maybe<ResolversTypes['DocumentFile']>, ParentType, ContextType, RequireFields<QueryDocumentFileArgs, 'document'>>;
  documentTypeKeys?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  documentTypes?: Resolver<Maybe<ResolversTypes['DocumentTypeConnection']>, ParentType, ContextType, Partial<QueryDocumentTypesArgs>>;
  documents?: Resolver<Maybe<ResolversTypes['DocumentConnection']>, ParentType, ContextType, Partial<QueryDocumentsArgs>>;
  evaluateCollectionRules?: Resolver<Maybe<ResolversTypes['RuleEvaluation']>, ParentType, ContextType, RequireFields<QueryEvaluateCollectionRulesArgs, 'input'>>;
  evaluateDocumentRules?: Resolver<Maybe<ResolversTypes['RuleEvaluation']>, ParentType, ContextType, RequireFields<QueryEvaluateDocumentRulesArgs, 'input'>>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType, RequireFields<QueryItemArgs, 'ref'>>;
  itemSalesHistory?: Resolver<Maybe<ResolversTypes['ItemSaleConnection']>, ParentType, ContextType, RequireFields<QueryItemSalesHistoryArgs, 'item'>>;
  items?: Resolver<Maybe<ResolversTypes['ItemConnection']>, ParentType, ContextType, Partial<QueryItemsArgs>>;
  lookUpBarcode?: Resolver<Maybe<ResolversTypes['BarcodeMatch']>, ParentType, ContextType, RequireFields<QueryLookUpBarcodeArgs, 'barcode'>>;
  openItems?: Resolver<Maybe<ResolversTypes['OpenItemConnection']>, ParentType, ContextType, Partial<QueryOpenItemsArgs>>;
  openNotes?: Resolver<Maybe<ResolversTypes['CollectionConnection']>, ParentType, ContextType, Partial<QueryOpenNotesArgs>>;
  policyRule?: Resolver<Maybe<ResolversTypes['PolicyRule']>, ParentType, ContextType, RequireFields<QueryPolicyRuleArgs, 'ref'>>;
  policyRules?: Resolver<Maybe<ResolversTypes['PolicyRuleConnection']>, ParentType, ContextType, Partial<QueryPolicyRulesArgs>>;
  previewDocument?: Resolver<Maybe<ResolversTypes['DocumentPreview']>, ParentType, ContextType, RequireFields<QueryPreviewDocumentArgs, 'input'>>;
  priceList?: Resolver<Maybe<ResolversTypes['PriceList']>, ParentType, ContextType, RequireFields<QueryPriceListArgs, 'ref'>>;
  priceLists?: Resolver<Maybe<ResolversTypes['PriceListConnection']>, ParentType, ContextType, Partial<QueryPriceListsArgs>>;
  prices?: Resolver<Maybe<ResolversTypes['PriceConnection']>, ParentType, ContextType, Partial<QueryPricesArgs>>;
  programme?: Resolver<Maybe<ResolversTypes['Programme']>, ParentType, ContextType, RequireFields<QueryProgrammeArgs, 'ref'>>;
  programmeProgress?: Resolver<Maybe<Array<ResolversTypes['ProgrammeProgress']>>, ParentType, ContextType, RequireFields<QueryProgrammeProgressArgs, 'account'>>;
  programmes?: Resolver<Maybe<ResolversTypes['ProgrammeConnection']>, ParentType, ContextType, Partial<QueryProgrammesArgs>>;
  replayPolicyRule?: Resolver<Maybe<ResolversTypes['PolicyReplay']>, ParentType, ContextType, RequireFields<QueryReplayPolicyRuleArgs, 'from' | 'rule' | 'to'>>;
  reportDataSets?: Resolver<Maybe<Array<ResolversTypes['ReportDataSet']>>, ParentType, ContextType>;
  reports?: Resolver<Maybe<Array<ResolversTypes['Report']>>, ParentType, ContextType>;
  ruleFacts?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryRuleFactsArgs, 'accounts' | 'items' | 'sites'>>;
  runReport?: Resolver<Maybe<ResolversTypes['ReportResult']>, ParentType, ContextType, RequireFields<QueryRunReportArgs, 'report'>>;
  sales?: Resolver<Maybe<ResolversTypes['SalesRowConnection']>, ParentType, ContextType, RequireFields<QuerySalesArgs, 'by'>>;
  salesChanges?: Resolver<Maybe<ResolversTypes['SalesChanges']>, ParentType, ContextType, Partial<QuerySalesChangesArgs>>;
  salesSettings?: Resolver<Maybe<ResolversTypes['SalesSettings']>, ParentType, ContextType>;
  savedReport?: Resolver<Maybe<ResolversTypes['SavedReport']>, ParentType, ContextType, RequireFields<QuerySavedReportArgs, 'ref'>>;
  series?: Resolver<Maybe<ResolversTypes['SeriesConnection']>, ParentType, ContextType, Partial<QuerySeriesArgs>>;
  site?: Resolver<Maybe<ResolversTypes['Site']>, ParentType, ContextType, RequireFields<QuerySiteArgs, 'ref'>>;
  sites?: Resolver<Maybe<ResolversTypes['SiteConnection']>, ParentType, ContextType, Partial<QuerySitesArgs>>;
  stockAvailability?: Resolver<Maybe<ResolversTypes['AvailabilityConnection']>, ParentType, ContextType, Partial<QueryStockAvailabilityArgs>>;
  stockMovements?: Resolver<Maybe<ResolversTypes['StockMovementConnection']>, ParentType, ContextType, Partial<QueryStockMovementsArgs>>;
  vanSettlement?: Resolver<Maybe<ResolversTypes['VanSettlement']>, ParentType, ContextType, RequireFields<QueryVanSettlementArgs, 'warehouse'>>;
  warehouse?: Resolver<Maybe<ResolversTypes['Warehouse']>, ParentType, ContextType, RequireFields<QueryWarehouseArgs, 'ref'>>;
  warehouses?: Resolver<Maybe<ResolversTypes['WarehouseConnection']>, ParentType, ContextType, Partial<QueryWarehousesArgs>>;
};

export type RemovedRowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemovedRow'] = ResolversParentTypes['RemovedRow']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  list?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ReplayedDocumentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReplayedDocument'] = ResolversParentTypes['ReplayedDocument']> = {
  cost?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  document?: Resolver<ResolversTypes['Document'], ParentType, ContextType>;
  given?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type ReportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Report'] = ResolversParentTypes['Report']> = {
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isSaved?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parameters?: Resolver<Array<ResolversTypes['ReportParameter']>, ParentType, ContextType>;
};

export type ReportColumnResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportColumn'] = ResolversParentTypes['ReportColumn']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ReportValueType'], ParentType, ContextType>;
};

export type ReportDataSetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportDataSet'] = ResolversParentTypes['ReportDataSet']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  fields?: Resolver<Array<ResolversTypes['ReportColumn']>, ParentType, ContextType>;
  measures?: Resolver<Array<ResolversTypes['ReportColumn']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ReportFilterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportFilter'] = ResolversParentTypes['ReportFilter']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  operator?: Resolver<ResolversTypes['ReportOperator'], ParentType, ContextType>;
  parameter?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ReportParameterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportParameter'] = ResolversParentTypes['ReportParameter']> = {
  defaultValue?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  required?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ReportValueType'], ParentType, ContextType>;
};

export type ReportResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportResult'] = ResolversParentTypes['ReportResult']> = {
  columns?: Resolver<Array<ResolversTypes['ReportColumn']>, ParentType, ContextType>;
  file?: Resolver<Maybe<ResolversTypes['InlineFile']>, ParentType, ContextType>;
  rows?: Resolver<Array<Array<Maybe<ResolversTypes['String']>>>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type RuleEvaluationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleEvaluation'] = ResolversParentTypes['RuleEvaluation']> = {
  assigned?: Resolver<Array<ResolversTypes['AssignedValue']>, ParentType, ContextType>;
  messages?: Resolver<Array<ResolversTypes['RuleMessage']>, ParentType, ContextType>;
  readOnly?: Resolver<Array<ResolversTypes['RuleMessage']>, ParentType, ContextType>;
  removedLines?: Resolver<Array<ResolversTypes['Int']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type RuleMessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleMessage'] = ResolversParentTypes['RuleMessage']> = {
  field?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  level?: Resolver<ResolversTypes['RuleLevel'], ParentType, ContextType>;
  line?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ruleName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SalesChangesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SalesChanges'] = ResolversParentTypes['SalesChanges']> = {
  accounts?: Resolver<Array<ResolversTypes['Account']>, ParentType, ContextType>;
  collections?: Resolver<Array<ResolversTypes['Collection']>, ParentType, ContextType>;
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  documentTypes?: Resolver<Array<ResolversTypes['DocumentType']>, ParentType, ContextType>;
  documents?: Resolver<Array<ResolversTypes['Document']>, ParentType, ContextType>;
  hasMore?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<Array<ResolversTypes['Item']>, ParentType, ContextType>;
  openItems?: Resolver<Array<ResolversTypes['OpenItem']>, ParentType, ContextType>;
  policyRules?: Resolver<Array<ResolversTypes['PolicyRule']>, ParentType, ContextType>;
  priceLists?: Resolver<Array<ResolversTypes['PriceList']>, ParentType, ContextType>;
  prices?: Resolver<Array<ResolversTypes['Price']>, ParentType, ContextType>;
  removed?: Resolver<Array<ResolversTypes['RemovedRow']>, ParentType, ContextType>;
  series?: Resolver<Array<ResolversTypes['Series']>, ParentType, ContextType>;
  sites?: Resolver<Array<ResolversTypes['Site']>, ParentType, ContextType>;
  startAgain?: Resolver<Maybe<ResolversTypes['SyncRestart']>, ParentType, ContextType>;
  warehouses?: Resolver<Array<ResolversTypes['Warehouse']>, ParentType, ContextType>;
};

export type SalesRowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SalesRow'] = ResolversParentTypes['SalesRow']> = {
  discount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  documentCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  vat?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type SalesRowConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SalesRowConnection'] = ResolversParentTypes['SalesRowConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['SalesRow']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SalesSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SalesSettings'] = ResolversParentTypes['SalesSettings']> = {
  accountDiscountSlot?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  barcodeFormula?: Resolver<Maybe<ResolversTypes['BarcodeFormula']>, ParentType, ContextType>;
  barcodeOrder?: Resolver<Array<ResolversTypes['BarcodeMethod']>, ParentType, ContextType>;
  cashInvoiceLimit?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  creditExcess?: Resolver<ResolversTypes['CreditExcess'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  dailyCashLimit?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  discountMethod?: Resolver<ResolversTypes['DiscountMethod'], ParentType, ContextType>;
  editAfterPolicy?: Resolver<ResolversTypes['EditAfterPolicy'], ParentType, ContextType>;
  giftDiscountSlot?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  itemDiscountSlot?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  lockedFields?: Resolver<Array<ResolversTypes['LockedField']>, ParentType, ContextType>;
  maxDiscountChecksUserOnly?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  maxDiscountExempts100?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  maxDiscountPercent?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  maxOverdueDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  reportSeconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  searchMappings?: Resolver<Array<ResolversTypes['LetterMapping']>, ParentType, ContextType>;
  seller?: Resolver<ResolversTypes['Seller'], ParentType, ContextType>;
  stockCheck?: Resolver<ResolversTypes['StockCheck'], ParentType, ContextType>;
  unitCodes?: Resolver<Array<ResolversTypes['UnitCode']>, ParentType, ContextType>;
  userDiscountSlot?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  vatMethod?: Resolver<ResolversTypes['VatMethod'], ParentType, ContextType>;
};

export type SalesSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SalesSettingsPayload'] = ResolversParentTypes['SalesSettingsPayload']> = {
  settings?: Resolver<Maybe<ResolversTypes['SalesSettings']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type SavedParameterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SavedParameter'] = ResolversParentTypes['SavedParameter']> = {
  defaultValue?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  required?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type SavedReportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SavedReport'] = ResolversParentTypes['SavedReport']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  dataSet?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  filters?: Resolver<Array<ResolversTypes['ReportFilter']>, ParentType, ContextType>;
  groups?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  measures?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parameters?: Resolver<Array<ResolversTypes['SavedParameter']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SellerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Seller'] = ResolversParentTypes['Seller']> = {
  address?: Resolver<Maybe<ResolversTypes['Address']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  iban?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  registrationNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  taxNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SeriesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Series'] = ResolversParentTypes['Series']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  device?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  digits?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<Maybe<ResolversTypes['SeriesKind']>, ParentType, ContextType>;
  nextNumber?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  numberSeparator?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  prefix?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  prefixSeparator?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SeriesConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SeriesConnection'] = ResolversParentTypes['SeriesConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Series']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SettledCollectionsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SettledCollections'] = ResolversParentTypes['SettledCollections']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  method?: Resolver<ResolversTypes['CollectionMethod'], ParentType, ContextType>;
};

export type SettledDocumentsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SettledDocuments'] = ResolversParentTypes['SettledDocuments']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  gross?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['DocumentKind'], ParentType, ContextType>;
  paymentMethod?: Resolver<ResolversTypes['PaymentMethod'], ParentType, ContextType>;
};

export type SettledStockResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SettledStock'] = ResolversParentTypes['SettledStock']> = {
  closing?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  counted?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  damaged?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  loaded?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  opening?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  returned?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  sold?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  unloaded?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type SignatureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Signature'] = ResolversParentTypes['Signature']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  signedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type SiteResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Site'] = ResolversParentTypes['Site']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  address?: Resolver<Maybe<ResolversTypes['Address']>, ParentType, ContextType>;
  autoApplyPolicy?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  contacts?: Resolver<Array<ResolversTypes['Contact']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  customFields?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  distanceKm?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  files?: Resolver<Array<ResolversTypes['File']>, ParentType, ContextType>;
  geocode?: Resolver<Maybe<ResolversTypes['Geocode']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SiteConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SiteConnection'] = ResolversParentTypes['SiteConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Site']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type StockMovementResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StockMovement'] = ResolversParentTypes['StockMovement']> = {
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['StockMovementKind'], ParentType, ContextType>;
  lot?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  movedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  note?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  reserved?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  warehouse?: Resolver<Maybe<ResolversTypes['Warehouse']>, ParentType, ContextType>;
};

export type StockMovementConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StockMovementConnection'] = ResolversParentTypes['StockMovementConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['StockMovement']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type StockPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StockPayload'] = ResolversParentTypes['StockPayload']> = {
  items?: Resolver<Array<ResolversTypes['Item']>, ParentType, ContextType>;
  movements?: Resolver<Array<ResolversTypes['StockMovement']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type SyncConflictResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SyncConflict'] = ResolversParentTypes['SyncConflict']> = {
  base?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  device?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  server?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type SyncPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SyncPayload'] = ResolversParentTypes['SyncPayload']> = {
  results?: Resolver<Array<ResolversTypes['SyncResult']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type SyncResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SyncResult'] = ResolversParentTypes['SyncResult']> = {
  breaches?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
  conflicts?: Resolver<Array<ResolversTypes['SyncConflict']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isRepeat?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  notices?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
  rowId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['SyncStatus'], ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Task'] = ResolversParentTypes['Task'], FederationReferenceType extends FederationReferenceTypes['Task'] = FederationReferenceTypes['Task']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Task']> | FederationReferenceType, FederationReferenceType, ContextType>;
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  site?: Resolver<Maybe<ResolversTypes['Site']>, ParentType, ContextType>;
};

export type TaxNumberCheckResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaxNumberCheck'] = ResolversParentTypes['TaxNumberCheck']> = {
  accounts?: Resolver<Array<ResolversTypes['Account']>, ParentType, ContextType>;
  country?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fault?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isCustomer?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isValid?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  taxNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type UnitCodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnitCode'] = ResolversParentTypes['UnitCode']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  unit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type UpsertAccountsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertAccountsPayload'] = ResolversParentTypes['UpsertAccountsPayload']> = {
  accounts?: Resolver<Array<ResolversTypes['Account']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertCustomFieldsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertCustomFieldsPayload'] = ResolversParentTypes['UpsertCustomFieldsPayload']> = {
  fields?: Resolver<Array<ResolversTypes['CustomField']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertDocumentTypesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertDocumentTypesPayload'] = ResolversParentTypes['UpsertDocumentTypesPayload']> = {
  types?: Resolver<Array<ResolversTypes['DocumentType']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertItemsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertItemsPayload'] = ResolversParentTypes['UpsertItemsPayload']> = {
  items?: Resolver<Array<ResolversTypes['Item']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertPolicyRulesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertPolicyRulesPayload'] = ResolversParentTypes['UpsertPolicyRulesPayload']> = {
  rules?: Resolver<Array<ResolversTypes['PolicyRule']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertPriceListsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertPriceListsPayload'] = ResolversParentTypes['UpsertPriceListsPayload']> = {
  lists?: Resolver<Array<ResolversTypes['PriceList']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertProgrammesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertProgrammesPayload'] = ResolversParentTypes['UpsertProgrammesPayload']> = {
  programmes?: Resolver<Array<ResolversTypes['Programme']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertSavedReportsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertSavedReportsPayload'] = ResolversParentTypes['UpsertSavedReportsPayload']> = {
  reports?: Resolver<Array<ResolversTypes['SavedReport']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertSeriesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertSeriesPayload'] = ResolversParentTypes['UpsertSeriesPayload']> = {
  series?: Resolver<Array<ResolversTypes['Series']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertSitesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertSitesPayload'] = ResolversParentTypes['UpsertSitesPayload']> = {
  sites?: Resolver<Array<ResolversTypes['Site']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertWarehousesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertWarehousesPayload'] = ResolversParentTypes['UpsertWarehousesPayload']> = {
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
  warehouses?: Resolver<Array<ResolversTypes['Warehouse']>, ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  requestCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ruleId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type ValueTierResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ValueTier'] = ResolversParentTypes['ValueTier']> = {
  minValue?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  percent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type VanSettlementResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VanSettlement'] = ResolversParentTypes['VanSettlement']> = {
  cash?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  collections?: Resolver<Array<ResolversTypes['SettledCollections']>, ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  documents?: Resolver<Array<ResolversTypes['SettledDocuments']>, ParentType, ContextType>;
  stock?: Resolver<Array<ResolversTypes['SettledStock']>, ParentType, ContextType>;
  warehouse?: Resolver<Maybe<ResolversTypes['Warehouse']>, ParentType, ContextType>;
};

export type VariantQuantityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VariantQuantity'] = ResolversParentTypes['VariantQuantity']> = {
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type VatTotalResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VatTotal'] = ResolversParentTypes['VatTotal']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  base?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rate?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type WarehouseResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Warehouse'] = ResolversParentTypes['Warehouse']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['WarehouseKind'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  stockCheck?: Resolver<Maybe<ResolversTypes['StockCheck']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WarehouseConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WarehouseConnection'] = ResolversParentTypes['WarehouseConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Warehouse']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Account?: AccountResolvers<ContextType>;
  AccountConnection?: AccountConnectionResolvers<ContextType>;
  AccountLedger?: AccountLedgerResolvers<ContextType>;
  Address?: AddressResolvers<ContextType>;
  Adjustment?: AdjustmentResolvers<ContextType>;
  Ageing?: AgeingResolvers<ContextType>;
  AgeingBucket?: AgeingBucketResolvers<ContextType>;
  AgeingRow?: AgeingRowResolvers<ContextType>;
  AgeingRowConnection?: AgeingRowConnectionResolvers<ContextType>;
  AppliedRule?: AppliedRuleResolvers<ContextType>;
  AssignedValue?: AssignedValueResolvers<ContextType>;
  Availability?: AvailabilityResolvers<ContextType>;
  AvailabilityConnection?: AvailabilityConnectionResolvers<ContextType>;
  BarcodeFormula?: BarcodeFormulaResolvers<ContextType>;
  BarcodeMatch?: BarcodeMatchResolvers<ContextType>;
  BarcodeSpan?: BarcodeSpanResolvers<ContextType>;
  Bundle?: BundleResolvers<ContextType>;
  Buyer?: BuyerResolvers<ContextType>;
  Collection?: CollectionResolvers<ContextType>;
  CollectionConnection?: CollectionConnectionResolvers<ContextType>;
  CollectionMatch?: CollectionMatchResolvers<ContextType>;
  CollectionPayload?: CollectionPayloadResolvers<ContextType>;
  Contact?: ContactResolvers<ContextType>;
  CreditApproval?: CreditApprovalResolvers<ContextType>;
  CreditApprovalPayload?: CreditApprovalPayloadResolvers<ContextType>;
  CreditStatus?: CreditStatusResolvers<ContextType>;
  CustomField?: CustomFieldResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  DeleteDraftsPayload?: DeleteDraftsPayloadResolvers<ContextType>;
  DeleteSavedReportsPayload?: DeleteSavedReportsPayloadResolvers<ContextType>;
  Document?: DocumentResolvers<ContextType>;
  DocumentConnection?: DocumentConnectionResolvers<ContextType>;
  DocumentFile?: DocumentFileResolvers<ContextType>;
  DocumentLine?: DocumentLineResolvers<ContextType>;
  DocumentPayload?: DocumentPayloadResolvers<ContextType>;
  DocumentPreview?: DocumentPreviewResolvers<ContextType>;
  DocumentTotals?: DocumentTotalsResolvers<ContextType>;
  DocumentType?: DocumentTypeResolvers<ContextType>;
  DocumentTypeConnection?: DocumentTypeConnectionResolvers<ContextType>;
  File?: FileResolvers<ContextType>;
  FilesPayload?: FilesPayloadResolvers<ContextType>;
  FreeGoods?: FreeGoodsResolvers<ContextType>;
  Geocode?: GeocodeResolvers<ContextType>;
  GoodsSelection?: GoodsSelectionResolvers<ContextType>;
  InlineFile?: InlineFileResolvers<ContextType>;
  Item?: ItemResolvers<ContextType>;
  ItemCode?: ItemCodeResolvers<ContextType>;
  ItemConnection?: ItemConnectionResolvers<ContextType>;
  ItemQuantity?: ItemQuantityResolvers<ContextType>;
  ItemSale?: ItemSaleResolvers<ContextType>;
  ItemSaleConnection?: ItemSaleConnectionResolvers<ContextType>;
  ItemUnit?: ItemUnitResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  LedgerEntry?: LedgerEntryResolvers<ContextType>;
  LedgerEntryConnection?: LedgerEntryConnectionResolvers<ContextType>;
  LetterMapping?: LetterMappingResolvers<ContextType>;
  LineTotals?: LineTotalsResolvers<ContextType>;
  LocalTime?: GraphQLScalarType;
  LostRule?: LostRuleResolvers<ContextType>;
  LotQuantity?: LotQuantityResolvers<ContextType>;
  MailDocumentPayload?: MailDocumentPayloadResolvers<ContextType>;
  MatchOpenItemsPayload?: MatchOpenItemsPayloadResolvers<ContextType>;
  MissedRule?: MissedRuleResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  OpenItem?: OpenItemResolvers<ContextType>;
  OpenItemConnection?: OpenItemConnectionResolvers<ContextType>;
  OpeningBalancesPayload?: OpeningBalancesPayloadResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  PolicyAction?: PolicyActionResolvers<ContextType>;
  PolicyConditions?: PolicyConditionsResolvers<ContextType>;
  PolicyDiscount?: PolicyDiscountResolvers<ContextType>;
  PolicyFieldCondition?: PolicyFieldConditionResolvers<ContextType>;
  PolicyReplay?: PolicyReplayResolvers<ContextType>;
  PolicyResult?: PolicyResultResolvers<ContextType>;
  PolicyRule?: PolicyRuleResolvers<ContextType>;
  PolicyRuleConnection?: PolicyRuleConnectionResolvers<ContextType>;
  Price?: PriceResolvers<ContextType>;
  PriceConnection?: PriceConnectionResolvers<ContextType>;
  PriceList?: PriceListResolvers<ContextType>;
  PriceListConnection?: PriceListConnectionResolvers<ContextType>;
  PriceListPayload?: PriceListPayloadResolvers<ContextType>;
  Programme?: ProgrammeResolvers<ContextType>;
  ProgrammeConnection?: ProgrammeConnectionResolvers<ContextType>;
  ProgrammeProgress?: ProgrammeProgressResolvers<ContextType>;
  ProgrammeTier?: ProgrammeTierResolvers<ContextType>;
  QuantityTier?: QuantityTierResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  RemovedRow?: RemovedRowResolvers<ContextType>;
  ReplayedDocument?: ReplayedDocumentResolvers<ContextType>;
  Report?: ReportResolvers<ContextType>;
  ReportColumn?: ReportColumnResolvers<ContextType>;
  ReportDataSet?: ReportDataSetResolvers<ContextType>;
  ReportFilter?: ReportFilterResolvers<ContextType>;
  ReportParameter?: ReportParameterResolvers<ContextType>;
  ReportResult?: ReportResultResolvers<ContextType>;
  RuleEvaluation?: RuleEvaluationResolvers<ContextType>;
  RuleMessage?: RuleMessageResolvers<ContextType>;
  SalesChanges?: SalesChangesResolvers<ContextType>;
  SalesRow?: SalesRowResolvers<ContextType>;
  SalesRowConnection?: SalesRowConnectionResolvers<ContextType>;
  SalesSettings?: SalesSettingsResolvers<ContextType>;
  SalesSettingsPayload?: SalesSettingsPayloadResolvers<ContextType>;
  SavedParameter?: SavedParameterResolvers<ContextType>;
  SavedReport?: SavedReportResolvers<ContextType>;
  Seller?: SellerResolvers<ContextType>;
  Series?: SeriesResolvers<ContextType>;
  SeriesConnection?: SeriesConnectionResolvers<ContextType>;
  SettledCollections?: SettledCollectionsResolvers<ContextType>;
  SettledDocuments?: SettledDocumentsResolvers<ContextType>;
  SettledStock?: SettledStockResolvers<ContextType>;
  Signature?: SignatureResolvers<ContextType>;
  Site?: SiteResolvers<ContextType>;
  SiteConnection?: SiteConnectionResolvers<ContextType>;
  StockMovement?: StockMovementResolvers<ContextType>;
  StockMovementConnection?: StockMovementConnectionResolvers<ContextType>;
  StockPayload?: StockPayloadResolvers<ContextType>;
  SyncConflict?: SyncConflictResolvers<ContextType>;
  SyncPayload?: SyncPayloadResolvers<ContextType>;
  SyncResult?: SyncResultResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  TaxNumberCheck?: TaxNumberCheckResolvers<ContextType>;
  UnitCode?: UnitCodeResolvers<ContextType>;
  UpsertAccountsPayload?: UpsertAccountsPayloadResolvers<ContextType>;
  UpsertCustomFieldsPayload?: UpsertCustomFieldsPayloadResolvers<ContextType>;
  UpsertDocumentTypesPayload?: UpsertDocumentTypesPayloadResolvers<ContextType>;
  UpsertItemsPayload?: UpsertItemsPayloadResolvers<ContextType>;
  UpsertPolicyRulesPayload?: UpsertPolicyRulesPayloadResolvers<ContextType>;
  UpsertPriceListsPayload?: UpsertPriceListsPayloadResolvers<ContextType>;
  UpsertProgrammesPayload?: UpsertProgrammesPayloadResolvers<ContextType>;
  UpsertSavedReportsPayload?: UpsertSavedReportsPayloadResolvers<ContextType>;
  UpsertSeriesPayload?: UpsertSeriesPayloadResolvers<ContextType>;
  UpsertSitesPayload?: UpsertSitesPayloadResolvers<ContextType>;
  UpsertWarehousesPayload?: UpsertWarehousesPayloadResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  ValueTier?: ValueTierResolvers<ContextType>;
  VanSettlement?: VanSettlementResolvers<ContextType>;
  VariantQuantity?: VariantQuantityResolvers<ContextType>;
  VatTotal?: VatTotalResolvers<ContextType>;
  Warehouse?: WarehouseResolvers<ContextType>;
  WarehouseConnection?: WarehouseConnectionResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  inaccessible?: InaccessibleDirectiveResolver<any, any, ContextType>;
  link?: LinkDirectiveResolver<any, any, ContextType>;
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
  shareable?: ShareableDirectiveResolver<any, any, ContextType>;
};
