import type { Context } from '../platform/context.js';
import { errorMessage, OperatorError } from '../platform/errors.js';
import { applyCatalog } from '../subgraphs/billing/catalog/apply-catalog.js';
import { parseCatalog } from '../subgraphs/billing/catalog/catalog-file.js';
import { providerNamed } from '../subgraphs/billing/providers/registry.js';
import { processBilling, reconcile } from '../subgraphs/billing/sync/reconcile.js';
import { withAtelier } from './assembly.js';
import { environmentWith, print, type Flags } from './options.js';
import { readTextFile } from './read-text-file.js';

/** A provider's failure is the operator's to hear of, in a line and not a stack. */
function withBilling<Result>(
  flags: Flags,
  work: (ctx: Context) => Promise<Result>,
): Promise<Result> {
  return withAtelier(environmentWith(flags), (ctx) =>
    work(ctx).catch((error: unknown) => {
      throw new OperatorError(errorMessage(error));
    }),
  );
}

async function changesFor(file: string, flags: Flags, isDryRun: boolean): Promise<number> {
  const source = parseCatalog(await readTextFile(file), file);
  return withBilling(flags, (ctx) => applyCatalog(ctx, source, { isDryRun }, print));
}

export async function apply(file: string, flags: Flags & { dryRun: boolean }): Promise<void> {
  const count = await changesFor(file, flags, flags.dryRun);
  print(
    count === 0
      ? 'Nothing to change.'
      : flags.dryRun
        ? 'Nothing was changed: this was a dry run.'
        : 'Applied.',
  );
}

export async function verify(file: string, flags: Flags): Promise<void> {
  if ((await changesFor(file, flags, true)) > 0)
    throw new OperatorError(`These differ from ${file}. "atelier catalog apply" puts them right.`);
  print('No drift.');
}

export async function registerStripeWebhook(flags: Flags): Promise<void> {
  await withBilling(flags, async (ctx) => {
    await providerNamed(ctx, 'STRIPE');
    const { registerWebhook } =
      await import('../subgraphs/billing/providers/stripe/stripe-webhooks.js');
    const { url, secret } = await registerWebhook(ctx);
    print(
      secret
        ? `Registered ${url}. Set this, and restart:\nSTRIPE_WEBHOOK_SECRET=${secret}`
        : `${url} was registered already, and is up to date.`,
    );
  });
}

export async function processNow(flags: Flags): Promise<void> {
  const failures = await withBilling(flags, async (ctx) => {
    const failed = await reconcile(ctx);
    await processBilling(ctx);
    return failed;
  });
  if (failures > 0)
    throw new OperatorError(
      `Billing was processed, but ${failures} readings of a provider failed.`,
    );
  print('Billing is up to date.');
}
