import { ApiError } from '@fieldgraph/platform'
import ipaddr from 'ipaddr.js'
import type { Tx } from '../database.ts'
import type { Realm } from '../realm.ts'
import { digest } from '../secrets/hash.ts'

/** So many attempts may fail at once; after them, one in so many seconds. */
const LIMITS = {
  account: { burst: 5, seconds: 60 },
  address: { burst: 30, seconds: 10 },
  mail: { burst: 3, seconds: 600 },
}

export type Attempter = Partial<Record<keyof typeof LIMITS, string>>

export class TooManyAttempts extends ApiError {
  constructor(retryAfter: number) {
    super('LIMIT_EXCEEDED', `Too many attempts. Try again in ${retryAfter} s.`, { retryAfter })
  }
}

/** One subscriber commonly has a whole /64. */
function network(address: string): string {
  return ipaddr.IPv6.isValid(address) ? ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':') : address
}

function limitsOf(who: Attempter): { keyHash: string; burst: number; seconds: number }[] {
  return (['account', 'address', 'mail'] as const).flatMap((kind) => {
    const name = who[kind]
    if (name === undefined) return []
    return { keyHash: digest(`${kind} ${kind === 'address' ? network(name) : name}`), ...LIMITS[kind] }
  })
}

/** Counts an attempt, or throws TooManyAttempts and counts nothing. */
export function countAttempt({ database }: Realm, who: Attempter): Promise<void> {
  return database.acrossCompanies(async (tx) => {
    for (const { keyHash, burst, seconds } of limitsOf(who)) {
      const [row] = await tx.$queryRaw<{ ahead: number }[]>`
        INSERT INTO identity.throttle AS stored VALUES (${keyHash}, clock_timestamp() + make_interval(secs => ${seconds}))
        ON CONFLICT (key_hash) DO UPDATE
          SET busy_until = greatest(stored.busy_until, clock_timestamp()) + make_interval(secs => ${seconds})
        RETURNING extract(epoch FROM busy_until - clock_timestamp())::float8 AS ahead`
      const wait = row!.ahead - burst * seconds
      if (wait > 0) throw new TooManyAttempts(Math.ceil(wait))
    }
  })
}

export async function forgetAttempts(tx: Tx, who: Attempter): Promise<void> {
  await tx.throttle.deleteMany({ where: { keyHash: { in: limitsOf(who).map(({ keyHash }) => keyHash) } } })
}

/** Runs a guess, which fails with undefined. It counts as failed until it succeeds, so guessing in parallel gains nothing. */
export async function throttled<Result>(
  realm: Realm,
  who: Attempter,
  guess: () => Promise<Result | undefined>,
): Promise<Result | undefined> {
  await countAttempt(realm, who)
  const result = await guess()
  if (result === undefined) return undefined
  for (const { keyHash, seconds } of limitsOf(who)) {
    await realm.database.installation.$executeRaw`
      UPDATE identity.throttle SET busy_until = busy_until - make_interval(secs => ${seconds}) WHERE key_hash = ${keyHash}`
  }
  return result
}
