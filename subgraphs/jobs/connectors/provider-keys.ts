import { IsNull } from 'typeorm';
import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { scopedListLoader } from '../../../platform/database/loaders.js';
import { insertRow } from '../../../platform/database/rows.js';
import { owningTenant } from '../../../platform/database/scope.js';
import { lockName, transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { invalidInput, parseInput } from '../../../platform/input.js';
import { providerKeyChanged } from '../events.js';
import type { Job } from '../jobs/job.entity.js';
import type { ProviderKeySetInput } from '../resolver-types.generated.js';
import type { Step } from '../steps/step.entity.js';
import { StepFailure } from './failures.js';
import { ProviderKey } from './provider-key.entity.js';
import { connectorNamed } from './registry.js';

const MAX_KEYS = 50;

const keyInput = z.object({
  name: z
    .string()
    .regex(/^[a-z\d_-]{1,64}$/, 'must be lower-case letters, digits, hyphens and underscores'),
  secret: z
    .string()
    .trim()
    .regex(/^[ -~]{8,4096}$/, 'must be 8 to 4,096 printable ASCII characters'),
});

/** Its owner is part of the purpose, so a row that is moved to another tenant does not open. */
const purposeOf = ({ tenantId, name }: Pick<ProviderKey, 'tenantId' | 'name'>) =>
  `provider key ${tenantId} ${name}`;

export const keysOfTenant = scopedListLoader(ProviderKey, 'tenantId');

export function callersKeys(ctx: Context): Promise<ProviderKey[]> {
  return ctx.db.find(ProviderKey, {
    where: { tenantId: owningTenant(ctx) ?? IsNull() },
    order: { name: 'ASC' },
  });
}

export function setProviderKey(ctx: Context, input: ProviderKeySetInput): Promise<ProviderKey> {
  const { name, secret } = parseInput(keyInput, input);
  const owner = { tenantId: owningTenant(ctx), name };
  return transaction(ctx, async (tx) => {
    await lockName(tx, `provider keys ${owner.tenantId}`);
    await tx.db.delete(ProviderKey, { name, tenantId: owner.tenantId ?? IsNull() });
    if ((await callersKeys(tx)).length >= MAX_KEYS)
      throw invalidInput(['name'], `there can be ${MAX_KEYS} keys`);
    if (owner.tenantId)
      await publish(tx, providerKeyChanged, owner.tenantId, { name, isDeleted: false });
    return insertRow(tx, ProviderKey, {
      ...owner,
      sealedSecret: tx.secrets.seal(purposeOf(owner), secret),
    });
  });
}

export function deleteProviderKey(ctx: Context, name: string): Promise<ProviderKey> {
  return transaction(ctx, async (tx) => {
    const key = (await callersKeys(tx)).find((candidate) => candidate.name === name);
    if (!key) throw notFound('key', 'name');
    await tx.db.delete(ProviderKey, key.id);
    if (key.tenantId)
      await publish(tx, providerKeyChanged, key.tenantId, { name, isDeleted: true });
    return key;
  });
}

/**
 * A named key goes to a URL of the workflow's choosing, so only its author's will do. A connector's
 * key is the tenant's if the step was priced so, and otherwise the operator's before the tenant's.
 */
export async function keyForStep(
  ctx: Context,
  job: Job,
  step: Step,
  named?: string,
): Promise<string> {
  const name = named ?? step.connector;
  const stored = async (tenantId: string | null) => {
    const key = await ctx.db.findOneBy(ProviderKey, { name, tenantId: tenantId ?? IsNull() });
    return key ? ctx.secrets.unseal(purposeOf(key), key.sealedSecret) : undefined;
  };

  let secret: string | undefined;
  if (named !== undefined) secret = await stored(job.isPublished ? null : job.tenantId);
  else if (step.usesTenantKey) secret = await stored(job.tenantId);
  else
    secret =
      (await stored(null)) ??
      connectorNamed(ctx, name).configuredKey ??
      (await stored(job.tenantId));
  if (secret) return secret;
  throw new StepFailure('AUTHENTICATION', 'PROVIDER_KEY_MISSING', `No key is set for ${name}.`);
}
