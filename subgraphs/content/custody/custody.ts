import { requireMember } from '../../../platform/access/principal.js';
import { secondsAfter } from '../../../platform/clock.js';
import type { Context } from '../../../platform/context.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { Refusal, UserError } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { randomToken, sha256 } from '../../../platform/secrets.js';
import { custodyClaimed } from '../events.js';
import type { SocialIdentityInput } from '../resolver-types.generated.js';
import { identityOf, keyOfIdentity } from './holder.js';

const TOKEN_SECONDS = 900;

export async function createClaimToken(ctx: Context, identity: SocialIdentityInput) {
  const { tenantId, credential } = requireMember(ctx);
  if (credential.type !== 'serviceKey')
    throw new Refusal('FORBIDDEN', 'Only a service key may vouch for an identity.');
  const token = randomToken('atl_claim_');
  const now = ctx.clock.now();
  const expiresAt = secondsAfter(now, TOKEN_SECONDS);
  await query(
    ctx,
    sql`DELETE FROM content.claim_tokens WHERE tenant_id = ${tenantId} AND expires_at <= ${now}`,
  );
  await query(
    ctx,
    sql`INSERT INTO content.claim_tokens VALUES (${tenantId}, ${sha256(token)}, ${keyOfIdentity(identity)}, ${expiresAt})`,
  );
  return { token, expiresAt };
}

export function claimCustody(ctx: Context, token: string) {
  const { tenantId, userId } = requireMember(ctx);
  return transaction(ctx, async (tx) => {
    const [proof] = await query<{ heldFor: string }>(
      tx,
      sql`DELETE FROM content.claim_tokens
          WHERE tenant_id = ${tenantId} AND hash = ${sha256(token)} AND expires_at > ${tx.clock.now()} RETURNING held_for`,
    );
    if (!proof)
      throw new UserError('INVALID_TOKEN', 'The token is wrong, used or expired.', {
        field: ['input', 'token'],
      });

    const move = async (table: Sql) => {
      const moved = await query(
        tx,
        sql`UPDATE ${table} SET user_id = ${userId}, held_for = NULL WHERE tenant_id = ${tenantId} AND held_for = ${proof.heldFor} RETURNING id`,
      );
      return moved.length;
    };
    await publish(tx, custodyClaimed, tenantId, {
      userId,
      socialIdentity: identityOf(proof.heldFor),
    });
    return {
      outputCount: await move(sql`content.outputs`),
      deckCount: await move(sql`content.decks`),
      collectionCount: await move(sql`content.collections`),
    };
  });
}
