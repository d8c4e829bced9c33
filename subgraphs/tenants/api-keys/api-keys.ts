import { IsNull } from 'typeorm';
import { z } from 'zod';
import { announceAccessChange } from '../../../platform/access/authenticator.js';
import { hasRole, isAtLeast, SCOPES } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { findScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound, Refusal } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { invalidInput, parseInput, requiredText } from '../../../platform/input.js';
import { randomToken, sha256 } from '../../../platform/secrets.js';
import { returnQuota } from '../../billing/contract.js';
import { apiKeyCreated, apiKeyRevoked } from '../events.js';
import type { ApiKeyCreateInput } from '../resolver-types.generated.js';
import { requireSignedInUser } from '../sessions/sessions.js';
import { API_KEY_PREFIX, ApiKey } from './api-key.entity.js';

const keyInput = z.object({
  name: requiredText(),
  scopes: z
    .array(z.enum(SCOPES, { error: `must be ${SCOPES.join(' or ')}` }))
    .min(1, 'must not be empty')
    .nullish(),
});

export function createApiKey(
  ctx: Context,
  input: ApiKeyCreateInput,
): Promise<{ apiKey: ApiKey; secret: string }> {
  const creator = requireSignedInUser(ctx);
  const { name, scopes } = parseInput(keyInput, input);
  const role = input.role ?? 'MEMBER';
  if (!isAtLeast(creator.role, role)) throw invalidInput(['role'], 'must not be above your own');

  const secret = randomToken(API_KEY_PREFIX);
  return transaction(ctx, async (tx) => {
    const apiKey = await insertRow(tx, ApiKey, {
      tenantId: creator.tenantId,
      userId: creator.userId,
      name,
      prefix: secret.slice(0, API_KEY_PREFIX.length + 4),
      hash: sha256(secret),
      role,
      scopes: creator.scopes.filter((scope) => scopes?.includes(scope) ?? true),
      isServiceKey: input.isServiceKey ?? false,
      revokedAt: null,
    });
    await publish(tx, apiKeyCreated, apiKey.tenantId, { apiKeyId: apiKey.id, role });
    return { apiKey, secret };
  });
}

export function revokeApiKey(ctx: Context, id: string): Promise<ApiKey> {
  return transaction(ctx, async (tx) => {
    const key = await findScoped(tx, ApiKey, id, { lock: true });
    if (!key) throw notFound('API key', 'id');
    if (!hasRole(tx.principal, key.role)) {
      throw new Refusal('FORBIDDEN', 'This key has a higher role than yours.');
    }
    return key.revokedAt ? key : revoke(tx, key);
  });
}

export async function revokeKeysOf(
  tx: Transaction,
  owner: { userId: string; tenantId?: string },
): Promise<void> {
  for (const key of await tx.db.findBy(ApiKey, { ...owner, revokedAt: IsNull() }))
    await revoke(tx, key);
}

async function revoke(tx: Transaction, key: ApiKey): Promise<ApiKey> {
  await updateRow(tx, ApiKey, key, { revokedAt: tx.clock.now() });
  await returnQuota(tx, { tenantId: key.tenantId }, 'apiKeys');
  announceAccessChange(tx, key.tenantId);
  await publish(tx, apiKeyRevoked, key.tenantId, { apiKeyId: key.id });
  return key;
}
