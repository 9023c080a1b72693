import { copyFileSync } from 'node:fs'
import { build } from 'esbuild'

await build({
  entryPoints: { explorer: 'gateway/explorer/index.tsx' },
  outdir: 'dist/explorer',
  bundle: true,
  minify: true,
  format: 'esm',
  legalComments: 'linked',
  loader: { '.graphql': 'text' },
})
copyFileSync('gateway/explorer/index.html', 'dist/explorer/index.html')
