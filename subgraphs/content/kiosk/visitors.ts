import { throttleAddress } from '../../../platform/access/rate-limiter.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { updateRow } from '../../../platform/database/rows.js';
import { findScoped } from '../../../platform/database/scope.js';
import { queryOne, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { errorCode, notFound, Refusal, UserError } from '../../../platform/errors.js';
import { pathParameter, type Route } from '../../../platform/http/route.js';
import { isId } from '../../../platform/ids.js';
import { sha256 } from '../../../platform/secrets.js';
import { keep } from '../images/gallery.js';
import { Image } from '../images/image.entity.js';
import { receiveImage } from '../images/upload.js';
import type { Output } from '../outputs/output.entity.js';
import { outputById } from '../outputs/output.loaders.js';
import type { KioskStyleApplyInput, KioskStylingKeepInput } from '../resolver-types.generated.js';
import { temporaryUntil } from '../settings.js';
import { submitStyleJob } from '../styles/apply-style.js';
import { Kiosk } from './kiosk.entity.js';

/** A kiosk that is switched on. An origin keeps other sites' pages out; the cap bounds everyone else. */
export async function findKiosk(ctx: Context, id: string): Promise<Kiosk | null> {
  const kiosk = isId(id) ? await ctx.db.findOneBy(Kiosk, { id, isEnabled: true }) : null;
  if (!kiosk || kiosk.allowedOrigins.some((allowed) => allowed === '*' || allowed === ctx.origin))
    return kiosk;
  throw new Refusal('FORBIDDEN', "This page's origin may not use the kiosk.");
}

/** Visitors act as a member who owns nothing, so the tenant's usual scoping holds for them. */
export function asVisitor(ctx: Context, { id, tenantId }: Kiosk): Context {
  return {
    ...ctx,
    principal: {
      kind: 'member',
      tenantId,
      userId: id,
      role: 'MEMBER',
      scopes: [],
      credential: { type: 'apiKey', id },
    },
  };
}

async function admitVisitor(ctx: Context, kioskId: string, what: string): Promise<Kiosk> {
  const kiosk = await findKiosk(ctx, kioskId);
  if (!kiosk) throw notFound('kiosk', 'kioskId');
  await throttleAddress(ctx, {
    name: `${what} at kiosk ${kiosk.id}`,
    limit: kiosk.requestsPerMinute,
    windowSeconds: 60,
  });
  return kiosk;
}

export const kioskUploadRoute: Route = {
  method: 'POST',
  path: '/api/kiosks/:id/upload',
  access: 'own',
  async handle(ctx, request, reply) {
    const { tenantId } = await admitVisitor(ctx, pathParameter(request, 'id'), 'uploads');
    return receiveImage(ctx, request, reply, {
      tenantId,
      userId: null,
      isPublic: false,
      expiresAt: temporaryUntil(ctx),
    });
  },
};

export async function stylingOf(
  ctx: Context,
  kiosk: Kiosk | null,
  id: string,
): Promise<Output | null> {
  const output = kiosk && (await outputById(asVisitor(ctx, kiosk), id));
  return output?.purpose === 'KIOSK' ? output : null;
}

export async function applyStyleAtKiosk(
  ctx: Context,
  input: KioskStyleApplyInput,
): Promise<Output | null> {
  const kiosk = await admitVisitor(ctx, input.kioskId, 'style requests');
  // Visitors share one caller, so each image has its own keys.
  const idempotencyKey = input.idempotencyKey && sha256(input.imageId + input.idempotencyKey);
  const id = await transaction(asVisitor(ctx, kiosk), (tx) =>
    idempotent(
      tx,
      { operation: 'kioskStyleApply', input: { ...input, idempotencyKey } },
      async () => {
        const image = await findScoped(tx, Image, input.imageId);
        if (image?.userId !== null) throw notFound('image', 'imageId');
        const output = await submitStyleJob(tx, image, input.styleId, {
          userId: null,
          purpose: 'KIOSK',
        }).catch(hideBalance);
        await requireWithinCap(tx, kiosk);
        return output.id;
      },
    ),
  );
  return stylingOf(ctx, kiosk, id);
}

function capReached(): UserError {
  return new UserError('KIOSK_CAP_REACHED', 'The kiosk has done all that it can for today.');
}

/** The tenant's balance and plan are not a visitor's business. */
function hideBalance(error: unknown): never {
  throw ['INSUFFICIENT_CREDITS', 'ENTITLEMENT_REQUIRED'].includes(errorCode(error) ?? '')
    ? capReached()
    : error;
}

/** The hold has locked the tenant's wallet, so simultaneous requests count each other. */
async function requireWithinCap(
  tx: Transaction,
  { tenantId, dailyCreditCap }: Kiosk,
): Promise<void> {
  const { spent } = await queryOne<{ spent: number }>(
    tx,
    sql`SELECT sum(price) AS spent FROM content.outputs
        WHERE tenant_id = ${tenantId} AND purpose = 'KIOSK' AND status <> 'FAILED'
          AND created_at >= date_trunc('day', ${tx.clock.now()}::timestamptz, 'UTC')`,
  );
  if (spent > dailyCreditCap) throw capReached();
}

export async function keepAtKiosk(
  ctx: Context,
  { kioskId, id }: KioskStylingKeepInput,
): Promise<Output> {
  const output = await stylingOf(ctx, await admitVisitor(ctx, kioskId, 'keeps'), id);
  return transaction(ctx, async (tx) => {
    const image = output && (await tx.db.findOneBy(Image, { id }));
    if (!image) throw notFound('completed request', 'id');
    // Once only, so that an image which an admin has taken down stays down.
    if (image.expiresAt) await keep(tx, await updateRow(tx, Image, image, { isPublic: true }));
    return output;
  });
}
