import { ManualClock } from '../../test/support/platform.js';
import { usePaidTenant } from '../../test/support/whole-platform.js';
import { audit } from './audit.js';
import { CHECKS } from './checks.js';

const atelier = usePaidTenant(new ManualClock());

async function brokenRules(ctx) {
  const broken = [];
  for await (const { rule, ids } of audit(ctx)) if (ids.length > 0) broken.push(rule);
  return broken;
}

test('a tenant with jobs in every state, a plan and a pack is clean', async () => {
  expect(await brokenRules(atelier.ctx)).toEqual([]);
});

const copyOf = (table, change, where) =>
  `INSERT INTO ${table} OVERRIDING SYSTEM VALUE SELECT (jsonb_populate_record(t, jsonb_build_object('id', gen_random_uuid(), ${change}))).* FROM ${table} t WHERE ${where}`;

const PLANTED = [
  [
    'a job has its hold',
    `UPDATE billing.holds SET status = 'HELD', settled_at = NULL WHERE status = 'CAPTURED'`,
  ],
  ['a job has its hold', `UPDATE billing.holds SET status = 'CAPTURED' WHERE status = 'RELEASED'`],
  ['credits are held only', `DELETE FROM jobs.jobs WHERE status = 'PENDING'`],
  ['a captured hold is charged', `DELETE FROM billing.entries WHERE kind = 'CONSUMPTION'`],
  [
    'an output is in the state',
    `UPDATE content.outputs SET status = 'PENDING' WHERE status = 'FAILED'`,
  ],
  ['a completed job has an output', `DELETE FROM content.outputs WHERE status = 'COMPLETED'`],
  ['a balance equals', 'UPDATE billing.wallets SET balance = balance + 1'],
  [
    'a wallet agrees',
    `UPDATE billing.lots SET remaining = remaining - 1 WHERE source = 'PURCHASE'`,
  ],
  ['a paid invoice has granted', `DELETE FROM billing.lots WHERE source = 'PURCHASE'`],
  [
    'a paid invoice has granted',
    copyOf('billing.lots', `'key', key || ':again'`, `source = 'PURCHASE'`),
  ],
  ['a paid period has granted', `DELETE FROM billing.lots WHERE source = 'SUBSCRIPTION'`],
  ['bought credits come from', `UPDATE billing.invoices SET status = 'FAILED'`],
  ['a grant is entered', copyOf('billing.entries', `'description', ''`, `kind = 'PURCHASE'`)],
  [
    'a completed output has its file',
    `UPDATE content.outputs SET file = file || '{"key": "results/gone.jpg"}' WHERE file IS NOT NULL`,
  ],
  [
    'a completed output has its file',
    `UPDATE content.outputs SET file = file || '{"bytes": 1}' WHERE file IS NOT NULL`,
  ],
];

test.each(PLANTED)('"%s" catches: %s', async (rule, statement) => {
  let broken;
  const planting = atelier.inTransaction(async (tx) => {
    // Past the triggers and foreign keys that would refuse it.
    await tx.db.query(`SET LOCAL session_replication_role = replica; ${statement}`);
    broken = await brokenRules(tx);
    throw new Error('Undone.');
  });
  await expect(planting).rejects.toThrow('Undone.');
  expect(broken).toContainEqual(expect.stringContaining(rule));
});

test('every check is shown to catch something', () => {
  expect(CHECKS.filter(({ rule }) => !PLANTED.some(([start]) => rule.startsWith(start)))).toEqual(
    [],
  );
});
