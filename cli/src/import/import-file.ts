import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import http from 'node:http'
import https from 'node:https'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import type { ShownImport } from '@fieldgraph/platform'
import { readSecret } from '../data-folder/secret-file.ts'
import { errorCode, fail } from '../fail.ts'
import { describeImport, showProgress } from './report.ts'

/** The others are the server's own options. */
export interface ImportFlags extends Record<string, string | string[] | boolean | undefined> {
  url: string
  clientId: string
  data: string
  json?: boolean
}

const POLL_MS = 300
/** A restart of the server only delays a job. */
const PATIENCE_MS = 60_000

function stop(message: string): never {
  showProgress()
  return fail(message)
}

async function signIn({ url, clientId, data }: ImportFlags): Promise<string> {
  const isOwn = clientId === 'admin' && ['127.0.0.1', 'localhost', '[::1]'].includes(new URL(url).hostname)
  const secret =
    process.env.FIELDGRAPH_CLIENT_SECRET ||
    (isOwn && (process.env.FIELDGRAPH_ADMIN_SECRET || (await readSecret(join(data, 'admin-secret')))))
  if (!secret) stop(`Set FIELDGRAPH_CLIENT_SECRET to the secret of the client ${clientId}.`)
  const body = new URLSearchParams({ grant_type: 'client_credentials', client_id: clientId, client_secret: secret })
  const response = await fetch(new URL('/token', url), { method: 'POST', body }).catch((error: Error) =>
    stop(`Cannot reach ${url} (${errorCode(error.cause) ?? error.message}). Start the server, or name it with --url.`),
  )
  const grant = (await response.json().catch(() => ({}))) as { access_token?: string; error_description?: string }
  return grant.access_token
    ? `Bearer ${grant.access_token}`
    : stop(
        `The client ${clientId} cannot sign in: ${grant.error_description ?? `the server answered ${response.status}`}.`,
      )
}

function readAnswer(status: number | undefined, body: string): ShownImport {
  const answer = (body.startsWith('{') ? JSON.parse(body) : {}) as Partial<ShownImport>
  return answer.id
    ? (answer as ShownImport)
    : stop(answer.errors?.map(({ message }) => message).join(' ') ?? `The server answered ${status}.`)
}

/** `fetch` would hold the whole file in memory. */
async function send(target: URL, authorization: string, file: string, size: number | undefined): Promise<ShownImport> {
  const headers = { authorization, ...(size !== undefined && { 'content-length': size }) }
  const request = (target.protocol === 'https:' ? https : http).request(target, { method: 'POST', headers })
  const source = createReadStream(file)
  source.on('error', (error) => stop(`Cannot read ${file} (${errorCode(error)}).`))
  source.on('data', () => showProgress('Sending', size ? source.bytesRead / size : 0)).pipe(request)
  const [response] = (await once(request, 'response').catch((error: unknown) =>
    stop(`The upload broke off (${errorCode(error)}).`),
  )) as [http.IncomingMessage]
  const body = await text(response)
  source.destroy()
  request.on('error', () => {}).destroy()
  return readAnswer(response.statusCode, body)
}

async function waitFor(job: ShownImport, flags: ImportFlags, authorization: string): Promise<ShownImport> {
  for (let heardAt = Date.now(); job.status === 'QUEUED' || job.status === 'RUNNING';) {
    showProgress(job.status === 'QUEUED' ? 'Waiting for its turn' : `${job.rowCount} rows`, job.progress)
    await sleep(POLL_MS)
    const response = await fetch(new URL(`/import/${job.id}`, flags.url), { headers: { authorization } }).catch(
      () => undefined,
    )
    if (response?.status === 401) authorization = await signIn(flags)
    else if (response && response.status < 500)
      [job, heardAt] = [readAnswer(response.status, await response.text()), Date.now()]
    else if (Date.now() - heardAt > PATIENCE_MS)
      stop(`The server does not answer. The import goes on, and its result will be at /import/${job.id}.`)
  }
  return job
}

export async function importFile(kind: string, file: string, flags: ImportFlags): Promise<void> {
  const { url, clientId: _, data: __, json, ...options } = flags
  if (!/^https?:$/.test(URL.parse(url)?.protocol ?? '')) stop(`--url must be an http or https URL, not ${url}.`)
  const facts = await stat(file).catch((error: unknown) => stop(`Cannot read ${file} (${errorCode(error)}).`))
  if (facts.isDirectory()) stop(`${file} is a folder. Name a file in it.`)
  const target = new URL(`/import/${encodeURIComponent(kind)}`, url)
  for (const [name, values] of Object.entries(options))
    for (const value of [values].flat()) target.searchParams.append(name, String(value))

  const authorization = await signIn(flags)
  const job = await waitFor(
    await send(target, authorization, file, facts.isFile() ? facts.size : undefined),
    flags,
    authorization,
  )
  showProgress()
  process.stdout.write(json ? `${JSON.stringify(job, null, 2)}\n` : describeImport(job))
  process.exitCode = job.status === 'FAILED' ? 1 : job.errors.length > 0 ? 2 : 0
}
