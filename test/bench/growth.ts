import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { Client } from '../support/client.js';
import { runSql } from '../support/database.js';
import { balanceOf } from '../support/tenants.js';
import { interleave, median, report, timed } from './figures.js';
import { publishWorkflow, seedHistory, unlimitedTenant } from './seed.js';

const SIZES = {
  small: { jobs: 10_000, outputs: 10_000 },
  large: { jobs: 100_000, outputs: 1_000_000 },
};

const hasTwenty = (data) => assert.equal(Object.values(data)[0].nodes.length, 20);
const OPERATIONS = {
  submit: [
    1.3,
    (client) =>
      client.succeed('jobSubmit', { workflow: client.workflow, idempotencyKey: randomUUID() }),
  ],
  list: [
    1.3,
    (client) =>
      client
        .query('{ jobs { nodes { id status creditsCharged owner { email } } } }')
        .then(hasTwenty),
  ],
  balance: [1.3, async (client) => assert((await balanceOf(client)).available > 0)],
  ledger: [1.3, (client) => client.query('{ creditLedger { nodes { amount } } }').then(hasTwenty)],
  outputs: [
    2,
    (client) => client.query('{ outputs { nodes { id url deck { name } } } }').then(hasTwenty),
  ],
  decks: [
    2,
    (client) => client.query('{ decks { nodes { name cover { url } } } }').then(hasTwenty),
  ],
};

async function installationOf(rig, size) {
  const env = await rig.installation();
  const atelier = await rig.open(env);
  const owner = await unlimitedTenant(atelier);
  await seedHistory(env, owner, size);
  await runSql(env.DATABASE_URL, 'VACUUM ANALYZE');
  // No worker has this command, so only submitting is measured.
  const { name } = await publishWorkflow(atelier, 'command', { command: 'none' });
  return Object.assign(new Client(await rig.single(env), owner.token), { workflow: name });
}

async function medianTime(operation, client) {
  const times = [];
  while (times.length < 40) times.push(await timed(() => operation(client)));
  return median(times);
}

/** One tenant with ten times the jobs and ledger rows, and a hundred times the outputs, of another. */
export async function measureGrowth(rig) {
  const small = await installationOf(rig, SIZES.small);
  const large = await installationOf(rig, SIZES.large);
  await runSql(process.env.TEST_DATABASE_URL, 'CHECKPOINT');
  const figures = {};
  for (const [name, [atMost, operation]] of Object.entries(OPERATIONS)) {
    const contenders = {
      small: () => medianTime(operation, small),
      large: () => medianTime(operation, large),
    };
    await interleave(contenders, 2);
    const rounds = await interleave(contenders);
    const label = `${name}: large over small, from ${median(rounds.small).toFixed(1)} ms`;
    figures[`${name}Growth`] = report(label, median(rounds.large) / median(rounds.small), 'times', {
      atMost,
    });
  }
  return figures;
}
