import { DISPATCHER } from '../demo/master-data.ts'

export interface Welcome {
  url: string
  /** Where the admin client's secret is, if it was generated. */
  secretFile: string | undefined
  /** Where that of the demo's dispatcher is. */
  passwordFile: string
  demo: 'loaded' | 'skipped' | 'off'
}

const shellQuote = (text: string): string => (/^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`)

/** It names where the secret is and never prints it, because this output ends up in logs. */
export function banner({ url, secretFile, passwordFile, demo }: Welcome): string {
  const secret = secretFile ? `$(cat ${shellQuote(secretFile)})` : '$FIELDGRAPH_ADMIN_SECRET'
  const notes = {
    loaded: ' with the demo company, a heating service in Berlin',
    skipped: ' without the demo, because the first company has data of its own',
    off: '',
  }
  const boardUser =
    demo === 'loaded'
      ? `${DISPATCHER.email}\n  Its password      cat ${shellQuote(passwordFile)}`
      : 'a user: see fieldgraph user create --help'
  return `
Fieldgraph is ready${notes[demo]}.

  Dispatch board    ${url}/board
  Sign in as        ${boardUser}

  API and explorer  ${url}/graphql
  Sign in as        the OAuth client "admin"
  Its secret        ${secretFile ? `cat ${shellQuote(secretFile)}` : 'the FIELDGRAPH_ADMIN_SECRET of the first start'}

A request to paste:

  TOKEN=$(curl -s ${url}/token -d grant_type=client_credentials -d client_id=admin \\
    --data-urlencode "client_secret=${secret}" | sed 's/.*"access_token":"\\([^"]*\\)".*/\\1/')
  curl -s ${url}/graphql -H "Authorization: Bearer $TOKEN" -H 'Content-Type: application/json' \\
    -d '{"query": "{ tasks(first: 3) { totalCount nodes { name earliest account { name balance } } } }"}'

`
}
