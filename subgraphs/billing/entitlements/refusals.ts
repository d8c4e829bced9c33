import type { Context } from '../../../platform/context.js';
import { Refusal } from '../../../platform/errors.js';
import type { Plan } from '../catalog/catalog.entities.js';
import { publicPlans } from '../catalog/catalog.resolvers.js';
import { entitlementsOf } from './entitlements.js';

export async function requireFeature(
  ctx: Context,
  tenantId: string,
  feature: string,
): Promise<void> {
  const { features } = await entitlementsOf(ctx, { tenantId });
  if (features.includes(feature)) return;
  const { plans, advice } = await upgrades(ctx, (plan) => plan.features.includes(feature));
  throw new Refusal(
    'ENTITLEMENT_REQUIRED',
    `Your plan does not include the feature "${feature}".${advice}`,
    { feature, plans },
  );
}

/** The plans on offer that would lift a refusal: their keys, and a sentence that names them. */
async function upgrades(
  ctx: Context,
  lifts: (plan: Plan) => boolean,
): Promise<{ plans: string[]; advice: string }> {
  const found = (await publicPlans(ctx)).filter(lifts);
  const names = new Intl.ListFormat('en', { type: 'disjunction' }).format(
    found.map(({ name }) => name),
  );
  return { plans: found.map(({ key }) => key), advice: names ? ` Upgrade to ${names}.` : '' };
}

export function upgradesAbove(ctx: Context, key: string, maximum: number) {
  return upgrades(ctx, ({ limits, isAddOn }) =>
    isAddOn ? key in limits : (limits[key] ?? Infinity) > maximum,
  );
}

export async function limitRefusal(ctx: Context, key: string, maximum: number): Promise<Refusal> {
  const { plans, advice } = await upgradesAbove(ctx, key, maximum);
  return new Refusal(
    'ENTITLEMENT_REQUIRED',
    `This would pass your plan's limit "${key}" of ${maximum}.${advice}`,
    { limit: key, maximum, plans },
  );
}
