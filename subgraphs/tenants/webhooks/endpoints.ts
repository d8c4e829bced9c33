import { randomBytes } from 'node:crypto';
import { isIP } from 'node:net';
import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { scopedLoader } from '../../../platform/database/loaders.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { eventNames, publish } from '../../../platform/events/events.js';
import { isAllowedAddress } from '../../../platform/http/address-guard.js';
import { outboundSettings } from '../../../platform/http/outbound.js';
import { newId } from '../../../platform/ids.js';
import { givenIn, parseInput, webUrl } from '../../../platform/input.js';
import { returnQuota } from '../../billing/contract.js';
import { webhookEndpointChanged } from '../events.js';
import type {
  WebhookEndpointCreateInput,
  WebhookEndpointUpdateInput,
} from '../resolver-types.generated.js';
import { WebhookEndpoint } from './webhook.entities.js';

export const SECRET_PURPOSE = 'webhook secret';

export const endpointById = scopedLoader(WebhookEndpoint);

function readDetails(ctx: Context, input: Omit<WebhookEndpointUpdateInput, 'id'>) {
  // A name is checked when it is called, since what it stands for can change.
  const isReachable = (url: string) => {
    const { hostname: host, username, password } = new URL(url);
    const address = host.replace(/^\[|\]$/g, '');
    return (
      !username &&
      !password &&
      (!isIP(address) || isAllowedAddress(address, outboundSettings(ctx).ATELIER_OUTBOUND_ALLOW))
    );
  };
  return givenIn(
    parseInput(
      z.object({
        url: webUrl
          .pipe(
            z
              .string()
              .refine(isReachable, 'must be a public address, with no user name or password'),
          )
          .optional(),
        eventTypes: z
          .array(
            z
              .string()
              .refine((name) => eventNames().includes(name), 'is not one of webhookEventTypes'),
          )
          .max(100)
          .optional(),
        isEnabled: z.boolean().optional(),
      }),
      input,
    ),
  );
}

export function createEndpoint(ctx: Context, input: WebhookEndpointCreateInput) {
  const { tenantId } = requireMember(ctx);
  const key = randomBytes(32).toString('base64');
  const values = {
    tenantId,
    url: input.url,
    eventTypes: [],
    isEnabled: true,
    ...readDetails(ctx, input),
  };
  return transaction(ctx, async (tx) => {
    const endpointId = newId();
    await publish(tx, webhookEndpointChanged, tenantId, { endpointId, change: 'created' });
    const webhookEndpoint = await insertRow(tx, WebhookEndpoint, {
      ...values,
      id: endpointId,
      sealedSecret: tx.secrets.seal(SECRET_PURPOSE, key),
    });
    return { webhookEndpoint, secret: `whsec_${key}` };
  });
}

export function updateEndpoint(
  ctx: Context,
  input: WebhookEndpointUpdateInput,
): Promise<WebhookEndpoint> {
  const given = readDetails(ctx, input);
  return transaction(ctx, async (tx) => {
    const endpoint = await updateRow(
      tx,
      WebhookEndpoint,
      await requireScoped(tx, WebhookEndpoint, input.id, { lock: true }),
      given,
    );
    await publish(tx, webhookEndpointChanged, endpoint.tenantId, {
      endpointId: endpoint.id,
      change: 'updated',
    });
    return endpoint;
  });
}

export function deleteEndpoint(ctx: Context, id: string): Promise<void> {
  return transaction(ctx, async (tx) => {
    const { tenantId } = await requireScoped(tx, WebhookEndpoint, id, { lock: true });
    await tx.db.delete(WebhookEndpoint, id);
    await returnQuota(tx, { tenantId }, 'webhookEndpoints');
    await publish(tx, webhookEndpointChanged, tenantId, { endpointId: id, change: 'deleted' });
  });
}
