import type { Command } from 'commander';
import { dataDirOption, type Flags } from '../options.js';

const load = () => import('../billing-commands.js');

export function register(program: Command): void {
  const catalog = program.command('catalog').description('manage plans, products and prices');
  catalog
    .command('apply')
    .description('make the database and the payment providers say what a catalog file does')
    .argument('[file]', 'the catalog', 'catalog.yml')
    .option('--dry-run', 'show the changes, and make none', false)
    .addOption(dataDirOption())
    .action(async (file: string, flags: Flags & { dryRun: boolean }) =>
      (await load()).apply(file, flags),
    );
  catalog
    .command('verify')
    .description('report where the database or a provider differs from a catalog file')
    .argument('[file]', 'the catalog', 'catalog.yml')
    .addOption(dataDirOption())
    .action(async (file: string, flags: Flags) => (await load()).verify(file, flags));

  program
    .command('stripe')
    .description('set up Stripe')
    .command('webhook')
    .description('register this installation with Stripe, and print its signing secret')
    .addOption(dataDirOption())
    .action(async (flags: Flags) => (await load()).registerStripeWebhook(flags));

  program
    .command('billing')
    .description('run billing by hand')
    .command('process')
    .description('read the providers, then handle renewals, trials, grace and expiry')
    .addOption(dataDirOption())
    .action(async (flags: Flags) => (await load()).processNow(flags));
}
