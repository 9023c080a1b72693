import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Account as AccountModel, Document as DocumentModel, Item as ItemModel, PolicyRule as PolicyRuleModel } from '../database.ts';
import type { Page as PageModel } from '@fieldgraph/platform';
import type { PresentedLine as PresentedLineModel } from '../documents/present.ts';
import type { LedgerLine as LedgerLineModel, AccountLedger as AccountLedgerModel } from '../reports/account-ledger.ts';
import type { Conditions as ConditionsModel } from '../policy/rule.ts';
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
  balance?: Maybe<Scalars['Decimal']['output']>;
  createdAt: Scalars['DateTime']['output'];
  creditLimit?: Maybe<Scalars['Decimal']['output']>;
  externalId: Scalars['String']['output'];
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  paymentDays: Scalars['Int']['output'];
  salespersonId?: Maybe<Scalars['ID']['output']>;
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
  text?: InputMaybe<Scalars['String']['input']>;
};

export type AccountInput = {
  creditLimit?: InputMaybe<Scalars['Decimal']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  paymentDays?: InputMaybe<Scalars['Int']['input']>;
  salesperson?: InputMaybe<Ref>;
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

export type Adjustment = {
  __typename?: 'Adjustment';
  amount: Scalars['Decimal']['output'];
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

export type DiscountMethod =
  | 'CUMULATIVE'
  | 'SEQUENTIAL';

export type Document = {
  __typename?: 'Document';
  account?: Maybe<Account>;
  accountName?: Maybe<Scalars['String']['output']>;
  allocatedDiscount: Scalars['Decimal']['output'];
  allowances: Array<Adjustment>;
  charges: Array<Adjustment>;
  createdAt: Scalars['DateTime']['output'];
  currency: Scalars['String']['output'];
  date?: Maybe<Scalars['Date']['output']>;
  discountMethod: DiscountMethod;
  dueDate?: Maybe<Scalars['Date']['output']>;
  exchangeRate?: Maybe<Scalars['Decimal']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  issuedAt?: Maybe<Scalars['DateTime']['output']>;
  kind: DocumentKind;
  lines: Array<DocumentLine>;
  number?: Maybe<Scalars['String']['output']>;
  prepaid: Scalars['Decimal']['output'];
  pricesIncludeVat: Scalars['Boolean']['output'];
  rounding: Scalars['Decimal']['output'];
  status: DocumentStatus;
  totals: DocumentTotals;
  updatedAt: Scalars['DateTime']['output'];
  vatMethod: VatMethod;
  version: Scalars['Int']['output'];
};

export type DocumentConnection = {
  __typename?: 'DocumentConnection';
  nodes: Array<Document>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type DocumentFilter = {
  account?: InputMaybe<Ref>;
  kind?: InputMaybe<DocumentKind>;
  status?: InputMaybe<DocumentStatus>;
};

export type DocumentInput = {
  account?: InputMaybe<Ref>;
  allocatedDiscount?: InputMaybe<Scalars['Decimal']['input']>;
  allowances?: InputMaybe<Array<AdjustmentInput>>;
  charges?: InputMaybe<Array<AdjustmentInput>>;
  currency?: InputMaybe<Scalars['String']['input']>;
  date?: InputMaybe<Scalars['Date']['input']>;
  discountMethod?: InputMaybe<DiscountMethod>;
  exchangeRate?: InputMaybe<Scalars['Decimal']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  kind?: InputMaybe<DocumentKind>;
  lines?: InputMaybe<Array<DocumentLineInput>>;
  prepaid?: InputMaybe<Scalars['Decimal']['input']>;
  pricesIncludeVat?: InputMaybe<Scalars['Boolean']['input']>;
  rounding?: InputMaybe<Scalars['Decimal']['input']>;
  vatMethod?: InputMaybe<VatMethod>;
  version?: InputMaybe<Scalars['Int']['input']>;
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
  chargeAmount: Scalars['Decimal']['output'];
  description: Scalars['String']['output'];
  discountAmount: Scalars['Decimal']['output'];
  discountPercents: Array<Scalars['Decimal']['output']>;
  item?: Maybe<Item>;
  net: Scalars['Decimal']['output'];
  policyDiscounts: Array<PolicyDiscount>;
  position: Scalars['Int']['output'];
  price: Scalars['Decimal']['output'];
  pricePer: Scalars['Decimal']['output'];
  quantity: Scalars['Decimal']['output'];
  vatCategory: Scalars['String']['output'];
  vatRate: Scalars['Decimal']['output'];
};

export type DocumentLineInput = {
  chargeAmount?: InputMaybe<Scalars['Decimal']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  discountAmount?: InputMaybe<Scalars['Decimal']['input']>;
  discountPercents?: InputMaybe<Array<Scalars['Decimal']['input']>>;
  item?: InputMaybe<Ref>;
  price?: InputMaybe<Scalars['Decimal']['input']>;
  pricePer?: InputMaybe<Scalars['Decimal']['input']>;
  quantity: Scalars['Decimal']['input'];
  vatCategory?: InputMaybe<Scalars['String']['input']>;
  vatRate?: InputMaybe<Scalars['Decimal']['input']>;
};

export type DocumentPayload = {
  __typename?: 'DocumentPayload';
  document?: Maybe<Document>;
  userErrors: Array<UserError>;
};

export type DocumentPreview = {
  __typename?: 'DocumentPreview';
  lines: Array<DocumentLine>;
  totals?: Maybe<DocumentTotals>;
  userErrors: Array<UserError>;
};

export type DocumentSort =
  | 'CREATED'
  | 'UPDATED';

export type DocumentStatus =
  | 'DRAFT'
  | 'ISSUED';

export type DocumentTotals = {
  __typename?: 'DocumentTotals';
  allowances: Scalars['Decimal']['output'];
  charges: Scalars['Decimal']['output'];
  gross: Scalars['Decimal']['output'];
  lines: Scalars['Decimal']['output'];
  net: Scalars['Decimal']['output'];
  payable: Scalars['Decimal']['output'];
  vat: Scalars['Decimal']['output'];
  vatBreakdown: Array<VatTotal>;
};

export type Item = {
  __typename?: 'Item';
  createdAt: Scalars['DateTime']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  price?: Maybe<Scalars['Decimal']['output']>;
  stock?: Maybe<Scalars['Decimal']['output']>;
  tracksStock: Scalars['Boolean']['output'];
  updatedAt: Scalars['DateTime']['output'];
  vatRate?: Maybe<Scalars['Decimal']['output']>;
  version: Scalars['Int']['output'];
};

export type ItemConnection = {
  __typename?: 'ItemConnection';
  nodes: Array<Item>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ItemFilter = {
  text?: InputMaybe<Scalars['String']['input']>;
};

export type ItemInput = {
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  price?: InputMaybe<Scalars['Decimal']['input']>;
  tracksStock?: InputMaybe<Scalars['Boolean']['input']>;
  vatRate?: InputMaybe<Scalars['Decimal']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type ItemSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type LedgerEntry = {
  __typename?: 'LedgerEntry';
  amount: Scalars['Decimal']['output'];
  balance: Scalars['Decimal']['output'];
  date: Scalars['Date']['output'];
  document?: Maybe<Document>;
  dueDate: Scalars['Date']['output'];
  id: Scalars['ID']['output'];
};

export type LedgerEntryConnection = {
  __typename?: 'LedgerEntryConnection';
  nodes: Array<LedgerEntry>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type Mutation = {
  __typename?: 'Mutation';
  applyCommercialPolicy: DocumentPayload;
  issueDocument: DocumentPayload;
  receiveStock: StockPayload;
  saveDocument: DocumentPayload;
  updateSalesSettings: SalesSettingsPayload;
  upsertAccounts: UpsertAccountsPayload;
  upsertItems: UpsertItemsPayload;
  upsertPolicyRules: UpsertPolicyRulesPayload;
};


export type MutationApplyCommercialPolicyArgs = {
  document: Ref;
};


export type MutationIssueDocumentArgs = {
  document: Ref;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationReceiveStockArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: ReceiveStockInput;
};


export type MutationSaveDocumentArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: DocumentInput;
};


export type MutationUpdateSalesSettingsArgs = {
  input: SalesSettingsInput;
};


export type MutationUpsertAccountsArgs = {
  accounts: Array<AccountInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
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

export type PageInfo = {
  __typename?: 'PageInfo';
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
};

export type PolicyAction = {
  __typename?: 'PolicyAction';
  quantityTiers?: Maybe<Array<QuantityTier>>;
};

export type PolicyActionInput = {
  quantityTiers?: InputMaybe<Array<QuantityTierInput>>;
};

export type PolicyConditions = {
  __typename?: 'PolicyConditions';
  accounts?: Maybe<Array<Account>>;
  items?: Maybe<Array<Item>>;
};

export type PolicyConditionsInput = {
  accounts?: InputMaybe<Array<Ref>>;
  items?: InputMaybe<Array<Ref>>;
};

export type PolicyDiscount = {
  __typename?: 'PolicyDiscount';
  amount: Scalars['Decimal']['output'];
  percent: Scalars['Decimal']['output'];
  ruleId: Scalars['ID']['output'];
  ruleName: Scalars['String']['output'];
  ruleVersion: Scalars['Int']['output'];
};

export type PolicyRule = {
  __typename?: 'PolicyRule';
  action: PolicyAction;
  active: Scalars['Boolean']['output'];
  conditions: PolicyConditions;
  createdAt: Scalars['DateTime']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  updatedAt: Scalars['DateTime']['output'];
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
  conditions?: InputMaybe<PolicyConditionsInput>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type PolicyRuleSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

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
  document?: Maybe<Document>;
  documents?: Maybe<DocumentConnection>;
  item?: Maybe<Item>;
  items?: Maybe<ItemConnection>;
  policyRule?: Maybe<PolicyRule>;
  policyRules?: Maybe<PolicyRuleConnection>;
  previewDocument?: Maybe<DocumentPreview>;
  salesSettings?: Maybe<SalesSettings>;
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


export type QueryDocumentArgs = {
  ref: Ref;
};


export type QueryDocumentsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<DocumentFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<DocumentSort>;
};


export type QueryItemArgs = {
  ref: Ref;
};


export type QueryItemsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<ItemFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<ItemSort>;
};


export type QueryPolicyRuleArgs = {
  ref: Ref;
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

export type ReceiveStockInput = {
  lines: Array<StockLineInput>;
};

export type Ref = {
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
};

export type SalesSettings = {
  __typename?: 'SalesSettings';
  currency: Scalars['String']['output'];
  discountMethod: DiscountMethod;
  vatMethod: VatMethod;
};

export type SalesSettingsInput = {
  currency?: InputMaybe<Scalars['String']['input']>;
  discountMethod?: InputMaybe<DiscountMethod>;
  vatMethod?: InputMaybe<VatMethod>;
};

export type SalesSettingsPayload = {
  __typename?: 'SalesSettingsPayload';
  settings?: Maybe<SalesSettings>;
  userErrors: Array<UserError>;
};

export type StockLineInput = {
  item: Ref;
  quantity: Scalars['Decimal']['input'];
};

export type StockPayload = {
  __typename?: 'StockPayload';
  items: Array<Item>;
  userErrors: Array<UserError>;
};

export type Task = {
  __typename?: 'Task';
  account?: Maybe<Account>;
  accountNumber?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
};

export type UpsertAccountsPayload = {
  __typename?: 'UpsertAccountsPayload';
  accounts: Array<Account>;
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

export type UserError = {
  __typename?: 'UserError';
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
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
        | GraphQLRecursivePick<FederationTypes['Task'], {"accountNumber":true}> ) );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Account: ResolverTypeWrapper<AccountModel>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  AccountConnection: ResolverTypeWrapper<PageModel<AccountModel>>;
  AccountFilter: AccountFilter;
  AccountInput: AccountInput;
  AccountLedger: ResolverTypeWrapper<AccountLedgerModel>;
  AccountSort: AccountSort;
  Adjustment: ResolverTypeWrapper<Adjustment>;
  AdjustmentInput: AdjustmentInput;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  DiscountMethod: DiscountMethod;
  Document: ResolverTypeWrapper<DocumentModel>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  DocumentConnection: ResolverTypeWrapper<PageModel<DocumentModel>>;
  DocumentFilter: DocumentFilter;
  DocumentInput: DocumentInput;
  DocumentKind: DocumentKind;
  DocumentLine: ResolverTypeWrapper<PresentedLineModel>;
  DocumentLineInput: DocumentLineInput;
  DocumentPayload: ResolverTypeWrapper<Omit<DocumentPayload, 'document'> & { document?: Maybe<ResolversTypes['Document']> }>;
  DocumentPreview: ResolverTypeWrapper<Omit<DocumentPreview, 'lines'> & { lines: Array<ResolversTypes['DocumentLine']> }>;
  DocumentSort: DocumentSort;
  DocumentStatus: DocumentStatus;
  DocumentTotals: ResolverTypeWrapper<DocumentTotals>;
  Item: ResolverTypeWrapper<ItemModel>;
  ItemConnection: ResolverTypeWrapper<PageModel<ItemModel>>;
  ItemFilter: ItemFilter;
  ItemInput: ItemInput;
  ItemSort: ItemSort;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  LedgerEntry: ResolverTypeWrapper<LedgerLineModel>;
  LedgerEntryConnection: ResolverTypeWrapper<PageModel<LedgerLineModel>>;
  LocalTime: ResolverTypeWrapper<Scalars['LocalTime']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  PolicyAction: ResolverTypeWrapper<PolicyAction>;
  PolicyActionInput: PolicyActionInput;
  PolicyConditions: ResolverTypeWrapper<ConditionsModel>;
  PolicyConditionsInput: PolicyConditionsInput;
  PolicyDiscount: ResolverTypeWrapper<PolicyDiscount>;
  PolicyRule: ResolverTypeWrapper<PolicyRuleModel>;
  PolicyRuleConnection: ResolverTypeWrapper<PageModel<PolicyRuleModel>>;
  PolicyRuleFilter: PolicyRuleFilter;
  PolicyRuleInput: PolicyRuleInput;
  PolicyRuleSort: PolicyRuleSort;
  QuantityTier: ResolverTypeWrapper<QuantityTier>;
  QuantityTierInput: QuantityTierInput;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ReceiveStockInput: ReceiveStockInput;
  Ref: Ref;
  SalesSettings: ResolverTypeWrapper<SalesSettings>;
  SalesSettingsInput: SalesSettingsInput;
  SalesSettingsPayload: ResolverTypeWrapper<SalesSettingsPayload>;
  StockLineInput: StockLineInput;
  StockPayload: ResolverTypeWrapper<Omit<StockPayload, 'items'> & { items: Array<ResolversTypes['Item']> }>;
  Task: ResolverTypeWrapper<Omit<Task, 'account'> & { account?: Maybe<ResolversTypes['Account']> }>;
  UpsertAccountsPayload: ResolverTypeWrapper<Omit<UpsertAccountsPayload, 'accounts'> & { accounts: Array<ResolversTypes['Account']> }>;
  UpsertItemsPayload: ResolverTypeWrapper<Omit<UpsertItemsPayload, 'items'> & { items: Array<ResolversTypes['Item']> }>;
  UpsertPolicyRulesPayload: ResolverTypeWrapper<Omit<UpsertPolicyRulesPayload, 'rules'> & { rules: Array<ResolversTypes['PolicyRule']> }>;
  UserError: ResolverTypeWrapper<UserError>;
  VatMethod: VatMethod;
  VatTotal: ResolverTypeWrapper<VatTotal>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Account: AccountModel;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  AccountConnection: PageModel<AccountModel>;
  AccountFilter: AccountFilter;
  AccountInput: AccountInput;
  AccountLedger: AccountLedgerModel;
  Adjustment: Adjustment;
  AdjustmentInput: AdjustmentInput;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  Document: DocumentModel;
  Boolean: Scalars['Boolean']['output'];
  DocumentConnection: PageModel<DocumentModel>;
  DocumentFilter: DocumentFilter;
  DocumentInput: DocumentInput;
  DocumentLine: PresentedLineModel;
  DocumentLineInput: DocumentLineInput;
  DocumentPayload: Omit<DocumentPayload, 'document'> & { document?: Maybe<ResolversParentTypes['Document']> };
  DocumentPreview: Omit<DocumentPreview, 'lines'> & { lines: Array<ResolversParentTypes['DocumentLine']> };
  DocumentTotals: DocumentTotals;
  Item: ItemModel;
  ItemConnection: PageModel<ItemModel>;
  ItemFilter: ItemFilter;
  ItemInput: ItemInput;
  JSON: Scalars['JSON']['output'];
  LedgerEntry: LedgerLineModel;
  LedgerEntryConnection: PageModel<LedgerLineModel>;
  LocalTime: Scalars['LocalTime']['output'];
  Mutation: Record<PropertyKey, never>;
  PageInfo: PageInfo;
  PolicyAction: PolicyAction;
  PolicyActionInput: PolicyActionInput;
  PolicyConditions: ConditionsModel;
  PolicyConditionsInput: PolicyConditionsInput;
  PolicyDiscount: PolicyDiscount;
  PolicyRule: PolicyRuleModel;
  PolicyRuleConnection: PageModel<PolicyRuleModel>;
  PolicyRuleFilter: PolicyRuleFilter;
  PolicyRuleInput: PolicyRuleInput;
  QuantityTier: QuantityTier;
  QuantityTierInput: QuantityTierInput;
  Query: Record<PropertyKey, never>;
  ReceiveStockInput: ReceiveStockInput;
  Ref: Ref;
  SalesSettings: SalesSettings;
  SalesSettingsInput: SalesSettingsInput;
  SalesSettingsPayload: SalesSettingsPayload;
  StockLineInput: StockLineInput;
  StockPayload: Omit<StockPayload, 'items'> & { items: Array<ResolversParentTypes['Item']> };
  Task: Omit<Task, 'account'> & { account?: Maybe<ResolversParentTypes['Account']> } | FederationReferenceTypes['Task'];
  UpsertAccountsPayload: Omit<UpsertAccountsPayload, 'accounts'> & { accounts: Array<ResolversParentTypes['Account']> };
  UpsertItemsPayload: Omit<UpsertItemsPayload, 'items'> & { items: Array<ResolversParentTypes['Item']> };
  UpsertPolicyRulesPayload: Omit<UpsertPolicyRulesPayload, 'rules'> & { rules: Array<ResolversParentTypes['PolicyRule']> };
  UserError: UserError;
  VatTotal: VatTotal;
  String: Scalars['String']['output'];
};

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
  balance?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  creditLimit?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  externalId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  paymentDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  salespersonId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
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

export type AdjustmentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Adjustment'] = ResolversParentTypes['Adjustment']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  vatCategory?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  vatRate?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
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

export type DocumentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Document'] = ResolversParentTypes['Document']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  accountName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  allocatedDiscount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  allowances?: Resolver<Array<ResolversTypes['Adjustment']>, ParentType, ContextType>;
  charges?: Resolver<Array<ResolversTypes['Adjustment']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  date?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  discountMethod?: Resolver<ResolversTypes['DiscountMethod'], ParentType, ContextType>;
  dueDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  exchangeRate?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  issuedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['DocumentKind'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['DocumentLine']>, ParentType, ContextType>;
  number?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  prepaid?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  pricesIncludeVat?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  rounding?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DocumentStatus'], ParentType, ContextType>;
  totals?: Resolver<ResolversTypes['DocumentTotals'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  vatMethod?: Resolver<ResolversTypes['VatMethod'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DocumentConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentConnection'] = ResolversParentTypes['DocumentConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Document']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DocumentLineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentLine'] = ResolversParentTypes['DocumentLine']> = {
  allocatedDiscount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  chargeAmount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  discountAmount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  discountPercents?: Resolver<Array<ResolversTypes['Decimal']>, ParentType, ContextType>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  policyDiscounts?: Resolver<Array<ResolversTypes['PolicyDiscount']>, ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  pricePer?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  vatCategory?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  vatRate?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type DocumentPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentPayload'] = ResolversParentTypes['DocumentPayload']> = {
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DocumentPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentPreview'] = ResolversParentTypes['DocumentPreview']> = {
  lines?: Resolver<Array<ResolversTypes['DocumentLine']>, ParentType, ContextType>;
  totals?: Resolver<Maybe<ResolversTypes['DocumentTotals']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DocumentTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DocumentTotals'] = ResolversParentTypes['DocumentTotals']> = {
  allowances?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  charges?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  gross?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  lines?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  net?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  payable?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  vat?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  vatBreakdown?: Resolver<Array<ResolversTypes['VatTotal']>, ParentType, ContextType>;
};

export type ItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Item'] = ResolversParentTypes['Item']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  stock?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  tracksStock?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  vatRate?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ItemConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemConnection'] = ResolversParentTypes['ItemConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Item']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type LedgerEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LedgerEntry'] = ResolversParentTypes['LedgerEntry']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  balance?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType>;
  dueDate?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type LedgerEntryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LedgerEntryConnection'] = ResolversParentTypes['LedgerEntryConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['LedgerEntry']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface LocalTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalTime'], any> {
  name: 'LocalTime';
}

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  applyCommercialPolicy?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationApplyCommercialPolicyArgs, 'document'>>;
  issueDocument?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationIssueDocumentArgs, 'document'>>;
  receiveStock?: Resolver<ResolversTypes['StockPayload'], ParentType, ContextType, RequireFields<MutationReceiveStockArgs, 'input'>>;
  saveDocument?: Resolver<ResolversTypes['DocumentPayload'], ParentType, ContextType, RequireFields<MutationSaveDocumentArgs, 'input'>>;
  updateSalesSettings?: Resolver<ResolversTypes['SalesSettingsPayload'], ParentType, ContextType, RequireFields<MutationUpdateSalesSettingsArgs, 'input'>>;
  upsertAccounts?: Resolver<ResolversTypes['UpsertAccountsPayload'], ParentType, ContextType, RequireFields<MutationUpsertAccountsArgs, 'accounts'>>;
  upsertItems?: Resolver<ResolversTypes['UpsertItemsPayload'], ParentType, ContextType, RequireFields<MutationUpsertItemsArgs, 'items'>>;
  upsertPolicyRules?: Resolver<ResolversTypes['UpsertPolicyRulesPayload'], ParentType, ContextType, RequireFields<MutationUpsertPolicyRulesArgs, 'rules'>>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PolicyActionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyAction'] = ResolversParentTypes['PolicyAction']> = {
  quantityTiers?: Resolver<Maybe<Array<ResolversTypes['QuantityTier']>>, ParentType, ContextType>;
};

export type PolicyConditionsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyConditions'] = ResolversParentTypes['PolicyConditions']> = {
  accounts?: Resolver<Maybe<Array<ResolversTypes['Account']>>, ParentType, ContextType>;
  items?: Resolver<Maybe<Array<ResolversTypes['Item']>>, ParentType, ContextType>;
};

export type PolicyDiscountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyDiscount'] = ResolversParentTypes['PolicyDiscount']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  percent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ruleName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ruleVersion?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PolicyRuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyRule'] = ResolversParentTypes['PolicyRule']> = {
  action?: Resolver<ResolversTypes['PolicyAction'], ParentType, ContextType>;
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  conditions?: Resolver<ResolversTypes['PolicyConditions'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PolicyRuleConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PolicyRuleConnection'] = ResolversParentTypes['PolicyRuleConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['PolicyRule']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type QuantityTierResolvers<ContextType = Context, ParentType extends ResolversParentTypes['QuantityTier'] = ResolversParentTypes['QuantityTier']> = {
  minQuantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  percent?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType, RequireFields<QueryAccountArgs, 'ref'>>;
  accountLedger?: Resolver<Maybe<ResolversTypes['AccountLedger']>, ParentType, ContextType, RequireFields<QueryAccountLedgerArgs, 'account'>>;
  accounts?: Resolver<Maybe<ResolversTypes['AccountConnection']>, ParentType, ContextType, Partial<QueryAccountsArgs>>;
  document?: Resolver<Maybe<ResolversTypes['Document']>, ParentType, ContextType, RequireFields<QueryDocumentArgs, 'ref'>>;
  documents?: Resolver<Maybe<ResolversTypes['DocumentConnection']>, ParentType, ContextType, Partial<QueryDocumentsArgs>>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType, RequireFields<QueryItemArgs, 'ref'>>;
  items?: Resolver<Maybe<ResolversTypes['ItemConnection']>, ParentType, ContextType, Partial<QueryItemsArgs>>;
  policyRule?: Resolver<Maybe<ResolversTypes['PolicyRule']>, ParentType, ContextType, RequireFields<QueryPolicyRuleArgs, 'ref'>>;
  policyRules?: Resolver<Maybe<ResolversTypes['PolicyRuleConnection']>, ParentType, ContextType, Partial<QueryPolicyRulesArgs>>;
  previewDocument?: Resolver<Maybe<ResolversTypes['DocumentPreview']>, ParentType, ContextType, RequireFields<QueryPreviewDocumentArgs, 'input'>>;
  salesSettings?: Resolver<Maybe<ResolversTypes['SalesSettings']>, ParentType, ContextType>;
};

export type SalesSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SalesSettings'] = ResolversParentTypes['SalesSettings']> = {
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  discountMethod?: Resolver<ResolversTypes['DiscountMethod'], ParentType, ContextType>;
  vatMethod?: Resolver<ResolversTypes['VatMethod'], ParentType, ContextType>;
};

export type SalesSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SalesSettingsPayload'] = ResolversParentTypes['SalesSettingsPayload']> = {
  settings?: Resolver<Maybe<ResolversTypes['SalesSettings']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type StockPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StockPayload'] = ResolversParentTypes['StockPayload']> = {
  items?: Resolver<Array<ResolversTypes['Item']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Task'] = ResolversParentTypes['Task'], FederationReferenceType extends FederationReferenceTypes['Task'] = FederationReferenceTypes['Task']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Task']> | FederationReferenceType, FederationReferenceType, ContextType>;
  account?: Resolver<Maybe<ResolversTypes['Account']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type UpsertAccountsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertAccountsPayload'] = ResolversParentTypes['UpsertAccountsPayload']> = {
  accounts?: Resolver<Array<ResolversTypes['Account']>, ParentType, ContextType>;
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

export type UserErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type VatTotalResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VatTotal'] = ResolversParentTypes['VatTotal']> = {
  amount?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  base?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  category?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rate?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Account?: AccountResolvers<ContextType>;
  AccountConnection?: AccountConnectionResolvers<ContextType>;
  AccountLedger?: AccountLedgerResolvers<ContextType>;
  Adjustment?: AdjustmentResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  Document?: DocumentResolvers<ContextType>;
  DocumentConnection?: DocumentConnectionResolvers<ContextType>;
  DocumentLine?: DocumentLineResolvers<ContextType>;
  DocumentPayload?: DocumentPayloadResolvers<ContextType>;
  DocumentPreview?: DocumentPreviewResolvers<ContextType>;
  DocumentTotals?: DocumentTotalsResolvers<ContextType>;
  Item?: ItemResolvers<ContextType>;
  ItemConnection?: ItemConnectionResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  LedgerEntry?: LedgerEntryResolvers<ContextType>;
  LedgerEntryConnection?: LedgerEntryConnectionResolvers<ContextType>;
  LocalTime?: GraphQLScalarType;
  Mutation?: MutationResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  PolicyAction?: PolicyActionResolvers<ContextType>;
  PolicyConditions?: PolicyConditionsResolvers<ContextType>;
  PolicyDiscount?: PolicyDiscountResolvers<ContextType>;
  PolicyRule?: PolicyRuleResolvers<ContextType>;
  PolicyRuleConnection?: PolicyRuleConnectionResolvers<ContextType>;
  QuantityTier?: QuantityTierResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  SalesSettings?: SalesSettingsResolvers<ContextType>;
  SalesSettingsPayload?: SalesSettingsPayloadResolvers<ContextType>;
  StockPayload?: StockPayloadResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  UpsertAccountsPayload?: UpsertAccountsPayloadResolvers<ContextType>;
  UpsertItemsPayload?: UpsertItemsPayloadResolvers<ContextType>;
  UpsertPolicyRulesPayload?: UpsertPolicyRulesPayloadResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  VatTotal?: VatTotalResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  link?: LinkDirectiveResolver<any, any, ContextType>;
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
  shareable?: ShareableDirectiveResolver<any, any, ContextType>;
};
