import { secondsAfter } from '../../../platform/clock.js';
import type { Context } from '../../../platform/context.js';
import { UserError } from '../../../platform/errors.js';
import { entitlementsOf } from '../../billing/contract.js';
import type { PhotoEvent } from './event.entities.js';

/** The event's package, or the tenant's plan where that says nothing. */
export async function limitsOf(ctx: Context, { id, tenantId, date, createdAt }: PhotoEvent) {
  const [plan, own] = await Promise.all([
    entitlementsOf(ctx, { tenantId }),
    entitlementsOf(ctx, { tenantId, resourceId: id }),
  ]);
  const { eventPhotos = null, eventGuests = null, galleryDays } = { ...plan.limits, ...own.limits };
  // From the end of its day, or from when it was made if that is later.
  const opens = Math.max(Date.parse(date) + 86_400_000, createdAt.getTime());
  return {
    photos: eventPhotos,
    guests: eventGuests,
    galleryEndsAt:
      galleryDays === undefined ? null : secondsAfter(new Date(opens), galleryDays * 86_400),
  };
}

export function packageLimitExceeded(message: string): UserError {
  return new UserError('PACKAGE_LIMIT_EXCEEDED', message, { status: 402 });
}

export async function requireOpenGallery(ctx: Context, event: PhotoEvent): Promise<void> {
  const { galleryEndsAt } = await limitsOf(ctx, event);
  if (galleryEndsAt && galleryEndsAt <= ctx.clock.now())
    throw packageLimitExceeded("The event's gallery days are over.");
}
