import { createGraphiQLFetcher } from '@graphiql/toolkit'
import { GraphiQL } from 'graphiql'
import { createClient } from 'graphql-ws'
import { useEffect, useMemo, useState, type ReactElement } from 'react'
import { createRoot } from 'react-dom/client'
import { EXAMPLES } from './examples.ts'
import './explorer.css'
import { SignIn, type Grant } from './sign-in.tsx'

const STORAGE_KEY = 'fieldgraph:grant'
const TABS = EXAMPLES.map((query) => ({ query }))

function Explorer({ grant: { token, expiresAt }, onSignOut }: { grant: Grant; onSignOut: () => void }): ReactElement {
  const fetcher = useMemo(() => {
    const authorization = `Bearer ${token}`
    const url = `${location.origin.replace('http', 'ws')}/graphql`
    const wsClient = createClient({ url, connectionParams: { authorization } })
    return createGraphiQLFetcher({
      url: '/graphql',
      headers: { authorization },
      wsClient,
      enableIncrementalDelivery: false,
    })
  }, [token])

  useEffect(() => {
    const timer = setTimeout(onSignOut, expiresAt - Date.now())
    return () => clearTimeout(timer)
  }, [expiresAt, onSignOut])

  return (
    <GraphiQL fetcher={fetcher} defaultTabs={TABS} defaultEditorToolsVisibility={false}>
      <GraphiQL.Logo>
        <button className="sign-out" onClick={onSignOut}>
          Sign out
        </button>
      </GraphiQL.Logo>
    </GraphiQL>
  )
}

function App(): ReactElement {
  const [grant, setGrant] = useState(() => JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null') as Grant | null)
  useEffect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(grant)), [grant])
  return grant ? <Explorer grant={grant} onSignOut={() => setGrant(null)} /> : <SignIn onGrant={setGrant} />
}

createRoot(document.getElementById('root')!).render(<App />)
