// One client per subgraph, so that no subgraph can name another's tables.
import { readdirSync } from 'node:fs'
import { run } from './run.js'

for (const file of readdirSync('prisma').filter((name) => name.endsWith('.prisma'))) {
  run('prisma', ['generate', '--no-hints', '--schema', `prisma/${file}`], {
    // Generating never runs the schema engine, yet would download it unless this names some executable.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  })
}
