import type { ReactElement } from 'react'
import { AccountDocument, DocumentsDocument } from '../api/generated.ts'
import { useAnswer } from '../api/use-answer.ts'
import { wordsOf, type Task } from '../schedule/model.ts'
import { dayOf } from '../schedule/time.ts'
import { useDesk } from '../shell/desk.ts'
import { Pending } from './pending.tsx'

/** The amount stays a string, so no digit is lost. */
const money = (amount: string, currency: string): string =>
  new Intl.NumberFormat(undefined, { style: 'currency', currency }).format(amount as `${number}`)

function Documents({ account }: { account: string }): ReactElement {
  const { data, error } = useAnswer(useDesk().api, DocumentsDocument, { account })
  if (!data) return <Pending error={error} />
  if (!data.documents?.nodes.length)
    return (
      <p className="empty">{data.documents ? 'It has no documents yet.' : 'Your role cannot see its documents.'}</p>
    )
  return (
    <ul className="rows" aria-label="Recent documents">
      {data.documents.nodes.map(({ id, kind, number, date, status, currency, totals }) => (
        <li key={id}>
          <div>
            <strong>
              {wordsOf(kind)} {number}
            </strong>
            <small>
              {[date && dayOf(Date.parse(date)), status !== 'ISSUED' && wordsOf(status)].filter(Boolean).join(' · ')}
            </small>
          </div>
          <span>{money(totals.gross, currency)}</span>
        </li>
      ))}
    </ul>
  )
}

export function Account({ task }: { task: Task }): ReactElement {
  const { data, error } = useAnswer(useDesk().api, AccountDocument, { id: task.id }, task.accountNumber)
  if (!data) return <Pending error={error} />
  const [account, currency] = [data.task?.account, data.salesSettings?.currency]
  if (!account)
    return (
      <p className="empty">
        {task.accountNumber ? `You can see no account ${task.accountNumber}.` : 'The task names no account.'}
      </p>
    )
  return (
    <>
      <h3>{account.name}</h3>
      {currency && account.balance && (
        <dl>
          <dt>Balance</dt>
          <dd>{money(account.balance, currency)}</dd>
          <dt>Credit limit</dt>
          <dd>{account.creditLimit ? money(account.creditLimit, currency) : 'None'}</dd>
        </dl>
      )}
      <Documents account={account.id} />
    </>
  )
}
