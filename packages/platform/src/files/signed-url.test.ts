import { afterEach, expect, test, vi } from 'vitest'
import { readSignedUrl, signedUrl } from './signed-url.ts'

afterEach(() => vi.useRealTimers())

test('a signed address lasts ten minutes', () => {
  vi.useFakeTimers({ now: Date.UTC(2031, 2, 4) })
  const signer = { url: '', vault: { derive: () => 'key' } }
  const url = signedUrl(signer, 'GET', 'company', 'file')
  vi.advanceTimersByTime(599_000)
  expect(readSignedUrl(signer, 'GET', url)).toEqual({ companyId: 'company', id: 'file' })
  vi.advanceTimersByTime(1000)
  expect(readSignedUrl(signer, 'GET', url)).toBeUndefined()
})
