// Node 20 runs no TypeScript, so the benchmarks are bundled first.
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'

const outfile = 'node_modules/.cache/fieldgraph/bench.mjs'
const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const external = Object.keys({ ...dependencies, ...devDependencies })
await build({ entryPoints: ['bench/index.ts'], outfile, bundle: true, format: 'esm', platform: 'node', external })
await import(pathToFileURL(outfile).href)
