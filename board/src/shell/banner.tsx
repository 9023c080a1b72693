import type { ReactElement } from 'react'
import { useStore } from '../api/store.ts'
import { useDesk } from './desk.ts'

/** Says so whenever what the board shows may be out of date. */
export function Banner(): ReactElement {
  const { api, feed } = useDesk()
  const [connection, { error }] = [useStore(api.connection), useStore(feed.state)]
  const text =
    {
      connecting: undefined,
      live: undefined,
      lost: 'The connection is lost. The board will catch up when it is back.',
      renewing: 'Your sign-in has expired. Renewing it…',
      'signed out': 'Your sign-in has ended, so the board no longer updates.',
    }[connection] ??
    (error && `${error} Trying again…`)
  return (
    <div className="banner" role="alert">
      {text && (
        <p>
          {text} {connection === 'signed out' && <button onClick={() => location.reload()}>Sign in</button>}
        </p>
      )}
    </div>
  )
}
