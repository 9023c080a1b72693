// The two programs that run in a browser, each with all that it needs.
import { copyFileSync } from 'node:fs'
import { build } from 'esbuild'

for (const [name, folder] of Object.entries({ explorer: 'gateway/explorer', board: 'board/src' })) {
  await build({
    entryPoints: { [name]: `${folder}/index.tsx` },
    outdir: `dist/${name}`,
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'linked',
    loader: { '.graphql': 'text', '.png': 'dataurl' },
  })
  copyFileSync(`${folder}/index.html`, `dist/${name}/index.html`)
}
