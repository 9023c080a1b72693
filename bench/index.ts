import { Command } from 'commander'
import { benchSlots } from './slots.ts'

const program = new Command('npm run bench --').description('Measures the built product. Run nothing else beside it.')

program
  .command('slots')
  .description('appointment slots, explanations and bookings among 5,000 planned tasks')
  .action(benchSlots)

await program.parseAsync()
