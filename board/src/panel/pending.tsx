import type { ReactElement } from 'react'

/** Stands where an answer is not there yet, or has failed. */
export function Pending({ error }: { error: string | undefined }): ReactElement {
  return error ? (
    <p className="fault" role="alert">
      {error}
    </p>
  ) : (
    <p className="empty" role="status">
      Loading…
    </p>
  )
}
