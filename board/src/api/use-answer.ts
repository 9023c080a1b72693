import { useEffect, useState } from 'react'
import { messageOf, type Api, type Operation } from './api.ts'

export interface Answer<Data> {
  data?: Data
  error?: string
}

/** Asks again when the variables or `revision` change. The last answer for the same variables stays meanwhile. */
export function useAnswer<Data, Variables>(
  api: Api,
  operation: Operation<Data, Variables>,
  variables: Variables,
  revision?: unknown,
): Answer<Data> {
  const key = JSON.stringify(variables)
  const [answer, setAnswer] = useState<Answer<Data> & { key?: string }>({})
  useEffect(() => {
    let isCurrent = true
    api.ask(operation, JSON.parse(key) as Variables).then(
      (data) => isCurrent && setAnswer({ key, data }),
      (error: unknown) => isCurrent && setAnswer({ key, error: messageOf(error) }),
    )
    return () => void (isCurrent = false)
  }, [api, operation, key, revision])
  return answer.key === key ? answer : {}
}
