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
      contextType: ../context.ts#ServedContext
      mappers:
        AuditEvent: ../database.ts#AuditEvent
        AuditEventConnection: '@fieldgraph/platform#Page<AuditEventModel>'
        Client: ../database.ts#Client
        ClientConnection: '@fieldgraph/platform#Page<ClientModel>'
        Company: ../database.ts#Company
        CompanyConnection: '@fieldgraph/platform#Page<CompanyModel>'
        Device: ../database.ts#Device
        DeviceConnection: '@fieldgraph/platform#Page<DeviceModel>'
        SyncEntry: ../database.ts#SyncEntry
        SyncEntryConnection: '@fieldgraph/platform#Page<SyncEntryModel>'
        Role: ../database.ts#Role
        RoleConnection: '@fieldgraph/platform#Page<RoleModel>'
        SsoProvider: ../database.ts#SsoProvider
        SsoProviderConnection: '@fieldgraph/platform#Page<SsoProviderModel>'
        User: ../database.ts#User
        UserConnection: '@fieldgraph/platform#Page<UserModel>'
        Viewer: '@fieldgraph/platform#Principal'
        ImportJob: '@fieldgraph/platform#ShownImport'
        ImportMapping: ../database.ts#ImportMapping
        ImportMappingConnection: '@fieldgraph/platform#Page<ImportMappingModel>'
        Webhook: ../database.ts#Webhook
        WebhookDelivery: ../database.ts#WebhookDelivery
        WebhookDeliveryConnection: '@fieldgraph/platform#Page<WebhookDeliveryModel>'
  subgraphs/scheduling/src/generated/resolvers.ts:
    schema: [subgraphs/scheduling/src/generated/subgraph.graphql, scripts/federation-2.graphql]
    plugins: [typescript, typescript-resolvers]
    config:
      mappers:
        Absence: ../database.ts#Absence
        AbsenceConnection: '@fieldgraph/platform#Page<AbsenceModel>'
        ApprovalRequest: ../database.ts#ApprovalRequest
        ApprovalRequestConnection: '@fieldgraph/platform#Page<ApprovalRequestModel>'
        BusinessRule: ../database.ts#StoredRule
        BusinessRuleConnection: '@fieldgraph/platform#Page<StoredRuleModel>'
        Estimate: ../database.ts#Estimate
        EstimateConnection: '@fieldgraph/platform#Page<EstimateModel>'
        HolidayCalendar: ../database.ts#HolidayCalendar
        HolidayCalendarConnection: '@fieldgraph/platform#Page<HolidayCalendarModel>'
        PlanMove: ../database.ts#PlanEntry
        PlanMoveConnection: '@fieldgraph/platform#Page<PlanEntryModel>'
        VisitPlan: ../database.ts#VisitPlan
        VisitPlanConnection: '@fieldgraph/platform#Page<VisitPlanModel>'
        PlannedItem: ../database.ts#TaskAttachment
        TaskAttachment: ../database.ts#TaskAttachment
        TaskClosing: ../database.ts#TaskClosing
        ProcessFlow: ../database.ts#ProcessFlow
        ProcessFlowConnection: '@fieldgraph/platform#Page<ProcessFlowModel>'
        Form: ../database.ts#Form
        FormConnection: '@fieldgraph/platform#Page<FormModel>'
        Widget: ../forms/widget.ts#Widget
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
        AccountLedger: ../reports/account-ledger.ts#AccountLedger
        Ageing: ../reports/ageing.ts#Ageing
        AgeingRow: ../reports/ageing.ts#AgeingRow
        AgeingRowConnection: '@fieldgraph/platform#Page<AgeingRowModel>'
        Availability: ../reports/stock-availability.ts#Availability
        AvailabilityConnection: '@fieldgraph/platform#Page<AvailabilityModel>'
        Collection: ../database.ts#Collection
        CollectionConnection: '@fieldgraph/platform#Page<CollectionModel>'
        CollectionMatch: ../collections/find-collections.ts#Match
        CreditApproval: ../database.ts#CreditApproval
        CustomField: ../database.ts#CustomField
        Document: ../database.ts#Document
        DocumentConnection: '@fieldgraph/platform#Page<DocumentModel>'
        DocumentLine: ../documents/present.ts#ShownLine
        DocumentTotals: ../documents/present.ts#ShownTotals
        DocumentType: ../database.ts#DocumentType
        DocumentTypeConnection: '@fieldgraph/platform#Page<DocumentTypeModel>'
        FreeGoods: ../database.ts#FreeGoods
        GoodsSelection: ../database.ts#Goods
        Item: ../database.ts#Item
        ItemConnection: '@fieldgraph/platform#Page<ItemModel>'
        ItemQuantity: ../database.ts#Component
        ItemSale: ../reports/sales.ts#ItemSale
        ItemSaleConnection: '@fieldgraph/platform#Page<ItemSaleModel>'
        LedgerEntry: ../reports/account-ledger.ts#LedgerLine
        LedgerEntryConnection: '@fieldgraph/platform#Page<LedgerLineModel>'
        MissedRule: ../database.ts#MissedRule
        OpenItem: ../collections/find-collections.ts#OpenEntry
        OpenItemConnection: '@fieldgraph/platform#Page<OpenEntryModel>'
        PolicyConditions: ../database.ts#Conditions
        PolicyResult: ../database.ts#PolicyResult
        PolicyRule: ../database.ts#PolicyRule
        PolicyRuleConnection: '@fieldgraph/platform#Page<PolicyRuleModel>'
        Price: ../database.ts#Price
        PriceConnection: '@fieldgraph/platform#Page<PriceModel>'
        PriceList: ../database.ts#PriceList
        PriceListConnection: '@fieldgraph/platform#Page<PriceListModel>'
        Programme: ../database.ts#Programme
        ProgrammeConnection: '@fieldgraph/platform#Page<ProgrammeModel>'
        ProgrammeProgress: ../programmes/achievements.ts#Achievement
        SalesRowConnection: '@fieldgraph/platform#Page<SalesRow>'
        SavedReport: ../database.ts#SavedReport
        Series: ../database.ts#Series
        SeriesConnection: '@fieldgraph/platform#Page<SeriesModel>'
        SettledStock: ../reports/van-settlement.ts#SettledStock
        Site: ../sites/find-sites.ts#FoundSite
        SiteConnection: '@fieldgraph/platform#Page<FoundSiteModel>'
        StockMovement: ../database.ts#StockMovement
        StockMovementConnection: '@fieldgraph/platform#Page<StockMovementModel>'
        VanSettlement: ../reports/van-settlement.ts#VanSettlement
        Warehouse: ../database.ts#Warehouse
        WarehouseConnection: '@fieldgraph/platform#Page<WarehouseModel>'
  board/src/api/generated.ts:
    schema: schema.graphql
    documents: board/src/api/operations.graphql
    plugins: [typescript-operations, typed-document-node]
    config:
      federation: false
      documentMode: string
      scalars: { ID: string, DateTime: string, Date: string, LocalTime: string, Decimal: string, JSON: unknown }
