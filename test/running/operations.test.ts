import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { useStripe } from '../fakes/stripe/stripe.js';
import { Client } from '../support/client.js';
import { unusedPort } from '../support/cluster.js';
import { atelier, launchAtelier } from '../support/command.js';
import { createDatabase, runSql, temporaryFolder } from '../support/database.js';
import { download, endedJob, startStyleJob } from '../support/images.js';
import { urlOnceReady } from '../support/started.js';
import { newTenant } from '../support/tenants.js';

const stripe = useStripe();
const run = (folder, args, env = {}) => atelier([...args, '--data-dir', folder], { env });

async function whileRunning(folder, work) {
  const running = launchAtelier(['start', '--port', '0', '--data-dir', folder], {
    env: { ATELIER_RATE_LIMITS: 'off' },
  });
  try {
    return await work({ url: await urlOnceReady(running) });
  } finally {
    running.child.kill();
    await running.ended;
  }
}

test('a backup taken under load restores whole, with its files and keys; a damaged one is refused', async () => {
  const [original, backup, restored] = ['original', 'my backup', 'restored'].map((name) =>
    join(temporaryFolder(), name),
  );
  const { token, jobId } = await whileRunning(original, async (server) => {
    const owner = await newTenant({ ...server, anonymous: new Client(server) });
    const { id } = await endedJob(owner, await startStyleJob(owner));
    let result;
    void run(original, ['backup', backup]).then((ended) => (result = ended));
    while (!result) await startStyleJob(owner).then(() => sleep(100));
    expect(result).toMatchObject({ status: 0, stderr: '' });
    return { token: owner.token, jobId: id };
  });

  expect(await run(original, ['restore', backup])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is not an empty folder'),
  });
  expect(await run(restored, ['restore', backup])).toMatchObject({ status: 0 });
  expect(await run(restored, ['audit'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('ok      a completed output has its file'),
  });
  const url = await whileRunning(restored, async (server) => {
    const { outputs } = await endedJob(new Client(server, token), jobId, 'outputs { url }');
    expect((await download(outputs[0].url)).length).toBeGreaterThan(100);
    return outputs[0].url;
  });

  const file = new URL(url).pathname;
  rmSync(join(restored, file));
  expect(await run(restored, ['audit'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('BREACH  a completed output has its file: 1 found'),
  });
  writeFileSync(join(backup, file), 'damaged');
  const other = join(temporaryFolder(), 'other');
  expect(await run(other, ['restore', backup])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is missing or changed'),
  });
  expect(readdirSync(dirname(other))).toEqual([]);
});

test('the doctor names each thing that is wrong, and changes nothing; an older release refuses a newer database', async () => {
  const folder = temporaryFolder();
  const env = { DATABASE_URL: await createDatabase(), ...stripe.env() };
  const nowhere = `127.0.0.1:${await unusedPort()}`;
  const broken = await run(folder, ['doctor'], {
    ...env,
    STRIPE_BASE_URL: `http://${nowhere}`,
    REDIS_URL: `redis://${nowhere}`,
    SMTP_URL: `smtp://${nowhere}`,
  });
  expect(broken).toMatchObject({
    status: 1,
    stderr: 'These need attention: database, redis, mail, stripe.\n',
  });

  expect((await run(folder, ['migrate'], env)).status).toBe(0);
  expect(await run(folder, ['doctor'], env)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/ok +stripe +it answers, with these settings/),
  });
  await runSql(
    env.DATABASE_URL,
    `INSERT INTO platform.migrations (timestamp, name) VALUES (9, 'jobs-of-the-future')`,
  );
  expect(await run(folder, ['serve', 'worker'], env)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a newer release of Atelier'),
  });
});
