import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { readRunning, startOf } from '../../cli/processes.js';
import { Client } from '../support/client.js';
import { atelier, launchAtelier } from '../support/command.js';
import { temporaryFolder } from '../support/database.js';
import { useHttpServer } from '../support/http-server.js';
import { photo } from '../support/images.js';
import { descendantsOf, urlOnceReady } from '../support/started.js';

const other = useHttpServer(() => ({}));

test('every bad setting is named, its value is not, and nothing is written', async () => {
  const cwd = temporaryFolder();
  const env = { ATELIER_PORT: 'eighty', ATELIER_SECRET: 'hunter2', ATELIER_CORS_ORIGINS: 'a.com' };
  const { status, stderr } = await atelier(['start'], { cwd, env });

  expect(status).toBe(1);
  for (const name of Object.keys(env)) expect(stderr).toContain(`${name} is not valid`);
  expect(stderr).not.toContain('hunter2');
  expect(readdirSync(cwd)).toEqual([]);
});

test('a port in use gets a plain message', async () => {
  const { port } = new URL(other.url);
  expect(await atelier(['start', '--port', port], { cwd: temporaryFolder() })).toMatchObject({
    status: 1,
    stderr: `Port ${port} is in use. Choose another with --port.\n`,
  });
});

test('with its own database, it runs the demo, survives kill -9 and stops cleanly', async () => {
  // A folder of mode 700, with a space in its path.
  const cwd = join(temporaryFolder(), 'my private folder');
  mkdirSync(cwd, { mode: 0o700 });
  let running = launchAtelier(['start', '--port', '0'], { cwd });
  try {
    await urlOnceReady(running);
    const second = await atelier(['start', '--port', '0'], { cwd });
    expect(second.stderr).toMatch(/^The data directory .* is in use by process \d+/);

    writeFileSync(join(cwd, 'Photo 1.PNG'), await photo(320, 200));
    const demo = await atelier(['demo', 'Photo 1.PNG', '--style', 'noir'], { cwd });
    expect(demo.stdout).toMatch(/100% completed[^]*Credits charged: 1\. Credits left: 199\./);
    expect(await sharp(join(cwd, 'atelier-demo.jpg')).metadata()).toMatchObject({ width: 320 });
    expect(statSync(join(cwd, '.atelier/secret')).mode & 0o777).toBe(0o600);

    running.child.kill('SIGKILL');
    await running.ended;
    running = launchAtelier(['start', '--port', '0', '--split'], { cwd });
    const url = await urlOnceReady(running);
    const key = (await atelier(['operator-key'], { cwd })).stdout.trim();
    const { tenants } = await new Client({ url }, key).query('{ tenants { nodes { name } } }');
    expect(tenants.nodes).toEqual([{ name: 'Demo' }]);

    const database = readRunning(join(cwd, '.atelier/postgres.pid'));
    const started = [database.pid, ...descendantsOf(running.child.pid)];
    running.child.kill('SIGINT');
    expect(await running.ended).toBe(0);
    expect(started.filter((pid) => startOf(pid))).toEqual([]);
  } finally {
    running.child.kill();
    await running.ended;
  }
});
