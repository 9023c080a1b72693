import { createHash } from 'node:crypto'
import type { BusinessRule, Finding, RuleRow, RuleSheet } from '@fieldgraph/rules'
import { actorOf } from '../database/scope.ts'
import type { Transaction } from '../database/transaction.ts'
import { placedAt, type Path, type UserError } from '../errors/user-error.ts'
import { groupBy } from '../subgraph/loaders.ts'
import { claimApproval, type Matter } from './approvals.ts'
import { unlessExcused } from './dialogue.ts'
import { errorOf } from './findings.ts'
import type { Rulebook } from './rulebook.ts'

export interface Judged {
  book: Rulebook
  sheet: RuleSheet
  findings: Finding[]
  /** Names the row from its first save on. */
  rowKey: string
  /** What belongs to its content, although rules cannot read it. */
  more?: unknown
}

/** These move on while the content stays the same, so that one approval takes a row from its draft to its end. */
const PASSING = /^(today|isNew|settings\..*|(account|site|line\.item)\.(?!key$|code$).*|\w+\.(status\w*|isSigned))$/

const contentOf = (row: RuleRow): [string, unknown][] =>
  Object.entries(row)
    .filter(([name, value]) => value != null && !PASSING.test(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))

function matterOf({ id, version, check }: BusinessRule, { book, sheet, rowKey, more }: Judged): Matter {
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([id, version, [sheet.header, ...sheet.lines].map(contentOf), more]))
    .digest('base64url')
  return { fingerprint, rowKey, ruleId: id, subject: book.subject, message: check!.message, content: sheet }
}

/** A warning stays acknowledged for as long as the row's content stays the same. */
async function isAcknowledged(
  tx: Transaction,
  { id, externalId }: BusinessRule,
  { fingerprint, rowKey }: Matter,
): Promise<boolean> {
  const { dialogue } = actorOf(tx)
  if (!dialogue) return true
  if (dialogue.acknowledge.some((key) => key === '*' || key === id || key === externalId)) {
    await tx.$executeRaw`INSERT INTO platform.acknowledgement (fingerprint, row_key) VALUES (${fingerprint}, ${rowKey}) ON CONFLICT DO NOTHING`
    return true
  }
  const rows = await tx.$queryRaw<unknown[]>`
    SELECT 1 AS found FROM platform.acknowledgement WHERE fingerprint = ${fingerprint} AND row_key = ${rowKey}`
  return rows.length > 0
}

/** What the findings on one row have against saving it, given the caller's answers. Paths start inside the row. */
export async function enforce(
  tx: Transaction,
  judged: Judged,
): Promise<{ objections: UserError[]; notices: UserError[] }> {
  const { dialogue } = actorOf(tx)
  const [objections, notices]: [UserError[], UserError[]] = [[], []]
  // Nobody is asked to approve what has to be mended anyway.
  const mayAsk = !dialogue?.breaches && judged.findings.every(({ rule }) => rule.check!.level !== 'ERROR')
  for (const [rule, findings] of groupBy(judged.findings, (finding) => finding.rule)) {
    const [{ level }, errors] = [rule.check!, findings.map(errorOf)]
    if (level === 'INFO') notices.push(...errors)
    else if (level === 'APPROVAL') {
      const { isApproved, requestCode } = await claimApproval(tx, matterOf(rule, judged), {
        codes: dialogue?.approvalCodes ?? [],
        mayAsk,
      })
      const asked = requestCode ? ` The request has the code ${requestCode}.` : ''
      if (!isApproved)
        objections.push(...errors.map((error) => ({ ...error, message: error.message + asked, requestCode })))
    } else if (level === 'ERROR' || !(await isAcknowledged(tx, rule, matterOf(rule, judged))))
      objections.push(...errors)
  }
  return { objections: unlessExcused(tx, objections), notices }
}

/** Hands notices to the caller, below a path. */
export function notify(tx: Transaction, path: Path, notices: UserError[]): void {
  actorOf(tx).dialogue?.notices.push(...placedAt(path, notices))
}
