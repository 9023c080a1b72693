import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'

const FILES: Record<string, [name: string, type: string]> = {
  '/graphql': ['index.html', 'text/html'],
  '/graphql/explorer.js': ['explorer.js', 'text/javascript'],
  '/graphql/explorer.css': ['explorer.css', 'text/css'],
}

const CONTENT_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  'font-src data:',
  "img-src 'self' data:",
  "frame-ancestors 'none'",
].join('; ')

/** Answers a browser that asks for the explorer, and returns whether it did. The page itself holds no data. */
export async function serveExplorer(
  folder: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const [path = ''] = (request.url ?? '').split('?')
  const file = FILES[path]
  if (!file || request.method !== 'GET') return false
  if (path === '/graphql' && (request.headers.authorization || !request.headers.accept?.includes('text/html')))
    return false
  const content = await readFile(join(folder, file[0]))
  response.writeHead(200, {
    'content-type': `${file[1]}; charset=utf-8`,
    'content-security-policy': CONTENT_POLICY,
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-cache',
  })
  response.end(content)
  return true
}
