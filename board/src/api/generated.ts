/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type BookAppointmentInput = {
  from: string;
  resource?: Ref | null | undefined;
  task: Ref;
  to: string;
  version?: number | null | undefined;
};

export type CustomFieldCondition = {
  equals?: unknown;
  max?: unknown;
  min?: unknown;
  name: string;
};

export type DocumentKind =
  | 'CREDIT_NOTE'
  | 'DELIVERY_NOTE'
  | 'GIFT'
  | 'INVOICE'
  | 'ORDER'
  | 'QUOTATION';

export type DocumentStatus =
  | 'CANCELLED'
  | 'DRAFT'
  | 'ISSUED';

export type GeocodeInput = {
  latitude: number;
  longitude: number;
};

export type MoveTaskInput = {
  date?: string | null | undefined;
  override?: Array<SoftConstraint> | null | undefined;
  position?: number | null | undefined;
  resource: Ref;
  task: Ref;
  version?: number | null | undefined;
};

export type NearInput = {
  geocode: GeocodeInput;
  km: number;
};

export type OpeningHoursInput = {
  from: string;
  to: string;
  weekdays: Array<Weekday>;
};

export type PinTaskInput = {
  pinned?: boolean | null | undefined;
  task: Ref;
  version?: number | null | undefined;
};

export type PlanRunStatus =
  | 'APPLIED'
  | 'CANCELLED'
  | 'DISCARDED'
  | 'FAILED'
  | 'PROPOSED'
  | 'QUEUED'
  | 'RUNNING';

export type PlanTasksInput = {
  from: string;
  iterations?: number | null | undefined;
  propose?: boolean | null | undefined;
  seconds?: number | null | undefined;
  seed?: number | null | undefined;
  territories?: Array<string> | null | undefined;
  territory?: string | null | undefined;
  threads?: number | null | undefined;
  to: string;
};

export type PlannedItemInput = {
  content?: string | null | undefined;
  extra?: string | null | undefined;
  format?: string | null | undefined;
  planned?: number | null | undefined;
  processFlow?: string | null | undefined;
  product?: string | null | undefined;
  productCategory?: string | null | undefined;
  reference?: string | null | undefined;
  size?: string | null | undefined;
  subType?: string | null | undefined;
  unitOfMeasure?: string | null | undefined;
};

export type Ref = {
  externalId?: string | null | undefined;
  id?: string | null | undefined;
};

export type ScheduleTaskInput = {
  override?: Array<SoftConstraint> | null | undefined;
  resource: Ref;
  shiftOthers?: boolean | null | undefined;
  start: string;
  task: Ref;
  version?: number | null | undefined;
};

export type SoftConstraint =
  | 'AWAITING_PARTS'
  | 'GROUP_OFFSET'
  | 'HOLIDAY'
  | 'MAX_WORKING_TIME'
  | 'NEEDS_SPLIT'
  | 'NO_BREAK'
  | 'OUTSIDE_APPOINTMENT'
  | 'OUTSIDE_OPENING_HOURS'
  | 'OUTSIDE_TIME_WINDOW'
  | 'OUTSIDE_WORKING_HOURS'
  | 'PINNED'
  | 'STANDBY_MISMATCH'
  | 'WRONG_TERRITORY';

export type StatusCategory =
  | 'CANCELLED'
  | 'EN_ROUTE'
  | 'FINISHED'
  | 'NO_SERVICE'
  | 'ON_HOLD'
  | 'OPEN'
  | 'STARTED';

export type TaskFilter = {
  accountNumber?: string | null | undefined;
  atRisk?: boolean | null | undefined;
  categories?: Array<StatusCategory> | null | undefined;
  customFields?: Array<CustomFieldCondition> | null | undefined;
  due?: TimeSpanInput | null | undefined;
  lineCustomFields?: Array<CustomFieldCondition> | null | undefined;
  located?: boolean | null | undefined;
  near?: NearInput | null | undefined;
  planned?: boolean | null | undefined;
  resource?: Ref | null | undefined;
  scheduled?: TimeSpanInput | null | undefined;
  statuses?: Array<string> | null | undefined;
  taskGroupId?: string | null | undefined;
  territory?: string | null | undefined;
  text?: string | null | undefined;
};

export type TaskInput = {
  acceptBeyondLatest?: boolean | null | undefined;
  accountNumber?: string | null | undefined;
  actualDateTime?: string | null | undefined;
  actualDuration?: number | null | undefined;
  amount?: number | null | undefined;
  appointment?: TimeSpanInput | null | undefined;
  assignedDateTime?: string | null | undefined;
  backupResource?: Ref | null | undefined;
  city?: string | null | undefined;
  contractType?: string | null | undefined;
  country?: string | null | undefined;
  customFields?: unknown;
  debtorNumber?: string | null | undefined;
  department?: string | null | undefined;
  dependsOn?: Array<Ref> | null | undefined;
  earliest?: string | null | undefined;
  email?: string | null | undefined;
  estimatedDuration?: number | null | undefined;
  externalId?: string | null | undefined;
  extra?: string | null | undefined;
  fixed?: string | null | undefined;
  floating?: boolean | null | undefined;
  formURL?: string | null | undefined;
  geocode?: GeocodeInput | null | undefined;
  groupOffset?: number | null | undefined;
  groupOffsetMargin?: number | null | undefined;
  header?: unknown;
  holidayCalendarId?: string | null | undefined;
  id?: string | null | undefined;
  imageURL?: string | null | undefined;
  itemsPlanned?: Array<PlannedItemInput> | null | undefined;
  latest?: string | null | undefined;
  lines?: Array<TaskLineInput> | null | undefined;
  locale?: string | null | undefined;
  maximumResources?: number | null | undefined;
  minimumResources?: number | null | undefined;
  name?: string | null | undefined;
  openingHours?: Array<OpeningHoursInput> | null | undefined;
  openingHoursFri?: string | null | undefined;
  openingHoursMon?: string | null | undefined;
  openingHoursSat?: string | null | undefined;
  openingHoursSun?: string | null | undefined;
  openingHoursThu?: string | null | undefined;
  openingHoursTue?: string | null | undefined;
  openingHoursWed?: string | null | undefined;
  override?: Array<SoftConstraint> | null | undefined;
  parkingGeocode?: GeocodeInput | null | undefined;
  partsDelivered?: boolean | null | undefined;
  phone?: string | null | undefined;
  planAutomatically?: boolean | null | undefined;
  postalCode?: string | null | undefined;
  preferredResource?: Ref | null | undefined;
  priority?: number | null | undefined;
  processFlow?: string | null | undefined;
  province?: string | null | undefined;
  remarks?: string | null | undefined;
  requiredResource?: Ref | null | undefined;
  requiresParts?: boolean | null | undefined;
  reschedule?: string | null | undefined;
  rescheduleFor?: Ref | null | undefined;
  resourcesRequired?: number | null | undefined;
  roundEarliestLatest?: boolean | null | undefined;
  scheduled?: string | null | undefined;
  scheduledFor?: Ref | null | undefined;
  siteNumber?: string | null | undefined;
  skill?: string | null | undefined;
  standby?: boolean | null | undefined;
  status?: string | null | undefined;
  statusReason?: string | null | undefined;
  street?: string | null | undefined;
  subGroup?: string | null | undefined;
  taskGroupId?: string | null | undefined;
  taskType?: string | null | undefined;
  territory?: string | null | undefined;
  timeZoneOpeningHours?: string | null | undefined;
  version?: number | null | undefined;
  volume?: number | null | undefined;
  weight?: number | null | undefined;
};

export type TaskLineInput = {
  customFields?: unknown;
  orderQuantity?: string | null | undefined;
  product: string;
  quantity?: string | null | undefined;
  values?: unknown;
};

export type TimeSpanInput = {
  from: string;
  to: string;
};

export type UnscheduleTaskInput = {
  override?: Array<SoftConstraint> | null | undefined;
  task: Ref;
  version?: number | null | undefined;
};

export type Weekday =
  | 'FRIDAY'
  | 'MONDAY'
  | 'SATURDAY'
  | 'SUNDAY'
  | 'THURSDAY'
  | 'TUESDAY'
  | 'WEDNESDAY';

export type CompanyQueryVariables = Exact<{ [key: string]: never; }>;


export type CompanyQuery = { me: { scopes: Array<string>, user: { name: string } | null, company: { name: string, timeZone: string } } | null, territories: Array<{ name: string, timeZone: string }> | null };

export type PointFragment = { latitude: number, longitude: number };

export type FaultFragment = { code: string, path: Array<string>, message: string };

export type TaskFragment = { id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null };

export type TripFragment = { id: string, start: string, end: string, distanceKm: number, resource: { id: string }, breaks: Array<{ from: string, to: string }>, stops: Array<{ travelMinutes: number, task: { id: string } }> };

export type CursorQueryVariables = Exact<{ [key: string]: never; }>;


export type CursorQuery = { scheduleCursor: string | null };

export type ResourcesQueryVariables = Exact<{
  territory?: string | null | undefined;
  from: string;
  to: string;
  after?: string | null | undefined;
}>;


export type ResourcesQuery = { page: { nodes: Array<{ id: string, name: string, start: { latitude: number, longitude: number } | null, end: { latitude: number, longitude: number } | null, shifts: Array<{ date: string, from: string, to: string, standby: boolean }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type AbsencesQueryVariables = Exact<{
  during: TimeSpanInput;
  after?: string | null | undefined;
}>;


export type AbsencesQuery = { page: { nodes: Array<{ id: string, from: string, to: string, reason: string | null, resource: { id: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type TasksQueryVariables = Exact<{
  filter: TaskFilter;
  after?: string | null | undefined;
}>;


export type TasksQuery = { page: { nodes: Array<{ id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type TripsQueryVariables = Exact<{
  resource?: Ref | null | undefined;
  from: string;
  to: string;
  after?: string | null | undefined;
}>;


export type TripsQuery = { page: { nodes: Array<{ id: string, start: string, end: string, distanceKm: number, resource: { id: string }, breaks: Array<{ from: string, to: string }>, stops: Array<{ travelMinutes: number, task: { id: string } }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type ChangesSubscriptionVariables = Exact<{
  after?: string | null | undefined;
}>;


export type ChangesSubscription = { scheduleChanged: { cursor: string, removedTaskIds: Array<string>, tasks: Array<{ id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null }> } };

export type PositionsSubscriptionVariables = Exact<{
  territory?: string | null | undefined;
}>;


export type PositionsSubscription = { positionsChanged: Array<{ at: string, geocode: { latitude: number, longitude: number }, resource: { id: string } }> };

export type ExplainQueryVariables = Exact<{
  id: string;
  from?: string | null | undefined;
  to?: string | null | undefined;
}>;


export type ExplainQuery = { explainTask: { reasons: Array<{ message: string }>, resources: Array<{ fits: boolean, start: string | null, resource: { id: string, name: string }, reasons: Array<{ message: string }>, remedies: Array<{ message: string }> }> } | null };

export type MovedFragment = { changedTasks: Array<{ id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null }>, userErrors: Array<{ code: string, path: Array<string>, message: string }> };

export type ScheduleMutationVariables = Exact<{
  input: ScheduleTaskInput;
}>;


export type ScheduleMutation = { moved: { changedTasks: Array<{ id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null }>, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type MoveMutationVariables = Exact<{
  input: MoveTaskInput;
}>;


export type MoveMutation = { moved: { changedTasks: Array<{ id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null }>, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type UnscheduleMutationVariables = Exact<{
  input: UnscheduleTaskInput;
}>;


export type UnscheduleMutation = { moved: { changedTasks: Array<{ id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null }>, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type BookMutationVariables = Exact<{
  input: BookAppointmentInput;
}>;


export type BookMutation = { moved: { changedTasks: Array<{ id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null }>, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type PinMutationVariables = Exact<{
  input: PinTaskInput;
}>;


export type PinMutation = { moved: { changedTasks: Array<{ id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null }>, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type SaveTasksMutationVariables = Exact<{
  tasks: Array<TaskInput> | TaskInput;
  key?: string | null | undefined;
}>;


export type SaveTasksMutation = { moved: { changedTasks: Array<{ id: string, version: number, name: string, territory: string, statusCategory: StatusCategory, priority: number, street: string | null, postalCode: string | null, city: string | null, accountNumber: string | null, skill: string | null, remarks: string | null, estimatedDuration: number, earliest: string, latest: string, scheduled: string | null, scheduledEnd: string | null, actualDateTime: string | null, fixed: string | null, pinned: boolean, atRisk: boolean, risks: Array<string>, overrides: Array<string>, scheduledFor: { id: string } | null, parts: Array<{ id: string }>, geocode: { latitude: number, longitude: number } | null, appointment: { from: string, to: string } | null }>, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type SlotsQueryVariables = Exact<{
  id: string;
}>;


export type SlotsQuery = { appointmentSlots: Array<{ from: string, to: string, addedCost: number, resource: { id: string, name: string } }> | null };

export type HistoryQueryVariables = Exact<{
  id: string;
}>;


export type HistoryQuery = { task: { history: { nodes: Array<{ version: number, at: string, isCreation: boolean, clientId: string, user: { name: string } | null, changes: Array<{ field: string, from: unknown, to: unknown }> }> } } | null };

export type AccountQueryVariables = Exact<{
  id: string;
}>;


export type AccountQuery = { task: { account: { id: string, name: string, balance: string | null, creditLimit: string | null } | null } | null, salesSettings: { currency: string } | null };

export type DocumentsQueryVariables = Exact<{
  account: string;
}>;


export type DocumentsQuery = { documents: { nodes: Array<{ id: string, kind: DocumentKind, number: string | null, date: string | null, status: DocumentStatus, currency: string, totals: { gross: string } }> } | null };

export type FindAccountsQueryVariables = Exact<{
  text: string;
}>;


export type FindAccountsQuery = { accounts: { nodes: Array<{ externalId: string, name: string }> } | null };

export type FiguresFragment = { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number };

export type RunFragment = { id: string, status: PlanRunStatus, failure: string | null, progress: Array<{ share: number, cost: number, unplannedTasks: number }>, before: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null, after: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null };

export type RunOutcomeFragment = { planRun: { id: string, status: PlanRunStatus, failure: string | null, progress: Array<{ share: number, cost: number, unplannedTasks: number }>, before: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null, after: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null } | null, userErrors: Array<{ code: string, path: Array<string>, message: string }> };

export type PlanMutationVariables = Exact<{
  input: PlanTasksInput;
}>;


export type PlanMutation = { outcome: { planRun: { id: string, status: PlanRunStatus, failure: string | null, progress: Array<{ share: number, cost: number, unplannedTasks: number }>, before: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null, after: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null } | null, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type CancelRunMutationVariables = Exact<{
  id: string;
}>;


export type CancelRunMutation = { outcome: { planRun: { id: string, status: PlanRunStatus, failure: string | null, progress: Array<{ share: number, cost: number, unplannedTasks: number }>, before: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null, after: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null } | null, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type ApplyRunMutationVariables = Exact<{
  id: string;
}>;


export type ApplyRunMutation = { outcome: { planRun: { id: string, status: PlanRunStatus, failure: string | null, progress: Array<{ share: number, cost: number, unplannedTasks: number }>, before: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null, after: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null } | null, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type DiscardRunMutationVariables = Exact<{
  id: string;
}>;


export type DiscardRunMutation = { outcome: { planRun: { id: string, status: PlanRunStatus, failure: string | null, progress: Array<{ share: number, cost: number, unplannedTasks: number }>, before: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null, after: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null } | null, userErrors: Array<{ code: string, path: Array<string>, message: string }> } };

export type RunChangedSubscriptionVariables = Exact<{
  id: string;
}>;


export type RunChangedSubscription = { planRunChanged: { id: string, status: PlanRunStatus, failure: string | null, progress: Array<{ share: number, cost: number, unplannedTasks: number }>, before: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null, after: { distanceKm: number, travelMinutes: number, unplannedTasks: number, lateTasks: number, trips: number } | null } };

export type RosterChangesSubscriptionVariables = Exact<{
  after?: string | null | undefined;
}>;


export type RosterChangesSubscription = { rosterChanged: { cursor: string } };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const TripFragmentDoc = new TypedDocumentString(`
    fragment Trip on Trip {
  id
  start
  end
  distanceKm
  resource {
    id
  }
  breaks {
    from
    to
  }
  stops {
    travelMinutes
    task {
      id
    }
  }
}
    `, {"fragmentName":"Trip"}) as unknown as TypedDocumentString<TripFragment, unknown>;
export const PointFragmentDoc = new TypedDocumentString(`
    fragment Point on Geocode {
  latitude
  longitude
}
    `, {"fragmentName":"Point"}) as unknown as TypedDocumentString<PointFragment, unknown>;
export const TaskFragmentDoc = new TypedDocumentString(`
    fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}`, {"fragmentName":"Task"}) as unknown as TypedDocumentString<TaskFragment, unknown>;
export const FaultFragmentDoc = new TypedDocumentString(`
    fragment Fault on UserError {
  code
  path
  message
}
    `, {"fragmentName":"Fault"}) as unknown as TypedDocumentString<FaultFragment, unknown>;
export const MovedFragmentDoc = new TypedDocumentString(`
    fragment Moved on TaskPayload {
  changedTasks {
    ...Task
  }
  userErrors {
    ...Fault
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}
fragment Fault on UserError {
  code
  path
  message
}
fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}`, {"fragmentName":"Moved"}) as unknown as TypedDocumentString<MovedFragment, unknown>;
export const FiguresFragmentDoc = new TypedDocumentString(`
    fragment Figures on PlanFigures {
  distanceKm
  travelMinutes
  unplannedTasks
  lateTasks
  trips
}
    `, {"fragmentName":"Figures"}) as unknown as TypedDocumentString<FiguresFragment, unknown>;
export const RunFragmentDoc = new TypedDocumentString(`
    fragment Run on PlanRun {
  id
  status
  failure
  progress {
    share
    cost
    unplannedTasks
  }
  before {
    ...Figures
  }
  after {
    ...Figures
  }
}
    fragment Figures on PlanFigures {
  distanceKm
  travelMinutes
  unplannedTasks
  lateTasks
  trips
}`, {"fragmentName":"Run"}) as unknown as TypedDocumentString<RunFragment, unknown>;
export const RunOutcomeFragmentDoc = new TypedDocumentString(`
    fragment RunOutcome on PlanRunPayload {
  planRun {
    ...Run
  }
  userErrors {
    ...Fault
  }
}
    fragment Fault on UserError {
  code
  path
  message
}
fragment Figures on PlanFigures {
  distanceKm
  travelMinutes
  unplannedTasks
  lateTasks
  trips
}
fragment Run on PlanRun {
  id
  status
  failure
  progress {
    share
    cost
    unplannedTasks
  }
  before {
    ...Figures
  }
  after {
    ...Figures
  }
}`, {"fragmentName":"RunOutcome"}) as unknown as TypedDocumentString<RunOutcomeFragment, unknown>;
export const CompanyDocument = new TypedDocumentString(`
    query Company {
  me {
    scopes
    user {
      name
    }
    company {
      name
      timeZone
    }
  }
  territories {
    name
    timeZone
  }
}
    `) as unknown as TypedDocumentString<CompanyQuery, CompanyQueryVariables>;
export const CursorDocument = new TypedDocumentString(`
    query Cursor {
  scheduleCursor
}
    `) as unknown as TypedDocumentString<CursorQuery, CursorQueryVariables>;
export const ResourcesDocument = new TypedDocumentString(`
    query Resources($territory: String, $from: Date!, $to: Date!, $after: String) {
  page: resources(
    filter: {territory: $territory}
    sort: NAME
    first: 500
    after: $after
  ) {
    nodes {
      id
      name
      start {
        ...Point
      }
      end {
        ...Point
      }
      shifts(from: $from, to: $to) {
        date
        from
        to
        standby
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}`) as unknown as TypedDocumentString<ResourcesQuery, ResourcesQueryVariables>;
export const AbsencesDocument = new TypedDocumentString(`
    query Absences($during: TimeSpanInput!, $after: String) {
  page: absences(filter: {during: $during}, first: 500, after: $after) {
    nodes {
      id
      from
      to
      reason
      resource {
        id
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    `) as unknown as TypedDocumentString<AbsencesQuery, AbsencesQueryVariables>;
export const TasksDocument = new TypedDocumentString(`
    query Tasks($filter: TaskFilter!, $after: String) {
  page: tasks(filter: $filter, first: 500, after: $after) {
    nodes {
      ...Task
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}
fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}`) as unknown as TypedDocumentString<TasksQuery, TasksQueryVariables>;
export const TripsDocument = new TypedDocumentString(`
    query Trips($resource: Ref, $from: Date!, $to: Date!, $after: String) {
  page: trips(
    resource: $resource
    from: $from
    to: $to
    first: 500
    after: $after
  ) {
    nodes {
      ...Trip
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment Trip on Trip {
  id
  start
  end
  distanceKm
  resource {
    id
  }
  breaks {
    from
    to
  }
  stops {
    travelMinutes
    task {
      id
    }
  }
}`) as unknown as TypedDocumentString<TripsQuery, TripsQueryVariables>;
export const ChangesDocument = new TypedDocumentString(`
    subscription Changes($after: String) {
  scheduleChanged(after: $after) {
    cursor
    removedTaskIds
    tasks {
      ...Task
    }
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}
fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}`) as unknown as TypedDocumentString<ChangesSubscription, ChangesSubscriptionVariables>;
export const PositionsDocument = new TypedDocumentString(`
    subscription Positions($territory: String) {
  positionsChanged(territory: $territory) {
    at
    geocode {
      ...Point
    }
    resource {
      id
    }
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}`) as unknown as TypedDocumentString<PositionsSubscription, PositionsSubscriptionVariables>;
export const ExplainDocument = new TypedDocumentString(`
    query Explain($id: ID!, $from: Date, $to: Date) {
  explainTask(task: {id: $id}, from: $from, to: $to) {
    reasons {
      message
    }
    resources {
      fits
      start
      resource {
        id
        name
      }
      reasons {
        message
      }
      remedies {
        message
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ExplainQuery, ExplainQueryVariables>;
export const ScheduleDocument = new TypedDocumentString(`
    mutation Schedule($input: ScheduleTaskInput!) {
  moved: scheduleTask(input: $input) {
    ...Moved
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}
fragment Fault on UserError {
  code
  path
  message
}
fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}
fragment Moved on TaskPayload {
  changedTasks {
    ...Task
  }
  userErrors {
    ...Fault
  }
}`) as unknown as TypedDocumentString<ScheduleMutation, ScheduleMutationVariables>;
export const MoveDocument = new TypedDocumentString(`
    mutation Move($input: MoveTaskInput!) {
  moved: moveTask(input: $input) {
    ...Moved
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}
fragment Fault on UserError {
  code
  path
  message
}
fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}
fragment Moved on TaskPayload {
  changedTasks {
    ...Task
  }
  userErrors {
    ...Fault
  }
}`) as unknown as TypedDocumentString<MoveMutation, MoveMutationVariables>;
export const UnscheduleDocument = new TypedDocumentString(`
    mutation Unschedule($input: UnscheduleTaskInput!) {
  moved: unscheduleTask(input: $input) {
    ...Moved
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}
fragment Fault on UserError {
  code
  path
  message
}
fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}
fragment Moved on TaskPayload {
  changedTasks {
    ...Task
  }
  userErrors {
    ...Fault
  }
}`) as unknown as TypedDocumentString<UnscheduleMutation, UnscheduleMutationVariables>;
export const BookDocument = new TypedDocumentString(`
    mutation Book($input: BookAppointmentInput!) {
  moved: bookAppointment(input: $input) {
    ...Moved
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}
fragment Fault on UserError {
  code
  path
  message
}
fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}
fragment Moved on TaskPayload {
  changedTasks {
    ...Task
  }
  userErrors {
    ...Fault
  }
}`) as unknown as TypedDocumentString<BookMutation, BookMutationVariables>;
export const PinDocument = new TypedDocumentString(`
    mutation Pin($input: PinTaskInput!) {
  moved: pinTask(input: $input) {
    ...Moved
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}
fragment Fault on UserError {
  code
  path
  message
}
fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}
fragment Moved on TaskPayload {
  changedTasks {
    ...Task
  }
  userErrors {
    ...Fault
  }
}`) as unknown as TypedDocumentString<PinMutation, PinMutationVariables>;
export const SaveTasksDocument = new TypedDocumentString(`
    mutation SaveTasks($tasks: [TaskInput!]!, $key: String) {
  moved: upsertTasks(tasks: $tasks, idempotencyKey: $key) {
    changedTasks: tasks {
      ...Task
    }
    userErrors {
      ...Fault
    }
  }
}
    fragment Point on Geocode {
  latitude
  longitude
}
fragment Fault on UserError {
  code
  path
  message
}
fragment Task on Task {
  id
  version
  name
  territory
  statusCategory
  priority
  street
  postalCode
  city
  accountNumber
  skill
  remarks
  estimatedDuration
  earliest
  latest
  scheduled
  scheduledEnd
  actualDateTime
  scheduledFor {
    id
  }
  fixed
  parts {
    id
  }
  pinned
  atRisk
  risks
  overrides
  geocode {
    ...Point
  }
  appointment {
    from
    to
  }
}`) as unknown as TypedDocumentString<SaveTasksMutation, SaveTasksMutationVariables>;
export const SlotsDocument = new TypedDocumentString(`
    query Slots($id: ID!) {
  appointmentSlots(task: {id: $id}, first: 6) {
    from
    to
    addedCost
    resource {
      id
      name
    }
  }
}
    `) as unknown as TypedDocumentString<SlotsQuery, SlotsQueryVariables>;
export const HistoryDocument = new TypedDocumentString(`
    query History($id: ID!) {
  task(ref: {id: $id}) {
    history(first: 30) {
      nodes {
        version
        at
        isCreation
        clientId
        user {
          name
        }
        changes {
          field
          from
          to
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<HistoryQuery, HistoryQueryVariables>;
export const AccountDocument = new TypedDocumentString(`
    query Account($id: ID!) {
  task(ref: {id: $id}) {
    account {
      id
      name
      balance
      creditLimit
    }
  }
  salesSettings {
    currency
  }
}
    `) as unknown as TypedDocumentString<AccountQuery, AccountQueryVariables>;
export const DocumentsDocument = new TypedDocumentString(`
    query Documents($account: ID!) {
  documents(filter: {account: {id: $account}}, descending: true, first: 5) {
    nodes {
      id
      kind
      number
      date
      status
      currency
      totals {
        gross
      }
    }
  }
}
    `) as unknown as TypedDocumentString<DocumentsQuery, DocumentsQueryVariables>;
export const FindAccountsDocument = new TypedDocumentString(`
    query FindAccounts($text: String!) {
  accounts(filter: {text: $text}, first: 8) {
    nodes {
      externalId
      name
    }
  }
}
    `) as unknown as TypedDocumentString<FindAccountsQuery, FindAccountsQueryVariables>;
export const PlanDocument = new TypedDocumentString(`
    mutation Plan($input: PlanTasksInput!) {
  outcome: planTasks(input: $input) {
    ...RunOutcome
  }
}
    fragment Fault on UserError {
  code
  path
  message
}
fragment Figures on PlanFigures {
  distanceKm
  travelMinutes
  unplannedTasks
  lateTasks
  trips
}
fragment Run on PlanRun {
  id
  status
  failure
  progress {
    share
    cost
    unplannedTasks
  }
  before {
    ...Figures
  }
  after {
    ...Figures
  }
}
fragment RunOutcome on PlanRunPayload {
  planRun {
    ...Run
  }
  userErrors {
    ...Fault
  }
}`) as unknown as TypedDocumentString<PlanMutation, PlanMutationVariables>;
export const CancelRunDocument = new TypedDocumentString(`
    mutation CancelRun($id: ID!) {
  outcome: cancelPlanRun(id: $id) {
    ...RunOutcome
  }
}
    fragment Fault on UserError {
  code
  path
  message
}
fragment Figures on PlanFigures {
  distanceKm
  travelMinutes
  unplannedTasks
  lateTasks
  trips
}
fragment Run on PlanRun {
  id
  status
  failure
  progress {
    share
    cost
    unplannedTasks
  }
  before {
    ...Figures
  }
  after {
    ...Figures
  }
}
fragment RunOutcome on PlanRunPayload {
  planRun {
    ...Run
  }
  userErrors {
    ...Fault
  }
}`) as unknown as TypedDocumentString<CancelRunMutation, CancelRunMutationVariables>;
export const ApplyRunDocument = new TypedDocumentString(`
    mutation ApplyRun($id: ID!) {
  outcome: applyPlanRun(id: $id) {
    ...RunOutcome
  }
}
    fragment Fault on UserError {
  code
  path
  message
}
fragment Figures on PlanFigures {
  distanceKm
  travelMinutes
  unplannedTasks
  lateTasks
  trips
}
fragment Run on PlanRun {
  id
  status
  failure
  progress {
    share
    cost
    unplannedTasks
  }
  before {
    ...Figures
  }
  after {
    ...Figures
  }
}
fragment RunOutcome on PlanRunPayload {
  planRun {
    ...Run
  }
  userErrors {
    ...Fault
  }
}`) as unknown as TypedDocumentString<ApplyRunMutation, ApplyRunMutationVariables>;
export const DiscardRunDocument = new TypedDocumentString(`
    mutation DiscardRun($id: ID!) {
  outcome: discardPlanRun(id: $id) {
    ...RunOutcome
  }
}
    fragment Fault on UserError {
  code
  path
  message
}
fragment Figures on PlanFigures {
  distanceKm
  travelMinutes
  unplannedTasks
  lateTasks
  trips
}
fragment Run on PlanRun {
  id
  status
  failure
  progress {
    share
    cost
    unplannedTasks
  }
  before {
    ...Figures
  }
  after {
    ...Figures
  }
}
fragment RunOutcome on PlanRunPayload {
  planRun {
    ...Run
  }
  userErrors {
    ...Fault
  }
}`) as unknown as TypedDocumentString<DiscardRunMutation, DiscardRunMutationVariables>;
export const RunChangedDocument = new TypedDocumentString(`
    subscription RunChanged($id: ID!) {
  planRunChanged(id: $id) {
    ...Run
  }
}
    fragment Figures on PlanFigures {
  distanceKm
  travelMinutes
  unplannedTasks
  lateTasks
  trips
}
fragment Run on PlanRun {
  id
  status
  failure
  progress {
    share
    cost
    unplannedTasks
  }
  before {
    ...Figures
  }
  after {
    ...Figures
  }
}`) as unknown as TypedDocumentString<RunChangedSubscription, RunChangedSubscriptionVariables>;
export const RosterChangesDocument = new TypedDocumentString(`
    subscription RosterChanges($after: String) {
  rosterChanged(after: $after) {
    cursor
  }
}
    `) as unknown as TypedDocumentString<RosterChangesSubscription, RosterChangesSubscriptionVariables>;