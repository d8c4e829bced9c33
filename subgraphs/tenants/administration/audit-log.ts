import { query, sql } from '../../../platform/database/sql.js';
import { onEveryEvent } from '../../../platform/events/events.js';

const AUDITED =
  /^(tenant|member|api_key|provider_key|webhook_endpoint|settings|kiosk|plan|plan_subscription|entitlements|credits|refund)\./;

/** Written in the commit of the change itself, so neither exists without the other. */
export const auditHandler = onEveryEvent(async (tx, { id, name, tenantId, data, occurredAt }) => {
  if (!AUDITED.test(name)) return;
  const { principal } = tx;
  // Someone who accepts an invitation may still be signed in to another tenant.
  const member = principal.kind === 'member' ? principal : undefined;
  const userId = member?.tenantId === tenantId ? member.userId : null;
  await query(
    tx,
    sql`INSERT INTO tenants.audit_entries (id, tenant_id, action, data, via, user_id, created_at)
        SELECT ${id}, id, ${name}, ${JSON.stringify(data)}, ${member?.credential.type ?? principal.kind}, ${userId}, ${occurredAt}
        FROM tenants.tenants WHERE id = ${tenantId}`,
  );
});
