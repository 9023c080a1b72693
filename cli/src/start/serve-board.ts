import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'

export interface BoardSettings {
  issuer: string
  clientId: string
  tiles: { url: string; attribution: string } | undefined
}

const FILES: Record<string, [name: string, type: string]> = {
  '/board': ['index.html', 'text/html'],
  '/board/board.js': ['board.js', 'text/javascript'],
  '/board/board.css': ['board.css', 'text/css'],
  '/board/config.json': ['', 'application/json'],
}

function contentPolicy({ issuer, tiles }: BoardSettings): string {
  const tileOrigin = tiles ? /^https?:\/\/[^/]+/.exec(tiles.url)![0].replace('{s}', '*') : ''
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    `img-src 'self' data: ${tileOrigin}`.trim(),
    `connect-src 'self' ${issuer.replace(/^http/, 'ws')}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ')
}

/** Returns a handler for the board's own files, which says whether the request was for one. They hold no data. */
export function boardServer(
  folder: string,
  settings: BoardSettings,
): (path: string, request: IncomingMessage, response: ServerResponse) => Promise<boolean> {
  const loaded = new Map<string, { plain: Buffer; packed: Buffer; etag: string }>()
  return async (path, { method, headers }, response) => {
    if (path === '/board/') return Boolean(response.writeHead(302, { location: '/board' }).end())
    const [name, type] = FILES[path] ?? []
    if (name === undefined || (method !== 'GET' && method !== 'HEAD')) return false
    if (!loaded.has(path)) {
      const plain = name ? await readFile(join(folder, name)) : Buffer.from(JSON.stringify(settings))
      loaded.set(path, {
        plain,
        packed: await promisify(gzip)(plain),
        etag: `W/"${createHash('sha256').update(plain).update(contentPolicy(settings)).digest('base64url')}"`,
      })
    }
    const { plain, packed, etag } = loaded.get(path)!
    const isPacked = /\bgzip\b/.test(String(headers['accept-encoding']))
    const isKnown = headers['if-none-match'] === etag
    response.writeHead(isKnown ? 304 : 200, {
      'content-type': `${type}; charset=utf-8`,
      'content-security-policy': contentPolicy(settings),
      'x-content-type-options': 'nosniff',
      // Tile servers ask for a referrer, and the address can hold a sign-in code.
      'referrer-policy': 'strict-origin',
      'cache-control': 'no-cache',
      vary: 'accept-encoding',
      etag,
      ...(isPacked && { 'content-encoding': 'gzip' }),
    })
    response.end(isKnown ? undefined : isPacked ? packed : plain)
    return true
  }
}
