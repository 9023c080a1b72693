import { Agent, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { WEEK } from './company.ts'
import type { Product } from './product.ts'

const FIELDS =
  'nodes { id name status earliest latest scheduled account { id name } scheduledFor { id name user { id name email } } }'
export const FIRST_PAGE = { query: `{ tasks(first: 50) { ${FIELDS} } }` }
export const pageAfter = (after: string): object => ({
  query: `query ($after: String) { tasks(first: 50, after: $after) { ${FIELDS} } }`,
  variables: { after },
})

const [RESOURCES, ACCOUNTS, PER_DAY] = [200, 5000, 1000]
const agent = new Agent({ keepAlive: true })

const times = (count: number, make: (index: number) => object): object[] =>
  Array.from({ length: count }, (_, index) => make(index))

/** Sends a query, with a client that takes little CPU itself. An error throws. */
export function sender(url: string, token: string, body: object): () => Promise<string> {
  const [json, headers] = [
    JSON.stringify(body),
    { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
  ]
  return async () => {
    const answer = await new Promise<string>((resolve, reject) =>
      request(url, { method: 'POST', headers, agent }, (response) => resolve(text(response)))
        .on('error', reject)
        .end(json),
    )
    if (answer.includes('"errors"')) throw new Error(answer.slice(0, 500))
    return answer
  }
}

/** One planned day of 1,000 tasks, through the API. Any 50 in a row have 50 accounts, resources and users. */
export async function fillDay({ upsert }: Product): Promise<void> {
  const day = new Date(Date.now() + 400 * 86_400_000).toISOString().slice(0, 10)
  const key = (prefix: string, index: number): object => ({ externalId: `${prefix}${index}` })
  const geocode = { latitude: 50, longitude: 10 }
  await upsert(
    'User',
    times(RESOURCES, (index) => ({ ...key('u', index), name: `Technician ${index}`, email: `t${index}@example.com` })),
  )
  await upsert(
    'Account',
    times(ACCOUNTS, (index) => ({ ...key('a', index), name: `Customer ${index}` })),
  )
  const workPatterns = [{ weekdays: WEEK, from: '08:00', to: '17:00' }]
  await upsert(
    'Resource',
    times(RESOURCES, (index) => ({
      ...key('planned', index),
      name: `Van ${index}`,
      user: key('u', index),
      territories: ['planned'],
      timeZone: 'UTC',
      start: geocode,
      workPatterns,
    })),
  )
  await upsert(
    'Task',
    times(PER_DAY, (index) => ({
      ...key('p', index),
      name: `Visit ${index}`,
      territory: 'planned',
      street: `Main Street ${index}`,
      city: 'Town',
      geocode,
      estimatedDuration: 45,
      earliest: `${day}T08:00:00Z`,
      latest: `${day}T16:00:00Z`,
      accountNumber: `a${(index * 7) % ACCOUNTS}`,
      scheduledFor: key('planned', index % RESOURCES),
      scheduled: `${day}T1${Math.floor(index / RESOURCES)}:00:00Z`,
    })),
  )
}

/** Copies that day's trips and tasks to further days, by SQL, up to a total of tasks. */
export async function growTo({ sql }: Product, to: number): Promise<void> {
  const days = `generate_series(1, ${to / PER_DAY - 1}) AS n`
  await sql(`
    CREATE TEMP TABLE day AS SELECT * FROM scheduling.task WHERE external_id IS NOT NULL ORDER BY id;
    CREATE TEMP TABLE trips AS SELECT trip.*, n, uuidv7() AS copy FROM scheduling.trip, ${days} WHERE id IN (SELECT trip_id FROM day);
    INSERT INTO scheduling.trip SELECT copied.* FROM trips,
      jsonb_populate_record(NULL::scheduling.trip, to_jsonb(trips) || jsonb_build_object('id', copy, 'date', date + n, 'departs_at', departs_at + n * interval '1 day', 'returns_at', returns_at + n * interval '1 day')) copied;
    CREATE TEMP TABLE tasks AS SELECT day.*, n, copy FROM day JOIN trips ON trips.id = trip_id ORDER BY n, day.id;
    UPDATE tasks SET id = uuidv7(), external_id = NULL, trip_id = copy,
      ${['earliest', 'latest', 'scheduled', 'scheduled_end', 'planned_start'].map((name) => `${name} = ${name} + n * interval '1 day'`).join(', ')};
    ALTER TABLE tasks DROP n, DROP copy;
    INSERT INTO scheduling.task SELECT * FROM tasks`)
  await sql('VACUUM ANALYZE')
  await sql('CHECKPOINT')
}
