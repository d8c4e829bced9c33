import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { query, queryOne, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { newId } from '../../../platform/ids.js';
import { givenIn, optionalText, parseInput, requiredText } from '../../../platform/input.js';
import { foldForSearch } from '../../../platform/search.js';
import { entitlementsOf, spendCredits, tryTakeQuota } from '../../billing/contract.js';
import { nextVersion } from '../etags.js';
import { eventCreated, eventUpdated } from '../events.js';
import type { EventCreateInput, EventUpdateInput } from '../resolver-types.generated.js';
import type { Tenant } from '../tenants/tenant.entities.js';
import { lockTenant } from '../tenants/tenant.loaders.js';
import { PhotoEvent } from './event.entities.js';
import { lockEvent } from './event.loaders.js';
import { slugOf } from './slug.js';

const details = z.object({
  title: requiredText().optional(),
  date: z.string().optional(),
  location: optionalText(200).optional(),
  description: optionalText(5000).optional(),
  slug: z
    .string()
    .max(200)
    .transform(slugOf)
    .refine(Boolean, 'must have a letter or a digit')
    .optional(),
  status: z.enum(['DRAFT', 'ACTIVE', 'ARCHIVED']).optional(),
});

async function requireFreeSlug(tx: Transaction, tenantId: string, slug: string): Promise<string> {
  if (!(await tx.db.existsBy(PhotoEvent, { tenantId, slug }))) return slug;
  throw new UserError('SLUG_TAKEN', 'Another event has this slug.', { field: ['input', 'slug'] });
}

async function slugForTitle(tx: Transaction, tenantId: string, title: string): Promise<string> {
  // Short enough to stay a slug with a number after it.
  const stem = slugOf(Array.from(slugOf(title)).slice(0, 70).join('')) || 'event';
  const rows = await query<PhotoEvent>(
    tx,
    sql`SELECT slug FROM tenants.events WHERE tenant_id = ${tenantId} AND starts_with(slug, ${stem})`,
  );
  const taken = new Set(rows.map(({ slug }) => slug));
  let slug = stem;
  for (let copy = 2; taken.has(slug); copy++) slug = `${stem}-${copy}`;
  return slug;
}

/** The plan's allowance, or else one credit; and never more events than the tenant's own setting allows. */
async function payFor(
  tx: Transaction,
  { id: tenantId, eventsPerMonth }: Tenant,
  eventId: string,
): Promise<void> {
  const { made } = await queryOne<{ made: number }>(
    tx,
    sql`SELECT count(*) AS made FROM tenants.events
        WHERE tenant_id = ${tenantId} AND created_at >= date_trunc('month', ${tx.clock.now()}::timestamptz, 'UTC')`,
  );
  if (made >= (eventsPerMonth ?? Infinity))
    throw new UserError(
      'EVENT_LIMIT_REACHED',
      `The tenant's settings allow ${eventsPerMonth} events a month.`,
    );

  const maximum = (await entitlementsOf(tx, { tenantId })).limits.eventsPerMonth;
  if (await tryTakeQuota(tx, { tenantId }, 'eventsPerMonth', { maximum })) return;
  await spendCredits(tx, {
    tenantId,
    amount: 1,
    purposeId: eventId,
    description: "An event beyond the plan's allowance",
  });
}

export function createEvent(ctx: Context, input: EventCreateInput): Promise<PhotoEvent> {
  const { tenantId } = requireMember(ctx);
  const values = {
    title: input.title,
    date: input.date,
    location: '',
    description: '',
    status: 'DRAFT' as const,
    ...givenIn(parseInput(details, input)),
  };
  return transaction(ctx, async (tx) => {
    const id = await idempotent(tx, { operation: 'eventCreate', input }, async () => {
      const eventId = newId();
      await payFor(tx, await lockTenant(tx, tenantId), eventId);
      const slug = await (values.slug
        ? requireFreeSlug(tx, tenantId, values.slug)
        : slugForTitle(tx, tenantId, values.title));
      await insertRow(tx, PhotoEvent, {
        ...values,
        id: eventId,
        tenantId,
        slug,
        searchText: foldForSearch(values.title, values.location),
        uploads: 0,
        version: 1,
      });
      await publish(tx, eventCreated, tenantId, { eventId });
      return eventId;
    });
    return requireScoped(tx, PhotoEvent, id);
  });
}

export function updateEvent(ctx: Context, input: EventUpdateInput): Promise<PhotoEvent> {
  const { tenantId } = requireMember(ctx);
  const given = givenIn(parseInput(details, input));
  return transaction(ctx, async (tx) => {
    await lockTenant(tx, tenantId);
    const event = await lockEvent(tx, input.id, 'id');
    const version = nextVersion(event, input.ifMatch, { event });
    const { title, location, slug, status } = { ...event, ...given };
    if (slug !== event.slug) await requireFreeSlug(tx, tenantId, slug);
    await publish(tx, eventUpdated, tenantId, { eventId: event.id, status });
    return updateRow(tx, PhotoEvent, event, {
      ...given,
      version,
      searchText: foldForSearch(title, location),
    });
  });
}
