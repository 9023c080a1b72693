import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { PlanRun as PlanRunModel, Resource as ResourceModel, Stop as StopModel, Task as TaskModel, Trip as TripModel, UnplannedTask as UnplannedTaskModel } from '../database.ts';
import type { Page as PageModel } from '@fieldgraph/platform';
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
  LocalTime: { input: unknown; output: string; }
  _FieldSet: { input: string; output: string; }
};

export type Account = {
  __typename?: 'Account';
  externalId: Scalars['String']['output'];
  tasks?: Maybe<TaskConnection>;
};


export type AccountTasksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type DeleteTasksPayload = {
  __typename?: 'DeleteTasksPayload';
  deletedIds: Array<Scalars['ID']['output']>;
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

export type Mutation = {
  __typename?: 'Mutation';
  deleteTasks: DeleteTasksPayload;
  planTasks: PlanRunPayload;
  scheduleTask: TaskPayload;
  updatePlanningSettings: PlanningSettingsPayload;
  upsertResources: UpsertResourcesPayload;
  upsertTasks: UpsertTasksPayload;
};


export type MutationDeleteTasksArgs = {
  tasks: Array<Ref>;
};


export type MutationPlanTasksArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: PlanTasksInput;
};


export type MutationScheduleTaskArgs = {
  input: ScheduleTaskInput;
};


export type MutationUpdatePlanningSettingsArgs = {
  input: PlanningSettingsInput;
};


export type MutationUpsertResourcesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  resources: Array<ResourceInput>;
};


export type MutationUpsertTasksArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  tasks: Array<TaskInput>;
};

export type PageInfo = {
  __typename?: 'PageInfo';
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
};

export type PlanRun = {
  __typename?: 'PlanRun';
  createdAt: Scalars['DateTime']['output'];
  failure?: Maybe<Scalars['String']['output']>;
  finishedAt?: Maybe<Scalars['DateTime']['output']>;
  from: Scalars['Date']['output'];
  id: Scalars['ID']['output'];
  plannedCount?: Maybe<Scalars['Int']['output']>;
  seconds: Scalars['Float']['output'];
  seed: Scalars['Int']['output'];
  startedAt?: Maybe<Scalars['DateTime']['output']>;
  status: PlanRunStatus;
  territories: Array<Scalars['String']['output']>;
  to: Scalars['Date']['output'];
  unplanned: UnplannedTaskConnection;
};


export type PlanRunUnplannedArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type PlanRunConnection = {
  __typename?: 'PlanRunConnection';
  nodes: Array<PlanRun>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type PlanRunPayload = {
  __typename?: 'PlanRunPayload';
  planRun?: Maybe<PlanRun>;
  userErrors: Array<UserError>;
};

export type PlanRunStatus =
  | 'APPLIED'
  | 'CANCELLED'
  | 'FAILED'
  | 'PROPOSED'
  | 'QUEUED'
  | 'RUNNING';

export type PlanTasksInput = {
  from: Scalars['Date']['input'];
  seconds?: InputMaybe<Scalars['Float']['input']>;
  seed?: InputMaybe<Scalars['Int']['input']>;
  territory?: InputMaybe<Scalars['String']['input']>;
  to: Scalars['Date']['input'];
};

export type PlanningSettings = {
  __typename?: 'PlanningSettings';
  acceptBeyondLatestDays: Scalars['Int']['output'];
  costPerHour: Scalars['Float']['output'];
  costPerKm: Scalars['Float']['output'];
  costPerLateDay: Scalars['Float']['output'];
  costPerTrip: Scalars['Float']['output'];
  detourFactor: Scalars['Float']['output'];
  speedKmh: Scalars['Float']['output'];
};

export type PlanningSettingsInput = {
  acceptBeyondLatestDays?: InputMaybe<Scalars['Int']['input']>;
  costPerHour?: InputMaybe<Scalars['Float']['input']>;
  costPerKm?: InputMaybe<Scalars['Float']['input']>;
  costPerLateDay?: InputMaybe<Scalars['Float']['input']>;
  costPerTrip?: InputMaybe<Scalars['Float']['input']>;
  detourFactor?: InputMaybe<Scalars['Float']['input']>;
  speedKmh?: InputMaybe<Scalars['Float']['input']>;
};

export type PlanningSettingsPayload = {
  __typename?: 'PlanningSettingsPayload';
  settings?: Maybe<PlanningSettings>;
  userErrors: Array<UserError>;
};

export type Query = {
  __typename?: 'Query';
  planRun?: Maybe<PlanRun>;
  planRuns?: Maybe<PlanRunConnection>;
  planningSettings?: Maybe<PlanningSettings>;
  resource?: Maybe<Resource>;
  resources?: Maybe<ResourceConnection>;
  scheduleCursor?: Maybe<Scalars['String']['output']>;
  task?: Maybe<Task>;
  tasks?: Maybe<TaskConnection>;
  trips?: Maybe<TripConnection>;
};


export type QueryPlanRunArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPlanRunsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryResourceArgs = {
  ref: Ref;
};


export type QueryResourcesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<ResourceFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<ResourceSort>;
};


export type QueryTaskArgs = {
  ref: Ref;
};


export type QueryTasksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  descending?: InputMaybe<Scalars['Boolean']['input']>;
  filter?: InputMaybe<TaskFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: InputMaybe<TaskSort>;
};


export type QueryTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['Date']['input'];
  territory?: InputMaybe<Scalars['String']['input']>;
  to: Scalars['Date']['input'];
};

export type Reason = {
  __typename?: 'Reason';
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
};

export type Ref = {
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
};

export type Resource = {
  __typename?: 'Resource';
  createdAt: Scalars['DateTime']['output'];
  end?: Maybe<Geocode>;
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  maxWeight?: Maybe<Scalars['Float']['output']>;
  name: Scalars['String']['output'];
  skills: Array<Scalars['String']['output']>;
  start?: Maybe<Geocode>;
  territories: Array<Scalars['String']['output']>;
  timeZone: Scalars['String']['output'];
  updatedAt: Scalars['DateTime']['output'];
  userId?: Maybe<Scalars['ID']['output']>;
  version: Scalars['Int']['output'];
  workPatterns: Array<WorkPattern>;
};

export type ResourceConnection = {
  __typename?: 'ResourceConnection';
  nodes: Array<Resource>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ResourceFilter = {
  skill?: InputMaybe<Scalars['String']['input']>;
  territory?: InputMaybe<Scalars['String']['input']>;
};

export type ResourceInput = {
  end?: InputMaybe<GeocodeInput>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  maxWeight?: InputMaybe<Scalars['Float']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  skills?: InputMaybe<Array<Scalars['String']['input']>>;
  start?: InputMaybe<GeocodeInput>;
  territories?: InputMaybe<Array<Scalars['String']['input']>>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
  user?: InputMaybe<Ref>;
  version?: InputMaybe<Scalars['Int']['input']>;
  workPatterns?: InputMaybe<Array<WorkPatternInput>>;
};

export type ResourceSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type ScheduleChange = {
  __typename?: 'ScheduleChange';
  cursor: Scalars['String']['output'];
  removedTaskIds: Array<Scalars['ID']['output']>;
  tasks: Array<Task>;
};

export type ScheduleTaskInput = {
  resource: Ref;
  start: Scalars['DateTime']['input'];
  task: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type Stop = {
  __typename?: 'Stop';
  distanceKm: Scalars['Float']['output'];
  end: Scalars['DateTime']['output'];
  start: Scalars['DateTime']['output'];
  task: Task;
  travelMinutes: Scalars['Float']['output'];
};

export type Subscription = {
  __typename?: 'Subscription';
  scheduleChanged: ScheduleChange;
};


export type SubscriptionScheduleChangedArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  territory?: InputMaybe<Scalars['String']['input']>;
};

export type Task = {
  __typename?: 'Task';
  acceptBeyondLatest: Scalars['Boolean']['output'];
  accountNumber?: Maybe<Scalars['String']['output']>;
  city?: Maybe<Scalars['String']['output']>;
  country?: Maybe<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  earliest: Scalars['DateTime']['output'];
  estimatedDuration: Scalars['Int']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  geocode?: Maybe<Geocode>;
  id: Scalars['ID']['output'];
  latest: Scalars['DateTime']['output'];
  name: Scalars['String']['output'];
  positionInTrip?: Maybe<Scalars['Int']['output']>;
  postalCode?: Maybe<Scalars['String']['output']>;
  remarks?: Maybe<Scalars['String']['output']>;
  scheduled?: Maybe<Scalars['DateTime']['output']>;
  scheduledEnd?: Maybe<Scalars['DateTime']['output']>;
  scheduledFor?: Maybe<Resource>;
  skill?: Maybe<Scalars['String']['output']>;
  status: Scalars['String']['output'];
  street?: Maybe<Scalars['String']['output']>;
  territory: Scalars['String']['output'];
  trip?: Maybe<Trip>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
  weight?: Maybe<Scalars['Float']['output']>;
};

export type TaskConnection = {
  __typename?: 'TaskConnection';
  nodes: Array<Task>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type TaskFilter = {
  accountNumber?: InputMaybe<Scalars['String']['input']>;
  planned?: InputMaybe<Scalars['Boolean']['input']>;
  resource?: InputMaybe<Ref>;
  statuses?: InputMaybe<Array<Scalars['String']['input']>>;
  territory?: InputMaybe<Scalars['String']['input']>;
};

export type TaskInput = {
  acceptBeyondLatest?: InputMaybe<Scalars['Boolean']['input']>;
  accountNumber?: InputMaybe<Scalars['String']['input']>;
  city?: InputMaybe<Scalars['String']['input']>;
  country?: InputMaybe<Scalars['String']['input']>;
  earliest?: InputMaybe<Scalars['DateTime']['input']>;
  estimatedDuration?: InputMaybe<Scalars['Int']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  geocode?: InputMaybe<GeocodeInput>;
  id?: InputMaybe<Scalars['ID']['input']>;
  latest?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  postalCode?: InputMaybe<Scalars['String']['input']>;
  remarks?: InputMaybe<Scalars['String']['input']>;
  skill?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<Scalars['String']['input']>;
  street?: InputMaybe<Scalars['String']['input']>;
  territory?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
  weight?: InputMaybe<Scalars['Float']['input']>;
};

export type TaskPayload = {
  __typename?: 'TaskPayload';
  task?: Maybe<Task>;
  userErrors: Array<UserError>;
};

export type TaskSort =
  | 'CREATED'
  | 'EARLIEST'
  | 'LATEST'
  | 'NAME'
  | 'UPDATED';

export type Trip = {
  __typename?: 'Trip';
  date: Scalars['Date']['output'];
  distanceKm: Scalars['Float']['output'];
  end: Scalars['DateTime']['output'];
  id: Scalars['ID']['output'];
  resource: Resource;
  start: Scalars['DateTime']['output'];
  stops: Array<Stop>;
  travelMinutes: Scalars['Float']['output'];
};

export type TripConnection = {
  __typename?: 'TripConnection';
  nodes: Array<Trip>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type UnplannedTask = {
  __typename?: 'UnplannedTask';
  reasons: Array<Reason>;
  task?: Maybe<Task>;
};

export type UnplannedTaskConnection = {
  __typename?: 'UnplannedTaskConnection';
  nodes: Array<UnplannedTask>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type UpsertResourcesPayload = {
  __typename?: 'UpsertResourcesPayload';
  resources: Array<Resource>;
  userErrors: Array<UserError>;
};

export type UpsertTasksPayload = {
  __typename?: 'UpsertTasksPayload';
  tasks: Array<Task>;
  userErrors: Array<UserError>;
};

export type UserError = {
  __typename?: 'UserError';
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
};

export type Weekday =
  | 'FRIDAY'
  | 'MONDAY'
  | 'SATURDAY'
  | 'SUNDAY'
  | 'THURSDAY'
  | 'TUESDAY'
  | 'WEDNESDAY';

export type WorkPattern = {
  __typename?: 'WorkPattern';
  from: Scalars['LocalTime']['output'];
  to: Scalars['LocalTime']['output'];
  weekdays: Array<Weekday>;
};

export type WorkPatternInput = {
  from: Scalars['LocalTime']['input'];
  to: Scalars['LocalTime']['input'];
  weekdays: Array<Weekday>;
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
  Task: Task;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Account:
    ( { __typename: 'Account' }
    & GraphQLRecursivePick<FederationTypes['Account'], {"externalId":true}> );
  Resource:
    ( { __typename: 'Resource' }
    & GraphQLRecursivePick<FederationTypes['Resource'], {"id":true}> );
  Task:
    ( { __typename: 'Task' }
    & GraphQLRecursivePick<FederationTypes['Task'], {"id":true}> );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Account: ResolverTypeWrapper<Omit<Account, 'tasks'> & { tasks?: Maybe<ResolversTypes['TaskConnection']> }>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  DeleteTasksPayload: ResolverTypeWrapper<DeleteTasksPayload>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Geocode: ResolverTypeWrapper<Geocode>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  GeocodeInput: GeocodeInput;
  LocalTime: ResolverTypeWrapper<Scalars['LocalTime']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  PlanRun: ResolverTypeWrapper<PlanRunModel>;
  PlanRunConnection: ResolverTypeWrapper<PageModel<PlanRunModel>>;
  PlanRunPayload: ResolverTypeWrapper<Omit<PlanRunPayload, 'planRun'> & { planRun?: Maybe<ResolversTypes['PlanRun']> }>;
  PlanRunStatus: PlanRunStatus;
  PlanTasksInput: PlanTasksInput;
  PlanningSettings: ResolverTypeWrapper<PlanningSettings>;
  PlanningSettingsInput: PlanningSettingsInput;
  PlanningSettingsPayload: ResolverTypeWrapper<PlanningSettingsPayload>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Reason: ResolverTypeWrapper<Reason>;
  Ref: Ref;
  Resource: ResolverTypeWrapper<ResourceModel>;
  ResourceConnection: ResolverTypeWrapper<PageModel<ResourceModel>>;
  ResourceFilter: ResourceFilter;
  ResourceInput: ResourceInput;
  ResourceSort: ResourceSort;
  ScheduleChange: ResolverTypeWrapper<Omit<ScheduleChange, 'tasks'> & { tasks: Array<ResolversTypes['Task']> }>;
  ScheduleTaskInput: ScheduleTaskInput;
  Stop: ResolverTypeWrapper<StopModel>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Task: ResolverTypeWrapper<TaskModel>;
  TaskConnection: ResolverTypeWrapper<PageModel<TaskModel>>;
  TaskFilter: TaskFilter;
  TaskInput: TaskInput;
  TaskPayload: ResolverTypeWrapper<Omit<TaskPayload, 'task'> & { task?: Maybe<ResolversTypes['Task']> }>;
  TaskSort: TaskSort;
  Trip: ResolverTypeWrapper<TripModel>;
  TripConnection: ResolverTypeWrapper<PageModel<TripModel>>;
  UnplannedTask: ResolverTypeWrapper<UnplannedTaskModel>;
  UnplannedTaskConnection: ResolverTypeWrapper<PageModel<UnplannedTaskModel>>;
  UpsertResourcesPayload: ResolverTypeWrapper<Omit<UpsertResourcesPayload, 'resources'> & { resources: Array<ResolversTypes['Resource']> }>;
  UpsertTasksPayload: ResolverTypeWrapper<Omit<UpsertTasksPayload, 'tasks'> & { tasks: Array<ResolversTypes['Task']> }>;
  UserError: ResolverTypeWrapper<UserError>;
  Weekday: Weekday;
  WorkPattern: ResolverTypeWrapper<WorkPattern>;
  WorkPatternInput: WorkPatternInput;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Account: Omit<Account, 'tasks'> & { tasks?: Maybe<ResolversParentTypes['TaskConnection']> } | FederationReferenceTypes['Account'];
  Int: Scalars['Int']['output'];
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  DeleteTasksPayload: DeleteTasksPayload;
  ID: Scalars['ID']['output'];
  Geocode: Geocode;
  Float: Scalars['Float']['output'];
  GeocodeInput: GeocodeInput;
  LocalTime: Scalars['LocalTime']['output'];
  Mutation: Record<PropertyKey, never>;
  Boolean: Scalars['Boolean']['output'];
  PageInfo: PageInfo;
  PlanRun: PlanRunModel;
  PlanRunConnection: PageModel<PlanRunModel>;
  PlanRunPayload: Omit<PlanRunPayload, 'planRun'> & { planRun?: Maybe<ResolversParentTypes['PlanRun']> };
  PlanTasksInput: PlanTasksInput;
  PlanningSettings: PlanningSettings;
  PlanningSettingsInput: PlanningSettingsInput;
  PlanningSettingsPayload: PlanningSettingsPayload;
  Query: Record<PropertyKey, never>;
  Reason: Reason;
  Ref: Ref;
  Resource: ResourceModel;
  ResourceConnection: PageModel<ResourceModel>;
  ResourceFilter: ResourceFilter;
  ResourceInput: ResourceInput;
  ScheduleChange: Omit<ScheduleChange, 'tasks'> & { tasks: Array<ResolversParentTypes['Task']> };
  ScheduleTaskInput: ScheduleTaskInput;
  Stop: StopModel;
  Subscription: Record<PropertyKey, never>;
  Task: TaskModel;
  TaskConnection: PageModel<TaskModel>;
  TaskFilter: TaskFilter;
  TaskInput: TaskInput;
  TaskPayload: Omit<TaskPayload, 'task'> & { task?: Maybe<ResolversParentTypes['Task']> };
  Trip: TripModel;
  TripConnection: PageModel<TripModel>;
  UnplannedTask: UnplannedTaskModel;
  UnplannedTaskConnection: PageModel<UnplannedTaskModel>;
  UpsertResourcesPayload: Omit<UpsertResourcesPayload, 'resources'> & { resources: Array<ResolversParentTypes['Resource']> };
  UpsertTasksPayload: Omit<UpsertTasksPayload, 'tasks'> & { tasks: Array<ResolversParentTypes['Task']> };
  UserError: UserError;
  WorkPattern: WorkPattern;
  WorkPatternInput: WorkPatternInput;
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
  externalId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tasks?: Resolver<Maybe<ResolversTypes['TaskConnection']>, ParentType, ContextType, Partial<AccountTasksArgs>>;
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

export type DeleteTasksPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteTasksPayload'] = ResolversParentTypes['DeleteTasksPayload']> = {
  deletedIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type GeocodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Geocode'] = ResolversParentTypes['Geocode']> = {
  latitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  longitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export interface LocalTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalTime'], any> {
  name: 'LocalTime';
}

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  deleteTasks?: Resolver<ResolversTypes['DeleteTasksPayload'], ParentType, ContextType, RequireFields<MutationDeleteTasksArgs, 'tasks'>>;
  planTasks?: Resolver<ResolversTypes['PlanRunPayload'], ParentType, ContextType, RequireFields<MutationPlanTasksArgs, 'input'>>;
  scheduleTask?: Resolver<ResolversTypes['TaskPayload'], ParentType, ContextType, RequireFields<MutationScheduleTaskArgs, 'input'>>;
  updatePlanningSettings?: Resolver<ResolversTypes['PlanningSettingsPayload'], ParentType, ContextType, RequireFields<MutationUpdatePlanningSettingsArgs, 'input'>>;
  upsertResources?: Resolver<ResolversTypes['UpsertResourcesPayload'], ParentType, ContextType, RequireFields<MutationUpsertResourcesArgs, 'resources'>>;
  upsertTasks?: Resolver<ResolversTypes['UpsertTasksPayload'], ParentType, ContextType, RequireFields<MutationUpsertTasksArgs, 'tasks'>>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PlanRunResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanRun'] = ResolversParentTypes['PlanRun']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  from?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  plannedCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  seconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  seed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  startedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['PlanRunStatus'], ParentType, ContextType>;
  territories?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  to?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  unplanned?: Resolver<ResolversTypes['UnplannedTaskConnection'], ParentType, ContextType, Partial<PlanRunUnplannedArgs>>;
};

export type PlanRunConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanRunConnection'] = ResolversParentTypes['PlanRunConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['PlanRun']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PlanRunPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanRunPayload'] = ResolversParentTypes['PlanRunPayload']> = {
  planRun?: Resolver<Maybe<ResolversTypes['PlanRun']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type PlanningSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanningSettings'] = ResolversParentTypes['PlanningSettings']> = {
  acceptBeyondLatestDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  costPerHour?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerKm?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerLateDay?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerTrip?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  detourFactor?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  speedKmh?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type PlanningSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanningSettingsPayload'] = ResolversParentTypes['PlanningSettingsPayload']> = {
  settings?: Resolver<Maybe<ResolversTypes['PlanningSettings']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  planRun?: Resolver<Maybe<ResolversTypes['PlanRun']>, ParentType, ContextType, RequireFields<QueryPlanRunArgs, 'id'>>;
  planRuns?: Resolver<Maybe<ResolversTypes['PlanRunConnection']>, ParentType, ContextType, Partial<QueryPlanRunsArgs>>;
  planningSettings?: Resolver<Maybe<ResolversTypes['PlanningSettings']>, ParentType, ContextType>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType, RequireFields<QueryResourceArgs, 'ref'>>;
  resources?: Resolver<Maybe<ResolversTypes['ResourceConnection']>, ParentType, ContextType, Partial<QueryResourcesArgs>>;
  scheduleCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType, RequireFields<QueryTaskArgs, 'ref'>>;
  tasks?: Resolver<Maybe<ResolversTypes['TaskConnection']>, ParentType, ContextType, Partial<QueryTasksArgs>>;
  trips?: Resolver<Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<QueryTripsArgs, 'from' | 'to'>>;
};

export type ReasonResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Reason'] = ResolversParentTypes['Reason']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ResourceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Resource'] = ResolversParentTypes['Resource'], FederationReferenceType extends FederationReferenceTypes['Resource'] = FederationReferenceTypes['Resource']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Resource']> | FederationReferenceType, FederationReferenceType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  end?: Resolver<Maybe<ResolversTypes['Geocode']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxWeight?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  skills?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['Geocode']>, ParentType, ContextType>;
  territories?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  workPatterns?: Resolver<Array<ResolversTypes['WorkPattern']>, ParentType, ContextType>;
};

export type ResourceConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResourceConnection'] = ResolversParentTypes['ResourceConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Resource']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ScheduleChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ScheduleChange'] = ResolversParentTypes['ScheduleChange']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  removedTaskIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  tasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
};

export type StopResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Stop'] = ResolversParentTypes['Stop']> = {
  distanceKm?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  end?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  travelMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  scheduleChanged?: SubscriptionResolver<ResolversTypes['ScheduleChange'], "scheduleChanged", ParentType, ContextType, Partial<SubscriptionScheduleChangedArgs>>;
};

export type TaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Task'] = ResolversParentTypes['Task'], FederationReferenceType extends FederationReferenceTypes['Task'] = FederationReferenceTypes['Task']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Task']> | FederationReferenceType, FederationReferenceType, ContextType>;
  acceptBeyondLatest?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  accountNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  city?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  country?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  earliest?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  estimatedDuration?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  geocode?: Resolver<Maybe<ResolversTypes['Geocode']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  latest?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  positionInTrip?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  postalCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  remarks?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  scheduled?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  scheduledEnd?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  scheduledFor?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  skill?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  street?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  territory?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  trip?: Resolver<Maybe<ResolversTypes['Trip']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  weight?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type TaskConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskConnection'] = ResolversParentTypes['TaskConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TaskPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskPayload'] = ResolversParentTypes['TaskPayload']> = {
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TripResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Trip'] = ResolversParentTypes['Trip']> = {
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  distanceKm?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  end?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  stops?: Resolver<Array<ResolversTypes['Stop']>, ParentType, ContextType>;
  travelMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type TripConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TripConnection'] = ResolversParentTypes['TripConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Trip']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UnplannedTaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnplannedTask'] = ResolversParentTypes['UnplannedTask']> = {
  reasons?: Resolver<Array<ResolversTypes['Reason']>, ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
};

export type UnplannedTaskConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnplannedTaskConnection'] = ResolversParentTypes['UnplannedTaskConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['UnplannedTask']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UpsertResourcesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertResourcesPayload'] = ResolversParentTypes['UpsertResourcesPayload']> = {
  resources?: Resolver<Array<ResolversTypes['Resource']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertTasksPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertTasksPayload'] = ResolversParentTypes['UpsertTasksPayload']> = {
  tasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type WorkPatternResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkPattern'] = ResolversParentTypes['WorkPattern']> = {
  from?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  weekdays?: Resolver<Array<ResolversTypes['Weekday']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Account?: AccountResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  DeleteTasksPayload?: DeleteTasksPayloadResolvers<ContextType>;
  Geocode?: GeocodeResolvers<ContextType>;
  LocalTime?: GraphQLScalarType;
  Mutation?: MutationResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  PlanRun?: PlanRunResolvers<ContextType>;
  PlanRunConnection?: PlanRunConnectionResolvers<ContextType>;
  PlanRunPayload?: PlanRunPayloadResolvers<ContextType>;
  PlanningSettings?: PlanningSettingsResolvers<ContextType>;
  PlanningSettingsPayload?: PlanningSettingsPayloadResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Reason?: ReasonResolvers<ContextType>;
  Resource?: ResourceResolvers<ContextType>;
  ResourceConnection?: ResourceConnectionResolvers<ContextType>;
  ScheduleChange?: ScheduleChangeResolvers<ContextType>;
  Stop?: StopResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  TaskConnection?: TaskConnectionResolvers<ContextType>;
  TaskPayload?: TaskPayloadResolvers<ContextType>;
  Trip?: TripResolvers<ContextType>;
  TripConnection?: TripConnectionResolvers<ContextType>;
  UnplannedTask?: UnplannedTaskResolvers<ContextType>;
  UnplannedTaskConnection?: UnplannedTaskConnectionResolvers<ContextType>;
  UpsertResourcesPayload?: UpsertResourcesPayloadResolvers<ContextType>;
  UpsertTasksPayload?: UpsertTasksPayloadResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  WorkPattern?: WorkPatternResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  link?: LinkDirectiveResolver<any, any, ContextType>;
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
  shareable?: ShareableDirectiveResolver<any, any, ContextType>;
};
