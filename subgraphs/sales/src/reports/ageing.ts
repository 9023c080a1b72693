import { field, loadPage, parseArguments, ref, reject, type Page } from '@fieldgraph/platform'
import { ZERO, type Decimal } from '@fieldgraph/pricing'
import { z } from 'zod'
import type { Context } from '../context.ts'
import { Prisma } from '../database.ts'
import type { AgeingBucket, QueryAgeingArgs } from '../generated/resolvers.ts'
import { pointsTo } from '../lists/conditions.ts'
import { allOf, type Condition } from '../lists/sql-page.ts'
import { formatAmount } from '../money/amounts.ts'
import { today } from '../money/today.ts'
import { inTime } from './in-time.ts'

export const bucketEnds = field.withDefault(
  z
    .array(z.int().min(1).max(36_500))
    .max(20)
    .superRefine((ends, context) => {
      if (ends.some((end, index) => index > 0 && end <= ends[index - 1]!)) reject(context, 'INVALID_VALUE', 'must rise')
    }),
  [30, 60, 90],
)

/** First what is not yet due, and last what is older than the last end. */
export function bucketsOf(ends: number[]): Omit<AgeingBucket, 'amount'>[] {
  const starts = [0, ...ends].map((end) => end + 1)
  return [
    { label: 'not due', fromDays: null, toDays: 0 },
    ...starts.map((fromDays, index) => ({
      label: index < ends.length ? `${fromDays}-${ends[index]}` : `over ${fromDays - 1}`,
      fromDays,
      toDays: ends[index] ?? null,
    })),
  ]
}

/** A row for each account with anything open on a day: what is open now, with the matches since that day undone. */
export function ageingSql(asOf: string, ends: number[], ofAccount: Condition): Prisma.Sql {
  const limits = [0, ...ends].map((end) => end + 1)
  const sums = bucketsOf(ends).map(
    (_, index) => Prisma.sql`coalesce(sum(amount) FILTER (WHERE bucket = ${index}::int), 0)`,
  )
  return Prisma.sql`
    SELECT account_id AS "accountId", ARRAY[${Prisma.join(sums)}] AS amounts, sum(amount) AS balance FROM (
      SELECT account_id, width_bucket(${asOf}::date - due_date, ${limits}::int[]) AS bucket, sum(part.amount) AS amount FROM (
        SELECT id, amount FROM sales.open_item WHERE ${allOf([ofAccount])}
        UNION ALL SELECT side.* FROM sales.settlement, LATERAL (VALUES (debit_id, amount), (credit_id, -amount)) AS side
        WHERE date > ${asOf}::date AND ${allOf([ofAccount])}
      ) part JOIN sales.ledger_entry USING (id)
      WHERE date <= ${asOf}::date AND ${allOf([ofAccount])} GROUP BY id, 1, 2 HAVING sum(part.amount) <> 0
    ) item GROUP BY 1`
}

export interface AgeingRow {
  accountId: string
  amounts: string[]
  balance: string
}

export interface Ageing {
  asOf: string
  currency: string
  buckets: AgeingBucket[]
  balance: string
  accounts: Page<AgeingRow>
}

const schema = z.object({ asOf: field.date.nullish(), buckets: bucketEnds, account: ref.nullish() })

export function ageing(context: Context, args: QueryAgeingArgs): Promise<Ageing> {
  const input = parseArguments(schema, args)
  return inTime(context, async (tx, { currency }) => {
    const asOf = input.asOf ?? (await today(tx))
    const rows = ageingSql(asOf, input.buckets, await pointsTo('account_id', tx.account, input.account))
    const buckets = bucketsOf(input.buckets)
    const show = (amount: Decimal | null | undefined): string => formatAmount(amount ?? ZERO, currency)
    type Sums = { amounts: (Decimal | null)[]; balance: Decimal | null }
    const [total] = await tx.$queryRaw<(Sums & { count: number })[]>`
      SELECT count(*)::int, sum(balance) AS balance, ARRAY[${Prisma.join(buckets.map((_, index) => Prisma.sql`coalesce(sum(amounts[${index + 1}::int]), 0)`))}] AS amounts FROM (${rows}) each`
    return {
      asOf,
      currency,
      balance: show(total!.balance),
      buckets: buckets.map((bucket, index) => ({ ...bucket, amount: show(total!.amounts[index]) })),
      accounts: await loadPage<AgeingRow, string>(args, {
        name: 'ageing',
        key: z.uuid(),
        keyOf: ({ accountId }) => accountId,
        count: async () => total!.count,
        async load(after, take) {
          const page = await tx.$queryRaw<(Sums & { accountId: string })[]>`
            SELECT * FROM (${rows}) each WHERE ${allOf([after !== undefined && Prisma.sql`"accountId" > ${after}::uuid`])} ORDER BY 1 LIMIT ${take}`
          return page.map(({ accountId, amounts, balance }) => ({
            accountId,
            amounts: amounts.map(show),
            balance: show(balance),
          }))
        },
      }),
    }
  })
}
