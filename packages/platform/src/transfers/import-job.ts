import { openFile } from '@fieldgraph/tables'
import type { Job, JobHandlers } from '../jobs/job.ts'
import { findImport, updateImport, type ImportRecord } from './import-record.ts'
import { blankResult, isAtWork, type ImportState } from './result.ts'
import { refusalFor, runImport } from './run-import.ts'
import { fetchFile, withScratchFile } from './stored-file.ts'
import type { ImportKind, Port, Ports } from './transfer.ts'

const MAX_ATTEMPTS = 5
const REPORT_MS = 250

export const importJobName = (kind: ImportKind): string => `import-${kind}`

const failure = (): ImportState => ({
  status: 'FAILED',
  progress: 1,
  result: {
    ...blankResult(),
    errors: [
      {
        row: null,
        column: null,
        code: 'INTERNAL_SERVER_ERROR',
        message: "The import failed, and has stored nothing. The server's log has the cause.",
      },
    ],
  },
})

async function importStored(
  port: Port,
  { id, actor, signal }: Job,
  { options, rights }: ImportRecord,
  path: string,
): Promise<ImportState> {
  const principal = { ...actor, ...rights, scopes: new Set(rights.scopes) }
  const store = port.storeFor(principal)
  const layout = await store.read(async (tx) => {
    await fetchFile(tx, id, path)
    return port.layout(tx)
  })
  const file = await openFile(path, layout, options)
  let reportedAt = 0
  function onProgress(state: ImportState): void {
    if (Date.now() - reportedAt < REPORT_MS) return
    reportedAt = Infinity
    // Progress that cannot be stored is no reason to stop.
    void store
      .read((tx) => updateImport(tx, id, state))
      .catch(() => {})
      .finally(() => (reportedAt = Date.now()))
  }
  onProgress({ status: 'RUNNING', progress: 0, result: blankResult() })
  return runImport({
    port,
    principal,
    file,
    options,
    signal,
    onProgress,
    onApplied: (tx, state) => updateImport(tx, id, state),
  }).finally(file.close)
}

/** An import commits together with its result, so a job that is cut off starts again from nothing. */
async function runJob(port: Port, job: Job): Promise<void> {
  const store = port.storeFor(job.actor)
  const record = await store.read((tx) => findImport(tx, job.actor, job.id))
  if (!record || !isAtWork(record)) return
  const state =
    job.attempt > MAX_ATTEMPTS
      ? failure()
      : await withScratchFile((path) => importStored(port, job, record, path)).catch(refusalFor)
  await store.read((tx) => updateImport(tx, job.id, state))
}

export function importJobs(ports: Ports): JobHandlers {
  return Object.fromEntries(
    Object.entries(ports).map(([kind, port]) => [importJobName(kind as ImportKind), (job: Job) => runJob(port, job)]),
  )
}
