import type { Command } from 'commander'
import { dataOption } from '../flags.ts'

export function addMaintenance(program: Command): void {
  program
    .command('prune')
    .description('drop now what is older than FIELDGRAPH_RETENTION_DAYS, as a server does every hour')
    .addOption(dataOption())
    .action(async ({ data }: { data: string }) => (await import('./prune-now.ts')).pruneNow(data))
}
