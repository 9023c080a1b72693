import { Command } from 'commander'
import { benchBoard } from './board.ts'
import { benchFanOut, serveBroadcast } from './fan-out.ts'
import { benchFilters } from './filters.ts'
import { benchImport } from './import.ts'
import { benchLedger } from './ledger.ts'
import { benchPolicy } from './policy.ts'
import { benchReads, benchReadsWhilePlanning } from './reads.ts'
import { benchRouting } from './routing.ts'
import { benchLarge, benchSteps } from './scale.ts'
import { benchSlots } from './slots.ts'

const program = new Command('npm run bench --').description('Measures the built product. Run nothing else beside it.')

program
  .command('routing')
  .description('gaps to the best-known costs')
  .argument('<folder>', 'VRPLIB instances (.vrp), each beside its solution (.sol)')
  .option('--seconds <numbers...>', 'search times', ['1'])
  .option('--threads <numbers...>', 'thread counts', ['1'])
  .option('--seed <number>', 'starts the random choices', '1')
  .option('--only <pattern>', 'a regular expression for the file names')
  .option('--vroom <binary>', 'also runs VROOM, where it has the constraints')
  .option('--vroom-seconds <number>', "VROOM's time limit", '300')
  .action(benchRouting)

program.command('steps').description('the time of a search step, by constraints and size').action(benchSteps)

program
  .command('large')
  .description('10,000 tasks through the API')
  .option('--seconds <number>', 'search time', '90')
  .action(benchLarge)

program
  .command('slots')
  .description('appointment slots, explanations and bookings among 5,000 planned tasks')
  .action(benchSlots)

program.command('board').description('the board in a browser, with 200 and 2,000 stops').action(benchBoard)

program
  .command('import')
  .description('importing tasks, beside COPY of the same rows')
  .option('--rows <numbers...>', 'sizes', ['10000', '100000', '300000'])
  .action(benchImport)

program.command('filters').description('four cascading filters on 1,000 planned items').action(benchFilters)

program.command('ledger').description('issuing and reports, as the ledgers grow to a million rows').action(benchLedger)

program.command('policy').description('commercial policy on 200 lines, among 100 and 10,000 rules').action(benchPolicy)

const reads = program
  .command('reads')
  .description('50 joined tasks, beside the stock federation stack and as the table grows')
  .option('--tasks <number>', 'the larger size, in whole thousands', '1000000')
  .action(benchReads)

const fanOut = program
  .command('fan-out')
  .description('one change to many boards, beside a bare broadcast')
  .option('--boards <number>', 'open sockets', '5000')
  .action(benchFanOut)

const planning = program
  .command('planning')
  .description('reads during a plan run, beside reads when idle')
  .option('--seconds <number>', 'search time', '20')
  .action(benchReadsWhilePlanning)

program
  .command('server', { isDefault: true })
  .description('reads, fan-out and planning')
  .action(async () => {
    for (const command of [reads, fanOut, planning]) await command.parseAsync([], { from: 'user' })
  })

program
  .command('stock-stack <database> <issuer>', { hidden: true })
  .action(async (database: string, issuer: string) =>
    (await import('./stock-stack.ts')).serveStockStack(database, issuer),
  )

program.command('broadcast', { hidden: true }).action(serveBroadcast)

await program.parseAsync()
