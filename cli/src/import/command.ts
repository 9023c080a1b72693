import { Option, type Command } from 'commander'
import { dataOption } from '../flags.ts'
import type { ImportFlags } from './import-file.ts'

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]

export function addImport(program: Command): void {
  program
    .command('import')
    .description('send a file to a running server, and wait for its result')
    .argument(
      '<kind>',
      'tasks, resources, postal-codes, accounts, sites, items, documents, price-lists, stock or opening-balances',
    )
    .argument('<file>', 'CSV, TSV, XLSX, JSON, JSON Lines or XML: plain, gzipped or zipped')
    .addOption(new Option('--url <url>', "the server's address").env('FIELDGRAPH_URL').default('http://127.0.0.1:4000'))
    .addOption(new Option('--client-id <id>', 'the OAuth client').env('FIELDGRAPH_CLIENT_ID').default('admin'))
    .addOption(dataOption())
    .option('--json', 'print the result as JSON')
    .option('--dry-run', 'tell what would be created, changed and refused, and store nothing')
    .option('--keep-valid', 'store the valid rows even where others are refused')
    .option('--acknowledge <rules>', 'accept the warnings of these business rules, separated by commas, or * for all')
    .option('--mapping <key>', 'a saved mapping')
    .option('--map <column:field>', 'the field of a column; none passes the column over (repeatable)', collect)
    .option('--default <field:value>', 'a value for rows that give none (repeatable)', collect)
    .option('--empty <rule>', 'clear or keep: what an empty cell does to a stored value')
    .option('--encoding <name>', 'such as windows-1253')
    .option('--date-order <order>', 'dmy, mdy or ymd')
    .option('--decimal-mark <mark>', 'point or comma')
    .option('--axes <order>', 'lat-lon or lon-lat, for a position in one cell')
    .option('--time-zone <zone>', "for times without an offset (default: the company's)")
    .option('--format <name>', 'csv, tsv, xlsx, json, jsonl or xml (default: from the content)')
    .option('--sheet <name>', 'of a workbook')
    .option('--entry <name>', 'of an archive')
    .addHelpText(
      'after',
      `
Environment:
  FIELDGRAPH_CLIENT_SECRET  the client's secret (default for "admin" on this machine: from the data folder)

It exits with 2 where a row or the file is refused.`,
    )
    .action(async (kind: string, file: string, flags: ImportFlags) =>
      (await import('./import-file.ts')).importFile(kind, file, flags),
    )
}
