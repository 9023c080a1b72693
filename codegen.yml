# Resolver types, from the schema that scripts/compose.js joins for each subgraph.
config:
  federation: true
  contextType: ../context.ts#Context
  useTypeImports: true
  enumsAsTypes: true
  strictScalars: true
  disableDescriptions: true
  mapperTypeSuffix: Model
  scalars:
    DateTime: { input: unknown, output: Date | string }
    Date: { input: unknown, output: Date | string }
    LocalTime: { input: unknown, output: string }
    Decimal: { input: unknown, output: 'string | { toFixed(): string }' }
    JSON: unknown
    _FieldSet: string
generates:
  subgraphs/identity/src/generated/resolvers.ts:
    schema: [subgraphs/identity/src/generated/subgraph.graphql, scripts/federation-2.graphql]
    plugins: [typescript, typescript-resolvers]
    config:
      mappers:
        AuditEvent: ../database.ts#AuditEvent
        AuditEventConnection: '@fieldgraph/platform#Page<AuditEventModel>'
        Client: ../database.ts#Client
        ClientConnection: '@fieldgraph/platform#Page<ClientModel>'
        Company: ../database.ts#Company
        CompanyConnection: '@fieldgraph/platform#Page<CompanyModel>'
        Role: ../database.ts#Role
        RoleConnection: '@fieldgraph/platform#Page<RoleModel>'
        SsoProvider: ../database.ts#SsoProvider
        SsoProviderConnection: '@fieldgraph/platform#Page<SsoProviderModel>'
        User: ../database.ts#User
        UserConnection: '@fieldgraph/platform#Page<UserModel>'
        Viewer: '@fieldgraph/platform#Principal'
  subgraphs/scheduling/src/generated/resolvers.ts:
    schema: [subgraphs/scheduling/src/generated/subgraph.graphql, scripts/federation-2.graphql]
    plugins: [typescript, typescript-resolvers]
    config:
      mappers:
        Absence: ../database.ts#Absence
        AbsenceConnection: '@fieldgraph/platform#Page<AbsenceModel>'
        Estimate: ../database.ts#Estimate
        EstimateConnection: '@fieldgraph/platform#Page<EstimateModel>'
        HolidayCalendar: ../database.ts#HolidayCalendar
        HolidayCalendarConnection: '@fieldgraph/platform#Page<HolidayCalendarModel>'
        PlanMove: ../database.ts#PlanEntry
        PlanMoveConnection: '@fieldgraph/platform#Page<PlanEntryModel>'
        VisitPlan: ../database.ts#VisitPlan
        VisitPlanConnection: '@fieldgraph/platform#Page<VisitPlanModel>'
        PlannedItem: ../database.ts#TaskAttachment
        Position: ../database.ts#Position
        ScheduleReport: ../reports/report.ts#Report
        TaskChange: ../tasks/task-history.ts#TaskChange
        TaskChangeConnection: '@fieldgraph/platform#Page<TaskChangeModel>'
        Territory: ../database.ts#Territory
        PlanRun: ../database.ts#PlanRun
        PlanRunConnection: '@fieldgraph/platform#Page<PlanRunModel>'
        Resource: ../database.ts#Resource
        ResourceConnection: '@fieldgraph/platform#Page<ResourceModel>'
        Stop: ../database.ts#Stop
        Task: ../database.ts#Task
        TaskConnection: '@fieldgraph/platform#Page<TaskModel>'
        Trip: ../dispatch/dispatch.ts#ShownTrip
        TripConnection: '@fieldgraph/platform#Page<ShownTripModel>'
        UnplannedTask: ../database.ts#PlanEntry
        UnplannedTaskConnection: '@fieldgraph/platform#Page<PlanEntryModel>'
  subgraphs/sales/src/generated/resolvers.ts:
    schema: [subgraphs/sales/src/generated/subgraph.graphql, scripts/federation-2.graphql]
    plugins: [typescript, typescript-resolvers]
    config:
      mappers:
        Account: ../database.ts#Account
        AccountConnection: '@fieldgraph/platform#Page<AccountModel>'
        Document: ../database.ts#Document
        DocumentConnection: '@fieldgraph/platform#Page<DocumentModel>'
        DocumentLine: ../documents/present.ts#PresentedLine
        Item: ../database.ts#Item
        ItemConnection: '@fieldgraph/platform#Page<ItemModel>'
        LedgerEntry: ../reports/account-ledger.ts#LedgerLine
        LedgerEntryConnection: '@fieldgraph/platform#Page<LedgerLineModel>'
        AccountLedger: ../reports/account-ledger.ts#AccountLedger
        PolicyConditions: ../policy/rule.ts#Conditions
        PolicyRule: ../database.ts#PolicyRule
        PolicyRuleConnection: '@fieldgraph/platform#Page<PolicyRuleModel>'
