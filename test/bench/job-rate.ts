import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { run } from 'graphile-worker';
import { createContext } from '../../platform/context.js';
import { query, sql } from '../../platform/database/sql.js';
import { queueLogger } from '../../platform/queue/queue-logger.js';
import { submitAsMember } from '../../subgraphs/jobs/jobs/submit.js';
import { memberOf } from '../support/platform.js';
import { interleave, median, report, timed } from './figures.js';
import { addConnector, publishWorkflow, unlimitedTenant } from './seed.js';
import { runWorker } from './subscriptions.js';

const CONCURRENCY = 8;

/** Submits `count` things, eight at a time, and gives how many a second were done. */
async function rateOf(count, submit, isDone) {
  let left = count;
  const elapsed = await timed(async () => {
    await Promise.all(
      Array.from({ length: CONCURRENCY }, async (_, lane) => {
        while (left-- > 0) await submit(lane);
      }),
    );
    while (!(await isDone())) await sleep(10);
  });
  return (count * 1000) / elapsed;
}

export async function measureJobRate(rig) {
  const atelier = await rig.open(await rig.installation());
  const { ctx, platform, pool } = atelier;
  addConnector(atelier, 'nothing', async () => ({ text: 'done' }));
  const { name } = await publishWorkflow(atelier, 'nothing');
  const members = [];
  while (members.length < CONCURRENCY) {
    const { tenantId, userId } = await unlimitedTenant(atelier);
    members.push(memberOf(tenantId, { userId }));
  }
  runWorker(rig, atelier);

  const bare = await run({
    pgPool: pool,
    concurrency: CONCURRENCY,
    logger: queueLogger(ctx.log),
    noHandleSignals: true,
    crontab: '',
    taskList: { nothing() {} },
  });
  rig.defer(() => bare.stop());

  const noneOf = async (rows) => (await query(ctx, sql`SELECT FROM ${rows} LIMIT 1`)).length === 0;
  let submitted = 0;
  const submit = (lane) => (
    submitted++,
    submitAsMember(createContext(platform, { principal: members[lane], requestId: 'bench' }), {
      workflow: name,
    })
  );
  const contenders = {
    atelier: () =>
      rateOf(400, submit, () =>
        noneOf(sql`jobs.steps WHERE ready_at IS NOT NULL OR lease_expires_at IS NOT NULL`),
      ),
    bare: () =>
      rateOf(
        2500,
        () => bare.addJob('nothing'),
        () => noneOf(sql`graphile_worker.jobs WHERE task_identifier = 'nothing'`),
      ),
  };
  await interleave(contenders, 1);
  const rounds = await interleave(contenders);

  const [{ charged }] = await query(
    ctx,
    sql`SELECT count(*) AS charged FROM billing.entries WHERE kind = 'CONSUMPTION'`,
  );
  assert.equal(charged, submitted);
  const [ours, theirs] = [
    report('Atelier', median(rounds.atelier), 'jobs/s'),
    report('bare Graphile Worker', median(rounds.bare), 'jobs/s'),
  ];
  return {
    jobsOverBareWorker: report('Atelier over it', ours / theirs, 'times', { atLeast: 0.15 }),
  };
}
