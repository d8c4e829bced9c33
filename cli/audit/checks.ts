import { sql, type Sql } from '../../platform/database/sql.js';

export interface Check {
  /** What should hold. */
  rule: string;
  /** Gives the `id` of each row that breaks it. */
  breaches: Sql;
}

const GRANTED_FOR_INVOICE = sql`SELECT FROM billing.lots
  WHERE lots.tenant_id = invoices.tenant_id AND lots.key LIKE invoices.id || ':%'`;

/** The promise spans the subgraphs, so these are the only statements that join their schemas. */
export const CHECKS: Check[] = [
  {
    rule: 'a job has its hold: held while it runs, captured if it completed, and otherwise released',
    breaches: sql`SELECT jobs.id FROM jobs.jobs LEFT JOIN billing.holds ON holds.id = hold_id
      WHERE (holds.status, holds.amount, holds.purpose_id) IS DISTINCT FROM (
        CASE WHEN finished_at IS NULL THEN 'HELD' WHEN jobs.status = 'COMPLETED' THEN 'CAPTURED' ELSE 'RELEASED' END,
        price, jobs.id)`,
  },
  {
    rule: 'credits are held only for a job',
    breaches: sql`SELECT id FROM billing.holds
      WHERE status = 'HELD' AND NOT EXISTS (SELECT FROM jobs.jobs WHERE hold_id = holds.id)`,
  },
  {
    rule: 'a captured hold is charged once and in full, and no other is charged',
    breaches: sql`SELECT holds.id FROM billing.holds LEFT JOIN billing.entries ON hold_id = holds.id GROUP BY holds.id
      HAVING -coalesce(sum(entries.amount), 0) <> CASE WHEN status = 'CAPTURED' THEN holds.amount ELSE 0 END`,
  },
  {
    rule: 'an output is in the state of its job',
    breaches: sql`SELECT outputs.id FROM content.outputs LEFT JOIN jobs.jobs ON jobs.id = job_id
      WHERE job_id IS NOT NULL AND outputs.status IS DISTINCT FROM replace(jobs.status, 'CANCELLED', 'FAILED')`,
  },
  {
    rule: 'a completed job has an output for each of its files',
    breaches: sql`SELECT jobs.id FROM jobs.jobs LEFT JOIN content.outputs ON job_id = jobs.id
      WHERE jobs.status = 'COMPLETED' GROUP BY jobs.id
      HAVING count(outputs.id) <> jsonb_array_length(result -> 'files')`,
  },
  {
    rule: 'a balance equals the sum of its entries',
    breaches: sql`SELECT wallets.id FROM billing.wallets LEFT JOIN billing.entries ON wallet_id = wallets.id
      GROUP BY wallets.id HAVING balance <> coalesce(sum(amount), 0)`,
  },
  {
    rule: 'a wallet agrees with its holds and its lots',
    breaches: sql`SELECT id FROM billing.wallets
      LEFT JOIN (SELECT wallet_id AS id, sum(amount) AS in_holds FROM billing.holds WHERE status = 'HELD' GROUP BY 1) AS holds USING (id)
      LEFT JOIN (SELECT wallet_id AS id, sum(remaining) AS in_lots FROM billing.lots GROUP BY 1) AS lots USING (id)
      WHERE held <> coalesce(in_holds, 0) OR balance + debt - held <> coalesce(in_lots, 0)`,
  },
  {
    rule: 'a paid invoice has granted the credits that it lists, once',
    breaches: sql`SELECT invoices.id FROM billing.invoices
      LEFT JOIN (SELECT left(key, 36) AS invoice, sum(amount) AS granted FROM billing.lots WHERE source = 'PURCHASE' GROUP BY 1) AS lots
        ON invoice = invoices.id::text
      WHERE status = 'PAID' AND coalesce(granted, 0) <> (
        SELECT coalesce(sum(credits.value::bigint * coalesce((line ->> 'quantity')::bigint, 1)), 0)
        FROM jsonb_array_elements(lines) AS line, jsonb_each_text(line -> 'goods' -> 'credits') AS credits)`,
  },
  {
    rule: "a paid period has granted its plan's credits",
    // A plan may have had no credits then, so only invoices since they last changed count.
    breaches: sql`SELECT DISTINCT invoices.id FROM billing.invoices, jsonb_array_elements(periods) AS period
      JOIN billing.prices ON prices.id = (period ->> 'priceId')::uuid JOIN billing.plans ON plans.id = item_id
      WHERE status = 'PAID' AND NOT (period ->> 'isProrated')::boolean AND plans.credits <> '{}'
        AND to_timestamp((period ->> 'startsAt')::bigint / 1000) <= invoices.created_at
        AND invoices.created_at >= plans.credits_changed_at AND NOT EXISTS (${GRANTED_FOR_INVOICE})`,
  },
  {
    rule: 'bought credits come from a paid invoice',
    breaches: sql`SELECT lots.id FROM billing.lots LEFT JOIN billing.invoices ON invoices.id::text = left(key, 36)
      WHERE source IN ('PURCHASE', 'SUBSCRIPTION') AND key IS DISTINCT FROM 'trial' AND status IS DISTINCT FROM 'PAID'`,
  },
  {
    rule: 'a grant is entered in the ledger once',
    breaches: sql`SELECT lots.id FROM billing.lots LEFT JOIN billing.entries ON lot_id = lots.id AND kind IN ('GRANT', 'PURCHASE')
      WHERE source <> 'RESTORED' GROUP BY lots.id HAVING coalesce(sum(entries.amount), 0) <> lots.amount`,
  },
];
