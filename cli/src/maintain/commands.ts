import type { Command } from 'commander'
import { dataOption } from '../flags.ts'

export function addMaintenance(program: Command): void {
  program
    .command('backup')
    .description('save the whole installation to a file, whether the server runs or not')
    .argument('<file>', 'where to write it; it holds secrets')
    .addOption(dataOption())
    .action(async (file: string, { data }: { data: string }) => (await import('./backups.ts')).backUp(file, data))

  program
    .command('restore')
    .description('load a backup into a new data folder, or an empty DATABASE_URL')
    .argument('<file>', 'the backup')
    .addOption(dataOption())
    .action(async (file: string, { data }: { data: string }) => (await import('./backups.ts')).restore(file, data))

  program
    .command('prune')
    .description('drop now what is older than FIELDGRAPH_RETENTION_DAYS, as a server does every hour')
    .addOption(dataOption())
    .action(async ({ data }: { data: string }) => (await import('./prune-now.ts')).pruneNow(data))
}
