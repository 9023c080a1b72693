import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { AuditEvent as AuditEventModel, Client as ClientModel, Company as CompanyModel, Device as DeviceModel, SyncEntry as SyncEntryModel, Role as RoleModel, SsoProvider as SsoProviderModel, User as UserModel, ImportMapping as ImportMappingModel, Webhook as WebhookModel, WebhookDelivery as WebhookDeliveryModel } from '../database.ts';
import type { Page as PageModel, Principal as PrincipalModel, ShownImport as ShownImportModel } from '@fieldgraph/platform';
import type { ServedContext } from '../context.ts';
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
  externalId: Scalars['String']['output'];
  salesperson?: Maybe<User>;
  salespersonId?: Maybe<Scalars['ID']['output']>;
};

export type AccountReach =
  | 'ALL'
  | 'OWN';

export type AuditAction =
  | 'CHANGED'
  | 'CONSENT_GIVEN'
  | 'CREATED'
  | 'DELETED'
  | 'INVITATION_ACCEPTED'
  | 'INVITED'
  | 'KEYS_REVOKED'
  | 'KEY_ROTATED'
  | 'PASSWORD_RESET_REQUESTED'
  | 'PASSWORD_SET'
  | 'SIGNED_IN'
  | 'SIGNED_OUT'
  | 'SIGN_IN_FAILED'
  | 'SSO_LINKED'
  | 'SSO_UNLINKED';

export type AuditChange = {
  __typename?: 'AuditChange';
  field: Scalars['String']['output'];
  from?: Maybe<Scalars['String']['output']>;
  to?: Maybe<Scalars['String']['output']>;
};

export type AuditEvent = {
  __typename?: 'AuditEvent';
  action: AuditAction;
  address?: Maybe<Scalars['String']['output']>;
  at: Scalars['DateTime']['output'];
  changes: Array<AuditChange>;
  clientId: Scalars['String']['output'];
  entity?: Maybe<Scalars['String']['output']>;
  entityId?: Maybe<Scalars['ID']['output']>;
  id: Scalars['ID']['output'];
  user?: Maybe<User>;
};

export type AuditEventConnection = {
  __typename?: 'AuditEventConnection';
  nodes: Array<AuditEvent>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AuditEventFilter = {
  actions?: InputMaybe<Array<AuditAction>>;
  clientId?: InputMaybe<Scalars['String']['input']>;
  entityId?: InputMaybe<Scalars['ID']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  to?: InputMaybe<Scalars['DateTime']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};

export type Client = {
  __typename?: 'Client';
  allCompanies: Scalars['Boolean']['output'];
  allowShortPkceVerifier: Scalars['Boolean']['output'];
  clientId: Scalars['String']['output'];
  createdAt: Scalars['DateTime']['output'];
  disabled: Scalars['Boolean']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  grants: Array<OAuthGrant>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  postLogoutRedirectUris: Array<Scalars['String']['output']>;
  previousSecretExpiresAt?: Maybe<Scalars['DateTime']['output']>;
  redirectUris: Array<Scalars['String']['output']>;
  scopes: Array<Scalars['String']['output']>;
  skipConsent: Scalars['Boolean']['output'];
  type: ClientType;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type ClientConnection = {
  __typename?: 'ClientConnection';
  nodes: Array<Client>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ClientFilter = {
  clientId?: InputMaybe<Scalars['String']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type ClientPayload = {
  __typename?: 'ClientPayload';
  client?: Maybe<Client>;
  secret?: Maybe<Scalars['String']['output']>;
  userErrors: Array<UserError>;
};

export type ClientSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type ClientType =
  | 'CONFIDENTIAL'
  | 'PUBLIC';

export type Company = {
  __typename?: 'Company';
  allowBasicAuth: Scalars['Boolean']['output'];
  codePage: Scalars['String']['output'];
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  timeZone: Scalars['String']['output'];
};

export type CompanyConnection = {
  __typename?: 'CompanyConnection';
  nodes: Array<Company>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type CompanyFilter = {
  text?: InputMaybe<Scalars['String']['input']>;
};

export type CompanyPayload = {
  __typename?: 'CompanyPayload';
  company?: Maybe<Company>;
  userErrors: Array<UserError>;
};

export type CreateClientInput = {
  allCompanies?: InputMaybe<Scalars['Boolean']['input']>;
  allowShortPkceVerifier?: InputMaybe<Scalars['Boolean']['input']>;
  disabled?: InputMaybe<Scalars['Boolean']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  grants: Array<OAuthGrant>;
  name: Scalars['String']['input'];
  postLogoutRedirectUris?: InputMaybe<Array<Scalars['String']['input']>>;
  redirectUris?: InputMaybe<Array<Scalars['String']['input']>>;
  scopes?: InputMaybe<Array<Scalars['String']['input']>>;
  skipConsent?: InputMaybe<Scalars['Boolean']['input']>;
  type: ClientType;
};

export type CreateCompanyInput = {
  name: Scalars['String']['input'];
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

export type CreateCompanyPayload = {
  __typename?: 'CreateCompanyPayload';
  clientId?: Maybe<Scalars['String']['output']>;
  clientSecret?: Maybe<Scalars['String']['output']>;
  company?: Maybe<Company>;
  userErrors: Array<UserError>;
};

export type CreateWebhookInput = {
  events: Array<Scalars['String']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  url: Scalars['String']['input'];
};

export type DateOrder =
  | 'DMY'
  | 'MDY'
  | 'YMD';

export type DecimalMark =
  | 'COMMA'
  | 'POINT';

export type DeleteImportMappingsPayload = {
  __typename?: 'DeleteImportMappingsPayload';
  deletedIds: Array<Scalars['ID']['output']>;
  userErrors: Array<UserError>;
};

export type DeleteRolePayload = {
  __typename?: 'DeleteRolePayload';
  deletedId?: Maybe<Scalars['ID']['output']>;
  userErrors: Array<UserError>;
};

export type Device = {
  __typename?: 'Device';
  activatedAt?: Maybe<Scalars['DateTime']['output']>;
  externalId: Scalars['String']['output'];
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  revokedAt?: Maybe<Scalars['DateTime']['output']>;
  scopes: Array<Scalars['String']['output']>;
  seriesCode?: Maybe<Scalars['String']['output']>;
  user?: Maybe<User>;
  version: Scalars['Int']['output'];
  warehouse?: Maybe<Scalars['String']['output']>;
};

export type DeviceConnection = {
  __typename?: 'DeviceConnection';
  nodes: Array<Device>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type DeviceInput = {
  externalId: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  scopes?: InputMaybe<Array<Scalars['String']['input']>>;
  seriesCode?: InputMaybe<Scalars['String']['input']>;
  user?: InputMaybe<Ref>;
  version?: InputMaybe<Scalars['Int']['input']>;
  warehouse?: InputMaybe<Scalars['String']['input']>;
};

export type DevicePayload = {
  __typename?: 'DevicePayload';
  device?: Maybe<Device>;
  userErrors: Array<UserError>;
};

export type EffectiveSetting = {
  __typename?: 'EffectiveSetting';
  description: Scalars['String']['output'];
  isLayered: Scalars['Boolean']['output'];
  name: Scalars['String']['output'];
  source: SettingSource;
  type: Scalars['String']['output'];
  value?: Maybe<Scalars['JSON']['output']>;
};

export type FieldDefault = {
  __typename?: 'FieldDefault';
  field: Scalars['String']['output'];
  value: Scalars['String']['output'];
};

export type FieldDefaultInput = {
  field: Scalars['String']['input'];
  value: Scalars['String']['input'];
};

export type File = {
  __typename?: 'File';
  contentType: Scalars['String']['output'];
  createdAt: Scalars['DateTime']['output'];
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  size: Scalars['Int']['output'];
  url: Scalars['String']['output'];
};

export type FileUploadInput = {
  contentType: Scalars['String']['input'];
  name: Scalars['String']['input'];
  size: Scalars['Int']['input'];
};

export type FileUploadPayload = {
  __typename?: 'FileUploadPayload';
  fileId?: Maybe<Scalars['ID']['output']>;
  url?: Maybe<Scalars['String']['output']>;
  userErrors: Array<UserError>;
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

export type ImportAction =
  | 'CHANGED'
  | 'CREATED';

export type ImportChange = {
  __typename?: 'ImportChange';
  action: ImportAction;
  fields: Array<Scalars['String']['output']>;
  key?: Maybe<Scalars['String']['output']>;
  row: Scalars['Int']['output'];
};

export type ImportError = {
  __typename?: 'ImportError';
  code: Scalars['String']['output'];
  column?: Maybe<Scalars['String']['output']>;
  message: Scalars['String']['output'];
  row?: Maybe<Scalars['Int']['output']>;
};

export type ImportJob = {
  __typename?: 'ImportJob';
  changedCount: Scalars['Int']['output'];
  changes: Array<ImportChange>;
  createdAt: Scalars['DateTime']['output'];
  createdCount: Scalars['Int']['output'];
  dryRun: Scalars['Boolean']['output'];
  errors: Array<ImportError>;
  finishedAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  kind: Scalars['String']['output'];
  notes: Array<Scalars['String']['output']>;
  progress: Scalars['Float']['output'];
  refusedCount: Scalars['Int']['output'];
  rowCount: Scalars['Int']['output'];
  status: ImportStatus;
  unchangedCount: Scalars['Int']['output'];
  unknownColumns: Array<Scalars['String']['output']>;
};

export type ImportMapping = {
  __typename?: 'ImportMapping';
  columns: Array<MappedColumn>;
  dateOrder?: Maybe<DateOrder>;
  decimalMark?: Maybe<DecimalMark>;
  defaults: Array<FieldDefault>;
  encoding?: Maybe<Scalars['String']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  kind: Scalars['String']['output'];
  version: Scalars['Int']['output'];
};

export type ImportMappingConnection = {
  __typename?: 'ImportMappingConnection';
  nodes: Array<ImportMapping>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ImportMappingInput = {
  columns?: InputMaybe<Array<MappedColumnInput>>;
  dateOrder?: InputMaybe<DateOrder>;
  decimalMark?: InputMaybe<DecimalMark>;
  defaults?: InputMaybe<Array<FieldDefaultInput>>;
  encoding?: InputMaybe<Scalars['String']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  kind?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type ImportMappingsPayload = {
  __typename?: 'ImportMappingsPayload';
  mappings: Array<ImportMapping>;
  userErrors: Array<UserError>;
};

export type ImportStatus =
  | 'APPLIED'
  | 'CHECKED'
  | 'FAILED'
  | 'QUEUED'
  | 'REFUSED'
  | 'RUNNING';

export type InviteUsersPayload = {
  __typename?: 'InviteUsersPayload';
  userErrors: Array<UserError>;
  users: Array<User>;
};

export type MappedColumn = {
  __typename?: 'MappedColumn';
  column: Scalars['String']['output'];
  field?: Maybe<Scalars['String']['output']>;
};

export type MappedColumnInput = {
  column: Scalars['String']['input'];
  field?: InputMaybe<Scalars['String']['input']>;
};

export type Mutation = {
  __typename?: 'Mutation';
  activateDevice: DevicePayload;
  createClient: ClientPayload;
  createCompany: CreateCompanyPayload;
  createFileUpload: FileUploadPayload;
  createWebhook: WebhookPayload;
  deleteImportMappings: DeleteImportMappingsPayload;
  deleteRole: DeleteRolePayload;
  deleteWebhook: WebhookPayload;
  inviteUsers: InviteUsersPayload;
  linkSsoIdentity: UserPayload;
  pingWebhook: WebhookPayload;
  registerDevice: DevicePayload;
  replayWebhook: ReplayWebhookPayload;
  resolveSyncEntry: SyncEntryPayload;
  revokeDevice: DevicePayload;
  rotateClientSecret: ClientPayload;
  rotateSigningKey: RotateSigningKeyPayload;
  rotateWebhookSecret: WebhookPayload;
  signOutUser: UserPayload;
  updateClient: ClientPayload;
  updateCompany: CompanyPayload;
  updateSettings: SettingsPayload;
  updateWebhook: WebhookPayload;
  upsertImportMappings: ImportMappingsPayload;
  upsertRoles: UpsertRolesPayload;
  upsertSsoProviders: UpsertSsoProvidersPayload;
  upsertUsers: UpsertUsersPayload;
};


export type MutationActivateDeviceArgs = {
  device: Ref;
};


export type MutationCreateClientArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: CreateClientInput;
};


export type MutationCreateCompanyArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: CreateCompanyInput;
};


export type MutationCreateFileUploadArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: FileUploadInput;
};


export type MutationCreateWebhookArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: CreateWebhookInput;
};


export type MutationDeleteImportMappingsArgs = {
  mappings: Array<Ref>;
};


export type MutationDeleteRoleArgs = {
  role: Ref;
};


export type MutationDeleteWebhookArgs = {
  webhook: Ref;
};


export type MutationInviteUsersArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  users: Array<Ref>;
};


export type MutationLinkSsoIdentityArgs = {
  provider: Ref;
  subject?: InputMaybe<Scalars['String']['input']>;
  user: Ref;
};


export type MutationPingWebhookArgs = {
  webhook: Ref;
};


export type MutationRegisterDeviceArgs = {
  input: DeviceInput;
};


export type MutationReplayWebhookArgs = {
  filter?: InputMaybe<WebhookDeliveryFilter>;
  webhook: Ref;
};


export type MutationResolveSyncEntryArgs = {
  id: Scalars['ID']['input'];
  resolution: Scalars['String']['input'];
};


export type MutationRevokeDeviceArgs = {
  device: Ref;
};


export type MutationRotateClientSecretArgs = {
  client: Ref;
  graceSeconds?: InputMaybe<Scalars['Int']['input']>;
};


export type MutationRotateSigningKeyArgs = {
  revokePrevious?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationRotateWebhookSecretArgs = {
  graceHours?: InputMaybe<Scalars['Int']['input']>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  webhook: Ref;
};


export type MutationSignOutUserArgs = {
  user: Ref;
};


export type MutationUpdateClientArgs = {
  client: Ref;
  input: UpdateClientInput;
};


export type MutationUpdateCompanyArgs = {
  input: UpdateCompanyInput;
};


export type MutationUpdateSettingsArgs = {
  input: SettingsInput;
};


export type MutationUpdateWebhookArgs = {
  input: UpdateWebhookInput;
  webhook: Ref;
};


export type MutationUpsertImportMappingsArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  mappings: Array<ImportMappingInput>;
};


export type MutationUpsertRolesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  roles: Array<RoleInput>;
};


export type MutationUpsertSsoProvidersArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  providers: Array<SsoProviderInput>;
};


export type MutationUpsertUsersArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  users: Array<UserInput>;
};

export type OAuthGrant =
  | 'AUTHORIZATION_CODE'
  | 'CLIENT_CREDENTIALS'
  | 'DEVICE_CODE'
  | 'REFRESH_TOKEN';

export type PageInfo = {
  __typename?: 'PageInfo';
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
};

export type Query = {
  __typename?: 'Query';
  auditEvents?: Maybe<AuditEventConnection>;
  client?: Maybe<Client>;
  clients?: Maybe<ClientConnection>;
  companies?: Maybe<CompanyConnection>;
  device?: Maybe<Device>;
  devices?: Maybe<DeviceConnection>;
  effectiveSettings?: Maybe<Array<EffectiveSetting>>;
  importJob?: Maybe<ImportJob>;
  importMappings?: Maybe<ImportMappingConnection>;
  me?: Maybe<Viewer>;
  role?: Maybe<Role>;
  roles?: Maybe<RoleConnection>;
  scopes?: Maybe<Array<ScopeInfo>>;
  ssoProvider?: Maybe<SsoProvider>;
  ssoProviders?: Maybe<SsoProviderConnection>;
  syncEntries?: Maybe<SyncEntryConnection>;
  user?: Maybe<User>;
  users?: Maybe<UserConnection>;
  webhook?: Maybe<Webhook>;
  webhookEventTypes?: Maybe<Array<WebhookEventType>>;
  webhooks?: Maybe<Array<Webhook>>;
};


export type QueryAuditEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<AuditEventFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryClientArgs = {
  ref: Ref;
};


export type QueryClientsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<ClientFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<ClientSort>;
};


export type QueryCompaniesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<CompanyFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryDeviceArgs = {
  ref: Ref;
};


export type QueryDevicesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryEffectiveSettingsArgs = {
  device?: InputMaybe<Ref>;
  role?: InputMaybe<Ref>;
};


export type QueryImportJobArgs = {
  id: Scalars['ID']['input'];
};


export type QueryImportMappingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryRoleArgs = {
  ref: Ref;
};


export type QueryRolesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<RoleFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<RoleSort>;
};


export type QuerySsoProviderArgs = {
  ref: Ref;
};


export type QuerySsoProvidersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QuerySyncEntriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  device?: InputMaybe<Ref>;
  first?: InputMaybe<Scalars['Int']['input']>;
  needsAttention?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryUserArgs = {
  ref: Ref;
};


export type QueryUsersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<UserFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<UserSort>;
};


export type QueryWebhookArgs = {
  ref: Ref;
};

export type Ref = {
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
};

export type ReplayWebhookPayload = {
  __typename?: 'ReplayWebhookPayload';
  count: Scalars['Int']['output'];
  userErrors: Array<UserError>;
};

export type Resource = {
  __typename?: 'Resource';
  id: Scalars['ID']['output'];
  user?: Maybe<User>;
  userId?: Maybe<Scalars['ID']['output']>;
};

export type Role = {
  __typename?: 'Role';
  accountReach: AccountReach;
  createdAt: Scalars['DateTime']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  isReady: Scalars['Boolean']['output'];
  name: Scalars['String']['output'];
  scopes: Array<Scalars['String']['output']>;
  taskReach: TaskReach;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type RoleConnection = {
  __typename?: 'RoleConnection';
  nodes: Array<Role>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type RoleFilter = {
  text?: InputMaybe<Scalars['String']['input']>;
};

export type RoleInput = {
  accountReach?: InputMaybe<AccountReach>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  scopes?: InputMaybe<Array<Scalars['String']['input']>>;
  taskReach?: InputMaybe<TaskReach>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type RoleSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type RotateSigningKeyPayload = {
  __typename?: 'RotateSigningKeyPayload';
  keyId?: Maybe<Scalars['String']['output']>;
  userErrors: Array<UserError>;
};

export type ScopeInfo = {
  __typename?: 'ScopeInfo';
  description: Scalars['String']['output'];
  name: Scalars['String']['output'];
};

export type SettingSource =
  | 'COMPANY'
  | 'DEFAULT'
  | 'DEVICE'
  | 'ROLE';

export type SettingsInput = {
  device?: InputMaybe<Ref>;
  reset?: InputMaybe<Array<Scalars['String']['input']>>;
  role?: InputMaybe<Ref>;
  values?: InputMaybe<Scalars['JSON']['input']>;
};

export type SettingsPayload = {
  __typename?: 'SettingsPayload';
  settings: Array<EffectiveSetting>;
  userErrors: Array<UserError>;
};

export type SsoIdentity = {
  __typename?: 'SsoIdentity';
  issuer: Scalars['String']['output'];
  subject: Scalars['String']['output'];
};

export type SsoProvider = {
  __typename?: 'SsoProvider';
  clientId: Scalars['String']['output'];
  createdAt: Scalars['DateTime']['output'];
  disabled: Scalars['Boolean']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  issuer: Scalars['String']['output'];
  name: Scalars['String']['output'];
  redirectUri: Scalars['String']['output'];
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type SsoProviderConnection = {
  __typename?: 'SsoProviderConnection';
  nodes: Array<SsoProvider>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type SsoProviderInput = {
  clientId?: InputMaybe<Scalars['String']['input']>;
  clientSecret?: InputMaybe<Scalars['String']['input']>;
  disabled?: InputMaybe<Scalars['Boolean']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  issuer?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type Subscription = {
  __typename?: 'Subscription';
  importJobChanged: ImportJob;
};


export type SubscriptionImportJobChangedArgs = {
  id: Scalars['ID']['input'];
};

export type SyncEntry = {
  __typename?: 'SyncEntry';
  device: Device;
  entryId: Scalars['String']['output'];
  id: Scalars['ID']['output'];
  operation: Scalars['String']['output'];
  receivedAt: Scalars['DateTime']['output'];
  resolution?: Maybe<Scalars['String']['output']>;
  resolvedAt?: Maybe<Scalars['DateTime']['output']>;
  result: Scalars['JSON']['output'];
  sent: Scalars['JSON']['output'];
  status: Scalars['String']['output'];
  userId?: Maybe<Scalars['ID']['output']>;
};

export type SyncEntryConnection = {
  __typename?: 'SyncEntryConnection';
  nodes: Array<SyncEntry>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type SyncEntryPayload = {
  __typename?: 'SyncEntryPayload';
  entry?: Maybe<SyncEntry>;
  userErrors: Array<UserError>;
};

export type TaskReach =
  | 'ALL'
  | 'OWN'
  | 'TERRITORIES';

export type UpdateClientInput = {
  allCompanies?: InputMaybe<Scalars['Boolean']['input']>;
  allowShortPkceVerifier?: InputMaybe<Scalars['Boolean']['input']>;
  disabled?: InputMaybe<Scalars['Boolean']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  grants?: InputMaybe<Array<OAuthGrant>>;
  name?: InputMaybe<Scalars['String']['input']>;
  postLogoutRedirectUris?: InputMaybe<Array<Scalars['String']['input']>>;
  redirectUris?: InputMaybe<Array<Scalars['String']['input']>>;
  scopes?: InputMaybe<Array<Scalars['String']['input']>>;
  skipConsent?: InputMaybe<Scalars['Boolean']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type UpdateCompanyInput = {
  allowBasicAuth?: InputMaybe<Scalars['Boolean']['input']>;
  codePage?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateWebhookInput = {
  disabled?: InputMaybe<Scalars['Boolean']['input']>;
  events?: InputMaybe<Array<Scalars['String']['input']>>;
  url?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type UpsertRolesPayload = {
  __typename?: 'UpsertRolesPayload';
  roles: Array<Role>;
  userErrors: Array<UserError>;
};

export type UpsertSsoProvidersPayload = {
  __typename?: 'UpsertSsoProvidersPayload';
  providers: Array<SsoProvider>;
  userErrors: Array<UserError>;
};

export type UpsertUsersPayload = {
  __typename?: 'UpsertUsersPayload';
  userErrors: Array<UserError>;
  users: Array<User>;
};

export type User = {
  __typename?: 'User';
  createdAt: Scalars['DateTime']['output'];
  disabled: Scalars['Boolean']['output'];
  email?: Maybe<Scalars['String']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  hasPassword: Scalars['Boolean']['output'];
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  role?: Maybe<Role>;
  ssoIdentities?: Maybe<Array<SsoIdentity>>;
  territories: Array<Scalars['String']['output']>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type UserConnection = {
  __typename?: 'UserConnection';
  nodes: Array<User>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type UserError = {
  __typename?: 'UserError';
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
  requestCode?: Maybe<Scalars['String']['output']>;
  ruleId?: Maybe<Scalars['ID']['output']>;
};

export type UserFilter = {
  disabled?: InputMaybe<Scalars['Boolean']['input']>;
  refs?: InputMaybe<Array<Ref>>;
  role?: InputMaybe<Ref>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type UserInput = {
  disabled?: InputMaybe<Scalars['Boolean']['input']>;
  email?: InputMaybe<Scalars['String']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  role?: InputMaybe<Ref>;
  territories?: InputMaybe<Array<Scalars['String']['input']>>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type UserPayload = {
  __typename?: 'UserPayload';
  user?: Maybe<User>;
  userErrors: Array<UserError>;
};

export type UserSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type Viewer = {
  __typename?: 'Viewer';
  clientId: Scalars['String']['output'];
  company: Company;
  device?: Maybe<Device>;
  scopes: Array<Scalars['String']['output']>;
  user?: Maybe<User>;
};

export type Webhook = {
  __typename?: 'Webhook';
  deliveries: WebhookDeliveryConnection;
  disabled: Scalars['Boolean']['output'];
  events: Array<Scalars['String']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  url: Scalars['String']['output'];
  version: Scalars['Int']['output'];
};


export type WebhookDeliveriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<WebhookDeliveryFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type WebhookAttempt = {
  __typename?: 'WebhookAttempt';
  at: Scalars['DateTime']['output'];
  error?: Maybe<Scalars['String']['output']>;
  status?: Maybe<Scalars['Int']['output']>;
};

export type WebhookDelivery = {
  __typename?: 'WebhookDelivery';
  attempts: Array<WebhookAttempt>;
  body?: Maybe<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  id: Scalars['ID']['output'];
  nextAttemptAt?: Maybe<Scalars['DateTime']['output']>;
  status: WebhookDeliveryStatus;
  type: Scalars['String']['output'];
};

export type WebhookDeliveryConnection = {
  __typename?: 'WebhookDeliveryConnection';
  nodes: Array<WebhookDelivery>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type WebhookDeliveryFilter = {
  ids?: InputMaybe<Array<Scalars['ID']['input']>>;
  since?: InputMaybe<Scalars['DateTime']['input']>;
  status?: InputMaybe<WebhookDeliveryStatus>;
  type?: InputMaybe<Scalars['String']['input']>;
};

export type WebhookDeliveryStatus =
  | 'DELIVERED'
  | 'FAILED'
  | 'PENDING';

export type WebhookEventType = {
  __typename?: 'WebhookEventType';
  description: Scalars['String']['output'];
  fields: Array<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  scope: Scalars['String']['output'];
};

export type WebhookPayload = {
  __typename?: 'WebhookPayload';
  secret?: Maybe<Scalars['String']['output']>;
  userErrors: Array<UserError>;
  webhook?: Maybe<Webhook>;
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
  Resource: Resource;
  User: User;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Account:
    ( { __typename: 'Account' }
    & GraphQLRecursivePick<FederationTypes['Account'], {"externalId":true}>
    & ( Record<PropertyKey, never>
        | GraphQLRecursivePick<FederationTypes['Account'], {"salespersonId":true}> ) );
  Resource:
    ( { __typename: 'Resource' }
    & GraphQLRecursivePick<FederationTypes['Resource'], {"id":true}>
    & ( Record<PropertyKey, never>
        | GraphQLRecursivePick<FederationTypes['Resource'], {"userId":true}> ) );
  User:
    ( { __typename: 'User' }
    & GraphQLRecursivePick<FederationTypes['User'], {"id":true}> );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Account: ResolverTypeWrapper<Omit<Account, 'salesperson'> & { salesperson?: Maybe<ResolversTypes['User']> }>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  AccountReach: AccountReach;
  AuditAction: AuditAction;
  AuditChange: ResolverTypeWrapper<AuditChange>;
  AuditEvent: ResolverTypeWrapper<AuditEventModel>;
  AuditEventConnection: ResolverTypeWrapper<PageModel<AuditEventModel>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  AuditEventFilter: AuditEventFilter;
  Client: ResolverTypeWrapper<ClientModel>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  ClientConnection: ResolverTypeWrapper<PageModel<ClientModel>>;
  ClientFilter: ClientFilter;
  ClientPayload: ResolverTypeWrapper<Omit<ClientPayload, 'client'> & { client?: Maybe<ResolversTypes['Client']> }>;
  ClientSort: ClientSort;
  ClientType: ClientType;
  Company: ResolverTypeWrapper<CompanyModel>;
  CompanyConnection: ResolverTypeWrapper<PageModel<CompanyModel>>;
  CompanyFilter: CompanyFilter;
  CompanyPayload: ResolverTypeWrapper<Omit<CompanyPayload, 'company'> & { company?: Maybe<ResolversTypes['Company']> }>;
  CreateClientInput: CreateClientInput;
  CreateCompanyInput: CreateCompanyInput;
  CreateCompanyPayload: ResolverTypeWrapper<Omit<CreateCompanyPayload, 'company'> & { company?: Maybe<ResolversTypes['Company']> }>;
  CreateWebhookInput: CreateWebhookInput;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateOrder: DateOrder;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  DecimalMark: DecimalMark;
  DeleteImportMappingsPayload: ResolverTypeWrapper<DeleteImportMappingsPayload>;
  DeleteRolePayload: ResolverTypeWrapper<DeleteRolePayload>;
  Device: ResolverTypeWrapper<DeviceModel>;
  DeviceConnection: ResolverTypeWrapper<PageModel<DeviceModel>>;
  DeviceInput: DeviceInput;
  DevicePayload: ResolverTypeWrapper<Omit<DevicePayload, 'device'> & { device?: Maybe<ResolversTypes['Device']> }>;
  EffectiveSetting: ResolverTypeWrapper<EffectiveSetting>;
  FieldDefault: ResolverTypeWrapper<FieldDefault>;
  FieldDefaultInput: FieldDefaultInput;
  File: ResolverTypeWrapper<File>;
  FileUploadInput: FileUploadInput;
  FileUploadPayload: ResolverTypeWrapper<FileUploadPayload>;
  Geocode: ResolverTypeWrapper<Geocode>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  GeocodeInput: GeocodeInput;
  ImportAction: ImportAction;
  ImportChange: ResolverTypeWrapper<ImportChange>;
  ImportError: ResolverTypeWrapper<ImportError>;
  ImportJob: ResolverTypeWrapper<ShownImportModel>;
  ImportMapping: ResolverTypeWrapper<ImportMappingModel>;
  ImportMappingConnection: ResolverTypeWrapper<PageModel<ImportMappingModel>>;
  ImportMappingInput: ImportMappingInput;
  ImportMappingsPayload: ResolverTypeWrapper<Omit<ImportMappingsPayload, 'mappings'> & { mappings: Array<ResolversTypes['ImportMapping']> }>;
  ImportStatus: ImportStatus;
  InviteUsersPayload: ResolverTypeWrapper<Omit<InviteUsersPayload, 'users'> & { users: Array<ResolversTypes['User']> }>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  LocalTime: ResolverTypeWrapper<Scalars['LocalTime']['output']>;
  MappedColumn: ResolverTypeWrapper<MappedColumn>;
  MappedColumnInput: MappedColumnInput;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  OAuthGrant: OAuthGrant;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Ref: Ref;
  ReplayWebhookPayload: ResolverTypeWrapper<ReplayWebhookPayload>;
  Resource: ResolverTypeWrapper<Omit<Resource, 'user'> & { user?: Maybe<ResolversTypes['User']> }>;
  Role: ResolverTypeWrapper<RoleModel>;
  RoleConnection: ResolverTypeWrapper<PageModel<RoleModel>>;
  RoleFilter: RoleFilter;
  RoleInput: RoleInput;
  RoleSort: RoleSort;
  RotateSigningKeyPayload: ResolverTypeWrapper<RotateSigningKeyPayload>;
  ScopeInfo: ResolverTypeWrapper<ScopeInfo>;
  SettingSource: SettingSource;
  SettingsInput: SettingsInput;
  SettingsPayload: ResolverTypeWrapper<SettingsPayload>;
  SsoIdentity: ResolverTypeWrapper<SsoIdentity>;
  SsoProvider: ResolverTypeWrapper<SsoProviderModel>;
  SsoProviderConnection: ResolverTypeWrapper<PageModel<SsoProviderModel>>;
  SsoProviderInput: SsoProviderInput;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  SyncEntry: ResolverTypeWrapper<SyncEntryModel>;
  SyncEntryConnection: ResolverTypeWrapper<PageModel<SyncEntryModel>>;
  SyncEntryPayload: ResolverTypeWrapper<Omit<SyncEntryPayload, 'entry'> & { entry?: Maybe<ResolversTypes['SyncEntry']> }>;
  TaskReach: TaskReach;
  UpdateClientInput: UpdateClientInput;
  UpdateCompanyInput: UpdateCompanyInput;
  UpdateWebhookInput: UpdateWebhookInput;
  UpsertRolesPayload: ResolverTypeWrapper<Omit<UpsertRolesPayload, 'roles'> & { roles: Array<ResolversTypes['Role']> }>;
  UpsertSsoProvidersPayload: ResolverTypeWrapper<Omit<UpsertSsoProvidersPayload, 'providers'> & { providers: Array<ResolversTypes['SsoProvider']> }>;
  UpsertUsersPayload: ResolverTypeWrapper<Omit<UpsertUsersPayload, 'users'> & { users: Array<ResolversTypes['User']> }>;
  User: ResolverTypeWrapper<UserModel>;
  UserConnection: ResolverTypeWrapper<PageModel<UserModel>>;
  UserError: ResolverTypeWrapper<UserError>;
  UserFilter: UserFilter;
  UserInput: UserInput;
  UserPayload: ResolverTypeWrapper<Omit<UserPayload, 'user'> & { user?: Maybe<ResolversTypes['User']> }>;
  UserSort: UserSort;
  Viewer: ResolverTypeWrapper<PrincipalModel>;
  Webhook: ResolverTypeWrapper<WebhookModel>;
  WebhookAttempt: ResolverTypeWrapper<WebhookAttempt>;
  WebhookDelivery: ResolverTypeWrapper<WebhookDeliveryModel>;
  WebhookDeliveryConnection: ResolverTypeWrapper<PageModel<WebhookDeliveryModel>>;
  WebhookDeliveryFilter: WebhookDeliveryFilter;
  WebhookDeliveryStatus: WebhookDeliveryStatus;
  WebhookEventType: ResolverTypeWrapper<WebhookEventType>;
  WebhookPayload: ResolverTypeWrapper<Omit<WebhookPayload, 'webhook'> & { webhook?: Maybe<ResolversTypes['Webhook']> }>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Account: Omit<Account, 'salesperson'> & { salesperson?: Maybe<ResolversParentTypes['User']> } | FederationReferenceTypes['Account'];
  ID: Scalars['ID']['output'];
  AuditChange: AuditChange;
  AuditEvent: AuditEventModel;
  AuditEventConnection: PageModel<AuditEventModel>;
  Int: Scalars['Int']['output'];
  AuditEventFilter: AuditEventFilter;
  Client: ClientModel;
  Boolean: Scalars['Boolean']['output'];
  ClientConnection: PageModel<ClientModel>;
  ClientFilter: ClientFilter;
  ClientPayload: Omit<ClientPayload, 'client'> & { client?: Maybe<ResolversParentTypes['Client']> };
  Company: CompanyModel;
  CompanyConnection: PageModel<CompanyModel>;
  CompanyFilter: CompanyFilter;
  CompanyPayload: Omit<CompanyPayload, 'company'> & { company?: Maybe<ResolversParentTypes['Company']> };
  CreateClientInput: CreateClientInput;
  CreateCompanyInput: CreateCompanyInput;
  CreateCompanyPayload: Omit<CreateCompanyPayload, 'company'> & { company?: Maybe<ResolversParentTypes['Company']> };
  CreateWebhookInput: CreateWebhookInput;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  DeleteImportMappingsPayload: DeleteImportMappingsPayload;
  DeleteRolePayload: DeleteRolePayload;
  Device: DeviceModel;
  DeviceConnection: PageModel<DeviceModel>;
  DeviceInput: DeviceInput;
  DevicePayload: Omit<DevicePayload, 'device'> & { device?: Maybe<ResolversParentTypes['Device']> };
  EffectiveSetting: EffectiveSetting;
  FieldDefault: FieldDefault;
  FieldDefaultInput: FieldDefaultInput;
  File: File;
  FileUploadInput: FileUploadInput;
  FileUploadPayload: FileUploadPayload;
  Geocode: Geocode;
  Float: Scalars['Float']['output'];
  GeocodeInput: GeocodeInput;
  ImportChange: ImportChange;
  ImportError: ImportError;
  ImportJob: ShownImportModel;
  ImportMapping: ImportMappingModel;
  ImportMappingConnection: PageModel<ImportMappingModel>;
  ImportMappingInput: ImportMappingInput;
  ImportMappingsPayload: Omit<ImportMappingsPayload, 'mappings'> & { mappings: Array<ResolversParentTypes['ImportMapping']> };
  InviteUsersPayload: Omit<InviteUsersPayload, 'users'> & { users: Array<ResolversParentTypes['User']> };
  JSON: Scalars['JSON']['output'];
  LocalTime: Scalars['LocalTime']['output'];
  MappedColumn: MappedColumn;
  MappedColumnInput: MappedColumnInput;
  Mutation: Record<PropertyKey, never>;
  PageInfo: PageInfo;
  Query: Record<PropertyKey, never>;
  Ref: Ref;
  ReplayWebhookPayload: ReplayWebhookPayload;
  Resource: Omit<Resource, 'user'> & { user?: Maybe<ResolversParentTypes['User']> } | FederationReferenceTypes['Resource'];
  Role: RoleModel;
  RoleConnection: PageModel<RoleModel>;
  RoleFilter: RoleFilter;
  RoleInput: RoleInput;
  RotateSigningKeyPayload: RotateSigningKeyPayload;
  ScopeInfo: ScopeInfo;
  SettingsInput: SettingsInput;
  SettingsPayload: SettingsPayload;
  SsoIdentity: SsoIdentity;
  SsoProvider: SsoProviderModel;
  SsoProviderConnection: PageModel<SsoProviderModel>;
  SsoProviderInput: SsoProviderInput;
  Subscription: Record<PropertyKey, never>;
  SyncEntry: SyncEntryModel;
  SyncEntryConnection: PageModel<SyncEntryModel>;
  SyncEntryPayload: Omit<SyncEntryPayload, 'entry'> & { entry?: Maybe<ResolversParentTypes['SyncEntry']> };
  UpdateClientInput: UpdateClientInput;
  UpdateCompanyInput: UpdateCompanyInput;
  UpdateWebhookInput: UpdateWebhookInput;
  UpsertRolesPayload: Omit<UpsertRolesPayload, 'roles'> & { roles: Array<ResolversParentTypes['Role']> };
  UpsertSsoProvidersPayload: Omit<UpsertSsoProvidersPayload, 'providers'> & { providers: Array<ResolversParentTypes['SsoProvider']> };
  UpsertUsersPayload: Omit<UpsertUsersPayload, 'users'> & { users: Array<ResolversParentTypes['User']> };
  User: UserModel;
  UserConnection: PageModel<UserModel>;
  UserError: UserError;
  UserFilter: UserFilter;
  UserInput: UserInput;
  UserPayload: Omit<UserPayload, 'user'> & { user?: Maybe<ResolversParentTypes['User']> };
  Viewer: PrincipalModel;
  Webhook: WebhookModel;
  WebhookAttempt: WebhookAttempt;
  WebhookDelivery: WebhookDeliveryModel;
  WebhookDeliveryConnection: PageModel<WebhookDeliveryModel>;
  WebhookDeliveryFilter: WebhookDeliveryFilter;
  WebhookEventType: WebhookEventType;
  WebhookPayload: Omit<WebhookPayload, 'webhook'> & { webhook?: Maybe<ResolversParentTypes['Webhook']> };
  String: Scalars['String']['output'];
};

export type InaccessibleDirectiveArgs = { };

export type InaccessibleDirectiveResolver<Result, Parent, ContextType = ServedContext, Args = InaccessibleDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type LinkDirectiveArgs = {
  import?: Maybe<Array<Scalars['String']['input']>>;
  url: Scalars['String']['input'];
};

export type LinkDirectiveResolver<Result, Parent, ContextType = ServedContext, Args = LinkDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type ScopeDirectiveArgs = {
  anyOf: Array<Scalars['String']['input']>;
};

export type ScopeDirectiveResolver<Result, Parent, ContextType = ServedContext, Args = ScopeDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type ShareableDirectiveArgs = { };

export type ShareableDirectiveResolver<Result, Parent, ContextType = ServedContext, Args = ShareableDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AccountResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Account'] = ResolversParentTypes['Account'], FederationReferenceType extends FederationReferenceTypes['Account'] = FederationReferenceTypes['Account']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Account']> | FederationReferenceType, FederationReferenceType, ContextType>;
  externalId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  salesperson?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type AuditChangeResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['AuditChange'] = ResolversParentTypes['AuditChange']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  from?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  to?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type AuditEventResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['AuditEvent'] = ResolversParentTypes['AuditEvent']> = {
  action?: Resolver<ResolversTypes['AuditAction'], ParentType, ContextType>;
  address?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  changes?: Resolver<Array<ResolversTypes['AuditChange']>, ParentType, ContextType>;
  clientId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  entity?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  entityId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type AuditEventConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['AuditEventConnection'] = ResolversParentTypes['AuditEventConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['AuditEvent']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ClientResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Client'] = ResolversParentTypes['Client']> = {
  allCompanies?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  allowShortPkceVerifier?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  clientId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  disabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  grants?: Resolver<Array<ResolversTypes['OAuthGrant']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  postLogoutRedirectUris?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  previousSecretExpiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  redirectUris?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  scopes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  skipConsent?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['ClientType'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ClientConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ClientConnection'] = ResolversParentTypes['ClientConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Client']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ClientPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ClientPayload'] = ResolversParentTypes['ClientPayload']> = {
  client?: Resolver<Maybe<ResolversTypes['Client']>, ParentType, ContextType>;
  secret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type CompanyResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Company'] = ResolversParentTypes['Company']> = {
  allowBasicAuth?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  codePage?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CompanyConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['CompanyConnection'] = ResolversParentTypes['CompanyConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Company']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CompanyPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['CompanyPayload'] = ResolversParentTypes['CompanyPayload']> = {
  company?: Resolver<Maybe<ResolversTypes['Company']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type CreateCompanyPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['CreateCompanyPayload'] = ResolversParentTypes['CreateCompanyPayload']> = {
  clientId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  clientSecret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  company?: Resolver<Maybe<ResolversTypes['Company']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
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

export type DeleteImportMappingsPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['DeleteImportMappingsPayload'] = ResolversParentTypes['DeleteImportMappingsPayload']> = {
  deletedIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DeleteRolePayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['DeleteRolePayload'] = ResolversParentTypes['DeleteRolePayload']> = {
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DeviceResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Device'] = ResolversParentTypes['Device']> = {
  activatedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  externalId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  revokedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  scopes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  seriesCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  warehouse?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type DeviceConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['DeviceConnection'] = ResolversParentTypes['DeviceConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Device']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DevicePayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['DevicePayload'] = ResolversParentTypes['DevicePayload']> = {
  device?: Resolver<Maybe<ResolversTypes['Device']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type EffectiveSettingResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['EffectiveSetting'] = ResolversParentTypes['EffectiveSetting']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isLayered?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  source?: Resolver<ResolversTypes['SettingSource'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type FieldDefaultResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['FieldDefault'] = ResolversParentTypes['FieldDefault']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type FileResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['File'] = ResolversParentTypes['File']> = {
  contentType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  size?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type FileUploadPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['FileUploadPayload'] = ResolversParentTypes['FileUploadPayload']> = {
  fileId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type GeocodeResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Geocode'] = ResolversParentTypes['Geocode']> = {
  latitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  longitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type ImportChangeResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ImportChange'] = ResolversParentTypes['ImportChange']> = {
  action?: Resolver<ResolversTypes['ImportAction'], ParentType, ContextType>;
  fields?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  row?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ImportErrorResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ImportError'] = ResolversParentTypes['ImportError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  column?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  row?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type ImportJobResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ImportJob'] = ResolversParentTypes['ImportJob']> = {
  changedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  changes?: Resolver<Array<ResolversTypes['ImportChange']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  createdCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  dryRun?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  errors?: Resolver<Array<ResolversTypes['ImportError']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  notes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  progress?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  refusedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rowCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ImportStatus'], ParentType, ContextType>;
  unchangedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unknownColumns?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ImportMappingResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ImportMapping'] = ResolversParentTypes['ImportMapping']> = {
  columns?: Resolver<Array<ResolversTypes['MappedColumn']>, ParentType, ContextType>;
  dateOrder?: Resolver<Maybe<ResolversTypes['DateOrder']>, ParentType, ContextType>;
  decimalMark?: Resolver<Maybe<ResolversTypes['DecimalMark']>, ParentType, ContextType>;
  defaults?: Resolver<Array<ResolversTypes['FieldDefault']>, ParentType, ContextType>;
  encoding?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ImportMappingConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ImportMappingConnection'] = ResolversParentTypes['ImportMappingConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['ImportMapping']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ImportMappingsPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ImportMappingsPayload'] = ResolversParentTypes['ImportMappingsPayload']> = {
  mappings?: Resolver<Array<ResolversTypes['ImportMapping']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type InviteUsersPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['InviteUsersPayload'] = ResolversParentTypes['InviteUsersPayload']> = {
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
  users?: Resolver<Array<ResolversTypes['User']>, ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export interface LocalTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalTime'], any> {
  name: 'LocalTime';
}

export type MappedColumnResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['MappedColumn'] = ResolversParentTypes['MappedColumn']> = {
  column?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  activateDevice?: Resolver<ResolversTypes['DevicePayload'], ParentType, ContextType, RequireFields<MutationActivateDeviceArgs, 'device'>>;
  createClient?: Resolver<ResolversTypes['ClientPayload'], ParentType, ContextType, RequireFields<MutationCreateClientArgs, 'input'>>;
  createCompany?: Resolver<ResolversTypes['CreateCompanyPayload'], ParentType, ContextType, RequireFields<MutationCreateCompanyArgs, 'input'>>;
  createFileUpload?: Resolver<ResolversTypes['FileUploadPayload'], ParentType, ContextType, RequireFields<MutationCreateFileUploadArgs, 'input'>>;
  createWebhook?: Resolver<ResolversTypes['WebhookPayload'], ParentType, ContextType, RequireFields<MutationCreateWebhookArgs, 'input'>>;
  deleteImportMappings?: Resolver<ResolversTypes['DeleteImportMappingsPayload'], ParentType, ContextType, RequireFields<MutationDeleteImportMappingsArgs, 'mappings'>>;
  deleteRole?: Resolver<ResolversTypes['DeleteRolePayload'], ParentType, ContextType, RequireFields<MutationDeleteRoleArgs, 'role'>>;
  deleteWebhook?: Resolver<ResolversTypes['WebhookPayload'], ParentType, ContextType, RequireFields<MutationDeleteWebhookArgs, 'webhook'>>;
  inviteUsers?: Resolver<ResolversTypes['InviteUsersPayload'], ParentType, ContextType, RequireFields<MutationInviteUsersArgs, 'users'>>;
  linkSsoIdentity?: Resolver<ResolversTypes['UserPayload'], ParentType, ContextType, RequireFields<MutationLinkSsoIdentityArgs, 'provider' | 'user'>>;
  pingWebhook?: Resolver<ResolversTypes['WebhookPayload'], ParentType, ContextType, RequireFields<MutationPingWebhookArgs, 'webhook'>>;
  registerDevice?: Resolver<ResolversTypes['DevicePayload'], ParentType, ContextType, RequireFields<MutationRegisterDeviceArgs, 'input'>>;
  replayWebhook?: Resolver<ResolversTypes['ReplayWebhookPayload'], ParentType, ContextType, RequireFields<MutationReplayWebhookArgs, 'webhook'>>;
  resolveSyncEntry?: Resolver<ResolversTypes['SyncEntryPayload'], ParentType, ContextType, RequireFields<MutationResolveSyncEntryArgs, 'id' | 'resolution'>>;
  revokeDevice?: Resolver<ResolversTypes['DevicePayload'], ParentType, ContextType, RequireFields<MutationRevokeDeviceArgs, 'device'>>;
  rotateClientSecret?: Resolver<ResolversTypes['ClientPayload'], ParentType, ContextType, RequireFields<MutationRotateClientSecretArgs, 'client'>>;
  rotateSigningKey?: Resolver<ResolversTypes['RotateSigningKeyPayload'], ParentType, ContextType, Partial<MutationRotateSigningKeyArgs>>;
  rotateWebhookSecret?: Resolver<ResolversTypes['WebhookPayload'], ParentType, ContextType, RequireFields<MutationRotateWebhookSecretArgs, 'webhook'>>;
  signOutUser?: Resolver<ResolversTypes['UserPayload'], ParentType, ContextType, RequireFields<MutationSignOutUserArgs, 'user'>>;
  updateClient?: Resolver<ResolversTypes['ClientPayload'], ParentType, ContextType, RequireFields<MutationUpdateClientArgs, 'client' | 'input'>>;
  updateCompany?: Resolver<ResolversTypes['CompanyPayload'], ParentType, ContextType, RequireFields<MutationUpdateCompanyArgs, 'input'>>;
  updateSettings?: Resolver<ResolversTypes['SettingsPayload'], ParentType, ContextType, RequireFields<MutationUpdateSettingsArgs, 'input'>>;
  updateWebhook?: Resolver<ResolversTypes['WebhookPayload'], ParentType, ContextType, RequireFields<MutationUpdateWebhookArgs, 'input' | 'webhook'>>;
  upsertImportMappings?: Resolver<ResolversTypes['ImportMappingsPayload'], ParentType, ContextType, RequireFields<MutationUpsertImportMappingsArgs, 'mappings'>>;
  upsertRoles?: Resolver<ResolversTypes['UpsertRolesPayload'], ParentType, ContextType, RequireFields<MutationUpsertRolesArgs, 'roles'>>;
  upsertSsoProviders?: Resolver<ResolversTypes['UpsertSsoProvidersPayload'], ParentType, ContextType, RequireFields<MutationUpsertSsoProvidersArgs, 'providers'>>;
  upsertUsers?: Resolver<ResolversTypes['UpsertUsersPayload'], ParentType, ContextType, RequireFields<MutationUpsertUsersArgs, 'users'>>;
};

export type PageInfoResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  auditEvents?: Resolver<Maybe<ResolversTypes['AuditEventConnection']>, ParentType, ContextType, Partial<QueryAuditEventsArgs>>;
  client?: Resolver<Maybe<ResolversTypes['Client']>, ParentType, ContextType, RequireFields<QueryClientArgs, 'ref'>>;
  clients?: Resolver<Maybe<ResolversTypes['ClientConnection']>, ParentType, ContextType, Partial<QueryClientsArgs>>;
  companies?: Resolver<Maybe<ResolversTypes['CompanyConnection']>, ParentType, ContextType, Partial<QueryCompaniesArgs>>;
  device?: Resolver<Maybe<ResolversTypes['Device']>, ParentType, ContextType, RequireFields<QueryDeviceArgs, 'ref'>>;
  devices?: Resolver<Maybe<ResolversTypes['DeviceConnection']>, ParentType, ContextType, Partial<QueryDevicesArgs>>;
  effectiveSettings?: Resolver<Maybe<Array<ResolversTypes['EffectiveSetting']>>, ParentType, ContextType, Partial<QueryEffectiveSettingsArgs>>;
  importJob?: Resolver<Maybe<ResolversTypes['ImportJob']>, ParentType, ContextType, RequireFields<QueryImportJobArgs, 'id'>>;
  importMappings?: Resolver<Maybe<ResolversTypes['ImportMappingConnection']>, ParentType, ContextType, Partial<QueryImportMappingsArgs>>;
  me?: Resolver<Maybe<ResolversTypes['Viewer']>, ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType, RequireFields<QueryRoleArgs, 'ref'>>;
  roles?: Resolver<Maybe<ResolversTypes['RoleConnection']>, ParentType, ContextType, Partial<QueryRolesArgs>>;
  scopes?: Resolver<Maybe<Array<ResolversTypes['ScopeInfo']>>, ParentType, ContextType>;
  ssoProvider?: Resolver<Maybe<ResolversTypes['SsoProvider']>, ParentType, ContextType, RequireFields<QuerySsoProviderArgs, 'ref'>>;
  ssoProviders?: Resolver<Maybe<ResolversTypes['SsoProviderConnection']>, ParentType, ContextType, Partial<QuerySsoProvidersArgs>>;
  syncEntries?: Resolver<Maybe<ResolversTypes['SyncEntryConnection']>, ParentType, ContextType, Partial<QuerySyncEntriesArgs>>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<QueryUserArgs, 'ref'>>;
  users?: Resolver<Maybe<ResolversTypes['UserConnection']>, ParentType, ContextType, Partial<QueryUsersArgs>>;
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType, RequireFields<QueryWebhookArgs, 'ref'>>;
  webhookEventTypes?: Resolver<Maybe<Array<ResolversTypes['WebhookEventType']>>, ParentType, ContextType>;
  webhooks?: Resolver<Maybe<Array<ResolversTypes['Webhook']>>, ParentType, ContextType>;
};

export type ReplayWebhookPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ReplayWebhookPayload'] = ResolversParentTypes['ReplayWebhookPayload']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ResourceResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Resource'] = ResolversParentTypes['Resource'], FederationReferenceType extends FederationReferenceTypes['Resource'] = FederationReferenceTypes['Resource']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Resource']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type RoleResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Role'] = ResolversParentTypes['Role']> = {
  accountReach?: Resolver<ResolversTypes['AccountReach'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isReady?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  scopes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  taskReach?: Resolver<ResolversTypes['TaskReach'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoleConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['RoleConnection'] = ResolversParentTypes['RoleConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Role']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RotateSigningKeyPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['RotateSigningKeyPayload'] = ResolversParentTypes['RotateSigningKeyPayload']> = {
  keyId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ScopeInfoResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['ScopeInfo'] = ResolversParentTypes['ScopeInfo']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SettingsPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['SettingsPayload'] = ResolversParentTypes['SettingsPayload']> = {
  settings?: Resolver<Array<ResolversTypes['EffectiveSetting']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type SsoIdentityResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['SsoIdentity'] = ResolversParentTypes['SsoIdentity']> = {
  issuer?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  subject?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SsoProviderResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['SsoProvider'] = ResolversParentTypes['SsoProvider']> = {
  clientId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  disabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  issuer?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  redirectUri?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SsoProviderConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['SsoProviderConnection'] = ResolversParentTypes['SsoProviderConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['SsoProvider']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SubscriptionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  importJobChanged?: SubscriptionResolver<ResolversTypes['ImportJob'], "importJobChanged", ParentType, ContextType, RequireFields<SubscriptionImportJobChangedArgs, 'id'>>;
};

export type SyncEntryResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['SyncEntry'] = ResolversParentTypes['SyncEntry']> = {
  device?: Resolver<ResolversTypes['Device'], ParentType, ContextType>;
  entryId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  operation?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  receivedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  resolution?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  resolvedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  result?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  sent?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type SyncEntryConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['SyncEntryConnection'] = ResolversParentTypes['SyncEntryConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['SyncEntry']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SyncEntryPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['SyncEntryPayload'] = ResolversParentTypes['SyncEntryPayload']> = {
  entry?: Resolver<Maybe<ResolversTypes['SyncEntry']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertRolesPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['UpsertRolesPayload'] = ResolversParentTypes['UpsertRolesPayload']> = {
  roles?: Resolver<Array<ResolversTypes['Role']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertSsoProvidersPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['UpsertSsoProvidersPayload'] = ResolversParentTypes['UpsertSsoProvidersPayload']> = {
  providers?: Resolver<Array<ResolversTypes['SsoProvider']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertUsersPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['UpsertUsersPayload'] = ResolversParentTypes['UpsertUsersPayload']> = {
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
  users?: Resolver<Array<ResolversTypes['User']>, ParentType, ContextType>;
};

export type UserResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User'], FederationReferenceType extends FederationReferenceTypes['User'] = FederationReferenceTypes['User']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['User']> | FederationReferenceType, FederationReferenceType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  disabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasPassword?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType>;
  ssoIdentities?: Resolver<Maybe<Array<ResolversTypes['SsoIdentity']>>, ParentType, ContextType>;
  territories?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UserConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['UserConnection'] = ResolversParentTypes['UserConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['User']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  requestCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ruleId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type UserPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['UserPayload'] = ResolversParentTypes['UserPayload']> = {
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ViewerResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = {
  clientId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  company?: Resolver<ResolversTypes['Company'], ParentType, ContextType>;
  device?: Resolver<Maybe<ResolversTypes['Device']>, ParentType, ContextType>;
  scopes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type WebhookResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['Webhook'] = ResolversParentTypes['Webhook']> = {
  deliveries?: Resolver<ResolversTypes['WebhookDeliveryConnection'], ParentType, ContextType, Partial<WebhookDeliveriesArgs>>;
  disabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  events?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookAttemptResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['WebhookAttempt'] = ResolversParentTypes['WebhookAttempt']> = {
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type WebhookDeliveryResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['WebhookDelivery'] = ResolversParentTypes['WebhookDelivery']> = {
  attempts?: Resolver<Array<ResolversTypes['WebhookAttempt']>, ParentType, ContextType>;
  body?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  nextAttemptAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['WebhookDeliveryStatus'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WebhookDeliveryConnectionResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['WebhookDeliveryConnection'] = ResolversParentTypes['WebhookDeliveryConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['WebhookDelivery']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookEventTypeResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['WebhookEventType'] = ResolversParentTypes['WebhookEventType']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  fields?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  scope?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WebhookPayloadResolvers<ContextType = ServedContext, ParentType extends ResolversParentTypes['WebhookPayload'] = ResolversParentTypes['WebhookPayload']> = {
  secret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
  webhook?: Resolver<Maybe<ResolversTypes['Webhook']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = ServedContext> = {
  Account?: AccountResolvers<ContextType>;
  AuditChange?: AuditChangeResolvers<ContextType>;
  AuditEvent?: AuditEventResolvers<ContextType>;
  AuditEventConnection?: AuditEventConnectionResolvers<ContextType>;
  Client?: ClientResolvers<ContextType>;
  ClientConnection?: ClientConnectionResolvers<ContextType>;
  ClientPayload?: ClientPayloadResolvers<ContextType>;
  Company?: CompanyResolvers<ContextType>;
  CompanyConnection?: CompanyConnectionResolvers<ContextType>;
  CompanyPayload?: CompanyPayloadResolvers<ContextType>;
  CreateCompanyPayload?: CreateCompanyPayloadResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  DeleteImportMappingsPayload?: DeleteImportMappingsPayloadResolvers<ContextType>;
  DeleteRolePayload?: DeleteRolePayloadResolvers<ContextType>;
  Device?: DeviceResolvers<ContextType>;
  DeviceConnection?: DeviceConnectionResolvers<ContextType>;
  DevicePayload?: DevicePayloadResolvers<ContextType>;
  EffectiveSetting?: EffectiveSettingResolvers<ContextType>;
  FieldDefault?: FieldDefaultResolvers<ContextType>;
  File?: FileResolvers<ContextType>;
  FileUploadPayload?: FileUploadPayloadResolvers<ContextType>;
  Geocode?: GeocodeResolvers<ContextType>;
  ImportChange?: ImportChangeResolvers<ContextType>;
  ImportError?: ImportErrorResolvers<ContextType>;
  ImportJob?: ImportJobResolvers<ContextType>;
  ImportMapping?: ImportMappingResolvers<ContextType>;
  ImportMappingConnection?: ImportMappingConnectionResolvers<ContextType>;
  ImportMappingsPayload?: ImportMappingsPayloadResolvers<ContextType>;
  InviteUsersPayload?: InviteUsersPayloadResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  LocalTime?: GraphQLScalarType;
  MappedColumn?: MappedColumnResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  ReplayWebhookPayload?: ReplayWebhookPayloadResolvers<ContextType>;
  Resource?: ResourceResolvers<ContextType>;
  Role?: RoleResolvers<ContextType>;
  RoleConnection?: RoleConnectionResolvers<ContextType>;
  RotateSigningKeyPayload?: RotateSigningKeyPayloadResolvers<ContextType>;
  ScopeInfo?: ScopeInfoResolvers<ContextType>;
  SettingsPayload?: SettingsPayloadResolvers<ContextType>;
  SsoIdentity?: SsoIdentityResolvers<ContextType>;
  SsoProvider?: SsoProviderResolvers<ContextType>;
  SsoProviderConnection?: SsoProviderConnectionResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  SyncEntry?: SyncEntryResolvers<ContextType>;
  SyncEntryConnection?: SyncEntryConnectionResolvers<ContextType>;
  SyncEntryPayload?: SyncEntryPayloadResolvers<ContextType>;
  UpsertRolesPayload?: UpsertRolesPayloadResolvers<ContextType>;
  UpsertSsoProvidersPayload?: UpsertSsoProvidersPayloadResolvers<ContextType>;
  UpsertUsersPayload?: UpsertUsersPayloadResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  UserConnection?: UserConnectionResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  UserPayload?: UserPayloadResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
  Webhook?: WebhookResolvers<ContextType>;
  WebhookAttempt?: WebhookAttemptResolvers<ContextType>;
  WebhookDelivery?: WebhookDeliveryResolvers<ContextType>;
  WebhookDeliveryConnection?: WebhookDeliveryConnectionResolvers<ContextType>;
  WebhookEventType?: WebhookEventTypeResolvers<ContextType>;
  WebhookPayload?: WebhookPayloadResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = ServedContext> = {
  inaccessible?: InaccessibleDirectiveResolver<any, any, ContextType>;
  link?: LinkDirectiveResolver<any, any, ContextType>;
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
  shareable?: ShareableDirectiveResolver<any, any, ContextType>;
};
