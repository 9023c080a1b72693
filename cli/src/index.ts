#!/usr/bin/env node
import { Command, Option } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { addAdministration } from './administer/commands.ts'
import { dataOption, numberFlag } from './flags.ts'
import { addImport } from './import/command.ts'
import { addMaintenance } from './maintain/commands.ts'
import type { SolveFlags } from './solve/solve-file.ts'
import { PARTS } from './start/parts.ts'
import type { StartFlags } from './start/settings.ts'

const program = new Command('fieldgraph')
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({ outputError: (message, write) => write(message.replace(/^error: /, 'fieldgraph: ')) })

program
  .command('start')
  .description('serve the API, on an embedded PostgreSQL unless DATABASE_URL is set')
  .addOption(
    new Option('--port <number>', 'port to listen on; 0 picks a free one')
      .env('FIELDGRAPH_PORT')
      .default(4000)
      .argParser(numberFlag({ min: 0, max: 65_535, whole: true })),
  )
  .addOption(new Option('--host <address>', 'address to listen on').env('FIELDGRAPH_HOST').default('127.0.0.1'))
  .addOption(dataOption())
  .addOption(
    new Option('--url <url>', 'the address that clients use, if not that of host and port').env('FIELDGRAPH_URL'),
  )
  .addOption(new Option('--part <name>', 'what this process runs').choices(PARTS).env('FIELDGRAPH_PART').default('all'))
  .option('--demo', 'fill an empty first company with sample data')
  .option('--simulate', "let the demo's technicians work through their day")
  .addHelpText(
    'after',
    `
Environment:
  DATABASE_URL               an external PostgreSQL, 15 or later
  FIELDGRAPH_ADMIN_SECRET    on the first start, the secret of the client "admin" (default: generated)
  FIELDGRAPH_ENCRYPTION_KEY  encrypts the secrets in the database (default: generated for the embedded one)
  FIELDGRAPH_SMTP_URL        smtp:// or smtps:// (default: mail goes to "outbox" in the data folder)
  FIELDGRAPH_LOG_LEVEL       debug, info, warn, error or silent (default: info)

The package's docs/running.md lists every setting.`,
  )
  .action(async (flags: StartFlags) => (await import('./start/start.ts')).start(flags))

program
  .command('solve')
  .description('solve a VRPLIB instance and print the solution')
  .argument('<file>', 'the instance')
  .option('--seconds <number>', 'search time', numberFlag({ min: 0, max: 86_400 }), 10)
  .addOption(
    new Option(
      '--iterations <number>',
      'steps for each thread, in place of a time: the same seed then gives the same plan',
    )
      .argParser(numberFlag({ min: 0, max: 1e12, whole: true }))
      .conflicts('seconds'),
  )
  .option('--threads <number>', 'threads that search together', numberFlag({ min: 1, max: 64, whole: true }), 1)
  .option(
    '--seed <number>',
    'starts the random choices',
    numberFlag({ min: -(2 ** 31), max: 2 ** 32 - 1, whole: true }),
    1,
  )
  .addOption(
    new Option('--round <rule>', 'dimacs truncates each leg to one decimal; exact rounds it to three')
      .choices(['dimacs', 'exact'])
      .default('exact'),
  )
  .action(async (file: string, flags: SolveFlags) => (await import('./solve/solve-file.ts')).solveFile(file, flags))

addImport(program)
addAdministration(program)
addMaintenance(program)

await program.parseAsync()
