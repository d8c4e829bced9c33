import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { Refusal } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import { givenIn, invalidInput, parseInput, requiredText } from '../../../platform/input.js';
import { canonicalJson } from '../../../platform/json.js';
import { sha256 } from '../../../platform/secrets.js';
import { accountOf } from '../credits/wallets.js';
import type { PaymentProvider } from '../providers/provider.js';
import { atProvider, configuredProviders } from '../providers/registry.js';
import type {
  BillingDetails,
  BillingDetailsUpdateInput,
  PaymentProviderName,
} from '../resolver-types.generated.js';
import { billingSettings } from '../settings.js';
import { Customer, StoredDetails } from './customer.entities.js';

export async function detailsOf(ctx: Context, tenantId: string): Promise<BillingDetails> {
  return (
    (await ctx.db.findOneBy(StoredDetails, { tenantId })) ?? {
      name: null,
      email: null,
      address: null,
      taxIds: [],
      isTaxExempt: false,
    }
  );
}

export async function knownCustomerId(
  ctx: Context,
  { name }: PaymentProvider,
  tenantId: string,
): Promise<string | undefined> {
  return (
    await ctx.db.findOne(Customer, { where: { tenantId, provider: name }, order: { id: 'ASC' } })
  )?.externalId;
}

export async function linkCustomer(
  ctx: Context,
  provider: PaymentProviderName,
  externalId: string,
  tenantId: string,
): Promise<void> {
  await query(
    ctx,
    sql`INSERT INTO billing.customers VALUES (${newId()}, ${tenantId}, ${provider}, ${externalId}, ${ctx.clock.now()}) ON CONFLICT DO NOTHING`,
  );
}

/** The provider's id for a tenant, which is made there the first time. */
export async function customerIdAt(
  ctx: Context,
  provider: PaymentProvider,
  tenantId: string,
): Promise<string> {
  const known = await knownCustomerId(ctx, provider, tenantId);
  if (known || !provider.createCustomer) return known ?? tenantId;
  const details = await detailsOf(ctx, tenantId);
  const created = await provider.createCustomer(
    tenantId,
    details,
    sha256(canonicalJson(['customer', tenantId, details])),
  );
  await linkCustomer(ctx, provider.name, created, tenantId);
  return (await knownCustomerId(ctx, provider, tenantId)) ?? created;
}

const line = requiredText().nullish();

const detailsInput = z.object({
  name: line,
  email: z.email({ pattern: z.regexes.unicodeEmail, error: 'must be an e-mail address' }).nullish(),
  address: z
    .object({
      line1: requiredText(),
      line2: line,
      city: requiredText(),
      postalCode: line,
      state: line,
      country: z
        .string()
        .toUpperCase()
        .regex(/^[A-Z]{2}$/, 'must be two letters'),
    })
    .nullish(),
  taxIds: z
    .array(
      z.object({
        type: z.string().regex(/^[a-z_]{2,20}$/, 'must be a kind such as eu_vat'),
        value: requiredText(50),
      }),
    )
    .max(5)
    .optional(),
  isTaxExempt: z.boolean().optional(),
});

/** Providers are told first, since they check a tax id and may refuse it. */
export async function updateDetails(
  ctx: Context,
  input: BillingDetailsUpdateInput,
): Promise<BillingDetails> {
  const tenantId = await accountOf(ctx, input.tenantId);
  if (input.isTaxExempt != null && ctx.principal.kind === 'member')
    throw new Refusal('FORBIDDEN', 'Only the operator can exempt a tenant from tax.');
  const details = {
    ...(await detailsOf(ctx, tenantId)),
    ...givenIn(parseInput(detailsInput, input)),
  };
  for (const provider of await configuredProviders(ctx)) {
    const customerId = await knownCustomerId(ctx, provider, tenantId);
    if (customerId) await atProvider(ctx, () => provider.updateCustomer?.(customerId, details));
  }
  await ctx.db.upsert(
    StoredDetails,
    { createdAt: ctx.clock.now(), ...details, id: tenantId, tenantId },
    ['id'],
  );
  return details;
}

/** A provider would send the buyer anywhere, so a client may name only the operator's own origins. */
export function returnUrl(ctx: Context, field: string, given?: string | null): URL {
  const allowed = [new URL(ctx.publicUrl).origin, ...billingSettings(ctx).ATELIER_RETURN_ORIGINS];
  const text = given ?? `${ctx.publicUrl}/#/billing`;
  const url = URL.canParse(text) && text.length <= 2000 ? new URL(text) : undefined;
  if (url && allowed.includes(`${url.protocol}//${url.host}`)) return url;
  throw invalidInput(
    [field],
    'must be on an origin that the operator allows in ATELIER_RETURN_ORIGINS',
  );
}
