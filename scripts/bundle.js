// Joins the workspaces into the one published package. Third-party packages stay dependencies.
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { build } from 'esbuild'

const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

for (const folder of ['dist/chunks', 'dist/migrations']) rmSync(folder, { recursive: true, force: true })
/** @type {import('esbuild').BuildOptions} */
const shared = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  external: Object.keys({ ...dependencies, ...optionalDependencies }),
  loader: { '.graphql': 'text', '.css': 'text' },
}
// Split, so that `solve` and `--help` do not load the server.
await build({
  ...shared,
  entryPoints: { fieldgraph: 'cli/src/index.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
})
const threads = [
  'subgraphs/scheduling/src/planning/planner-thread.ts',
  'packages/platform/src/threads/search-thread.ts',
  'packages/platform/src/threads/xslt-thread.ts',
]
await build({ ...shared, entryPoints: threads, outdir: 'dist/chunks', entryNames: '[name]' })
cpSync('prisma/migrations', 'dist/migrations', { recursive: true })
