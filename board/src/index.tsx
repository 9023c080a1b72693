import 'leaflet/dist/leaflet.css'
import 'vis-timeline/styles/vis-timeline-graph2d.css'
import './styles/base.css'
import './styles/layout.css'
import './styles/timeline.css'
import './styles/map.css'
import { createRoot } from 'react-dom/client'
import { createApi } from './api/api.ts'
import { CompanyDocument } from './api/generated.ts'
import { signIn, type Config } from './api/session.ts'
import { App } from './shell/app.tsx'
import { Failure } from './shell/failure.tsx'
import { applyTheme, storedTheme } from './shell/theme.ts'

applyTheme(storedTheme())
const root = createRoot(document.querySelector('#root')!, {
  onUncaughtError: (error) => root.render(<Failure error={error} />),
})
let signOut: (() => void) | undefined

try {
  const config = (await (await fetch('/board/config.json')).json()) as Config
  const session = await signIn(config)
  signOut = session.signOut
  const api = createApi(session)
  const { me, territories } = await api.ask(CompanyDocument, {})
  if (!me || !territories) throw new Error('Your role cannot see tasks.')
  root.render(<App api={api} config={config} me={me} territories={territories} onSignOut={session.signOut} />)
} catch (error) {
  root.render(<Failure error={error} onSignOut={signOut} />)
}
