import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { publish } from '../../../platform/events/events.js';
import {
  givenIn,
  hexColor,
  integerFrom,
  invalidInput,
  parseInput,
  requiredText,
  webUrl,
} from '../../../platform/input.js';
import { entitlementsOf } from '../../billing/contract.js';
import { nextVersion } from '../etags.js';
import { settingsChanged } from '../events.js';
import type { TenantSettingsUpdateInput } from '../resolver-types.generated.js';
import { Tenant } from '../tenants/tenant.entities.js';
import { lockTenant } from '../tenants/tenant.loaders.js';

const settingsInput = z.object({
  name: requiredText().optional(),
  primaryColor: hexColor.nullish(),
  eventsPerMonth: integerFrom(0, 1_000_000).nullish(),
  tasksEnabled: z.boolean().optional(),
  emotionsEnabled: z.boolean().optional(),
  imprintUrl: webUrl.nullish(),
  privacyUrl: webUrl.nullish(),
});

export function updateSettings(ctx: Context, input: TenantSettingsUpdateInput): Promise<Tenant> {
  const { tenantId } = requireMember(ctx);
  const given = givenIn(parseInput(settingsInput, input));
  return transaction(ctx, async (tx) => {
    const settings = await lockTenant(tx, tenantId);
    const version = nextVersion(settings, input.ifMatch, { settings });
    const { eventsPerMonth: allowed = Infinity } = (await entitlementsOf(tx, { tenantId })).limits;
    if ((given.eventsPerMonth ?? 0) > allowed)
      throw invalidInput(['eventsPerMonth'], `must be at most your plan's ${allowed}`);
    await publish(tx, settingsChanged, tenantId, { changed: Object.keys(given) });
    return updateRow(tx, Tenant, settings, { ...given, version });
  });
}
