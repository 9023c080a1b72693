import type { ReactElement } from 'react'
import { messageOf } from '../api/api.ts'

export function Failure({ error, onSignOut }: { error: unknown; onSignOut?: () => void }): ReactElement {
  return (
    <main className="notice">
      <h1>The board cannot be shown</h1>
      <p role="alert">{messageOf(error)}</p>
      <div className="buttons">
        <button className="primary" onClick={() => location.reload()}>
          Try again
        </button>
        {onSignOut && <button onClick={onSignOut}>Sign out</button>}
      </div>
    </main>
  )
}
