import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { parseInput, requiredText } from '../../../platform/input.js';
import type { UserPreferencesUpdateInput } from '../resolver-types.generated.js';
import { User } from './user.entity.js';

function isLanguageTag(text: string): boolean {
  try {
    return Intl.getCanonicalLocales(text).length === 1;
  } catch {
    return false;
  }
}

const preferences = z.object({
  theme: z.enum(['SYSTEM', 'LIGHT', 'DARK']).optional(),
  locale: requiredText(35).refine(isLanguageTag, 'must be a language tag, such as de-CH').nullish(),
  navigationState: z
    .unknown()
    .refine((state) => JSON.stringify(state).length <= 8192, 'must be at most 8 kB')
    .optional(),
});

export async function updatePreferences(
  ctx: Context,
  input: UserPreferencesUpdateInput,
): Promise<User> {
  const user = await ctx.db.findOneByOrFail(User, { id: requireMember(ctx).userId });
  return updateRow(ctx, User, user, parseInput(preferences, input));
}
