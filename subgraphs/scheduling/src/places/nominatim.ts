import { createHash } from 'node:crypto'
import { OutboundError, type GuardedFetch } from '@fieldgraph/platform'
import type { Geocode } from '@fieldgraph/solver'
import { z } from 'zod'
import type { Task } from '../database.ts'
import type { Settings } from '../settings/settings.ts'

/** The structured search for a task's address. Undefined without a service or an address. */
export function searchUrl({ geocoderUrl, defaultCountry }: Settings, task: Task): string | undefined {
  const country = task.country?.trim() || defaultCountry
  const parts = { street: task.street, postalcode: task.postalCode, city: task.city, state: task.province }
  const query = new URLSearchParams({ format: 'jsonv2', limit: '1' })
  for (const [name, value] of Object.entries(parts)) if (value?.trim()) query.set(name, value.trim())
  if (!geocoderUrl || !(query.has('postalcode') || query.has('city'))) return undefined
  if (country) query.set(country.length === 2 ? 'countrycodes' : 'country', country.toLowerCase())
  return `${geocoderUrl.replace(/\/+$/, '')}/search?${query}`
}

export function requestKey(url: string): string {
  return createHash('sha256').update(url.toLowerCase()).digest('base64url')
}

const degrees = (limit: number): z.ZodType<number> =>
  z.union([z.string(), z.number()]).transform(Number).pipe(z.number().min(-limit).max(limit))
const answer = z.array(z.object({ lat: degrees(90), lon: degrees(180) }))

/** Null where the service knows no such address. */
export async function search(fetch: GuardedFetch, url: string): Promise<Geocode | null> {
  // Nominatim's usage policy asks an application to name itself.
  const response = await fetch(url, { headers: { 'user-agent': 'Fieldgraph', accept: 'application/json' } })
  if (response.status === 400) return null
  const places = answer.safeParse(await response.json().catch(() => undefined)).data
  if (!response.ok || !places)
    throw new OutboundError(`${new URL(url).host} answered with status ${response.status} and no list of places.`)
  return places[0] ? { latitude: places[0].lat, longitude: places[0].lon } : null
}
