import { useState, type ReactElement } from 'react'

export interface Grant {
  token: string
  expiresAt: number
}

async function requestGrant(form: HTMLFormElement): Promise<Grant> {
  const body = new URLSearchParams({ grant_type: 'client_credentials' })
  for (const [name, value] of new FormData(form)) body.set(name, String(value).trim())
  const response = await fetch('/token', { method: 'POST', body })
  const answer = (await response.json()) as { access_token: string; expires_in: number; error_description?: string }
  if (response.status === 401) throw new Error('The client or its secret is wrong.')
  if (!response.ok) throw new Error(answer.error_description)
  return { token: answer.access_token, expiresAt: Date.now() + answer.expires_in * 1000 }
}

export function SignIn({ onGrant }: { onGrant: (grant: Grant) => void }): ReactElement {
  const [failure, setFailure] = useState('')
  return (
    <main className="sign-in">
      <form
        onSubmit={(event) => {
          event.preventDefault()
          requestGrant(event.currentTarget).then(onGrant, (error: Error) => setFailure(error.message))
        }}
      >
        <h1>Fieldgraph explorer</h1>
        <p>
          Sign in as an OAuth client. A generated secret for <code>admin</code> is in the file <code>admin-secret</code>{' '}
          in the data folder.
        </p>
        <label>
          Client
          <input name="client_id" defaultValue="admin" autoComplete="username" required />
        </label>
        <label>
          Secret
          <input name="client_secret" type="password" autoComplete="current-password" required autoFocus />
        </label>
        {failure && <p role="alert">{failure}</p>}
        <button>Sign in</button>
      </form>
    </main>
  )
}
