import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { lockName, transaction } from '../../../platform/database/transaction.js';
import { publish } from '../../../platform/events/events.js';
import { integerFrom, parseInput } from '../../../platform/input.js';
import { origin } from '../../../platform/origins.js';
import { kioskChanged } from '../events.js';
import type { KioskSettingsUpdateInput } from '../resolver-types.generated.js';
import { Kiosk } from './kiosk.entity.js';

const settingsInput = z.object({
  isEnabled: z.boolean().optional(),
  allowedOrigins: z.array(origin).max(50).optional(),
  dailyCreditCap: integerFrom(0, 1_000_000).optional(),
  requestsPerMinute: integerFrom(1, 600).optional(),
});

export function updateKiosk(ctx: Context, input: KioskSettingsUpdateInput): Promise<Kiosk> {
  const { tenantId } = requireMember(ctx);
  const given = parseInput(settingsInput, input);
  return transaction(ctx, async (tx) => {
    await lockName(tx, `kiosk ${tenantId}`);
    const kiosk =
      (await tx.db.findOneBy(Kiosk, { tenantId })) ??
      (await insertRow(tx, Kiosk, {
        tenantId,
        isEnabled: false,
        allowedOrigins: [],
        dailyCreditCap: 50,
        requestsPerMinute: 5,
      }));
    const { isEnabled, dailyCreditCap } = await updateRow(tx, Kiosk, kiosk, given);
    await publish(tx, kioskChanged, tenantId, { isEnabled, dailyCreditCap });
    return kiosk;
  });
}
