export { addressReader, type AddressOf } from './access/client-address.ts'
export { asPeer, requireScope, type Actor, type Authenticate, type Principal } from './access/principal.ts'
export { companyScopes, IMPORT_SCOPES, isScope, PEER_SCOPE, SCOPES, withIncluded, type Scope } from './access/scopes.ts'
export { beyondView, outOfReach, type View } from './access/view.ts'
export { changedFields, type Change, type Fields, type LogName, type RecordChange } from './changes/change.ts'
export { encodeCursor, readCursor, headPosition, logBounds, type Log } from './changes/cursor.ts'
export {
  becomes,
  eventData,
  eventTypes,
  isCreation,
  isDeletion,
  upserted,
  type EventType,
} from './changes/event-type.ts'
export { followChanges, type ChangeSlice } from './changes/follow-changes.ts'
export { addDays, companyTimeZone, dateAt, daysBetween, isoDate } from './company/calendar.ts'
export { customConditions, customFilter, type CustomCondition } from './custom-fields/conditions.ts'
export { CUSTOM_FIELD_TYPES, loadCustomFields, type CustomField } from './custom-fields/definition.ts'
export {
  customPatch,
  mergeCustomValues,
  unknownField,
  valueSchema as customValueSchema,
  type CustomValues,
} from './custom-fields/values.ts'
export { followTopic, type Reading } from './database/follow-topic.ts'
export { migrate } from './database/migrate.ts'
export { once } from './database/once.ts'
export { causeOf, openPool } from './database/open-pool.ts'
export { insertRows, saveRows, toColumn } from './database/save-rows.ts'
export { listenForSignals, sendSignal, type Signals } from './database/signals.ts'
export { storeFactory, TRANSACTION_LIMITS, type Store } from './database/store.ts'
export type { Transaction } from './database/transaction.ts'
export { ApiError, limitExceeded } from './errors/api-error.ts'
export { hideFault } from './errors/hide-fault.ts'
export { StartError } from './errors/start-error.ts'
export {
  collectErrors,
  payload,
  placedAt,
  reportAt,
  Refusal,
  refuse,
  refuseIfAny,
  userError,
  type Path,
  type Report,
  type UserError,
} from './errors/user-error.ts'
export { serveFiles } from './files/serve-files.ts'
export { signedUrl } from './files/signed-url.ts'
export {
  claimFile,
  deleteFiles,
  fileInput,
  findFiles,
  insertFile,
  readFileBytes,
  requireRoomForFile,
  showFile,
  type StoredFile,
} from './files/stored-files.ts'
export { answer } from './http/answer.ts'
export { fileName, MEDIA_TYPES, sendDownload, whileExporting, type Download } from './http/download.ts'
export { decimal } from './input/decimal.ts'
export * as field from './input/fields.ts'
export { asQuery, check, parseArguments, parseInput, quote, reject } from './input/parse.ts'
export {
  link,
  findByRef,
  findByRefs,
  indexByRef,
  notFound,
  queryByRef,
  ref,
  refFilter,
  storableIds,
} from './input/ref.ts'
export type { Findable, Identified, Ref, RefIndex } from './input/ref.ts'
export { queueJob, type Job, type JobHandlers } from './jobs/job.ts'
export { migrateJobs, runJobs } from './jobs/run-jobs.ts'
export { mailJobs } from './mail/mail-jobs.ts'
export { queueMail } from './mail/queue-mail.ts'
export { renderMail, type Mail, type MailTemplate } from './mail/render-mail.ts'
export { outboxTransport, smtpTransport } from './mail/transports.ts'
export { guardedFetch, OutboundError, type GuardedFetch } from './outbound/guarded-fetch.ts'
export { DEFAULT_PAGE_SIZE, loadPage, MAX_PAGE_SIZE, type Page, type PageArguments } from './paging/page.ts'
export { COMMON_SORTS, tablePage, type SortColumn } from './paging/table-page.ts'
export { containsText, nameFilter } from './paging/text-filter.ts'
export { cleanPng } from './pdf/clean-png.ts'
export {
  footer,
  GREY,
  innerWidth,
  makeRoom,
  MARGIN,
  openPdf,
  pdfTable,
  type Pdf,
  type PdfColumn,
} from './pdf/pdf-table.ts'
export { openVault, type Vault } from './secrets/vault.ts'
export { findUsers, userRefs } from './subgraph/find-users.ts'
export { askSubgraph, createSubgraph, type LocalSubgraph, type Subgraph } from './subgraph/create-subgraph.ts'
export { groupBy, idLoader, tableLoader, listLoader, rowLoader, type Load } from './subgraph/loaders.ts'
export { SCALARS } from './subgraph/scalars.ts'
export type { Services } from './subgraph/services.ts'
export { deletedRows, fetchExported, keysOf, listed, refsTo, type Changed } from './transfers/exported-rows.ts'
export { importJobs } from './transfers/import-job.ts'
export { encodingName } from './transfers/import-options.ts'
export { findImport, importTopic, showImport, type ShownImport } from './transfers/import-record.ts'
export { IN_BULK, outcomeOf, upsertOutcomes, withoutRefused, writeGroups } from './transfers/outcomes.ts'
export { isAtWork } from './transfers/result.ts'
export { serveTransfers, type FileRoute } from './transfers/serve-transfers.ts'
export { customShape, inputFields } from './transfers/shapes.ts'
export { IMPORT_KINDS, perImport, portsOf } from './transfers/transfer.ts'
export type { ImportKind, ImportSitting, Input, Outcome, Ports, Sitting, Transfer } from './transfers/transfer.ts'
export type { Layout, Shape } from '@fieldgraph/tables'
export { deleteRows } from './upsert/delete-rows.ts'
export { newEntity, newId, revise, versionConflicts, type Entity } from './upsert/entity.ts'
export { findKeyHolders, keyErrors, upsertKeys, type Merge, type Revision } from './upsert/plan-upsert.ts'
export {
  MAX_UPSERT_ROWS,
  runUpsert,
  saveRevisions,
  upsertPayload,
  type Upsert,
  type UpsertArguments,
  type Upserted,
} from './upsert/run-upsert.ts'
export { checkTemplates, runXslt, XsltFault } from './xslt/run-xslt.ts'
export { approvalHash, APPROVAL_HOURS, randomDigits } from './business-rules/approvals.ts'
export { excusing, excusingRefusal, unlessExcused, type Dialogue } from './business-rules/dialogue.ts'
export { enforce, notify } from './business-rules/enforce.ts'
export { evaluationOf, NO_EVALUATION, runRules, type RuleEvaluation } from './business-rules/findings.ts'
export {
  assignedIn,
  commonLayout,
  customLayout,
  fieldsOf as ruleFields,
  rowOf,
  siteAndItemLayout,
  within,
} from './business-rules/layouts.ts'
export {
  brokenRules,
  loadRulebook,
  type Rulebook,
  type RuleSubject,
  type SubjectName,
} from './business-rules/rulebook.ts'
export { keepPruning, prune, type Pruner } from './retention/prune.ts'
export { actorOf } from './database/scope.ts'
export { settingArea, type SettingArea, type SettingDefinition } from './settings/area.ts'
export { loadArea, loadStoredSettings, saveLayer, type Layers, type SettingSource } from './settings/layers.ts'
export type { Mergeable } from './sync/apply-entry.ts'
export type { SyncResult } from './sync/entries.ts'
export { pull, type Pulled } from './sync/pull.ts'
export { push, type PushTarget } from './sync/push.ts'
export { holdersOf, type Reach, type Span, type Synced, type SyncSource } from './sync/synced.ts'
export { byRule, enteredFields, withAssignedValues } from './business-rules/assigned.ts'
export { sharedRights } from './access/shared-rights.ts'
export { countUsage, type Usage, type UsageLimits } from './access/usage.ts'
export { sameTurn } from './database/same-turn.ts'
export { METRICS } from './observe/metrics.ts'
export { observedOf, observeRequest } from './observe/observe-request.ts'
export { beginStep, type Step, type Trace } from './observe/trace.ts'
export { forwardRequest } from './peers/forward-request.ts'
export { openPasses, PASS_HEADER, type Passes } from './peers/passes.ts'
export { remoteSubgraph } from './peers/remote-subgraph.ts'
export { readManifest, restoreBackup } from './backup/restore-backup.ts'
export { writeBackup } from './backup/write-backup.ts'
export { fieldsOfNodes } from './subgraph/selected-fields.ts'
