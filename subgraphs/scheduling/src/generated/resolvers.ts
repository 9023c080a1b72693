import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Absence as AbsenceModel, ApprovalRequest as ApprovalRequestModel, StoredRule as StoredRuleModel, Estimate as EstimateModel, HolidayCalendar as HolidayCalendarModel, PlanEntry as PlanEntryModel, VisitPlan as VisitPlanModel, TaskAttachment as TaskAttachmentModel, TaskClosing as TaskClosingModel, ProcessFlow as ProcessFlowModel, Form as FormModel, Position as PositionModel, Territory as TerritoryModel, PlanRun as PlanRunModel, Resource as ResourceModel, Stop as StopModel, Task as TaskModel } from '../database.ts';
import type { Page as PageModel } from '@fieldgraph/platform';
import type { Widget as WidgetModel } from '../forms/widget.ts';
import type { Report as ReportModel } from '../reports/report.ts';
import type { TaskChange as TaskChangeModel } from '../tasks/task-history.ts';
import type { ShownTrip as ShownTripModel } from '../dispatch/dispatch.ts';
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

export type Absence = {
  __typename?: 'Absence';
  createdAt: Scalars['DateTime']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  from: Scalars['DateTime']['output'];
  id: Scalars['ID']['output'];
  reason?: Maybe<Scalars['String']['output']>;
  resource: Resource;
  to: Scalars['DateTime']['output'];
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type AbsenceConnection = {
  __typename?: 'AbsenceConnection';
  nodes: Array<Absence>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AbsenceFilter = {
  during?: InputMaybe<TimeSpanInput>;
  resource?: InputMaybe<Ref>;
};

export type AbsenceInput = {
  externalId?: InputMaybe<Scalars['String']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  reason?: InputMaybe<Scalars['String']['input']>;
  resource?: InputMaybe<Ref>;
  to?: InputMaybe<Scalars['DateTime']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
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

export type AppointmentSlot = {
  __typename?: 'AppointmentSlot';
  addedCost: Scalars['Float']['output'];
  from: Scalars['DateTime']['output'];
  resource: Resource;
  start: Scalars['DateTime']['output'];
  to: Scalars['DateTime']['output'];
};

export type AppointmentsInput = {
  date: Scalars['Date']['input'];
  from?: InputMaybe<Scalars['LocalTime']['input']>;
  resource?: InputMaybe<Ref>;
  sites: Array<Ref>;
  taskType?: InputMaybe<Scalars['String']['input']>;
  territory: Scalars['String']['input'];
  to?: InputMaybe<Scalars['LocalTime']['input']>;
  weekdays?: InputMaybe<Array<Weekday>>;
};

export type AppointmentsPayload = {
  __typename?: 'AppointmentsPayload';
  notices?: Maybe<Array<UserError>>;
  tasks: Array<Task>;
  userErrors: Array<UserError>;
};

export type ApprovalPayload = {
  __typename?: 'ApprovalPayload';
  approvalCode?: Maybe<Scalars['String']['output']>;
  request?: Maybe<ApprovalRequest>;
  userErrors: Array<UserError>;
};

export type ApprovalRequest = {
  __typename?: 'ApprovalRequest';
  approvedAt?: Maybe<Scalars['DateTime']['output']>;
  approverClientId?: Maybe<Scalars['String']['output']>;
  approverUserId?: Maybe<Scalars['ID']['output']>;
  clientId: Scalars['String']['output'];
  code: Scalars['String']['output'];
  content: Scalars['JSON']['output'];
  createdAt: Scalars['DateTime']['output'];
  expiresAt: Scalars['DateTime']['output'];
  id: Scalars['ID']['output'];
  isUsed: Scalars['Boolean']['output'];
  message: Scalars['String']['output'];
  ruleId: Scalars['ID']['output'];
  subject: RuleSubject;
  userId?: Maybe<Scalars['ID']['output']>;
};

export type ApprovalRequestConnection = {
  __typename?: 'ApprovalRequestConnection';
  nodes: Array<ApprovalRequest>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AssignedValue = {
  __typename?: 'AssignedValue';
  field: Scalars['String']['output'];
  line?: Maybe<Scalars['Int']['output']>;
  value?: Maybe<Scalars['JSON']['output']>;
};

export type BookAppointmentInput = {
  from: Scalars['DateTime']['input'];
  resource?: InputMaybe<Ref>;
  task: Ref;
  to: Scalars['DateTime']['input'];
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type Break = {
  __typename?: 'Break';
  from: Scalars['LocalTime']['output'];
  minutes: Scalars['Int']['output'];
  to: Scalars['LocalTime']['output'];
};

export type BreakInput = {
  from: Scalars['LocalTime']['input'];
  minutes: Scalars['Int']['input'];
  to: Scalars['LocalTime']['input'];
};

export type BusinessRule = {
  __typename?: 'BusinessRule';
  active: Scalars['Boolean']['output'];
  assign?: Maybe<Scalars['JSON']['output']>;
  check?: Maybe<Scalars['JSON']['output']>;
  condition?: Maybe<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  execute?: Maybe<Scalars['JSON']['output']>;
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  on: Array<RuleTrigger>;
  position: Scalars['Int']['output'];
  subject: RuleSubject;
  types: Array<Scalars['String']['output']>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
  watch: Array<Scalars['String']['output']>;
};

export type BusinessRuleConnection = {
  __typename?: 'BusinessRuleConnection';
  nodes: Array<BusinessRule>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type BusinessRuleInput = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  assign?: InputMaybe<RuleAssignInput>;
  check?: InputMaybe<RuleCheckInput>;
  condition?: InputMaybe<Scalars['String']['input']>;
  execute?: InputMaybe<RuleExecuteInput>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  on?: InputMaybe<Array<RuleTrigger>>;
  position?: InputMaybe<Scalars['Int']['input']>;
  subject?: InputMaybe<RuleSubject>;
  types?: InputMaybe<Array<Scalars['String']['input']>>;
  version?: InputMaybe<Scalars['Int']['input']>;
  watch?: InputMaybe<Array<Scalars['String']['input']>>;
};

export type BusinessRulesPayload = {
  __typename?: 'BusinessRulesPayload';
  rules: Array<BusinessRule>;
  userErrors: Array<UserError>;
};

export type CancelTaskInput = {
  reason?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<Scalars['String']['input']>;
  task: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type CustomFieldCondition = {
  equals?: InputMaybe<Scalars['JSON']['input']>;
  max?: InputMaybe<Scalars['JSON']['input']>;
  min?: InputMaybe<Scalars['JSON']['input']>;
  name: Scalars['String']['input'];
};

export type DeleteAbsencesPayload = {
  __typename?: 'DeleteAbsencesPayload';
  deletedIds: Array<Scalars['ID']['output']>;
  userErrors: Array<UserError>;
};

export type DeleteEstimatesPayload = {
  __typename?: 'DeleteEstimatesPayload';
  deletedIds: Array<Scalars['ID']['output']>;
  userErrors: Array<UserError>;
};

export type DeleteHolidayCalendarsPayload = {
  __typename?: 'DeleteHolidayCalendarsPayload';
  deletedIds: Array<Scalars['ID']['output']>;
  userErrors: Array<UserError>;
};

export type DeleteTaskAttachmentInput = {
  attachment: Scalars['ID']['input'];
  task: Ref;
};

export type DeleteTasksPayload = {
  __typename?: 'DeleteTasksPayload';
  deletedIds: Array<Scalars['ID']['output']>;
  userErrors: Array<UserError>;
};

export type DeleteVisitPlansPayload = {
  __typename?: 'DeleteVisitPlansPayload';
  deletedIds: Array<Scalars['ID']['output']>;
  userErrors: Array<UserError>;
};

export type Estimate = {
  __typename?: 'Estimate';
  baseMinutes: Scalars['Float']['output'];
  createdAt: Scalars['DateTime']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  minutesPerUnit: Scalars['Float']['output'];
  product?: Maybe<Scalars['String']['output']>;
  productCategory?: Maybe<Scalars['String']['output']>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type EstimateConnection = {
  __typename?: 'EstimateConnection';
  nodes: Array<Estimate>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type EstimateInput = {
  baseMinutes?: InputMaybe<Scalars['Float']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  minutesPerUnit?: InputMaybe<Scalars['Float']['input']>;
  product?: InputMaybe<Scalars['String']['input']>;
  productCategory?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type FieldChange = {
  __typename?: 'FieldChange';
  field: Scalars['String']['output'];
  from?: Maybe<Scalars['JSON']['output']>;
  to?: Maybe<Scalars['JSON']['output']>;
};

export type FieldGroup = {
  __typename?: 'FieldGroup';
  amount: Scalars['Float']['output'];
  minutes: Scalars['Int']['output'];
  orderQuantity: Scalars['Decimal']['output'];
  quantity: Scalars['Decimal']['output'];
  tasks: Scalars['Int']['output'];
  value?: Maybe<Scalars['String']['output']>;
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

export type FilterLevel = {
  __typename?: 'FilterLevel';
  choice?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  values: Array<Scalars['String']['output']>;
};

export type Form = {
  __typename?: 'Form';
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  required: Scalars['Boolean']['output'];
  version: Scalars['Int']['output'];
  widgets: Array<Widget>;
};

export type FormConnection = {
  __typename?: 'FormConnection';
  nodes: Array<Form>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type FormInput = {
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  required?: InputMaybe<Scalars['Boolean']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
  widgets?: InputMaybe<Array<WidgetInput>>;
};

export type FormsPayload = {
  __typename?: 'FormsPayload';
  forms: Array<Form>;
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

export type GeocodeStatus =
  | 'AMBIGUOUS'
  | 'GIVEN'
  | 'NOT_FOUND'
  | 'NO_ADDRESS'
  | 'PENDING'
  | 'POSTAL_CODE'
  | 'SERVICE';

export type Holiday = {
  __typename?: 'Holiday';
  date: Scalars['Date']['output'];
  name: Scalars['String']['output'];
};

export type HolidayCalendar = {
  __typename?: 'HolidayCalendar';
  createdAt: Scalars['DateTime']['output'];
  days: Array<Holiday>;
  externalId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  region?: Maybe<Scalars['String']['output']>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
};

export type HolidayCalendarConnection = {
  __typename?: 'HolidayCalendarConnection';
  nodes: Array<HolidayCalendar>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type HolidayCalendarInput = {
  days?: InputMaybe<Array<HolidayInput>>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  region?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type HolidayInput = {
  date: Scalars['Date']['input'];
  name: Scalars['String']['input'];
};

export type LoadPostalCodesPayload = {
  __typename?: 'LoadPostalCodesPayload';
  loadedCount: Scalars['Int']['output'];
  locatedCount: Scalars['Int']['output'];
  userErrors: Array<UserError>;
};

export type LockReason =
  | 'COMPLETED'
  | 'SIGNED'
  | 'TOO_OLD';

export type MoveTaskInput = {
  date?: InputMaybe<Scalars['Date']['input']>;
  override?: InputMaybe<Array<SoftConstraint>>;
  position?: InputMaybe<Scalars['Int']['input']>;
  resource: Ref;
  task: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type Mutation = {
  __typename?: 'Mutation';
  addTaskAttachment: TaskAttachmentPayload;
  applyPlanRun: PlanRunPayload;
  approveRequest: ApprovalPayload;
  bookAppointment: TaskPayload;
  cancelPlanRun: PlanRunPayload;
  cancelTask: TaskPayload;
  closeShift: WorkShiftPayload;
  createAppointments: AppointmentsPayload;
  deleteAbsences: DeleteAbsencesPayload;
  deleteEstimates: DeleteEstimatesPayload;
  deleteHolidayCalendars: DeleteHolidayCalendarsPayload;
  deleteTaskAttachment: TaskAttachmentPayload;
  deleteTaskStatuses: TaskStatusesPayload;
  deleteTasks: DeleteTasksPayload;
  deleteVisitPlans: DeleteVisitPlansPayload;
  departForTask: ProgressPayload;
  discardPlanRun: PlanRunPayload;
  finishTask: ProgressPayload;
  loadPostalCodes: LoadPostalCodesPayload;
  moveTask: TaskPayload;
  openShift: WorkShiftPayload;
  orderFromTask: ProgressPayload;
  pinTask: TaskPayload;
  planTasks: PlanRunPayload;
  proposeTaskLines: ProgressPayload;
  pushSchedulingChanges: SyncPayload;
  reorderTrip: TaskPayload;
  reportNoService: ProgressPayload;
  reportPositions: ReportPositionsPayload;
  runRemoteWidget: RemoteWidgetPayload;
  scheduleTask: TaskPayload;
  setTaskDetails: ProgressPayload;
  setTaskStatuses: TaskStatusesPayload;
  splitTask: SplitTaskPayload;
  startTask: ProgressPayload;
  submitForm: TaskAttachmentPayload;
  unscheduleTask: TaskPayload;
  updatePlanningSettings: PlanningSettingsPayload;
  updateTerritory: TerritoryPayload;
  updateWorkSettings: WorkSettingsPayload;
  upsertAbsences: UpsertAbsencesPayload;
  upsertBusinessRules: BusinessRulesPayload;
  upsertEstimates: UpsertEstimatesPayload;
  upsertForms: FormsPayload;
  upsertHolidayCalendars: UpsertHolidayCalendarsPayload;
  upsertProcessFlows: ProcessFlowsPayload;
  upsertResources: UpsertResourcesPayload;
  upsertTaskTypes: TaskTypesPayload;
  upsertTasks: UpsertTasksPayload;
  upsertVisitPlans: UpsertVisitPlansPayload;
};


export type MutationAddTaskAttachmentArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: TaskAttachmentInput;
};


export type MutationApplyPlanRunArgs = {
  id: Scalars['ID']['input'];
};


export type MutationApproveRequestArgs = {
  byCode?: InputMaybe<Scalars['Boolean']['input']>;
  code: Scalars['String']['input'];
};


export type MutationBookAppointmentArgs = {
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: BookAppointmentInput;
};


export type MutationCancelPlanRunArgs = {
  id: Scalars['ID']['input'];
};


export type MutationCancelTaskArgs = {
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  input: CancelTaskInput;
};


export type MutationCloseShiftArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: WorkShiftInput;
};


export type MutationCreateAppointmentsArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: AppointmentsInput;
};


export type MutationDeleteAbsencesArgs = {
  absences: Array<Ref>;
};


export type MutationDeleteEstimatesArgs = {
  estimates: Array<Ref>;
};


export type MutationDeleteHolidayCalendarsArgs = {
  calendars: Array<Ref>;
};


export type MutationDeleteTaskAttachmentArgs = {
  input: DeleteTaskAttachmentInput;
};


export type MutationDeleteTaskStatusesArgs = {
  codes: Array<Scalars['String']['input']>;
};


export type MutationDeleteTasksArgs = {
  tasks: Array<Ref>;
};


export type MutationDeleteVisitPlansArgs = {
  plans: Array<Ref>;
};


export type MutationDepartForTaskArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: ProgressInput;
};


export type MutationDiscardPlanRunArgs = {
  id: Scalars['ID']['input'];
};


export type MutationFinishTaskArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: ProgressInput;
};


export type MutationLoadPostalCodesArgs = {
  replace?: InputMaybe<Scalars['Boolean']['input']>;
  table: Scalars['String']['input'];
};


export type MutationMoveTaskArgs = {
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  input: MoveTaskInput;
};


export type MutationOpenShiftArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: WorkShiftInput;
};


export type MutationOrderFromTaskArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  input: OrderFromTaskInput;
};


export type MutationPinTaskArgs = {
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  input: PinTaskInput;
};


export type MutationPlanTasksArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: PlanTasksInput;
};


export type MutationProposeTaskLinesArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  input: ProposeTaskLinesInput;
};


export type MutationPushSchedulingChangesArgs = {
  entries: Array<SyncEntryInput>;
};


export type MutationReorderTripArgs = {
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  input: ReorderTripInput;
};


export type MutationReportNoServiceArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: NoServiceInput;
};


export type MutationReportPositionsArgs = {
  positions: Array<PositionInput>;
};


export type MutationRunRemoteWidgetArgs = {
  input: TaskFormInput;
  values?: InputMaybe<Scalars['JSON']['input']>;
  widget: Scalars['String']['input'];
};


export type MutationScheduleTaskArgs = {
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  input: ScheduleTaskInput;
};


export type MutationSetTaskDetailsArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  input: TaskDetailsInput;
};


export type MutationSetTaskStatusesArgs = {
  statuses: Array<TaskStatusInput>;
};


export type MutationSplitTaskArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: SplitTaskInput;
};


export type MutationStartTaskArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: ProgressInput;
};


export type MutationSubmitFormArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  input: TaskFormInput;
  values: Scalars['JSON']['input'];
};


export type MutationUnscheduleTaskArgs = {
  dryRun?: InputMaybe<Scalars['Boolean']['input']>;
  input: UnscheduleTaskInput;
};


export type MutationUpdatePlanningSettingsArgs = {
  input: PlanningSettingsInput;
};


export type MutationUpdateTerritoryArgs = {
  input: TerritoryInput;
};


export type MutationUpdateWorkSettingsArgs = {
  input: WorkSettingsInput;
};


export type MutationUpsertAbsencesArgs = {
  absences: Array<AbsenceInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationUpsertBusinessRulesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  rules: Array<BusinessRuleInput>;
};


export type MutationUpsertEstimatesArgs = {
  estimates: Array<EstimateInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationUpsertFormsArgs = {
  forms: Array<FormInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationUpsertHolidayCalendarsArgs = {
  calendars: Array<HolidayCalendarInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationUpsertProcessFlowsArgs = {
  flows: Array<ProcessFlowInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
};


export type MutationUpsertResourcesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  resources: Array<ResourceInput>;
};


export type MutationUpsertTaskTypesArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  types: Array<TaskTypeInput>;
};


export type MutationUpsertTasksArgs = {
  answers?: InputMaybe<RuleAnswersInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  tasks: Array<TaskInput>;
};


export type MutationUpsertVisitPlansArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  keepValid?: InputMaybe<Scalars['Boolean']['input']>;
  plans: Array<VisitPlanInput>;
};

export type NearInput = {
  geocode: GeocodeInput;
  km: Scalars['Float']['input'];
};

export type NoServiceInput = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  reason: Scalars['String']['input'];
  status?: InputMaybe<Scalars['String']['input']>;
  task: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type OpeningHours = {
  __typename?: 'OpeningHours';
  from: Scalars['LocalTime']['output'];
  to: Scalars['LocalTime']['output'];
  weekdays: Array<Weekday>;
};

export type OpeningHoursInput = {
  from: Scalars['LocalTime']['input'];
  to: Scalars['LocalTime']['input'];
  weekdays: Array<Weekday>;
};

export type OrderFromTaskInput = {
  task: Ref;
};

export type PageInfo = {
  __typename?: 'PageInfo';
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
};

export type PinTaskInput = {
  pinned?: InputMaybe<Scalars['Boolean']['input']>;
  task: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type PlanFigures = {
  __typename?: 'PlanFigures';
  cost: Scalars['Float']['output'];
  distanceKm: Scalars['Float']['output'];
  lateTasks: Scalars['Int']['output'];
  plannedTasks: Scalars['Int']['output'];
  travelMinutes: Scalars['Float']['output'];
  trips: Scalars['Int']['output'];
  unplannedTasks: Scalars['Int']['output'];
  workingMinutes: Scalars['Float']['output'];
};

export type PlanMove = {
  __typename?: 'PlanMove';
  fromResource?: Maybe<Resource>;
  fromStart?: Maybe<Scalars['DateTime']['output']>;
  task?: Maybe<Task>;
  toResource?: Maybe<Resource>;
  toStart?: Maybe<Scalars['DateTime']['output']>;
};

export type PlanMoveConnection = {
  __typename?: 'PlanMoveConnection';
  nodes: Array<PlanMove>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type PlanProgress = {
  __typename?: 'PlanProgress';
  cost: Scalars['Float']['output'];
  seconds: Scalars['Float']['output'];
  share: Scalars['Float']['output'];
  unplannedTasks: Scalars['Int']['output'];
};

export type PlanRun = {
  __typename?: 'PlanRun';
  after?: Maybe<PlanFigures>;
  automatic: Scalars['Boolean']['output'];
  before?: Maybe<PlanFigures>;
  createdAt: Scalars['DateTime']['output'];
  failure?: Maybe<Scalars['String']['output']>;
  finishedAt?: Maybe<Scalars['DateTime']['output']>;
  from: Scalars['Date']['output'];
  id: Scalars['ID']['output'];
  iterations?: Maybe<Scalars['Int']['output']>;
  moves: PlanMoveConnection;
  plannedCount?: Maybe<Scalars['Int']['output']>;
  progress: Array<PlanProgress>;
  propose: Scalars['Boolean']['output'];
  seconds: Scalars['Float']['output'];
  seed: Scalars['Int']['output'];
  startedAt?: Maybe<Scalars['DateTime']['output']>;
  status: PlanRunStatus;
  territories: Array<Scalars['String']['output']>;
  threads: Scalars['Int']['output'];
  to: Scalars['Date']['output'];
  travelNote?: Maybe<Scalars['String']['output']>;
  travelSource?: Maybe<TravelSource>;
  unplanned: UnplannedTaskConnection;
};


export type PlanRunMovesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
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
  | 'DISCARDED'
  | 'FAILED'
  | 'PROPOSED'
  | 'QUEUED'
  | 'RUNNING';

export type PlanTasksInput = {
  from: Scalars['Date']['input'];
  iterations?: InputMaybe<Scalars['Int']['input']>;
  propose?: InputMaybe<Scalars['Boolean']['input']>;
  seconds?: InputMaybe<Scalars['Float']['input']>;
  seed?: InputMaybe<Scalars['Int']['input']>;
  territories?: InputMaybe<Array<Scalars['String']['input']>>;
  territory?: InputMaybe<Scalars['String']['input']>;
  threads?: InputMaybe<Scalars['Int']['input']>;
  to: Scalars['Date']['input'];
};

export type PlannedItem = {
  __typename?: 'PlannedItem';
  content?: Maybe<Scalars['String']['output']>;
  extra?: Maybe<Scalars['String']['output']>;
  extraJson?: Maybe<Scalars['JSON']['output']>;
  format?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  planned?: Maybe<Scalars['Float']['output']>;
  processFlow?: Maybe<Scalars['String']['output']>;
  product?: Maybe<Scalars['String']['output']>;
  productCategory?: Maybe<Scalars['String']['output']>;
  reference?: Maybe<Scalars['String']['output']>;
  size?: Maybe<Scalars['String']['output']>;
  subType?: Maybe<Scalars['String']['output']>;
  unitOfMeasure?: Maybe<Scalars['String']['output']>;
};

export type PlannedItemFilters = {
  __typename?: 'PlannedItemFilters';
  groups: Array<PlannedItemGroup>;
  levels: Array<FilterLevel>;
  scanned?: Maybe<PlannedItem>;
};

export type PlannedItemGroup = {
  __typename?: 'PlannedItemGroup';
  items: Array<PlannedItem>;
  key?: Maybe<Scalars['String']['output']>;
  planned?: Maybe<Scalars['Float']['output']>;
};

export type PlannedItemInput = {
  content?: InputMaybe<Scalars['String']['input']>;
  extra?: InputMaybe<Scalars['String']['input']>;
  format?: InputMaybe<Scalars['String']['input']>;
  planned?: InputMaybe<Scalars['Float']['input']>;
  processFlow?: InputMaybe<Scalars['String']['input']>;
  product?: InputMaybe<Scalars['String']['input']>;
  productCategory?: InputMaybe<Scalars['String']['input']>;
  reference?: InputMaybe<Scalars['String']['input']>;
  size?: InputMaybe<Scalars['String']['input']>;
  subType?: InputMaybe<Scalars['String']['input']>;
  unitOfMeasure?: InputMaybe<Scalars['String']['input']>;
};

export type PlannedVisit = {
  __typename?: 'PlannedVisit';
  fixed: Scalars['Boolean']['output'];
  key: Scalars['String']['output'];
  task: Scalars['JSON']['output'];
  time: Scalars['LocalTime']['output'];
  windowMinutes: Scalars['Int']['output'];
};

export type PlannedVisitInput = {
  fixed?: InputMaybe<Scalars['Boolean']['input']>;
  key?: InputMaybe<Scalars['String']['input']>;
  task: TaskInput;
  time: Scalars['LocalTime']['input'];
  windowMinutes?: InputMaybe<Scalars['Int']['input']>;
};

export type PlanningSettings = {
  __typename?: 'PlanningSettings';
  acceptBeyondLatestDays: Scalars['Int']['output'];
  balanceWork: Scalars['Boolean']['output'];
  costPerBackupResource: Scalars['Float']['output'];
  costPerGroupSplit: Scalars['Float']['output'];
  costPerHour: Scalars['Float']['output'];
  costPerKm: Scalars['Float']['output'];
  costPerLateDay: Scalars['Float']['output'];
  costPerMove: Scalars['Float']['output'];
  costPerOtherResource: Scalars['Float']['output'];
  costPerTrip: Scalars['Float']['output'];
  dayOffset: Scalars['Int']['output'];
  defaultCountry?: Maybe<Scalars['String']['output']>;
  detourFactor: Scalars['Float']['output'];
  geocoderRequestsPerSecond: Scalars['Float']['output'];
  geocoderUrl?: Maybe<Scalars['String']['output']>;
  holidayCalendarId?: Maybe<Scalars['String']['output']>;
  roundEarliestLatest: Scalars['Boolean']['output'];
  routingProfile: Scalars['String']['output'];
  routingUrl?: Maybe<Scalars['String']['output']>;
  speedKmh: Scalars['Float']['output'];
  walkKmh: Scalars['Float']['output'];
};

export type PlanningSettingsInput = {
  acceptBeyondLatestDays?: InputMaybe<Scalars['Int']['input']>;
  balanceWork?: InputMaybe<Scalars['Boolean']['input']>;
  costPerBackupResource?: InputMaybe<Scalars['Float']['input']>;
  costPerGroupSplit?: InputMaybe<Scalars['Float']['input']>;
  costPerHour?: InputMaybe<Scalars['Float']['input']>;
  costPerKm?: InputMaybe<Scalars['Float']['input']>;
  costPerLateDay?: InputMaybe<Scalars['Float']['input']>;
  costPerMove?: InputMaybe<Scalars['Float']['input']>;
  costPerOtherResource?: InputMaybe<Scalars['Float']['input']>;
  costPerTrip?: InputMaybe<Scalars['Float']['input']>;
  dayOffset?: InputMaybe<Scalars['Int']['input']>;
  defaultCountry?: InputMaybe<Scalars['String']['input']>;
  detourFactor?: InputMaybe<Scalars['Float']['input']>;
  geocoderRequestsPerSecond?: InputMaybe<Scalars['Float']['input']>;
  geocoderUrl?: InputMaybe<Scalars['String']['input']>;
  holidayCalendarId?: InputMaybe<Scalars['String']['input']>;
  roundEarliestLatest?: InputMaybe<Scalars['Boolean']['input']>;
  routingProfile?: InputMaybe<Scalars['String']['input']>;
  routingUrl?: InputMaybe<Scalars['String']['input']>;
  speedKmh?: InputMaybe<Scalars['Float']['input']>;
  walkKmh?: InputMaybe<Scalars['Float']['input']>;
};

export type PlanningSettingsPayload = {
  __typename?: 'PlanningSettingsPayload';
  settings?: Maybe<PlanningSettings>;
  userErrors: Array<UserError>;
};

export type Position = {
  __typename?: 'Position';
  at: Scalars['DateTime']['output'];
  geocode: Geocode;
  heading?: Maybe<Scalars['Float']['output']>;
  resource: Resource;
  speedKmh?: Maybe<Scalars['Float']['output']>;
};

export type PositionInput = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  geocode: GeocodeInput;
  heading?: InputMaybe<Scalars['Float']['input']>;
  resource: Ref;
  speedKmh?: InputMaybe<Scalars['Float']['input']>;
};

export type Preference = {
  __typename?: 'Preference';
  name: Scalars['String']['output'];
  value: Scalars['String']['output'];
};

export type PreferenceInput = {
  name: Scalars['String']['input'];
  value: Scalars['String']['input'];
};

export type ProcessFlow = {
  __typename?: 'ProcessFlow';
  externalId?: Maybe<Scalars['String']['output']>;
  forms?: Maybe<Array<Scalars['String']['output']>>;
  id: Scalars['ID']['output'];
  invoicesMaterial?: Maybe<Scalars['Boolean']['output']>;
  name: Scalars['String']['output'];
  preferences: Array<Preference>;
  report?: Maybe<TaskReportKind>;
  screens?: Maybe<Array<Screen>>;
  signatureRequired?: Maybe<Scalars['Boolean']['output']>;
  version: Scalars['Int']['output'];
};

export type ProcessFlowConnection = {
  __typename?: 'ProcessFlowConnection';
  nodes: Array<ProcessFlow>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ProcessFlowInput = {
  externalId?: InputMaybe<Scalars['String']['input']>;
  forms?: InputMaybe<Array<Scalars['String']['input']>>;
  id?: InputMaybe<Scalars['ID']['input']>;
  invoicesMaterial?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  preferences?: InputMaybe<Array<PreferenceInput>>;
  report?: InputMaybe<TaskReportKind>;
  screens?: InputMaybe<Array<Screen>>;
  signatureRequired?: InputMaybe<Scalars['Boolean']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type ProcessFlowsPayload = {
  __typename?: 'ProcessFlowsPayload';
  flows: Array<ProcessFlow>;
  userErrors: Array<UserError>;
};

export type ProgressInput = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  status?: InputMaybe<Scalars['String']['input']>;
  task: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type ProgressPayload = {
  __typename?: 'ProgressPayload';
  notices?: Maybe<Array<UserError>>;
  task?: Maybe<Task>;
  userErrors: Array<UserError>;
};

export type ProposeTaskLinesInput = {
  days?: InputMaybe<Scalars['Int']['input']>;
  task: Ref;
};

export type Punctuality = {
  __typename?: 'Punctuality';
  late: Scalars['Int']['output'];
  meanDelayMinutes?: Maybe<Scalars['Float']['output']>;
  onTimeShare?: Maybe<Scalars['Float']['output']>;
  resource: Resource;
  started: Scalars['Int']['output'];
};

export type Query = {
  __typename?: 'Query';
  absences?: Maybe<AbsenceConnection>;
  appointmentSlots?: Maybe<Array<AppointmentSlot>>;
  approvalRequests?: Maybe<ApprovalRequestConnection>;
  businessRules?: Maybe<BusinessRuleConnection>;
  estimates?: Maybe<EstimateConnection>;
  evaluateTaskRules?: Maybe<RuleEvaluation>;
  explainTask?: Maybe<TaskExplanation>;
  form?: Maybe<Form>;
  forms?: Maybe<FormConnection>;
  holidayCalendars?: Maybe<HolidayCalendarConnection>;
  holidays?: Maybe<Array<Holiday>>;
  planRun?: Maybe<PlanRun>;
  planRuns?: Maybe<PlanRunConnection>;
  plannedItemFilters?: Maybe<PlannedItemFilters>;
  planningSettings?: Maybe<PlanningSettings>;
  processFlows?: Maybe<ProcessFlowConnection>;
  resource?: Maybe<Resource>;
  resources?: Maybe<ResourceConnection>;
  ruleFields?: Maybe<Array<RuleField>>;
  scheduleCursor?: Maybe<Scalars['String']['output']>;
  scheduleReport?: Maybe<ScheduleReport>;
  schedulingChanges?: Maybe<SchedulingChanges>;
  task?: Maybe<Task>;
  taskForm?: Maybe<TaskForm>;
  taskStatuses?: Maybe<Array<TaskStatus>>;
  taskTypes?: Maybe<Array<TaskType>>;
  tasks?: Maybe<TaskConnection>;
  territories?: Maybe<Array<Territory>>;
  trips?: Maybe<TripConnection>;
  visitPlan?: Maybe<VisitPlan>;
  visitPlans?: Maybe<VisitPlanConnection>;
  workSettings?: Maybe<WorkSettings>;
};


export type QueryAbsencesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<AbsenceFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryAppointmentSlotsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['Date']['input']>;
  resources?: InputMaybe<Array<Ref>>;
  task: Ref;
  to?: InputMaybe<Scalars['Date']['input']>;
  windowMinutes?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryApprovalRequestsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  code?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  isPending?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryBusinessRulesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  subject?: InputMaybe<RuleSubject>;
};


export type QueryEstimatesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryEvaluateTaskRulesArgs = {
  entered?: InputMaybe<Array<Scalars['String']['input']>>;
  input: TaskInput;
};


export type QueryExplainTaskArgs = {
  from?: InputMaybe<Scalars['Date']['input']>;
  resources?: InputMaybe<Array<Ref>>;
  task: Ref;
  to?: InputMaybe<Scalars['Date']['input']>;
};


export type QueryFormArgs = {
  ref: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryFormsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryHolidayCalendarsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryHolidaysArgs = {
  calendarId: Scalars['String']['input'];
  from: Scalars['Date']['input'];
  to: Scalars['Date']['input'];
};


export type QueryPlanRunArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPlanRunsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  automatic?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryPlannedItemFiltersArgs = {
  barcode?: InputMaybe<Scalars['String']['input']>;
  choices?: InputMaybe<Array<InputMaybe<Scalars['String']['input']>>>;
  task: Ref;
};


export type QueryProcessFlowsArgs = {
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


export type QueryRuleFieldsArgs = {
  subject: RuleSubject;
};


export type QueryScheduleReportArgs = {
  from: Scalars['Date']['input'];
  territory?: InputMaybe<Scalars['String']['input']>;
  to: Scalars['Date']['input'];
};


export type QuerySchedulingChangesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryTaskArgs = {
  ref: Ref;
};


export type QueryTaskFormArgs = {
  input: TaskFormInput;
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
  resource?: InputMaybe<Ref>;
  territory?: InputMaybe<Scalars['String']['input']>;
  to: Scalars['Date']['input'];
};


export type QueryVisitPlanArgs = {
  ref: Ref;
};


export type QueryVisitPlansArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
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

export type Remedy = {
  __typename?: 'Remedy';
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
  minutes?: Maybe<Scalars['Int']['output']>;
};

export type RemoteWidgetPayload = {
  __typename?: 'RemoteWidgetPayload';
  attachments: Array<TaskAttachment>;
  mimeType?: Maybe<Scalars['String']['output']>;
  userErrors: Array<UserError>;
  value?: Maybe<Scalars['JSON']['output']>;
  view?: Maybe<Scalars['String']['output']>;
  widget?: Maybe<Scalars['String']['output']>;
};

export type RemovedRow = {
  __typename?: 'RemovedRow';
  id: Scalars['ID']['output'];
  list: Scalars['String']['output'];
};

export type ReorderTripInput = {
  override?: InputMaybe<Array<SoftConstraint>>;
  tasks: Array<Ref>;
  trip: Scalars['ID']['input'];
};

export type ReportPositionsPayload = {
  __typename?: 'ReportPositionsPayload';
  positions: Array<Position>;
  userErrors: Array<UserError>;
};

export type Resource = {
  __typename?: 'Resource';
  costPerHour?: Maybe<Scalars['Float']['output']>;
  costPerKm?: Maybe<Scalars['Float']['output']>;
  costPerTrip?: Maybe<Scalars['Float']['output']>;
  createdAt: Scalars['DateTime']['output'];
  end?: Maybe<Geocode>;
  externalId?: Maybe<Scalars['String']['output']>;
  holidayCalendarId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  maxVolume?: Maybe<Scalars['Float']['output']>;
  maxWeight?: Maybe<Scalars['Float']['output']>;
  maxWorkingMinutes?: Maybe<Scalars['Int']['output']>;
  name: Scalars['String']['output'];
  position?: Maybe<Position>;
  shifts: Array<Shift>;
  skills: Array<Scalars['String']['output']>;
  start?: Maybe<Geocode>;
  territories: Array<Scalars['String']['output']>;
  timeZone: Scalars['String']['output'];
  updatedAt: Scalars['DateTime']['output'];
  userId?: Maybe<Scalars['ID']['output']>;
  version: Scalars['Int']['output'];
  warehouse?: Maybe<Scalars['String']['output']>;
  workPatterns: Array<WorkPattern>;
  workShifts: Array<WorkShift>;
};


export type ResourceShiftsArgs = {
  from: Scalars['Date']['input'];
  to: Scalars['Date']['input'];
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
  costPerHour?: InputMaybe<Scalars['Float']['input']>;
  costPerKm?: InputMaybe<Scalars['Float']['input']>;
  costPerTrip?: InputMaybe<Scalars['Float']['input']>;
  end?: InputMaybe<GeocodeInput>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  holidayCalendarId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  maxVolume?: InputMaybe<Scalars['Float']['input']>;
  maxWeight?: InputMaybe<Scalars['Float']['input']>;
  maxWorkingMinutes?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  skills?: InputMaybe<Array<Scalars['String']['input']>>;
  start?: InputMaybe<GeocodeInput>;
  territories?: InputMaybe<Array<Scalars['String']['input']>>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
  user?: InputMaybe<Ref>;
  version?: InputMaybe<Scalars['Int']['input']>;
  warehouse?: InputMaybe<Scalars['String']['input']>;
  workPatterns?: InputMaybe<Array<WorkPatternInput>>;
};

export type ResourceSort =
  | 'CREATED'
  | 'NAME'
  | 'UPDATED';

export type ResourceVerdict = {
  __typename?: 'ResourceVerdict';
  addedCost?: Maybe<Scalars['Float']['output']>;
  fits: Scalars['Boolean']['output'];
  reasons: Array<Reason>;
  remedies: Array<Remedy>;
  resource: Resource;
  start?: Maybe<Scalars['DateTime']['output']>;
};

export type RosterChange = {
  __typename?: 'RosterChange';
  cursor: Scalars['String']['output'];
};

export type RuleAction =
  | 'DELETE_LINES'
  | 'MOVE_LINES';

export type RuleAnswersInput = {
  acknowledge?: InputMaybe<Array<Scalars['String']['input']>>;
  approvalCodes?: InputMaybe<Array<Scalars['String']['input']>>;
};

export type RuleAssignInput = {
  field: Scalars['String']['input'];
  value: Scalars['String']['input'];
};

export type RuleCheckInput = {
  anyValueOf?: InputMaybe<RuleChoiceInput>;
  expression?: InputMaybe<Scalars['String']['input']>;
  level?: InputMaybe<RuleLevel>;
  message: Scalars['String']['input'];
  noDuplicateLines?: InputMaybe<Array<Scalars['String']['input']>>;
  pattern?: InputMaybe<RulePatternInput>;
  readOnly?: InputMaybe<Array<Scalars['String']['input']>>;
  sameValues?: InputMaybe<RuleSameValuesInput>;
};

export type RuleChoiceInput = {
  field: Scalars['String']['input'];
  values: Array<Scalars['String']['input']>;
};

export type RuleEvaluation = {
  __typename?: 'RuleEvaluation';
  assigned: Array<AssignedValue>;
  messages: Array<RuleMessage>;
  readOnly: Array<RuleMessage>;
  removedLines: Array<Scalars['Int']['output']>;
  userErrors: Array<UserError>;
};

export type RuleExecuteInput = {
  action: RuleAction;
  toType?: InputMaybe<Scalars['String']['input']>;
};

export type RuleField = {
  __typename?: 'RuleField';
  isAssignable: Scalars['Boolean']['output'];
  name: Scalars['String']['output'];
  type: Scalars['String']['output'];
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

export type RulePatternInput = {
  field: Scalars['String']['input'];
  regex: Scalars['String']['input'];
};

export type RuleSameValuesInput = {
  field: Scalars['String']['input'];
  groupBy: Array<Scalars['String']['input']>;
};

export type RuleSubject =
  | 'COLLECTION'
  | 'DOCUMENT'
  | 'TASK';

export type RuleTrigger =
  | 'AFTER_SAVE'
  | 'BEFORE_SAVE'
  | 'EDIT'
  | 'FIELD_CHANGE'
  | 'LOAD'
  | 'NEW_LINE'
  | 'SAVE';

export type ScheduleChange = {
  __typename?: 'ScheduleChange';
  cursor: Scalars['String']['output'];
  removedTaskIds: Array<Scalars['ID']['output']>;
  tasks: Array<Task>;
};

export type ScheduleReport = {
  __typename?: 'ScheduleReport';
  byField?: Maybe<Array<FieldGroup>>;
  punctuality: Array<Punctuality>;
  travel: Array<Travel>;
  unplanned: Array<UnplannedWork>;
  utilisation: Array<Utilisation>;
};


export type ScheduleReportByFieldArgs = {
  field: Scalars['String']['input'];
};


export type ScheduleReportPunctualityArgs = {
  graceMinutes?: InputMaybe<Scalars['Int']['input']>;
};

export type ScheduleTaskInput = {
  override?: InputMaybe<Array<SoftConstraint>>;
  resource: Ref;
  shiftOthers?: InputMaybe<Scalars['Boolean']['input']>;
  start: Scalars['DateTime']['input'];
  task: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type SchedulingChanges = {
  __typename?: 'SchedulingChanges';
  absences: Array<Absence>;
  cursor: Scalars['String']['output'];
  forms: Array<Form>;
  hasMore: Scalars['Boolean']['output'];
  processFlows: Array<ProcessFlow>;
  removed: Array<RemovedRow>;
  resources: Array<Resource>;
  startAgain?: Maybe<SyncRestart>;
  tasks: Array<Task>;
};

export type Screen =
  | 'BARCODE'
  | 'CALL'
  | 'CAMERA'
  | 'MAP'
  | 'MATERIAL'
  | 'NOTES'
  | 'NO_SERVICE'
  | 'SIGNATURE';

export type Shift = {
  __typename?: 'Shift';
  date: Scalars['Date']['output'];
  from: Scalars['DateTime']['output'];
  standby: Scalars['Boolean']['output'];
  to: Scalars['DateTime']['output'];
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

export type SplitTaskInput = {
  maxMinutes?: InputMaybe<Scalars['Int']['input']>;
  task: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type SplitTaskPayload = {
  __typename?: 'SplitTaskPayload';
  parts: Array<Task>;
  task?: Maybe<Task>;
  userErrors: Array<UserError>;
};

export type StatusCategory =
  | 'CANCELLED'
  | 'EN_ROUTE'
  | 'FINISHED'
  | 'NO_SERVICE'
  | 'ON_HOLD'
  | 'OPEN'
  | 'STARTED';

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
  planRunChanged: PlanRun;
  positionsChanged: Array<Position>;
  rosterChanged: RosterChange;
  scheduleChanged: ScheduleChange;
};


export type SubscriptionPlanRunChangedArgs = {
  id: Scalars['ID']['input'];
};


export type SubscriptionPositionsChangedArgs = {
  territory?: InputMaybe<Scalars['String']['input']>;
};


export type SubscriptionRosterChangedArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
};


export type SubscriptionScheduleChangedArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  territory?: InputMaybe<Scalars['String']['input']>;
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
  acceptBeyondLatest: Scalars['Boolean']['output'];
  accountNumber?: Maybe<Scalars['String']['output']>;
  actualDateTime?: Maybe<Scalars['DateTime']['output']>;
  actualDuration?: Maybe<Scalars['Int']['output']>;
  amount: Scalars['Float']['output'];
  appointment?: Maybe<TimeSpan>;
  assignedDateTime?: Maybe<Scalars['DateTime']['output']>;
  atRisk: Scalars['Boolean']['output'];
  attachments: Array<TaskAttachment>;
  backupResource?: Maybe<Resource>;
  city?: Maybe<Scalars['String']['output']>;
  closings: Array<TaskClosing>;
  contractType?: Maybe<Scalars['String']['output']>;
  country?: Maybe<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  customFields: Scalars['JSON']['output'];
  debtorNumber?: Maybe<Scalars['String']['output']>;
  department?: Maybe<Scalars['String']['output']>;
  dependsOn: Array<Task>;
  durationFromItems: Scalars['Boolean']['output'];
  earliest: Scalars['DateTime']['output'];
  email?: Maybe<Scalars['String']['output']>;
  estimatedDuration: Scalars['Int']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  extra?: Maybe<Scalars['String']['output']>;
  extraJson?: Maybe<Scalars['JSON']['output']>;
  fixed?: Maybe<Scalars['DateTime']['output']>;
  floating: Scalars['Boolean']['output'];
  flow: TaskFlow;
  formURL?: Maybe<Scalars['String']['output']>;
  geocode?: Maybe<Geocode>;
  geocodeStatus: GeocodeStatus;
  groupOffset?: Maybe<Scalars['Int']['output']>;
  groupOffsetMargin: Scalars['Int']['output'];
  header: Scalars['JSON']['output'];
  history: TaskChangeConnection;
  holidayCalendarId?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  imageURL?: Maybe<Scalars['String']['output']>;
  itemsPlanned: Array<PlannedItem>;
  lastUpdate: Scalars['DateTime']['output'];
  latest: Scalars['DateTime']['output'];
  lines: Array<TaskLine>;
  locale?: Maybe<Scalars['String']['output']>;
  lockedBecause?: Maybe<LockReason>;
  maximumResources: Scalars['Int']['output'];
  minimumResources: Scalars['Int']['output'];
  missing: Array<UserError>;
  name: Scalars['String']['output'];
  openingHours: Array<OpeningHours>;
  openingHoursFri?: Maybe<Scalars['String']['output']>;
  openingHoursMon?: Maybe<Scalars['String']['output']>;
  openingHoursSat?: Maybe<Scalars['String']['output']>;
  openingHoursSun?: Maybe<Scalars['String']['output']>;
  openingHoursThu?: Maybe<Scalars['String']['output']>;
  openingHoursTue?: Maybe<Scalars['String']['output']>;
  openingHoursWed?: Maybe<Scalars['String']['output']>;
  orderId?: Maybe<Scalars['ID']['output']>;
  overrides: Array<Scalars['String']['output']>;
  parkingGeocode?: Maybe<Geocode>;
  partOf?: Maybe<Task>;
  parts: Array<Task>;
  partsDelivered?: Maybe<Scalars['Boolean']['output']>;
  phone?: Maybe<Scalars['String']['output']>;
  pinned: Scalars['Boolean']['output'];
  planAutomatically: Scalars['Boolean']['output'];
  plannedStart?: Maybe<Scalars['DateTime']['output']>;
  positionInTrip?: Maybe<Scalars['Int']['output']>;
  postalCode?: Maybe<Scalars['String']['output']>;
  preferredResource?: Maybe<Resource>;
  priority: Scalars['Int']['output'];
  processFlow?: Maybe<Scalars['String']['output']>;
  province?: Maybe<Scalars['String']['output']>;
  remarks?: Maybe<Scalars['String']['output']>;
  requiredResource?: Maybe<Resource>;
  requiresParts: Scalars['Boolean']['output'];
  reschedule?: Maybe<Scalars['DateTime']['output']>;
  rescheduleFor?: Maybe<Resource>;
  resourcesRequired?: Maybe<Scalars['Int']['output']>;
  risks: Array<Scalars['String']['output']>;
  roundEarliestLatest: Scalars['Boolean']['output'];
  scheduled?: Maybe<Scalars['DateTime']['output']>;
  scheduledEnd?: Maybe<Scalars['DateTime']['output']>;
  scheduledFor?: Maybe<Resource>;
  siteNumber?: Maybe<Scalars['String']['output']>;
  skill?: Maybe<Scalars['String']['output']>;
  standby: Scalars['Boolean']['output'];
  status: Scalars['String']['output'];
  statusCategory: StatusCategory;
  statusReason?: Maybe<Scalars['String']['output']>;
  street?: Maybe<Scalars['String']['output']>;
  subGroup?: Maybe<Scalars['String']['output']>;
  taskGroupId?: Maybe<Scalars['String']['output']>;
  taskType?: Maybe<Scalars['String']['output']>;
  territory: Scalars['String']['output'];
  timeZoneOpeningHours?: Maybe<Scalars['String']['output']>;
  trip?: Maybe<Trip>;
  type?: Maybe<TaskType>;
  unplannedReasons: Array<Reason>;
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
  visitPlan?: Maybe<VisitPlan>;
  volume?: Maybe<Scalars['Float']['output']>;
  weight?: Maybe<Scalars['Float']['output']>;
};


export type TaskAttachmentsArgs = {
  types?: InputMaybe<Array<TaskAttachmentType>>;
};


export type TaskHistoryArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type TaskAttachment = {
  __typename?: 'TaskAttachment';
  colour?: Maybe<Scalars['String']['output']>;
  content?: Maybe<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  extra?: Maybe<Scalars['String']['output']>;
  extraJson?: Maybe<Scalars['JSON']['output']>;
  file?: Maybe<File>;
  formVersion?: Maybe<Scalars['Int']['output']>;
  format?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  localExtra?: Maybe<Scalars['String']['output']>;
  lot?: Maybe<Scalars['String']['output']>;
  parentId?: Maybe<Scalars['ID']['output']>;
  planned?: Maybe<Scalars['Float']['output']>;
  processFlow?: Maybe<Scalars['String']['output']>;
  product?: Maybe<Scalars['String']['output']>;
  productCategory?: Maybe<Scalars['String']['output']>;
  quantity?: Maybe<Scalars['Decimal']['output']>;
  reference?: Maybe<Scalars['String']['output']>;
  size?: Maybe<Scalars['String']['output']>;
  subType?: Maybe<Scalars['String']['output']>;
  type: TaskAttachmentType;
  unitOfMeasure?: Maybe<Scalars['String']['output']>;
  userId?: Maybe<Scalars['ID']['output']>;
  values?: Maybe<Scalars['JSON']['output']>;
};

export type TaskAttachmentInput = {
  colour?: InputMaybe<Scalars['String']['input']>;
  content?: InputMaybe<Scalars['String']['input']>;
  extra?: InputMaybe<Scalars['String']['input']>;
  file?: InputMaybe<Scalars['ID']['input']>;
  format?: InputMaybe<Scalars['String']['input']>;
  item?: InputMaybe<Scalars['ID']['input']>;
  lot?: InputMaybe<Scalars['String']['input']>;
  product?: InputMaybe<Scalars['String']['input']>;
  quantity?: InputMaybe<Scalars['Decimal']['input']>;
  reference?: InputMaybe<Scalars['String']['input']>;
  size?: InputMaybe<Scalars['String']['input']>;
  subType?: InputMaybe<Scalars['String']['input']>;
  task: Ref;
  type: TaskAttachmentType;
  unitOfMeasure?: InputMaybe<Scalars['String']['input']>;
};

export type TaskAttachmentPayload = {
  __typename?: 'TaskAttachmentPayload';
  attachment?: Maybe<TaskAttachment>;
  userErrors: Array<UserError>;
};

export type TaskAttachmentType =
  | 'BARCODE'
  | 'FILE'
  | 'FORM'
  | 'ITEMS_PLANNED'
  | 'MATERIAL'
  | 'NOTE'
  | 'PHOTO'
  | 'REMOTE_RESULT'
  | 'REPORT'
  | 'SIGNATURE';

export type TaskChange = {
  __typename?: 'TaskChange';
  at: Scalars['DateTime']['output'];
  changes: Array<FieldChange>;
  clientId: Scalars['String']['output'];
  isCreation: Scalars['Boolean']['output'];
  user?: Maybe<User>;
  userId?: Maybe<Scalars['ID']['output']>;
  version: Scalars['Int']['output'];
};

export type TaskChangeConnection = {
  __typename?: 'TaskChangeConnection';
  nodes: Array<TaskChange>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type TaskClosing = {
  __typename?: 'TaskClosing';
  createdAt: Scalars['DateTime']['output'];
  doneAt?: Maybe<Scalars['DateTime']['output']>;
  fault?: Maybe<Scalars['String']['output']>;
  invoiceId?: Maybe<Scalars['ID']['output']>;
  report?: Maybe<File>;
};

export type TaskConnection = {
  __typename?: 'TaskConnection';
  nodes: Array<Task>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type TaskDetailsInput = {
  customFields?: InputMaybe<Scalars['JSON']['input']>;
  header?: InputMaybe<Scalars['JSON']['input']>;
  lines?: InputMaybe<Array<TaskLineInput>>;
  task: Ref;
};

export type TaskExplanation = {
  __typename?: 'TaskExplanation';
  from: Scalars['Date']['output'];
  reasons: Array<Reason>;
  resources: Array<ResourceVerdict>;
  task: Task;
  to: Scalars['Date']['output'];
};

export type TaskFilter = {
  accountNumber?: InputMaybe<Scalars['String']['input']>;
  atRisk?: InputMaybe<Scalars['Boolean']['input']>;
  categories?: InputMaybe<Array<StatusCategory>>;
  customFields?: InputMaybe<Array<CustomFieldCondition>>;
  due?: InputMaybe<TimeSpanInput>;
  lineCustomFields?: InputMaybe<Array<CustomFieldCondition>>;
  located?: InputMaybe<Scalars['Boolean']['input']>;
  near?: InputMaybe<NearInput>;
  planned?: InputMaybe<Scalars['Boolean']['input']>;
  resource?: InputMaybe<Ref>;
  scheduled?: InputMaybe<TimeSpanInput>;
  statuses?: InputMaybe<Array<Scalars['String']['input']>>;
  taskGroupId?: InputMaybe<Scalars['String']['input']>;
  territory?: InputMaybe<Scalars['String']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type TaskFlow = {
  __typename?: 'TaskFlow';
  forms: Array<Scalars['String']['output']>;
  invoicesMaterial: Scalars['Boolean']['output'];
  key: Scalars['String']['output'];
  preferences: Array<Preference>;
  report: TaskReportKind;
  screens: Array<Screen>;
  signatureRequired: Scalars['Boolean']['output'];
};

export type TaskForm = {
  __typename?: 'TaskForm';
  form: Scalars['String']['output'];
  formVersion: Scalars['Int']['output'];
  name: Scalars['String']['output'];
  submitted: Scalars['Boolean']['output'];
  widgets: Array<Widget>;
};

export type TaskFormInput = {
  form?: InputMaybe<Scalars['String']['input']>;
  formVersion?: InputMaybe<Scalars['Int']['input']>;
  item?: InputMaybe<Scalars['ID']['input']>;
  language?: InputMaybe<Scalars['String']['input']>;
  task: Ref;
};

export type TaskInput = {
  acceptBeyondLatest?: InputMaybe<Scalars['Boolean']['input']>;
  accountNumber?: InputMaybe<Scalars['String']['input']>;
  actualDateTime?: InputMaybe<Scalars['DateTime']['input']>;
  actualDuration?: InputMaybe<Scalars['Int']['input']>;
  amount?: InputMaybe<Scalars['Float']['input']>;
  appointment?: InputMaybe<TimeSpanInput>;
  assignedDateTime?: InputMaybe<Scalars['DateTime']['input']>;
  backupResource?: InputMaybe<Ref>;
  city?: InputMaybe<Scalars['String']['input']>;
  contractType?: InputMaybe<Scalars['String']['input']>;
  country?: InputMaybe<Scalars['String']['input']>;
  customFields?: InputMaybe<Scalars['JSON']['input']>;
  debtorNumber?: InputMaybe<Scalars['String']['input']>;
  department?: InputMaybe<Scalars['String']['input']>;
  dependsOn?: InputMaybe<Array<Ref>>;
  earliest?: InputMaybe<Scalars['DateTime']['input']>;
  email?: InputMaybe<Scalars['String']['input']>;
  estimatedDuration?: InputMaybe<Scalars['Int']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  extra?: InputMaybe<Scalars['String']['input']>;
  fixed?: InputMaybe<Scalars['DateTime']['input']>;
  floating?: InputMaybe<Scalars['Boolean']['input']>;
  formURL?: InputMaybe<Scalars['String']['input']>;
  geocode?: InputMaybe<GeocodeInput>;
  groupOffset?: InputMaybe<Scalars['Int']['input']>;
  groupOffsetMargin?: InputMaybe<Scalars['Int']['input']>;
  header?: InputMaybe<Scalars['JSON']['input']>;
  holidayCalendarId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  imageURL?: InputMaybe<Scalars['String']['input']>;
  itemsPlanned?: InputMaybe<Array<PlannedItemInput>>;
  latest?: InputMaybe<Scalars['DateTime']['input']>;
  lines?: InputMaybe<Array<TaskLineInput>>;
  locale?: InputMaybe<Scalars['String']['input']>;
  maximumResources?: InputMaybe<Scalars['Int']['input']>;
  minimumResources?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  openingHours?: InputMaybe<Array<OpeningHoursInput>>;
  openingHoursFri?: InputMaybe<Scalars['String']['input']>;
  openingHoursMon?: InputMaybe<Scalars['String']['input']>;
  openingHoursSat?: InputMaybe<Scalars['String']['input']>;
  openingHoursSun?: InputMaybe<Scalars['String']['input']>;
  openingHoursThu?: InputMaybe<Scalars['String']['input']>;
  openingHoursTue?: InputMaybe<Scalars['String']['input']>;
  openingHoursWed?: InputMaybe<Scalars['String']['input']>;
  override?: InputMaybe<Array<SoftConstraint>>;
  parkingGeocode?: InputMaybe<GeocodeInput>;
  partsDelivered?: InputMaybe<Scalars['Boolean']['input']>;
  phone?: InputMaybe<Scalars['String']['input']>;
  planAutomatically?: InputMaybe<Scalars['Boolean']['input']>;
  postalCode?: InputMaybe<Scalars['String']['input']>;
  preferredResource?: InputMaybe<Ref>;
  priority?: InputMaybe<Scalars['Int']['input']>;
  processFlow?: InputMaybe<Scalars['String']['input']>;
  province?: InputMaybe<Scalars['String']['input']>;
  remarks?: InputMaybe<Scalars['String']['input']>;
  requiredResource?: InputMaybe<Ref>;
  requiresParts?: InputMaybe<Scalars['Boolean']['input']>;
  reschedule?: InputMaybe<Scalars['DateTime']['input']>;
  rescheduleFor?: InputMaybe<Ref>;
  resourcesRequired?: InputMaybe<Scalars['Int']['input']>;
  roundEarliestLatest?: InputMaybe<Scalars['Boolean']['input']>;
  scheduled?: InputMaybe<Scalars['DateTime']['input']>;
  scheduledFor?: InputMaybe<Ref>;
  siteNumber?: InputMaybe<Scalars['String']['input']>;
  skill?: InputMaybe<Scalars['String']['input']>;
  standby?: InputMaybe<Scalars['Boolean']['input']>;
  status?: InputMaybe<Scalars['String']['input']>;
  statusReason?: InputMaybe<Scalars['String']['input']>;
  street?: InputMaybe<Scalars['String']['input']>;
  subGroup?: InputMaybe<Scalars['String']['input']>;
  taskGroupId?: InputMaybe<Scalars['String']['input']>;
  taskType?: InputMaybe<Scalars['String']['input']>;
  territory?: InputMaybe<Scalars['String']['input']>;
  timeZoneOpeningHours?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
  volume?: InputMaybe<Scalars['Float']['input']>;
  weight?: InputMaybe<Scalars['Float']['input']>;
};

export type TaskLine = {
  __typename?: 'TaskLine';
  customFields: Scalars['JSON']['output'];
  orderQuantity?: Maybe<Scalars['Decimal']['output']>;
  product: Scalars['String']['output'];
  quantity?: Maybe<Scalars['Decimal']['output']>;
  values: Scalars['JSON']['output'];
};

export type TaskLineInput = {
  customFields?: InputMaybe<Scalars['JSON']['input']>;
  orderQuantity?: InputMaybe<Scalars['Decimal']['input']>;
  product: Scalars['String']['input'];
  quantity?: InputMaybe<Scalars['Decimal']['input']>;
  values?: InputMaybe<Scalars['JSON']['input']>;
};

export type TaskPayload = {
  __typename?: 'TaskPayload';
  addedCost?: Maybe<Scalars['Float']['output']>;
  changedTasks: Array<Task>;
  overridden: Array<Reason>;
  task?: Maybe<Task>;
  trips: Array<Trip>;
  userErrors: Array<UserError>;
};

export type TaskReportKind =
  | 'NONE'
  | 'PROOF_OF_DELIVERY'
  | 'SERVICE_REPORT';

export type TaskSort =
  | 'CREATED'
  | 'DISTANCE'
  | 'EARLIEST'
  | 'LATEST'
  | 'NAME'
  | 'PRIORITY'
  | 'SCHEDULED'
  | 'UPDATED';

export type TaskStatus = {
  __typename?: 'TaskStatus';
  category: StatusCategory;
  code: Scalars['String']['output'];
  isReady: Scalars['Boolean']['output'];
  name: Scalars['String']['output'];
};

export type TaskStatusInput = {
  category: StatusCategory;
  code: Scalars['String']['input'];
  name: Scalars['String']['input'];
};

export type TaskStatusesPayload = {
  __typename?: 'TaskStatusesPayload';
  statuses: Array<TaskStatus>;
  userErrors: Array<UserError>;
};

export type TaskType = {
  __typename?: 'TaskType';
  duration: Scalars['Int']['output'];
  hasLines: Scalars['Boolean']['output'];
  header: Array<Widget>;
  key: Scalars['String']['output'];
  lineFields: Array<Widget>;
  name: Scalars['String']['output'];
  preparation: Scalars['Int']['output'];
  processFlow?: Maybe<Scalars['String']['output']>;
};

export type TaskTypeInput = {
  duration?: InputMaybe<Scalars['Int']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  hasLines?: InputMaybe<Scalars['Boolean']['input']>;
  header?: InputMaybe<Array<WidgetInput>>;
  id?: InputMaybe<Scalars['ID']['input']>;
  lineFields?: InputMaybe<Array<WidgetInput>>;
  name?: InputMaybe<Scalars['String']['input']>;
  preparation?: InputMaybe<Scalars['Int']['input']>;
  processFlow?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type TaskTypesPayload = {
  __typename?: 'TaskTypesPayload';
  types: Array<TaskType>;
  userErrors: Array<UserError>;
};

export type Territory = {
  __typename?: 'Territory';
  name: Scalars['String']['output'];
  timeZone: Scalars['String']['output'];
};

export type TerritoryInput = {
  name: Scalars['String']['input'];
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

export type TerritoryPayload = {
  __typename?: 'TerritoryPayload';
  territory?: Maybe<Territory>;
  userErrors: Array<UserError>;
};

export type TimeSpan = {
  __typename?: 'TimeSpan';
  from: Scalars['DateTime']['output'];
  to: Scalars['DateTime']['output'];
};

export type TimeSpanInput = {
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

export type Travel = {
  __typename?: 'Travel';
  distanceKm: Scalars['Float']['output'];
  kmPerStop?: Maybe<Scalars['Float']['output']>;
  resource: Resource;
  stops: Scalars['Int']['output'];
  travelMinutes: Scalars['Float']['output'];
  trips: Scalars['Int']['output'];
};

export type TravelSource =
  | 'ESTIMATES'
  | 'MIXED'
  | 'ROADS';

export type Trip = {
  __typename?: 'Trip';
  breaks: Array<TimeSpan>;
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

export type UnplannedWork = {
  __typename?: 'UnplannedWork';
  amount: Scalars['Float']['output'];
  code: Scalars['String']['output'];
  minutes: Scalars['Int']['output'];
  tasks: Scalars['Int']['output'];
};

export type UnscheduleTaskInput = {
  override?: InputMaybe<Array<SoftConstraint>>;
  task: Ref;
  version?: InputMaybe<Scalars['Int']['input']>;
};

export type UpsertAbsencesPayload = {
  __typename?: 'UpsertAbsencesPayload';
  absences: Array<Absence>;
  userErrors: Array<UserError>;
};

export type UpsertEstimatesPayload = {
  __typename?: 'UpsertEstimatesPayload';
  estimates: Array<Estimate>;
  userErrors: Array<UserError>;
};

export type UpsertHolidayCalendarsPayload = {
  __typename?: 'UpsertHolidayCalendarsPayload';
  calendars: Array<HolidayCalendar>;
  userErrors: Array<UserError>;
};

export type UpsertResourcesPayload = {
  __typename?: 'UpsertResourcesPayload';
  resources: Array<Resource>;
  userErrors: Array<UserError>;
};

export type UpsertTasksPayload = {
  __typename?: 'UpsertTasksPayload';
  notices?: Maybe<Array<UserError>>;
  tasks: Array<Task>;
  userErrors: Array<UserError>;
};

export type UpsertVisitPlansPayload = {
  __typename?: 'UpsertVisitPlansPayload';
  plans: Array<VisitPlan>;
  userErrors: Array<UserError>;
};

export type User = {
  __typename?: 'User';
  id: Scalars['ID']['output'];
};

export type UserError = {
  __typename?: 'UserError';
  code: Scalars['String']['output'];
  message: Scalars['String']['output'];
  path: Array<Scalars['String']['output']>;
  requestCode?: Maybe<Scalars['String']['output']>;
  ruleId?: Maybe<Scalars['ID']['output']>;
};

export type Utilisation = {
  __typename?: 'Utilisation';
  amount: Scalars['Float']['output'];
  availableMinutes: Scalars['Float']['output'];
  resource: Resource;
  serviceMinutes: Scalars['Float']['output'];
  stops: Scalars['Int']['output'];
  travelMinutes: Scalars['Float']['output'];
  utilisation?: Maybe<Scalars['Float']['output']>;
};

export type VisitOccurrence = {
  __typename?: 'VisitOccurrence';
  date: Scalars['Date']['output'];
  earliest: Scalars['DateTime']['output'];
  key: Scalars['String']['output'];
  latest: Scalars['DateTime']['output'];
};

export type VisitPlan = {
  __typename?: 'VisitPlan';
  createdAt: Scalars['DateTime']['output'];
  daysAhead: Scalars['Int']['output'];
  externalId?: Maybe<Scalars['String']['output']>;
  failure?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  name: Scalars['String']['output'];
  occurrences: Array<VisitOccurrence>;
  paused: Scalars['Boolean']['output'];
  rule: Scalars['String']['output'];
  skippedDates: Array<Scalars['Date']['output']>;
  startsOn: Scalars['Date']['output'];
  timeZone: Scalars['String']['output'];
  updatedAt: Scalars['DateTime']['output'];
  version: Scalars['Int']['output'];
  visits: Array<PlannedVisit>;
};


export type VisitPlanOccurrencesArgs = {
  from: Scalars['Date']['input'];
  to: Scalars['Date']['input'];
};

export type VisitPlanConnection = {
  __typename?: 'VisitPlanConnection';
  nodes: Array<VisitPlan>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type VisitPlanInput = {
  daysAhead?: InputMaybe<Scalars['Int']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  paused?: InputMaybe<Scalars['Boolean']['input']>;
  rule?: InputMaybe<Scalars['String']['input']>;
  skippedDates?: InputMaybe<Array<Scalars['Date']['input']>>;
  startsOn?: InputMaybe<Scalars['Date']['input']>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
  version?: InputMaybe<Scalars['Int']['input']>;
  visits?: InputMaybe<Array<PlannedVisitInput>>;
};

export type Weekday =
  | 'FRIDAY'
  | 'MONDAY'
  | 'SATURDAY'
  | 'SUNDAY'
  | 'THURSDAY'
  | 'TUESDAY'
  | 'WEDNESDAY';

export type Widget = {
  __typename?: 'Widget';
  defaultValue?: Maybe<Scalars['String']['output']>;
  editable: Scalars['Boolean']['output'];
  max?: Maybe<Scalars['Float']['output']>;
  min?: Maybe<Scalars['Float']['output']>;
  name: Scalars['String']['output'];
  options: Array<WidgetOption>;
  prompt: Scalars['String']['output'];
  required: Scalars['Boolean']['output'];
  sortValue: Scalars['Int']['output'];
  step?: Maybe<Scalars['Float']['output']>;
  type: WidgetType;
  value?: Maybe<Scalars['JSON']['output']>;
  widgets: Array<Widget>;
};

export type WidgetInput = {
  defaultValue?: InputMaybe<Scalars['String']['input']>;
  editable?: InputMaybe<Scalars['Boolean']['input']>;
  max?: InputMaybe<Scalars['Float']['input']>;
  min?: InputMaybe<Scalars['Float']['input']>;
  name: Scalars['String']['input'];
  options?: InputMaybe<Array<WidgetOptionInput>>;
  prompt?: InputMaybe<Scalars['String']['input']>;
  required?: InputMaybe<Scalars['Boolean']['input']>;
  sortValue?: InputMaybe<Scalars['Int']['input']>;
  step?: InputMaybe<Scalars['Float']['input']>;
  type: WidgetType;
  widgets?: InputMaybe<Array<WidgetInput>>;
};

export type WidgetOption = {
  __typename?: 'WidgetOption';
  description: Scalars['String']['output'];
  value: Scalars['String']['output'];
};

export type WidgetOptionInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  value: Scalars['String']['input'];
};

export type WidgetType =
  | 'BOOLEAN'
  | 'DATETIME'
  | 'FLOAT'
  | 'IMAGE'
  | 'INTEGER'
  | 'MATERIAL'
  | 'OPTION'
  | 'PAD'
  | 'REAL'
  | 'REMOTE'
  | 'SLIDER'
  | 'STRING'
  | 'SUB_UI';

export type WorkPattern = {
  __typename?: 'WorkPattern';
  breaks: Array<Break>;
  from: Scalars['LocalTime']['output'];
  standby: Scalars['Boolean']['output'];
  to: Scalars['LocalTime']['output'];
  weekdays: Array<Weekday>;
};

export type WorkPatternInput = {
  breaks?: InputMaybe<Array<BreakInput>>;
  from: Scalars['LocalTime']['input'];
  standby?: InputMaybe<Scalars['Boolean']['input']>;
  to: Scalars['LocalTime']['input'];
  weekdays: Array<Weekday>;
};

export type WorkSettings = {
  __typename?: 'WorkSettings';
  lockAfterDays?: Maybe<Scalars['Int']['output']>;
  lockWhenCompleted: Scalars['Boolean']['output'];
  lockWhenSigned: Scalars['Boolean']['output'];
  remoteHosts: Array<Scalars['String']['output']>;
  requireOpenShift: Scalars['Boolean']['output'];
};

export type WorkSettingsInput = {
  lockAfterDays?: InputMaybe<Scalars['Int']['input']>;
  lockWhenCompleted?: InputMaybe<Scalars['Boolean']['input']>;
  lockWhenSigned?: InputMaybe<Scalars['Boolean']['input']>;
  remoteHosts?: InputMaybe<Array<Scalars['String']['input']>>;
  requireOpenShift?: InputMaybe<Scalars['Boolean']['input']>;
};

export type WorkSettingsPayload = {
  __typename?: 'WorkSettingsPayload';
  settings?: Maybe<WorkSettings>;
  userErrors: Array<UserError>;
};

export type WorkShift = {
  __typename?: 'WorkShift';
  closedAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  openedAt: Scalars['DateTime']['output'];
};

export type WorkShiftInput = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  resource?: InputMaybe<Ref>;
};

export type WorkShiftPayload = {
  __typename?: 'WorkShiftPayload';
  shift?: Maybe<WorkShift>;
  userErrors: Array<UserError>;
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
  User: User;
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
  User:
    ( { __typename: 'User' }
    & GraphQLRecursivePick<FederationTypes['User'], {"id":true}> );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Absence: ResolverTypeWrapper<AbsenceModel>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  AbsenceConnection: ResolverTypeWrapper<PageModel<AbsenceModel>>;
  AbsenceFilter: AbsenceFilter;
  AbsenceInput: AbsenceInput;
  Account: ResolverTypeWrapper<Omit<Account, 'tasks'> & { tasks?: Maybe<ResolversTypes['TaskConnection']> }>;
  AppointmentSlot: ResolverTypeWrapper<Omit<AppointmentSlot, 'resource'> & { resource: ResolversTypes['Resource'] }>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  AppointmentsInput: AppointmentsInput;
  AppointmentsPayload: ResolverTypeWrapper<Omit<AppointmentsPayload, 'tasks'> & { tasks: Array<ResolversTypes['Task']> }>;
  ApprovalPayload: ResolverTypeWrapper<Omit<ApprovalPayload, 'request'> & { request?: Maybe<ResolversTypes['ApprovalRequest']> }>;
  ApprovalRequest: ResolverTypeWrapper<ApprovalRequestModel>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  ApprovalRequestConnection: ResolverTypeWrapper<PageModel<ApprovalRequestModel>>;
  AssignedValue: ResolverTypeWrapper<AssignedValue>;
  BookAppointmentInput: BookAppointmentInput;
  Break: ResolverTypeWrapper<Break>;
  BreakInput: BreakInput;
  BusinessRule: ResolverTypeWrapper<StoredRuleModel>;
  BusinessRuleConnection: ResolverTypeWrapper<PageModel<StoredRuleModel>>;
  BusinessRuleInput: BusinessRuleInput;
  BusinessRulesPayload: ResolverTypeWrapper<Omit<BusinessRulesPayload, 'rules'> & { rules: Array<ResolversTypes['BusinessRule']> }>;
  CancelTaskInput: CancelTaskInput;
  CustomFieldCondition: CustomFieldCondition;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Decimal: ResolverTypeWrapper<Scalars['Decimal']['output']>;
  DeleteAbsencesPayload: ResolverTypeWrapper<DeleteAbsencesPayload>;
  DeleteEstimatesPayload: ResolverTypeWrapper<DeleteEstimatesPayload>;
  DeleteHolidayCalendarsPayload: ResolverTypeWrapper<DeleteHolidayCalendarsPayload>;
  DeleteTaskAttachmentInput: DeleteTaskAttachmentInput;
  DeleteTasksPayload: ResolverTypeWrapper<DeleteTasksPayload>;
  DeleteVisitPlansPayload: ResolverTypeWrapper<DeleteVisitPlansPayload>;
  Estimate: ResolverTypeWrapper<EstimateModel>;
  EstimateConnection: ResolverTypeWrapper<PageModel<EstimateModel>>;
  EstimateInput: EstimateInput;
  FieldChange: ResolverTypeWrapper<FieldChange>;
  FieldGroup: ResolverTypeWrapper<FieldGroup>;
  File: ResolverTypeWrapper<File>;
  FilterLevel: ResolverTypeWrapper<FilterLevel>;
  Form: ResolverTypeWrapper<FormModel>;
  FormConnection: ResolverTypeWrapper<PageModel<FormModel>>;
  FormInput: FormInput;
  FormsPayload: ResolverTypeWrapper<Omit<FormsPayload, 'forms'> & { forms: Array<ResolversTypes['Form']> }>;
  Geocode: ResolverTypeWrapper<Geocode>;
  GeocodeInput: GeocodeInput;
  GeocodeStatus: GeocodeStatus;
  Holiday: ResolverTypeWrapper<Holiday>;
  HolidayCalendar: ResolverTypeWrapper<HolidayCalendarModel>;
  HolidayCalendarConnection: ResolverTypeWrapper<PageModel<HolidayCalendarModel>>;
  HolidayCalendarInput: HolidayCalendarInput;
  HolidayInput: HolidayInput;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  LoadPostalCodesPayload: ResolverTypeWrapper<LoadPostalCodesPayload>;
  LocalTime: ResolverTypeWrapper<Scalars['LocalTime']['output']>;
  LockReason: LockReason;
  MoveTaskInput: MoveTaskInput;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  NearInput: NearInput;
  NoServiceInput: NoServiceInput;
  OpeningHours: ResolverTypeWrapper<OpeningHours>;
  OpeningHoursInput: OpeningHoursInput;
  OrderFromTaskInput: OrderFromTaskInput;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  PinTaskInput: PinTaskInput;
  PlanFigures: ResolverTypeWrapper<PlanFigures>;
  PlanMove: ResolverTypeWrapper<PlanEntryModel>;
  PlanMoveConnection: ResolverTypeWrapper<PageModel<PlanEntryModel>>;
  PlanProgress: ResolverTypeWrapper<PlanProgress>;
  PlanRun: ResolverTypeWrapper<PlanRunModel>;
  PlanRunConnection: ResolverTypeWrapper<PageModel<PlanRunModel>>;
  PlanRunPayload: ResolverTypeWrapper<Omit<PlanRunPayload, 'planRun'> & { planRun?: Maybe<ResolversTypes['PlanRun']> }>;
  PlanRunStatus: PlanRunStatus;
  PlanTasksInput: PlanTasksInput;
  PlannedItem: ResolverTypeWrapper<TaskAttachmentModel>;
  PlannedItemFilters: ResolverTypeWrapper<Omit<PlannedItemFilters, 'groups' | 'scanned'> & { groups: Array<ResolversTypes['PlannedItemGroup']>, scanned?: Maybe<ResolversTypes['PlannedItem']> }>;
  PlannedItemGroup: ResolverTypeWrapper<Omit<PlannedItemGroup, 'items'> & { items: Array<ResolversTypes['PlannedItem']> }>;
  PlannedItemInput: PlannedItemInput;
  PlannedVisit: ResolverTypeWrapper<PlannedVisit>;
  PlannedVisitInput: PlannedVisitInput;
  PlanningSettings: ResolverTypeWrapper<PlanningSettings>;
  PlanningSettingsInput: PlanningSettingsInput;
  PlanningSettingsPayload: ResolverTypeWrapper<PlanningSettingsPayload>;
  Position: ResolverTypeWrapper<PositionModel>;
  PositionInput: PositionInput;
  Preference: ResolverTypeWrapper<Preference>;
  PreferenceInput: PreferenceInput;
  ProcessFlow: ResolverTypeWrapper<ProcessFlowModel>;
  ProcessFlowConnection: ResolverTypeWrapper<PageModel<ProcessFlowModel>>;
  ProcessFlowInput: ProcessFlowInput;
  ProcessFlowsPayload: ResolverTypeWrapper<Omit<ProcessFlowsPayload, 'flows'> & { flows: Array<ResolversTypes['ProcessFlow']> }>;
  ProgressInput: ProgressInput;
  ProgressPayload: ResolverTypeWrapper<Omit<ProgressPayload, 'task'> & { task?: Maybe<ResolversTypes['Task']> }>;
  ProposeTaskLinesInput: ProposeTaskLinesInput;
  Punctuality: ResolverTypeWrapper<Omit<Punctuality, 'resource'> & { resource: ResolversTypes['Resource'] }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Reason: ResolverTypeWrapper<Reason>;
  Ref: Ref;
  Remedy: ResolverTypeWrapper<Remedy>;
  RemoteWidgetPayload: ResolverTypeWrapper<Omit<RemoteWidgetPayload, 'attachments'> & { attachments: Array<ResolversTypes['TaskAttachment']> }>;
  RemovedRow: ResolverTypeWrapper<RemovedRow>;
  ReorderTripInput: ReorderTripInput;
  ReportPositionsPayload: ResolverTypeWrapper<Omit<ReportPositionsPayload, 'positions'> & { positions: Array<ResolversTypes['Position']> }>;
  Resource: ResolverTypeWrapper<ResourceModel>;
  ResourceConnection: ResolverTypeWrapper<PageModel<ResourceModel>>;
  ResourceFilter: ResourceFilter;
  ResourceInput: ResourceInput;
  ResourceSort: ResourceSort;
  ResourceVerdict: ResolverTypeWrapper<Omit<ResourceVerdict, 'resource'> & { resource: ResolversTypes['Resource'] }>;
  RosterChange: ResolverTypeWrapper<RosterChange>;
  RuleAction: RuleAction;
  RuleAnswersInput: RuleAnswersInput;
  RuleAssignInput: RuleAssignInput;
  RuleCheckInput: RuleCheckInput;
  RuleChoiceInput: RuleChoiceInput;
  RuleEvaluation: ResolverTypeWrapper<RuleEvaluation>;
  RuleExecuteInput: RuleExecuteInput;
  RuleField: ResolverTypeWrapper<RuleField>;
  RuleLevel: RuleLevel;
  RuleMessage: ResolverTypeWrapper<RuleMessage>;
  RulePatternInput: RulePatternInput;
  RuleSameValuesInput: RuleSameValuesInput;
  RuleSubject: RuleSubject;
  RuleTrigger: RuleTrigger;
  ScheduleChange: ResolverTypeWrapper<Omit<ScheduleChange, 'tasks'> & { tasks: Array<ResolversTypes['Task']> }>;
  ScheduleReport: ResolverTypeWrapper<ReportModel>;
  ScheduleTaskInput: ScheduleTaskInput;
  SchedulingChanges: ResolverTypeWrapper<Omit<SchedulingChanges, 'absences' | 'forms' | 'processFlows' | 'resources' | 'tasks'> & { absences: Array<ResolversTypes['Absence']>, forms: Array<ResolversTypes['Form']>, processFlows: Array<ResolversTypes['ProcessFlow']>, resources: Array<ResolversTypes['Resource']>, tasks: Array<ResolversTypes['Task']> }>;
  Screen: Screen;
  Shift: ResolverTypeWrapper<Shift>;
  SoftConstraint: SoftConstraint;
  SplitTaskInput: SplitTaskInput;
  SplitTaskPayload: ResolverTypeWrapper<Omit<SplitTaskPayload, 'parts' | 'task'> & { parts: Array<ResolversTypes['Task']>, task?: Maybe<ResolversTypes['Task']> }>;
  StatusCategory: StatusCategory;
  Stop: ResolverTypeWrapper<StopModel>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  SyncConflict: ResolverTypeWrapper<SyncConflict>;
  SyncEntryInput: SyncEntryInput;
  SyncPayload: ResolverTypeWrapper<SyncPayload>;
  SyncRestart: SyncRestart;
  SyncResult: ResolverTypeWrapper<SyncResult>;
  SyncStatus: SyncStatus;
  Task: ResolverTypeWrapper<TaskModel>;
  TaskAttachment: ResolverTypeWrapper<TaskAttachmentModel>;
  TaskAttachmentInput: TaskAttachmentInput;
  TaskAttachmentPayload: ResolverTypeWrapper<Omit<TaskAttachmentPayload, 'attachment'> & { attachment?: Maybe<ResolversTypes['TaskAttachment']> }>;
  TaskAttachmentType: TaskAttachmentType;
  TaskChange: ResolverTypeWrapper<TaskChangeModel>;
  TaskChangeConnection: ResolverTypeWrapper<PageModel<TaskChangeModel>>;
  TaskClosing: ResolverTypeWrapper<TaskClosingModel>;
  TaskConnection: ResolverTypeWrapper<PageModel<TaskModel>>;
  TaskDetailsInput: TaskDetailsInput;
  TaskExplanation: ResolverTypeWrapper<Omit<TaskExplanation, 'resources' | 'task'> & { resources: Array<ResolversTypes['ResourceVerdict']>, task: ResolversTypes['Task'] }>;
  TaskFilter: TaskFilter;
  TaskFlow: ResolverTypeWrapper<TaskFlow>;
  TaskForm: ResolverTypeWrapper<Omit<TaskForm, 'widgets'> & { widgets: Array<ResolversTypes['Widget']> }>;
  TaskFormInput: TaskFormInput;
  TaskInput: TaskInput;
  TaskLine: ResolverTypeWrapper<TaskLine>;
  TaskLineInput: TaskLineInput;
  TaskPayload: ResolverTypeWrapper<Omit<TaskPayload, 'changedTasks' | 'task' | 'trips'> & { changedTasks: Array<ResolversTypes['Task']>, task?: Maybe<ResolversTypes['Task']>, trips: Array<ResolversTypes['Trip']> }>;
  TaskReportKind: TaskReportKind;
  TaskSort: TaskSort;
  TaskStatus: ResolverTypeWrapper<TaskStatus>;
  TaskStatusInput: TaskStatusInput;
  TaskStatusesPayload: ResolverTypeWrapper<TaskStatusesPayload>;
  TaskType: ResolverTypeWrapper<Omit<TaskType, 'header' | 'lineFields'> & { header: Array<ResolversTypes['Widget']>, lineFields: Array<ResolversTypes['Widget']> }>;
  TaskTypeInput: TaskTypeInput;
  TaskTypesPayload: ResolverTypeWrapper<Omit<TaskTypesPayload, 'types'> & { types: Array<ResolversTypes['TaskType']> }>;
  Territory: ResolverTypeWrapper<TerritoryModel>;
  TerritoryInput: TerritoryInput;
  TerritoryPayload: ResolverTypeWrapper<Omit<TerritoryPayload, 'territory'> & { territory?: Maybe<ResolversTypes['Territory']> }>;
  TimeSpan: ResolverTypeWrapper<TimeSpan>;
  TimeSpanInput: TimeSpanInput;
  Travel: ResolverTypeWrapper<Omit<Travel, 'resource'> & { resource: ResolversTypes['Resource'] }>;
  TravelSource: TravelSource;
  Trip: ResolverTypeWrapper<ShownTripModel>;
  TripConnection: ResolverTypeWrapper<PageModel<ShownTripModel>>;
  UnplannedTask: ResolverTypeWrapper<PlanEntryModel>;
  UnplannedTaskConnection: ResolverTypeWrapper<PageModel<PlanEntryModel>>;
  UnplannedWork: ResolverTypeWrapper<UnplannedWork>;
  UnscheduleTaskInput: UnscheduleTaskInput;
  UpsertAbsencesPayload: ResolverTypeWrapper<Omit<UpsertAbsencesPayload, 'absences'> & { absences: Array<ResolversTypes['Absence']> }>;
  UpsertEstimatesPayload: ResolverTypeWrapper<Omit<UpsertEstimatesPayload, 'estimates'> & { estimates: Array<ResolversTypes['Estimate']> }>;
  UpsertHolidayCalendarsPayload: ResolverTypeWrapper<Omit<UpsertHolidayCalendarsPayload, 'calendars'> & { calendars: Array<ResolversTypes['HolidayCalendar']> }>;
  UpsertResourcesPayload: ResolverTypeWrapper<Omit<UpsertResourcesPayload, 'resources'> & { resources: Array<ResolversTypes['Resource']> }>;
  UpsertTasksPayload: ResolverTypeWrapper<Omit<UpsertTasksPayload, 'tasks'> & { tasks: Array<ResolversTypes['Task']> }>;
  UpsertVisitPlansPayload: ResolverTypeWrapper<Omit<UpsertVisitPlansPayload, 'plans'> & { plans: Array<ResolversTypes['VisitPlan']> }>;
  User: ResolverTypeWrapper<User>;
  UserError: ResolverTypeWrapper<UserError>;
  Utilisation: ResolverTypeWrapper<Omit<Utilisation, 'resource'> & { resource: ResolversTypes['Resource'] }>;
  VisitOccurrence: ResolverTypeWrapper<VisitOccurrence>;
  VisitPlan: ResolverTypeWrapper<VisitPlanModel>;
  VisitPlanConnection: ResolverTypeWrapper<PageModel<VisitPlanModel>>;
  VisitPlanInput: VisitPlanInput;
  Weekday: Weekday;
  Widget: ResolverTypeWrapper<WidgetModel>;
  WidgetInput: WidgetInput;
  WidgetOption: ResolverTypeWrapper<WidgetOption>;
  WidgetOptionInput: WidgetOptionInput;
  WidgetType: WidgetType;
  WorkPattern: ResolverTypeWrapper<WorkPattern>;
  WorkPatternInput: WorkPatternInput;
  WorkSettings: ResolverTypeWrapper<WorkSettings>;
  WorkSettingsInput: WorkSettingsInput;
  WorkSettingsPayload: ResolverTypeWrapper<WorkSettingsPayload>;
  WorkShift: ResolverTypeWrapper<WorkShift>;
  WorkShiftInput: WorkShiftInput;
  WorkShiftPayload: ResolverTypeWrapper<WorkShiftPayload>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Absence: AbsenceModel;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  AbsenceConnection: PageModel<AbsenceModel>;
  AbsenceFilter: AbsenceFilter;
  AbsenceInput: AbsenceInput;
  Account: Omit<Account, 'tasks'> & { tasks?: Maybe<ResolversParentTypes['TaskConnection']> } | FederationReferenceTypes['Account'];
  AppointmentSlot: Omit<AppointmentSlot, 'resource'> & { resource: ResolversParentTypes['Resource'] };
  Float: Scalars['Float']['output'];
  AppointmentsInput: AppointmentsInput;
  AppointmentsPayload: Omit<AppointmentsPayload, 'tasks'> & { tasks: Array<ResolversParentTypes['Task']> };
  ApprovalPayload: Omit<ApprovalPayload, 'request'> & { request?: Maybe<ResolversParentTypes['ApprovalRequest']> };
  ApprovalRequest: ApprovalRequestModel;
  Boolean: Scalars['Boolean']['output'];
  ApprovalRequestConnection: PageModel<ApprovalRequestModel>;
  AssignedValue: AssignedValue;
  BookAppointmentInput: BookAppointmentInput;
  Break: Break;
  BreakInput: BreakInput;
  BusinessRule: StoredRuleModel;
  BusinessRuleConnection: PageModel<StoredRuleModel>;
  BusinessRuleInput: BusinessRuleInput;
  BusinessRulesPayload: Omit<BusinessRulesPayload, 'rules'> & { rules: Array<ResolversParentTypes['BusinessRule']> };
  CancelTaskInput: CancelTaskInput;
  CustomFieldCondition: CustomFieldCondition;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Decimal: Scalars['Decimal']['output'];
  DeleteAbsencesPayload: DeleteAbsencesPayload;
  DeleteEstimatesPayload: DeleteEstimatesPayload;
  DeleteHolidayCalendarsPayload: DeleteHolidayCalendarsPayload;
  DeleteTaskAttachmentInput: DeleteTaskAttachmentInput;
  DeleteTasksPayload: DeleteTasksPayload;
  DeleteVisitPlansPayload: DeleteVisitPlansPayload;
  Estimate: EstimateModel;
  EstimateConnection: PageModel<EstimateModel>;
  EstimateInput: EstimateInput;
  FieldChange: FieldChange;
  FieldGroup: FieldGroup;
  File: File;
  FilterLevel: FilterLevel;
  Form: FormModel;
  FormConnection: PageModel<FormModel>;
  FormInput: FormInput;
  FormsPayload: Omit<FormsPayload, 'forms'> & { forms: Array<ResolversParentTypes['Form']> };
  Geocode: Geocode;
  GeocodeInput: GeocodeInput;
  Holiday: Holiday;
  HolidayCalendar: HolidayCalendarModel;
  HolidayCalendarConnection: PageModel<HolidayCalendarModel>;
  HolidayCalendarInput: HolidayCalendarInput;
  HolidayInput: HolidayInput;
  JSON: Scalars['JSON']['output'];
  LoadPostalCodesPayload: LoadPostalCodesPayload;
  LocalTime: Scalars['LocalTime']['output'];
  MoveTaskInput: MoveTaskInput;
  Mutation: Record<PropertyKey, never>;
  NearInput: NearInput;
  NoServiceInput: NoServiceInput;
  OpeningHours: OpeningHours;
  OpeningHoursInput: OpeningHoursInput;
  OrderFromTaskInput: OrderFromTaskInput;
  PageInfo: PageInfo;
  PinTaskInput: PinTaskInput;
  PlanFigures: PlanFigures;
  PlanMove: PlanEntryModel;
  PlanMoveConnection: PageModel<PlanEntryModel>;
  PlanProgress: PlanProgress;
  PlanRun: PlanRunModel;
  PlanRunConnection: PageModel<PlanRunModel>;
  PlanRunPayload: Omit<PlanRunPayload, 'planRun'> & { planRun?: Maybe<ResolversParentTypes['PlanRun']> };
  PlanTasksInput: PlanTasksInput;
  PlannedItem: TaskAttachmentModel;
  PlannedItemFilters: Omit<PlannedItemFilters, 'groups' | 'scanned'> & { groups: Array<ResolversParentTypes['PlannedItemGroup']>, scanned?: Maybe<ResolversParentTypes['PlannedItem']> };
  PlannedItemGroup: Omit<PlannedItemGroup, 'items'> & { items: Array<ResolversParentTypes['PlannedItem']> };
  PlannedItemInput: PlannedItemInput;
  PlannedVisit: PlannedVisit;
  PlannedVisitInput: PlannedVisitInput;
  PlanningSettings: PlanningSettings;
  PlanningSettingsInput: PlanningSettingsInput;
  PlanningSettingsPayload: PlanningSettingsPayload;
  Position: PositionModel;
  PositionInput: PositionInput;
  Preference: Preference;
  PreferenceInput: PreferenceInput;
  ProcessFlow: ProcessFlowModel;
  ProcessFlowConnection: PageModel<ProcessFlowModel>;
  ProcessFlowInput: ProcessFlowInput;
  ProcessFlowsPayload: Omit<ProcessFlowsPayload, 'flows'> & { flows: Array<ResolversParentTypes['ProcessFlow']> };
  ProgressInput: ProgressInput;
  ProgressPayload: Omit<ProgressPayload, 'task'> & { task?: Maybe<ResolversParentTypes['Task']> };
  ProposeTaskLinesInput: ProposeTaskLinesInput;
  Punctuality: Omit<Punctuality, 'resource'> & { resource: ResolversParentTypes['Resource'] };
  Query: Record<PropertyKey, never>;
  Reason: Reason;
  Ref: Ref;
  Remedy: Remedy;
  RemoteWidgetPayload: Omit<RemoteWidgetPayload, 'attachments'> & { attachments: Array<ResolversParentTypes['TaskAttachment']> };
  RemovedRow: RemovedRow;
  ReorderTripInput: ReorderTripInput;
  ReportPositionsPayload: Omit<ReportPositionsPayload, 'positions'> & { positions: Array<ResolversParentTypes['Position']> };
  Resource: ResourceModel;
  ResourceConnection: PageModel<ResourceModel>;
  ResourceFilter: ResourceFilter;
  ResourceInput: ResourceInput;
  ResourceVerdict: Omit<ResourceVerdict, 'resource'> & { resource: ResolversParentTypes['Resource'] };
  RosterChange: RosterChange;
  RuleAnswersInput: RuleAnswersInput;
  RuleAssignInput: RuleAssignInput;
  RuleCheckInput: RuleCheckInput;
  RuleChoiceInput: RuleChoiceInput;
  RuleEvaluation: RuleEvaluation;
  RuleExecuteInput: RuleExecuteInput;
  RuleField: RuleField;
  RuleMessage: RuleMessage;
  RulePatternInput: RulePatternInput;
  RuleSameValuesInput: RuleSameValuesInput;
  ScheduleChange: Omit<ScheduleChange, 'tasks'> & { tasks: Array<ResolversParentTypes['Task']> };
  ScheduleReport: ReportModel;
  ScheduleTaskInput: ScheduleTaskInput;
  SchedulingChanges: Omit<SchedulingChanges, 'absences' | 'forms' | 'processFlows' | 'resources' | 'tasks'> & { absences: Array<ResolversParentTypes['Absence']>, forms: Array<ResolversParentTypes['Form']>, processFlows: Array<ResolversParentTypes['ProcessFlow']>, resources: Array<ResolversParentTypes['Resource']>, tasks: Array<ResolversParentTypes['Task']> };
  Shift: Shift;
  SplitTaskInput: SplitTaskInput;
  SplitTaskPayload: Omit<SplitTaskPayload, 'parts' | 'task'> & { parts: Array<ResolversParentTypes['Task']>, task?: Maybe<ResolversParentTypes['Task']> };
  Stop: StopModel;
  Subscription: Record<PropertyKey, never>;
  SyncConflict: SyncConflict;
  SyncEntryInput: SyncEntryInput;
  SyncPayload: SyncPayload;
  SyncResult: SyncResult;
  Task: TaskModel;
  TaskAttachment: TaskAttachmentModel;
  TaskAttachmentInput: TaskAttachmentInput;
  TaskAttachmentPayload: Omit<TaskAttachmentPayload, 'attachment'> & { attachment?: Maybe<ResolversParentTypes['TaskAttachment']> };
  TaskChange: TaskChangeModel;
  TaskChangeConnection: PageModel<TaskChangeModel>;
  TaskClosing: TaskClosingModel;
  TaskConnection: PageModel<TaskModel>;
  TaskDetailsInput: TaskDetailsInput;
  TaskExplanation: Omit<TaskExplanation, 'resources' | 'task'> & { resources: Array<ResolversParentTypes['ResourceVerdict']>, task: ResolversParentTypes['Task'] };
  TaskFilter: TaskFilter;
  TaskFlow: TaskFlow;
  TaskForm: Omit<TaskForm, 'widgets'> & { widgets: Array<ResolversParentTypes['Widget']> };
  TaskFormInput: TaskFormInput;
  TaskInput: TaskInput;
  TaskLine: TaskLine;
  TaskLineInput: TaskLineInput;
  TaskPayload: Omit<TaskPayload, 'changedTasks' | 'task' | 'trips'> & { changedTasks: Array<ResolversParentTypes['Task']>, task?: Maybe<ResolversParentTypes['Task']>, trips: Array<ResolversParentTypes['Trip']> };
  TaskStatus: TaskStatus;
  TaskStatusInput: TaskStatusInput;
  TaskStatusesPayload: TaskStatusesPayload;
  TaskType: Omit<TaskType, 'header' | 'lineFields'> & { header: Array<ResolversParentTypes['Widget']>, lineFields: Array<ResolversParentTypes['Widget']> };
  TaskTypeInput: TaskTypeInput;
  TaskTypesPayload: Omit<TaskTypesPayload, 'types'> & { types: Array<ResolversParentTypes['TaskType']> };
  Territory: TerritoryModel;
  TerritoryInput: TerritoryInput;
  TerritoryPayload: Omit<TerritoryPayload, 'territory'> & { territory?: Maybe<ResolversParentTypes['Territory']> };
  TimeSpan: TimeSpan;
  TimeSpanInput: TimeSpanInput;
  Travel: Omit<Travel, 'resource'> & { resource: ResolversParentTypes['Resource'] };
  Trip: ShownTripModel;
  TripConnection: PageModel<ShownTripModel>;
  UnplannedTask: PlanEntryModel;
  UnplannedTaskConnection: PageModel<PlanEntryModel>;
  UnplannedWork: UnplannedWork;
  UnscheduleTaskInput: UnscheduleTaskInput;
  UpsertAbsencesPayload: Omit<UpsertAbsencesPayload, 'absences'> & { absences: Array<ResolversParentTypes['Absence']> };
  UpsertEstimatesPayload: Omit<UpsertEstimatesPayload, 'estimates'> & { estimates: Array<ResolversParentTypes['Estimate']> };
  UpsertHolidayCalendarsPayload: Omit<UpsertHolidayCalendarsPayload, 'calendars'> & { calendars: Array<ResolversParentTypes['HolidayCalendar']> };
  UpsertResourcesPayload: Omit<UpsertResourcesPayload, 'resources'> & { resources: Array<ResolversParentTypes['Resource']> };
  UpsertTasksPayload: Omit<UpsertTasksPayload, 'tasks'> & { tasks: Array<ResolversParentTypes['Task']> };
  UpsertVisitPlansPayload: Omit<UpsertVisitPlansPayload, 'plans'> & { plans: Array<ResolversParentTypes['VisitPlan']> };
  User: User | FederationReferenceTypes['User'];
  UserError: UserError;
  Utilisation: Omit<Utilisation, 'resource'> & { resource: ResolversParentTypes['Resource'] };
  VisitOccurrence: VisitOccurrence;
  VisitPlan: VisitPlanModel;
  VisitPlanConnection: PageModel<VisitPlanModel>;
  VisitPlanInput: VisitPlanInput;
  Widget: WidgetModel;
  WidgetInput: WidgetInput;
  WidgetOption: WidgetOption;
  WidgetOptionInput: WidgetOptionInput;
  WorkPattern: WorkPattern;
  WorkPatternInput: WorkPatternInput;
  WorkSettings: WorkSettings;
  WorkSettingsInput: WorkSettingsInput;
  WorkSettingsPayload: WorkSettingsPayload;
  WorkShift: WorkShift;
  WorkShiftInput: WorkShiftInput;
  WorkShiftPayload: WorkShiftPayload;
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

export type AbsenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Absence'] = ResolversParentTypes['Absence']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  from?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AbsenceConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AbsenceConnection'] = ResolversParentTypes['AbsenceConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Absence']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AccountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Account'] = ResolversParentTypes['Account'], FederationReferenceType extends FederationReferenceTypes['Account'] = FederationReferenceTypes['Account']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Account']> | FederationReferenceType, FederationReferenceType, ContextType>;
  externalId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tasks?: Resolver<Maybe<ResolversTypes['TaskConnection']>, ParentType, ContextType, Partial<AccountTasksArgs>>;
};

export type AppointmentSlotResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AppointmentSlot'] = ResolversParentTypes['AppointmentSlot']> = {
  addedCost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type AppointmentsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AppointmentsPayload'] = ResolversParentTypes['AppointmentsPayload']> = {
  notices?: Resolver<Maybe<Array<ResolversTypes['UserError']>>, ParentType, ContextType>;
  tasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ApprovalPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApprovalPayload'] = ResolversParentTypes['ApprovalPayload']> = {
  approvalCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  request?: Resolver<Maybe<ResolversTypes['ApprovalRequest']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ApprovalRequestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApprovalRequest'] = ResolversParentTypes['ApprovalRequest']> = {
  approvedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  approverClientId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  approverUserId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  clientId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  content?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isUsed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  subject?: Resolver<ResolversTypes['RuleSubject'], ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type ApprovalRequestConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApprovalRequestConnection'] = ResolversParentTypes['ApprovalRequestConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['ApprovalRequest']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AssignedValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AssignedValue'] = ResolversParentTypes['AssignedValue']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  line?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type BreakResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Break'] = ResolversParentTypes['Break']> = {
  from?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  minutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
};

export type BusinessRuleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BusinessRule'] = ResolversParentTypes['BusinessRule']> = {
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  assign?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  check?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  condition?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  execute?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  on?: Resolver<Array<ResolversTypes['RuleTrigger']>, ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  subject?: Resolver<ResolversTypes['RuleSubject'], ParentType, ContextType>;
  types?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  watch?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type BusinessRuleConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BusinessRuleConnection'] = ResolversParentTypes['BusinessRuleConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['BusinessRule']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type BusinessRulesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BusinessRulesPayload'] = ResolversParentTypes['BusinessRulesPayload']> = {
  rules?: Resolver<Array<ResolversTypes['BusinessRule']>, ParentType, ContextType>;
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

export type DeleteAbsencesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteAbsencesPayload'] = ResolversParentTypes['DeleteAbsencesPayload']> = {
  deletedIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DeleteEstimatesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteEstimatesPayload'] = ResolversParentTypes['DeleteEstimatesPayload']> = {
  deletedIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DeleteHolidayCalendarsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteHolidayCalendarsPayload'] = ResolversParentTypes['DeleteHolidayCalendarsPayload']> = {
  deletedIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DeleteTasksPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteTasksPayload'] = ResolversParentTypes['DeleteTasksPayload']> = {
  deletedIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type DeleteVisitPlansPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeleteVisitPlansPayload'] = ResolversParentTypes['DeleteVisitPlansPayload']> = {
  deletedIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type EstimateResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Estimate'] = ResolversParentTypes['Estimate']> = {
  baseMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  minutesPerUnit?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  product?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  productCategory?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EstimateConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EstimateConnection'] = ResolversParentTypes['EstimateConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Estimate']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type FieldChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FieldChange'] = ResolversParentTypes['FieldChange']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  from?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  to?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type FieldGroupResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FieldGroup'] = ResolversParentTypes['FieldGroup']> = {
  amount?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  minutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  orderQuantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Decimal'], ParentType, ContextType>;
  tasks?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type FileResolvers<ContextType = Context, ParentType extends ResolversParentTypes['File'] = ResolversParentTypes['File']> = {
  contentType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  size?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type FilterLevelResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FilterLevel'] = ResolversParentTypes['FilterLevel']> = {
  choice?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  values?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type FormResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Form'] = ResolversParentTypes['Form']> = {
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  required?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  widgets?: Resolver<Array<ResolversTypes['Widget']>, ParentType, ContextType>;
};

export type FormConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FormConnection'] = ResolversParentTypes['FormConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Form']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type FormsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FormsPayload'] = ResolversParentTypes['FormsPayload']> = {
  forms?: Resolver<Array<ResolversTypes['Form']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type GeocodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Geocode'] = ResolversParentTypes['Geocode']> = {
  latitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  longitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type HolidayResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Holiday'] = ResolversParentTypes['Holiday']> = {
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type HolidayCalendarResolvers<ContextType = Context, ParentType extends ResolversParentTypes['HolidayCalendar'] = ResolversParentTypes['HolidayCalendar']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  days?: Resolver<Array<ResolversTypes['Holiday']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  region?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type HolidayCalendarConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['HolidayCalendarConnection'] = ResolversParentTypes['HolidayCalendarConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['HolidayCalendar']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type LoadPostalCodesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LoadPostalCodesPayload'] = ResolversParentTypes['LoadPostalCodesPayload']> = {
  loadedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  locatedCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export interface LocalTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalTime'], any> {
  name: 'LocalTime';
}

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  addTaskAttachment?: Resolver<ResolversTypes['TaskAttachmentPayload'], ParentType, ContextType, RequireFields<MutationAddTaskAttachmentArgs, 'input'>>;
  applyPlanRun?: Resolver<ResolversTypes['PlanRunPayload'], ParentType, ContextType, RequireFields<MutationApplyPlanRunArgs, 'id'>>;
  approveRequest?: Resolver<ResolversTypes['ApprovalPayload'], ParentType, ContextType, RequireFields<MutationApproveRequestArgs, 'code'>>;
  bookAppointment?: Resolver<ResolversTypes['TaskPayload'], ParentType, ContextType, RequireFields<MutationBookAppointmentArgs, 'input'>>;
  cancelPlanRun?: Resolver<ResolversTypes['PlanRunPayload'], ParentType, ContextType, RequireFields<MutationCancelPlanRunArgs, 'id'>>;
  cancelTask?: Resolver<ResolversTypes['TaskPayload'], ParentType, ContextType, RequireFields<MutationCancelTaskArgs, 'input'>>;
  closeShift?: Resolver<ResolversTypes['WorkShiftPayload'], ParentType, ContextType, RequireFields<MutationCloseShiftArgs, 'input'>>;
  createAppointments?: Resolver<ResolversTypes['AppointmentsPayload'], ParentType, ContextType, RequireFields<MutationCreateAppointmentsArgs, 'input'>>;
  deleteAbsences?: Resolver<ResolversTypes['DeleteAbsencesPayload'], ParentType, ContextType, RequireFields<MutationDeleteAbsencesArgs, 'absences'>>;
  deleteEstimates?: Resolver<ResolversTypes['DeleteEstimatesPayload'], ParentType, ContextType, RequireFields<MutationDeleteEstimatesArgs, 'estimates'>>;
  deleteHolidayCalendars?: Resolver<ResolversTypes['DeleteHolidayCalendarsPayload'], ParentType, ContextType, RequireFields<MutationDeleteHolidayCalendarsArgs, 'calendars'>>;
  deleteTaskAttachment?: Resolver<ResolversTypes['TaskAttachmentPayload'], ParentType, ContextType, RequireFields<MutationDeleteTaskAttachmentArgs, 'input'>>;
  deleteTaskStatuses?: Resolver<ResolversTypes['TaskStatusesPayload'], ParentType, ContextType, RequireFields<MutationDeleteTaskStatusesArgs, 'codes'>>;
  deleteTasks?: Resolver<ResolversTypes['DeleteTasksPayload'], ParentType, ContextType, RequireFields<MutationDeleteTasksArgs, 'tasks'>>;
  deleteVisitPlans?: Resolver<ResolversTypes['DeleteVisitPlansPayload'], ParentType, ContextType, RequireFields<MutationDeleteVisitPlansArgs, 'plans'>>;
  departForTask?: Resolver<ResolversTypes['ProgressPayload'], ParentType, ContextType, RequireFields<MutationDepartForTaskArgs, 'input'>>;
  discardPlanRun?: Resolver<ResolversTypes['PlanRunPayload'], ParentType, ContextType, RequireFields<MutationDiscardPlanRunArgs, 'id'>>;
  finishTask?: Resolver<ResolversTypes['ProgressPayload'], ParentType, ContextType, RequireFields<MutationFinishTaskArgs, 'input'>>;
  loadPostalCodes?: Resolver<ResolversTypes['LoadPostalCodesPayload'], ParentType, ContextType, RequireFields<MutationLoadPostalCodesArgs, 'table'>>;
  moveTask?: Resolver<ResolversTypes['TaskPayload'], ParentType, ContextType, RequireFields<MutationMoveTaskArgs, 'input'>>;
  openShift?: Resolver<ResolversTypes['WorkShiftPayload'], ParentType, ContextType, RequireFields<MutationOpenShiftArgs, 'input'>>;
  orderFromTask?: Resolver<ResolversTypes['ProgressPayload'], ParentType, ContextType, RequireFields<MutationOrderFromTaskArgs, 'input'>>;
  pinTask?: Resolver<ResolversTypes['TaskPayload'], ParentType, ContextType, RequireFields<MutationPinTaskArgs, 'input'>>;
  planTasks?: Resolver<ResolversTypes['PlanRunPayload'], ParentType, ContextType, RequireFields<MutationPlanTasksArgs, 'input'>>;
  proposeTaskLines?: Resolver<ResolversTypes['ProgressPayload'], ParentType, ContextType, RequireFields<MutationProposeTaskLinesArgs, 'input'>>;
  pushSchedulingChanges?: Resolver<ResolversTypes['SyncPayload'], ParentType, ContextType, RequireFields<MutationPushSchedulingChangesArgs, 'entries'>>;
  reorderTrip?: Resolver<ResolversTypes['TaskPayload'], ParentType, ContextType, RequireFields<MutationReorderTripArgs, 'input'>>;
  reportNoService?: Resolver<ResolversTypes['ProgressPayload'], ParentType, ContextType, RequireFields<MutationReportNoServiceArgs, 'input'>>;
  reportPositions?: Resolver<ResolversTypes['ReportPositionsPayload'], ParentType, ContextType, RequireFields<MutationReportPositionsArgs, 'positions'>>;
  runRemoteWidget?: Resolver<ResolversTypes['RemoteWidgetPayload'], ParentType, ContextType, RequireFields<MutationRunRemoteWidgetArgs, 'input' | 'widget'>>;
  scheduleTask?: Resolver<ResolversTypes['TaskPayload'], ParentType, ContextType, RequireFields<MutationScheduleTaskArgs, 'input'>>;
  setTaskDetails?: Resolver<ResolversTypes['ProgressPayload'], ParentType, ContextType, RequireFields<MutationSetTaskDetailsArgs, 'input'>>;
  setTaskStatuses?: Resolver<ResolversTypes['TaskStatusesPayload'], ParentType, ContextType, RequireFields<MutationSetTaskStatusesArgs, 'statuses'>>;
  splitTask?: Resolver<ResolversTypes['SplitTaskPayload'], ParentType, ContextType, RequireFields<MutationSplitTaskArgs, 'input'>>;
  startTask?: Resolver<ResolversTypes['ProgressPayload'], ParentType, ContextType, RequireFields<MutationStartTaskArgs, 'input'>>;
  submitForm?: Resolver<ResolversTypes['TaskAttachmentPayload'], ParentType, ContextType, RequireFields<MutationSubmitFormArgs, 'input' | 'values'>>;
  unscheduleTask?: Resolver<ResolversTypes['TaskPayload'], ParentType, ContextType, RequireFields<MutationUnscheduleTaskArgs, 'input'>>;
  updatePlanningSettings?: Resolver<ResolversTypes['PlanningSettingsPayload'], ParentType, ContextType, RequireFields<MutationUpdatePlanningSettingsArgs, 'input'>>;
  updateTerritory?: Resolver<ResolversTypes['TerritoryPayload'], ParentType, ContextType, RequireFields<MutationUpdateTerritoryArgs, 'input'>>;
  updateWorkSettings?: Resolver<ResolversTypes['WorkSettingsPayload'], ParentType, ContextType, RequireFields<MutationUpdateWorkSettingsArgs, 'input'>>;
  upsertAbsences?: Resolver<ResolversTypes['UpsertAbsencesPayload'], ParentType, ContextType, RequireFields<MutationUpsertAbsencesArgs, 'absences'>>;
  upsertBusinessRules?: Resolver<ResolversTypes['BusinessRulesPayload'], ParentType, ContextType, RequireFields<MutationUpsertBusinessRulesArgs, 'rules'>>;
  upsertEstimates?: Resolver<ResolversTypes['UpsertEstimatesPayload'], ParentType, ContextType, RequireFields<MutationUpsertEstimatesArgs, 'estimates'>>;
  upsertForms?: Resolver<ResolversTypes['FormsPayload'], ParentType, ContextType, RequireFields<MutationUpsertFormsArgs, 'forms'>>;
  upsertHolidayCalendars?: Resolver<ResolversTypes['UpsertHolidayCalendarsPayload'], ParentType, ContextType, RequireFields<MutationUpsertHolidayCalendarsArgs, 'calendars'>>;
  upsertProcessFlows?: Resolver<ResolversTypes['ProcessFlowsPayload'], ParentType, ContextType, RequireFields<MutationUpsertProcessFlowsArgs, 'flows'>>;
  upsertResources?: Resolver<ResolversTypes['UpsertResourcesPayload'], ParentType, ContextType, RequireFields<MutationUpsertResourcesArgs, 'resources'>>;
  upsertTaskTypes?: Resolver<ResolversTypes['TaskTypesPayload'], ParentType, ContextType, RequireFields<MutationUpsertTaskTypesArgs, 'types'>>;
  upsertTasks?: Resolver<ResolversTypes['UpsertTasksPayload'], ParentType, ContextType, RequireFields<MutationUpsertTasksArgs, 'tasks'>>;
  upsertVisitPlans?: Resolver<ResolversTypes['UpsertVisitPlansPayload'], ParentType, ContextType, RequireFields<MutationUpsertVisitPlansArgs, 'plans'>>;
};

export type OpeningHoursResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OpeningHours'] = ResolversParentTypes['OpeningHours']> = {
  from?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  weekdays?: Resolver<Array<ResolversTypes['Weekday']>, ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PlanFiguresResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanFigures'] = ResolversParentTypes['PlanFigures']> = {
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  distanceKm?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  lateTasks?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  plannedTasks?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  travelMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  trips?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unplannedTasks?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  workingMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type PlanMoveResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanMove'] = ResolversParentTypes['PlanMove']> = {
  fromResource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  fromStart?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  toResource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  toStart?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type PlanMoveConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanMoveConnection'] = ResolversParentTypes['PlanMoveConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['PlanMove']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PlanProgressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanProgress'] = ResolversParentTypes['PlanProgress']> = {
  cost?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  seconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  share?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  unplannedTasks?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PlanRunResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanRun'] = ResolversParentTypes['PlanRun']> = {
  after?: Resolver<Maybe<ResolversTypes['PlanFigures']>, ParentType, ContextType>;
  automatic?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  before?: Resolver<Maybe<ResolversTypes['PlanFigures']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  from?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  iterations?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  moves?: Resolver<ResolversTypes['PlanMoveConnection'], ParentType, ContextType, Partial<PlanRunMovesArgs>>;
  plannedCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  progress?: Resolver<Array<ResolversTypes['PlanProgress']>, ParentType, ContextType>;
  propose?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  seconds?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  seed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  startedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['PlanRunStatus'], ParentType, ContextType>;
  territories?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  threads?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  travelNote?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  travelSource?: Resolver<Maybe<ResolversTypes['TravelSource']>, ParentType, ContextType>;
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

export type PlannedItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlannedItem'] = ResolversParentTypes['PlannedItem']> = {
  content?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  extra?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  extraJson?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  format?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  planned?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  processFlow?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  product?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  productCategory?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reference?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  subType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  unitOfMeasure?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PlannedItemFiltersResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlannedItemFilters'] = ResolversParentTypes['PlannedItemFilters']> = {
  groups?: Resolver<Array<ResolversTypes['PlannedItemGroup']>, ParentType, ContextType>;
  levels?: Resolver<Array<ResolversTypes['FilterLevel']>, ParentType, ContextType>;
  scanned?: Resolver<Maybe<ResolversTypes['PlannedItem']>, ParentType, ContextType>;
};

export type PlannedItemGroupResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlannedItemGroup'] = ResolversParentTypes['PlannedItemGroup']> = {
  items?: Resolver<Array<ResolversTypes['PlannedItem']>, ParentType, ContextType>;
  key?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  planned?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type PlannedVisitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlannedVisit'] = ResolversParentTypes['PlannedVisit']> = {
  fixed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  task?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  time?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  windowMinutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PlanningSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanningSettings'] = ResolversParentTypes['PlanningSettings']> = {
  acceptBeyondLatestDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  balanceWork?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  costPerBackupResource?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerGroupSplit?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerHour?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerKm?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerLateDay?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerMove?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerOtherResource?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  costPerTrip?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  dayOffset?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  defaultCountry?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  detourFactor?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  geocoderRequestsPerSecond?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  geocoderUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  holidayCalendarId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  roundEarliestLatest?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  routingProfile?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  routingUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  speedKmh?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  walkKmh?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type PlanningSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanningSettingsPayload'] = ResolversParentTypes['PlanningSettingsPayload']> = {
  settings?: Resolver<Maybe<ResolversTypes['PlanningSettings']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type PositionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Position'] = ResolversParentTypes['Position']> = {
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  geocode?: Resolver<ResolversTypes['Geocode'], ParentType, ContextType>;
  heading?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  speedKmh?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type PreferenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Preference'] = ResolversParentTypes['Preference']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ProcessFlowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProcessFlow'] = ResolversParentTypes['ProcessFlow']> = {
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  forms?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  invoicesMaterial?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  preferences?: Resolver<Array<ResolversTypes['Preference']>, ParentType, ContextType>;
  report?: Resolver<Maybe<ResolversTypes['TaskReportKind']>, ParentType, ContextType>;
  screens?: Resolver<Maybe<Array<ResolversTypes['Screen']>>, ParentType, ContextType>;
  signatureRequired?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ProcessFlowConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProcessFlowConnection'] = ResolversParentTypes['ProcessFlowConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['ProcessFlow']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ProcessFlowsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProcessFlowsPayload'] = ResolversParentTypes['ProcessFlowsPayload']> = {
  flows?: Resolver<Array<ResolversTypes['ProcessFlow']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ProgressPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProgressPayload'] = ResolversParentTypes['ProgressPayload']> = {
  notices?: Resolver<Maybe<Array<ResolversTypes['UserError']>>, ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type PunctualityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Punctuality'] = ResolversParentTypes['Punctuality']> = {
  late?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  meanDelayMinutes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  onTimeShare?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  started?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  absences?: Resolver<Maybe<ResolversTypes['AbsenceConnection']>, ParentType, ContextType, Partial<QueryAbsencesArgs>>;
  appointmentSlots?: Resolver<Maybe<Array<ResolversTypes['AppointmentSlot']>>, ParentType, ContextType, RequireFields<QueryAppointmentSlotsArgs, 'task'>>;
  approvalRequests?: Resolver<Maybe<ResolversTypes['ApprovalRequestConnection']>, ParentType, ContextType, Partial<QueryApprovalRequestsArgs>>;
  businessRules?: Resolver<Maybe<ResolversTypes['BusinessRuleConnection']>, ParentType, ContextType, Partial<QueryBusinessRulesArgs>>;
  estimates?: Resolver<Maybe<ResolversTypes['EstimateConnection']>, ParentType, ContextType, Partial<QueryEstimatesArgs>>;
  evaluateTaskRules?: Resolver<Maybe<ResolversTypes['RuleEvaluation']>, ParentType, ContextType, RequireFields<QueryEvaluateTaskRulesArgs, 'input'>>;
  explainTask?: Resolver<Maybe<ResolversTypes['TaskExplanation']>, ParentType, ContextType, RequireFields<QueryExplainTaskArgs, 'task'>>;
  form?: Resolver<Maybe<ResolversTypes['Form']>, ParentType, ContextType, RequireFields<QueryFormArgs, 'ref'>>;
  forms?: Resolver<Maybe<ResolversTypes['FormConnection']>, ParentType, ContextType, Partial<QueryFormsArgs>>;
  holidayCalendars?: Resolver<Maybe<ResolversTypes['HolidayCalendarConnection']>, ParentType, ContextType, Partial<QueryHolidayCalendarsArgs>>;
  holidays?: Resolver<Maybe<Array<ResolversTypes['Holiday']>>, ParentType, ContextType, RequireFields<QueryHolidaysArgs, 'calendarId' | 'from' | 'to'>>;
  planRun?: Resolver<Maybe<ResolversTypes['PlanRun']>, ParentType, ContextType, RequireFields<QueryPlanRunArgs, 'id'>>;
  planRuns?: Resolver<Maybe<ResolversTypes['PlanRunConnection']>, ParentType, ContextType, Partial<QueryPlanRunsArgs>>;
  plannedItemFilters?: Resolver<Maybe<ResolversTypes['PlannedItemFilters']>, ParentType, ContextType, RequireFields<QueryPlannedItemFiltersArgs, 'task'>>;
  planningSettings?: Resolver<Maybe<ResolversTypes['PlanningSettings']>, ParentType, ContextType>;
  processFlows?: Resolver<Maybe<ResolversTypes['ProcessFlowConnection']>, ParentType, ContextType, Partial<QueryProcessFlowsArgs>>;
  resource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType, RequireFields<QueryResourceArgs, 'ref'>>;
  resources?: Resolver<Maybe<ResolversTypes['ResourceConnection']>, ParentType, ContextType, Partial<QueryResourcesArgs>>;
  ruleFields?: Resolver<Maybe<Array<ResolversTypes['RuleField']>>, ParentType, ContextType, RequireFields<QueryRuleFieldsArgs, 'subject'>>;
  scheduleCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  scheduleReport?: Resolver<Maybe<ResolversTypes['ScheduleReport']>, ParentType, ContextType, RequireFields<QueryScheduleReportArgs, 'from' | 'to'>>;
  schedulingChanges?: Resolver<Maybe<ResolversTypes['SchedulingChanges']>, ParentType, ContextType, Partial<QuerySchedulingChangesArgs>>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType, RequireFields<QueryTaskArgs, 'ref'>>;
  taskForm?: Resolver<Maybe<ResolversTypes['TaskForm']>, ParentType, ContextType, RequireFields<QueryTaskFormArgs, 'input'>>;
  taskStatuses?: Resolver<Maybe<Array<ResolversTypes['TaskStatus']>>, ParentType, ContextType>;
  taskTypes?: Resolver<Maybe<Array<ResolversTypes['TaskType']>>, ParentType, ContextType>;
  tasks?: Resolver<Maybe<ResolversTypes['TaskConnection']>, ParentType, ContextType, Partial<QueryTasksArgs>>;
  territories?: Resolver<Maybe<Array<ResolversTypes['Territory']>>, ParentType, ContextType>;
  trips?: Resolver<Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<QueryTripsArgs, 'from' | 'to'>>;
  visitPlan?: Resolver<Maybe<ResolversTypes['VisitPlan']>, ParentType, ContextType, RequireFields<QueryVisitPlanArgs, 'ref'>>;
  visitPlans?: Resolver<Maybe<ResolversTypes['VisitPlanConnection']>, ParentType, ContextType, Partial<QueryVisitPlansArgs>>;
  workSettings?: Resolver<Maybe<ResolversTypes['WorkSettings']>, ParentType, ContextType>;
};

export type ReasonResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Reason'] = ResolversParentTypes['Reason']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RemedyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Remedy'] = ResolversParentTypes['Remedy']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  minutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type RemoteWidgetPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemoteWidgetPayload'] = ResolversParentTypes['RemoteWidgetPayload']> = {
  attachments?: Resolver<Array<ResolversTypes['TaskAttachment']>, ParentType, ContextType>;
  mimeType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  view?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  widget?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type RemovedRowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RemovedRow'] = ResolversParentTypes['RemovedRow']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  list?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ReportPositionsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ReportPositionsPayload'] = ResolversParentTypes['ReportPositionsPayload']> = {
  positions?: Resolver<Array<ResolversTypes['Position']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type ResourceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Resource'] = ResolversParentTypes['Resource'], FederationReferenceType extends FederationReferenceTypes['Resource'] = FederationReferenceTypes['Resource']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Resource']> | FederationReferenceType, FederationReferenceType, ContextType>;
  costPerHour?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  costPerKm?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  costPerTrip?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  end?: Resolver<Maybe<ResolversTypes['Geocode']>, ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  holidayCalendarId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxVolume?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  maxWeight?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  maxWorkingMinutes?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  shifts?: Resolver<Array<ResolversTypes['Shift']>, ParentType, ContextType, RequireFields<ResourceShiftsArgs, 'from' | 'to'>>;
  skills?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['Geocode']>, ParentType, ContextType>;
  territories?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  warehouse?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  workPatterns?: Resolver<Array<ResolversTypes['WorkPattern']>, ParentType, ContextType>;
  workShifts?: Resolver<Array<ResolversTypes['WorkShift']>, ParentType, ContextType>;
};

export type ResourceConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResourceConnection'] = ResolversParentTypes['ResourceConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Resource']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ResourceVerdictResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResourceVerdict'] = ResolversParentTypes['ResourceVerdict']> = {
  addedCost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  fits?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reasons?: Resolver<Array<ResolversTypes['Reason']>, ParentType, ContextType>;
  remedies?: Resolver<Array<ResolversTypes['Remedy']>, ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type RosterChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RosterChange'] = ResolversParentTypes['RosterChange']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RuleEvaluationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleEvaluation'] = ResolversParentTypes['RuleEvaluation']> = {
  assigned?: Resolver<Array<ResolversTypes['AssignedValue']>, ParentType, ContextType>;
  messages?: Resolver<Array<ResolversTypes['RuleMessage']>, ParentType, ContextType>;
  readOnly?: Resolver<Array<ResolversTypes['RuleMessage']>, ParentType, ContextType>;
  removedLines?: Resolver<Array<ResolversTypes['Int']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type RuleFieldResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleField'] = ResolversParentTypes['RuleField']> = {
  isAssignable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RuleMessageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RuleMessage'] = ResolversParentTypes['RuleMessage']> = {
  field?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  level?: Resolver<ResolversTypes['RuleLevel'], ParentType, ContextType>;
  line?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ruleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ruleName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ScheduleChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ScheduleChange'] = ResolversParentTypes['ScheduleChange']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  removedTaskIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  tasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
};

export type ScheduleReportResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ScheduleReport'] = ResolversParentTypes['ScheduleReport']> = {
  byField?: Resolver<Maybe<Array<ResolversTypes['FieldGroup']>>, ParentType, ContextType, RequireFields<ScheduleReportByFieldArgs, 'field'>>;
  punctuality?: Resolver<Array<ResolversTypes['Punctuality']>, ParentType, ContextType, Partial<ScheduleReportPunctualityArgs>>;
  travel?: Resolver<Array<ResolversTypes['Travel']>, ParentType, ContextType>;
  unplanned?: Resolver<Array<ResolversTypes['UnplannedWork']>, ParentType, ContextType>;
  utilisation?: Resolver<Array<ResolversTypes['Utilisation']>, ParentType, ContextType>;
};

export type SchedulingChangesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SchedulingChanges'] = ResolversParentTypes['SchedulingChanges']> = {
  absences?: Resolver<Array<ResolversTypes['Absence']>, ParentType, ContextType>;
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  forms?: Resolver<Array<ResolversTypes['Form']>, ParentType, ContextType>;
  hasMore?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  processFlows?: Resolver<Array<ResolversTypes['ProcessFlow']>, ParentType, ContextType>;
  removed?: Resolver<Array<ResolversTypes['RemovedRow']>, ParentType, ContextType>;
  resources?: Resolver<Array<ResolversTypes['Resource']>, ParentType, ContextType>;
  startAgain?: Resolver<Maybe<ResolversTypes['SyncRestart']>, ParentType, ContextType>;
  tasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
};

export type ShiftResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Shift'] = ResolversParentTypes['Shift']> = {
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  standby?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type SplitTaskPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SplitTaskPayload'] = ResolversParentTypes['SplitTaskPayload']> = {
  parts?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type StopResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Stop'] = ResolversParentTypes['Stop']> = {
  distanceKm?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  end?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  start?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  travelMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  planRunChanged?: SubscriptionResolver<ResolversTypes['PlanRun'], "planRunChanged", ParentType, ContextType, RequireFields<SubscriptionPlanRunChangedArgs, 'id'>>;
  positionsChanged?: SubscriptionResolver<Array<ResolversTypes['Position']>, "positionsChanged", ParentType, ContextType, Partial<SubscriptionPositionsChangedArgs>>;
  rosterChanged?: SubscriptionResolver<ResolversTypes['RosterChange'], "rosterChanged", ParentType, ContextType, Partial<SubscriptionRosterChangedArgs>>;
  scheduleChanged?: SubscriptionResolver<ResolversTypes['ScheduleChange'], "scheduleChanged", ParentType, ContextType, Partial<SubscriptionScheduleChangedArgs>>;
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
  acceptBeyondLatest?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  accountNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  actualDateTime?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  actualDuration?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  amount?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  appointment?: Resolver<Maybe<ResolversTypes['TimeSpan']>, ParentType, ContextType>;
  assignedDateTime?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  atRisk?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  attachments?: Resolver<Array<ResolversTypes['TaskAttachment']>, ParentType, ContextType, Partial<TaskAttachmentsArgs>>;
  backupResource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  city?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  closings?: Resolver<Array<ResolversTypes['TaskClosing']>, ParentType, ContextType>;
  contractType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  country?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  customFields?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  debtorNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  department?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  dependsOn?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  durationFromItems?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  earliest?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  estimatedDuration?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  extra?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  extraJson?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  fixed?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  floating?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  flow?: Resolver<ResolversTypes['TaskFlow'], ParentType, ContextType>;
  formURL?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  geocode?: Resolver<Maybe<ResolversTypes['Geocode']>, ParentType, ContextType>;
  geocodeStatus?: Resolver<ResolversTypes['GeocodeStatus'], ParentType, ContextType>;
  groupOffset?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  groupOffsetMargin?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  header?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  history?: Resolver<ResolversTypes['TaskChangeConnection'], ParentType, ContextType, Partial<TaskHistoryArgs>>;
  holidayCalendarId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  imageURL?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  itemsPlanned?: Resolver<Array<ResolversTypes['PlannedItem']>, ParentType, ContextType>;
  lastUpdate?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  latest?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  lines?: Resolver<Array<ResolversTypes['TaskLine']>, ParentType, ContextType>;
  locale?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  lockedBecause?: Resolver<Maybe<ResolversTypes['LockReason']>, ParentType, ContextType>;
  maximumResources?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  minimumResources?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  missing?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  openingHours?: Resolver<Array<ResolversTypes['OpeningHours']>, ParentType, ContextType>;
  openingHoursFri?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  openingHoursMon?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  openingHoursSat?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  openingHoursSun?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  openingHoursThu?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  openingHoursTue?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  openingHoursWed?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  orderId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  overrides?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  parkingGeocode?: Resolver<Maybe<ResolversTypes['Geocode']>, ParentType, ContextType>;
  partOf?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  parts?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  partsDelivered?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  pinned?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  planAutomatically?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  plannedStart?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  positionInTrip?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  postalCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  preferredResource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  priority?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  processFlow?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  province?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  remarks?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  requiredResource?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  requiresParts?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reschedule?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  rescheduleFor?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  resourcesRequired?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  risks?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  roundEarliestLatest?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  scheduled?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  scheduledEnd?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  scheduledFor?: Resolver<Maybe<ResolversTypes['Resource']>, ParentType, ContextType>;
  siteNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  skill?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  standby?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  statusCategory?: Resolver<ResolversTypes['StatusCategory'], ParentType, ContextType>;
  statusReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  street?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  subGroup?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  taskGroupId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  taskType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  territory?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  timeZoneOpeningHours?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  trip?: Resolver<Maybe<ResolversTypes['Trip']>, ParentType, ContextType>;
  type?: Resolver<Maybe<ResolversTypes['TaskType']>, ParentType, ContextType>;
  unplannedReasons?: Resolver<Array<ResolversTypes['Reason']>, ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  visitPlan?: Resolver<Maybe<ResolversTypes['VisitPlan']>, ParentType, ContextType>;
  volume?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  weight?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type TaskAttachmentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskAttachment'] = ResolversParentTypes['TaskAttachment']> = {
  colour?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  content?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  extra?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  extraJson?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  file?: Resolver<Maybe<ResolversTypes['File']>, ParentType, ContextType>;
  formVersion?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  format?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  localExtra?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  lot?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  parentId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  planned?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  processFlow?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  product?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  productCategory?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quantity?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  reference?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  subType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['TaskAttachmentType'], ParentType, ContextType>;
  unitOfMeasure?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  values?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type TaskAttachmentPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskAttachmentPayload'] = ResolversParentTypes['TaskAttachmentPayload']> = {
  attachment?: Resolver<Maybe<ResolversTypes['TaskAttachment']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TaskChangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskChange'] = ResolversParentTypes['TaskChange']> = {
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  changes?: Resolver<Array<ResolversTypes['FieldChange']>, ParentType, ContextType>;
  clientId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isCreation?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TaskChangeConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskChangeConnection'] = ResolversParentTypes['TaskChangeConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['TaskChange']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TaskClosingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskClosing'] = ResolversParentTypes['TaskClosing']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  doneAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  fault?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  invoiceId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  report?: Resolver<Maybe<ResolversTypes['File']>, ParentType, ContextType>;
};

export type TaskConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskConnection'] = ResolversParentTypes['TaskConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TaskExplanationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskExplanation'] = ResolversParentTypes['TaskExplanation']> = {
  from?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  reasons?: Resolver<Array<ResolversTypes['Reason']>, ParentType, ContextType>;
  resources?: Resolver<Array<ResolversTypes['ResourceVerdict']>, ParentType, ContextType>;
  task?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
};

export type TaskFlowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskFlow'] = ResolversParentTypes['TaskFlow']> = {
  forms?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  invoicesMaterial?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  preferences?: Resolver<Array<ResolversTypes['Preference']>, ParentType, ContextType>;
  report?: Resolver<ResolversTypes['TaskReportKind'], ParentType, ContextType>;
  screens?: Resolver<Array<ResolversTypes['Screen']>, ParentType, ContextType>;
  signatureRequired?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type TaskFormResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskForm'] = ResolversParentTypes['TaskForm']> = {
  form?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  formVersion?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  submitted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  widgets?: Resolver<Array<ResolversTypes['Widget']>, ParentType, ContextType>;
};

export type TaskLineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskLine'] = ResolversParentTypes['TaskLine']> = {
  customFields?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  orderQuantity?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  product?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  quantity?: Resolver<Maybe<ResolversTypes['Decimal']>, ParentType, ContextType>;
  values?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
};

export type TaskPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskPayload'] = ResolversParentTypes['TaskPayload']> = {
  addedCost?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  changedTasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  overridden?: Resolver<Array<ResolversTypes['Reason']>, ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
  trips?: Resolver<Array<ResolversTypes['Trip']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TaskStatusResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskStatus'] = ResolversParentTypes['TaskStatus']> = {
  category?: Resolver<ResolversTypes['StatusCategory'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isReady?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TaskStatusesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskStatusesPayload'] = ResolversParentTypes['TaskStatusesPayload']> = {
  statuses?: Resolver<Array<ResolversTypes['TaskStatus']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TaskTypeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskType'] = ResolversParentTypes['TaskType']> = {
  duration?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  hasLines?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  header?: Resolver<Array<ResolversTypes['Widget']>, ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lineFields?: Resolver<Array<ResolversTypes['Widget']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  preparation?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  processFlow?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TaskTypesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskTypesPayload'] = ResolversParentTypes['TaskTypesPayload']> = {
  types?: Resolver<Array<ResolversTypes['TaskType']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TerritoryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Territory'] = ResolversParentTypes['Territory']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TerritoryPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TerritoryPayload'] = ResolversParentTypes['TerritoryPayload']> = {
  territory?: Resolver<Maybe<ResolversTypes['Territory']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type TimeSpanResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TimeSpan'] = ResolversParentTypes['TimeSpan']> = {
  from?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type TravelResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Travel'] = ResolversParentTypes['Travel']> = {
  distanceKm?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  kmPerStop?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  stops?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  travelMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  trips?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TripResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Trip'] = ResolversParentTypes['Trip']> = {
  breaks?: Resolver<Array<ResolversTypes['TimeSpan']>, ParentType, ContextType>;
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

export type UnplannedWorkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnplannedWork'] = ResolversParentTypes['UnplannedWork']> = {
  amount?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  minutes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  tasks?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UpsertAbsencesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertAbsencesPayload'] = ResolversParentTypes['UpsertAbsencesPayload']> = {
  absences?: Resolver<Array<ResolversTypes['Absence']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertEstimatesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertEstimatesPayload'] = ResolversParentTypes['UpsertEstimatesPayload']> = {
  estimates?: Resolver<Array<ResolversTypes['Estimate']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertHolidayCalendarsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertHolidayCalendarsPayload'] = ResolversParentTypes['UpsertHolidayCalendarsPayload']> = {
  calendars?: Resolver<Array<ResolversTypes['HolidayCalendar']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertResourcesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertResourcesPayload'] = ResolversParentTypes['UpsertResourcesPayload']> = {
  resources?: Resolver<Array<ResolversTypes['Resource']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertTasksPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertTasksPayload'] = ResolversParentTypes['UpsertTasksPayload']> = {
  notices?: Resolver<Maybe<Array<ResolversTypes['UserError']>>, ParentType, ContextType>;
  tasks?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UpsertVisitPlansPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpsertVisitPlansPayload'] = ResolversParentTypes['UpsertVisitPlansPayload']> = {
  plans?: Resolver<Array<ResolversTypes['VisitPlan']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User'], FederationReferenceType extends FederationReferenceTypes['User'] = FederationReferenceTypes['User']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['User']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  requestCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ruleId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type UtilisationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Utilisation'] = ResolversParentTypes['Utilisation']> = {
  amount?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  availableMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['Resource'], ParentType, ContextType>;
  serviceMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  stops?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  travelMinutes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  utilisation?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type VisitOccurrenceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VisitOccurrence'] = ResolversParentTypes['VisitOccurrence']> = {
  date?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  earliest?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  latest?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type VisitPlanResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VisitPlan'] = ResolversParentTypes['VisitPlan']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  daysAhead?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  externalId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  occurrences?: Resolver<Array<ResolversTypes['VisitOccurrence']>, ParentType, ContextType, RequireFields<VisitPlanOccurrencesArgs, 'from' | 'to'>>;
  paused?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  rule?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  skippedDates?: Resolver<Array<ResolversTypes['Date']>, ParentType, ContextType>;
  startsOn?: Resolver<ResolversTypes['Date'], ParentType, ContextType>;
  timeZone?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  visits?: Resolver<Array<ResolversTypes['PlannedVisit']>, ParentType, ContextType>;
};

export type VisitPlanConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VisitPlanConnection'] = ResolversParentTypes['VisitPlanConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['VisitPlan']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WidgetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Widget'] = ResolversParentTypes['Widget']> = {
  defaultValue?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  editable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  max?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  min?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  options?: Resolver<Array<ResolversTypes['WidgetOption']>, ParentType, ContextType>;
  prompt?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  required?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  sortValue?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  step?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['WidgetType'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  widgets?: Resolver<Array<ResolversTypes['Widget']>, ParentType, ContextType>;
};

export type WidgetOptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WidgetOption'] = ResolversParentTypes['WidgetOption']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WorkPatternResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkPattern'] = ResolversParentTypes['WorkPattern']> = {
  breaks?: Resolver<Array<ResolversTypes['Break']>, ParentType, ContextType>;
  from?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  standby?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['LocalTime'], ParentType, ContextType>;
  weekdays?: Resolver<Array<ResolversTypes['Weekday']>, ParentType, ContextType>;
};

export type WorkSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkSettings'] = ResolversParentTypes['WorkSettings']> = {
  lockAfterDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  lockWhenCompleted?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  lockWhenSigned?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  remoteHosts?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  requireOpenShift?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type WorkSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkSettingsPayload'] = ResolversParentTypes['WorkSettingsPayload']> = {
  settings?: Resolver<Maybe<ResolversTypes['WorkSettings']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type WorkShiftResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkShift'] = ResolversParentTypes['WorkShift']> = {
  closedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  openedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type WorkShiftPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkShiftPayload'] = ResolversParentTypes['WorkShiftPayload']> = {
  shift?: Resolver<Maybe<ResolversTypes['WorkShift']>, ParentType, ContextType>;
  userErrors?: Resolver<Array<ResolversTypes['UserError']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Absence?: AbsenceResolvers<ContextType>;
  AbsenceConnection?: AbsenceConnectionResolvers<ContextType>;
  Account?: AccountResolvers<ContextType>;
  AppointmentSlot?: AppointmentSlotResolvers<ContextType>;
  AppointmentsPayload?: AppointmentsPayloadResolvers<ContextType>;
  ApprovalPayload?: ApprovalPayloadResolvers<ContextType>;
  ApprovalRequest?: ApprovalRequestResolvers<ContextType>;
  ApprovalRequestConnection?: ApprovalRequestConnectionResolvers<ContextType>;
  AssignedValue?: AssignedValueResolvers<ContextType>;
  Break?: BreakResolvers<ContextType>;
  BusinessRule?: BusinessRuleResolvers<ContextType>;
  BusinessRuleConnection?: BusinessRuleConnectionResolvers<ContextType>;
  BusinessRulesPayload?: BusinessRulesPayloadResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Decimal?: GraphQLScalarType;
  DeleteAbsencesPayload?: DeleteAbsencesPayloadResolvers<ContextType>;
  DeleteEstimatesPayload?: DeleteEstimatesPayloadResolvers<ContextType>;
  DeleteHolidayCalendarsPayload?: DeleteHolidayCalendarsPayloadResolvers<ContextType>;
  DeleteTasksPayload?: DeleteTasksPayloadResolvers<ContextType>;
  DeleteVisitPlansPayload?: DeleteVisitPlansPayloadResolvers<ContextType>;
  Estimate?: EstimateResolvers<ContextType>;
  EstimateConnection?: EstimateConnectionResolvers<ContextType>;
  FieldChange?: FieldChangeResolvers<ContextType>;
  FieldGroup?: FieldGroupResolvers<ContextType>;
  File?: FileResolvers<ContextType>;
  FilterLevel?: FilterLevelResolvers<ContextType>;
  Form?: FormResolvers<ContextType>;
  FormConnection?: FormConnectionResolvers<ContextType>;
  FormsPayload?: FormsPayloadResolvers<ContextType>;
  Geocode?: GeocodeResolvers<ContextType>;
  Holiday?: HolidayResolvers<ContextType>;
  HolidayCalendar?: HolidayCalendarResolvers<ContextType>;
  HolidayCalendarConnection?: HolidayCalendarConnectionResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  LoadPostalCodesPayload?: LoadPostalCodesPayloadResolvers<ContextType>;
  LocalTime?: GraphQLScalarType;
  Mutation?: MutationResolvers<ContextType>;
  OpeningHours?: OpeningHoursResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  PlanFigures?: PlanFiguresResolvers<ContextType>;
  PlanMove?: PlanMoveResolvers<ContextType>;
  PlanMoveConnection?: PlanMoveConnectionResolvers<ContextType>;
  PlanProgress?: PlanProgressResolvers<ContextType>;
  PlanRun?: PlanRunResolvers<ContextType>;
  PlanRunConnection?: PlanRunConnectionResolvers<ContextType>;
  PlanRunPayload?: PlanRunPayloadResolvers<ContextType>;
  PlannedItem?: PlannedItemResolvers<ContextType>;
  PlannedItemFilters?: PlannedItemFiltersResolvers<ContextType>;
  PlannedItemGroup?: PlannedItemGroupResolvers<ContextType>;
  PlannedVisit?: PlannedVisitResolvers<ContextType>;
  PlanningSettings?: PlanningSettingsResolvers<ContextType>;
  PlanningSettingsPayload?: PlanningSettingsPayloadResolvers<ContextType>;
  Position?: PositionResolvers<ContextType>;
  Preference?: PreferenceResolvers<ContextType>;
  ProcessFlow?: ProcessFlowResolvers<ContextType>;
  ProcessFlowConnection?: ProcessFlowConnectionResolvers<ContextType>;
  ProcessFlowsPayload?: ProcessFlowsPayloadResolvers<ContextType>;
  ProgressPayload?: ProgressPayloadResolvers<ContextType>;
  Punctuality?: PunctualityResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Reason?: ReasonResolvers<ContextType>;
  Remedy?: RemedyResolvers<ContextType>;
  RemoteWidgetPayload?: RemoteWidgetPayloadResolvers<ContextType>;
  RemovedRow?: RemovedRowResolvers<ContextType>;
  ReportPositionsPayload?: ReportPositionsPayloadResolvers<ContextType>;
  Resource?: ResourceResolvers<ContextType>;
  ResourceConnection?: ResourceConnectionResolvers<ContextType>;
  ResourceVerdict?: ResourceVerdictResolvers<ContextType>;
  RosterChange?: RosterChangeResolvers<ContextType>;
  RuleEvaluation?: RuleEvaluationResolvers<ContextType>;
  RuleField?: RuleFieldResolvers<ContextType>;
  RuleMessage?: RuleMessageResolvers<ContextType>;
  ScheduleChange?: ScheduleChangeResolvers<ContextType>;
  ScheduleReport?: ScheduleReportResolvers<ContextType>;
  SchedulingChanges?: SchedulingChangesResolvers<ContextType>;
  Shift?: ShiftResolvers<ContextType>;
  SplitTaskPayload?: SplitTaskPayloadResolvers<ContextType>;
  Stop?: StopResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  SyncConflict?: SyncConflictResolvers<ContextType>;
  SyncPayload?: SyncPayloadResolvers<ContextType>;
  SyncResult?: SyncResultResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  TaskAttachment?: TaskAttachmentResolvers<ContextType>;
  TaskAttachmentPayload?: TaskAttachmentPayloadResolvers<ContextType>;
  TaskChange?: TaskChangeResolvers<ContextType>;
  TaskChangeConnection?: TaskChangeConnectionResolvers<ContextType>;
  TaskClosing?: TaskClosingResolvers<ContextType>;
  TaskConnection?: TaskConnectionResolvers<ContextType>;
  TaskExplanation?: TaskExplanationResolvers<ContextType>;
  TaskFlow?: TaskFlowResolvers<ContextType>;
  TaskForm?: TaskFormResolvers<ContextType>;
  TaskLine?: TaskLineResolvers<ContextType>;
  TaskPayload?: TaskPayloadResolvers<ContextType>;
  TaskStatus?: TaskStatusResolvers<ContextType>;
  TaskStatusesPayload?: TaskStatusesPayloadResolvers<ContextType>;
  TaskType?: TaskTypeResolvers<ContextType>;
  TaskTypesPayload?: TaskTypesPayloadResolvers<ContextType>;
  Territory?: TerritoryResolvers<ContextType>;
  TerritoryPayload?: TerritoryPayloadResolvers<ContextType>;
  TimeSpan?: TimeSpanResolvers<ContextType>;
  Travel?: TravelResolvers<ContextType>;
  Trip?: TripResolvers<ContextType>;
  TripConnection?: TripConnectionResolvers<ContextType>;
  UnplannedTask?: UnplannedTaskResolvers<ContextType>;
  UnplannedTaskConnection?: UnplannedTaskConnectionResolvers<ContextType>;
  UnplannedWork?: UnplannedWorkResolvers<ContextType>;
  UpsertAbsencesPayload?: UpsertAbsencesPayloadResolvers<ContextType>;
  UpsertEstimatesPayload?: UpsertEstimatesPayloadResolvers<ContextType>;
  UpsertHolidayCalendarsPayload?: UpsertHolidayCalendarsPayloadResolvers<ContextType>;
  UpsertResourcesPayload?: UpsertResourcesPayloadResolvers<ContextType>;
  UpsertTasksPayload?: UpsertTasksPayloadResolvers<ContextType>;
  UpsertVisitPlansPayload?: UpsertVisitPlansPayloadResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  Utilisation?: UtilisationResolvers<ContextType>;
  VisitOccurrence?: VisitOccurrenceResolvers<ContextType>;
  VisitPlan?: VisitPlanResolvers<ContextType>;
  VisitPlanConnection?: VisitPlanConnectionResolvers<ContextType>;
  Widget?: WidgetResolvers<ContextType>;
  WidgetOption?: WidgetOptionResolvers<ContextType>;
  WorkPattern?: WorkPatternResolvers<ContextType>;
  WorkSettings?: WorkSettingsResolvers<ContextType>;
  WorkSettingsPayload?: WorkSettingsPayloadResolvers<ContextType>;
  WorkShift?: WorkShiftResolvers<ContextType>;
  WorkShiftPayload?: WorkShiftPayloadResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  inaccessible?: InaccessibleDirectiveResolver<any, any, ContextType>;
  link?: LinkDirectiveResolver<any, any, ContextType>;
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
  shareable?: ShareableDirectiveResolver<any, any, ContextType>;
};
