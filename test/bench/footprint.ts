import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../support/client.js';
import { BIN } from '../support/command.js';
import { temporaryFolder } from '../support/database.js';
import { COMMANDS, submit, WRITE_RESULT } from '../support/workflows.js';
import { interleave, median, report, timed } from './figures.js';
import { publishWorkflow, unlimitedTenant } from './seed.js';

const MB = 1_000_000;

/** `atelier start` as a newcomer runs it, with its embedded database. */
export async function measureStart(rig) {
  const env = { ATELIER_DATA_DIR: temporaryFolder() };
  let server = await rig.start(BIN, ['start'], env);
  const times = [];
  while (times.length < 5) {
    await server.stop();
    times.push(await timed(async () => (server = await rig.start(BIN, ['start'], env))));
  }
  await sleep(10_000);
  return {
    startSeconds: report('second start to ready', median(times) / 1000, 's', { atMost: 5 }),
    idleMb: report('resident memory when idle', (await server.memory()).rss / MB, 'MB', {
      atMost: 300,
    }),
  };
}

async function runJob(client, workflow) {
  const id = await submit(client, workflow);
  const { results, ended } = client.subscribe(
    `subscription { jobUpdated(id: "${id}") { status startedAt finishedAt result { files { bytes } } } }`,
  );
  await ended;
  const job = results.at(-1).data.jobUpdated;
  assert.equal(job.status, 'COMPLETED');
  return {
    id,
    ms: Date.parse(job.finishedAt) - Date.parse(job.startedAt),
    bytes: job.result.files[0].bytes,
  };
}

async function listen(rig, handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  rig.defer(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

async function serverWithOwner(rig, more = {}) {
  const env = await rig.installation(more);
  const atelier = await rig.open(env);
  const server = await rig.single(env);
  return { atelier, server, client: new Client(server, (await unlimitedTenant(atelier)).token) };
}

export async function measureLargeResult(rig) {
  const megabyte = randomBytes(MB);
  const url = await listen(rig, (request, response) => {
    Readable.from(Array(Number(request.url.slice(1))).fill(megabyte)).pipe(
      response.setHeader('content-type', 'video/mp4'),
    );
  });
  const { atelier, server, client } = await serverWithOwner(rig);
  const download = async (megabytes) =>
    runJob(client, await publishWorkflow(atelier, 'http', { url: `${url}/${megabytes}` }));
  await download(1);
  const before = await server.memory();
  assert.equal((await download(1000)).bytes, 1000 * MB);
  const added = ((await server.memory()).peak - before.rss) / MB;
  return {
    largeResultMb: report('peak memory that a 1 GB result adds', added, 'MB', { atMost: 150 }),
  };
}

const LINES = 2000;

/** A fixed amount of computing, with a line after each piece: progress, or now and then a failure. */
const chattyScript = (descriptor) => `
  for (let line = 1; line <= ${LINES}; line++) {
    crypto.pbkdf2Sync('a', 'b', 8000, 32, 'sha256');
    fs.writeSync(${descriptor}, (line % 100 ? 'Processing ' + line + '/${LINES}' : 'Error: a bad frame') + '\\n');
  } ${WRITE_RESULT}`;

export async function measureLogRouting(rig) {
  let exported = 0;
  const collector = await listen(rig, async (request, response) => {
    const body = await text(request);
    if (request.url === '/v1/logs') exported += body.match(/"body"/g).length;
    response.end('{}');
  });
  const { atelier, client } = await serverWithOwner(rig, {
    ATELIER_COMMANDS: COMMANDS,
    OTEL_EXPORTER_OTLP_ENDPOINT: collector,
  });
  const timeOf = async (script) => {
    const workflow = await publishWorkflow(atelier, 'command', { command: 'node', args: [script] });
    return async () => (await runJob(client, workflow)).ms;
  };
  const contenders = {
    routed: await timeOf(chattyScript(1)),
    silent: await timeOf(
      `const nowhere = fs.openSync('/dev/null', 'w'); ${chattyScript('nowhere')}`,
    ),
  };
  await interleave(contenders, 1);
  const { routed, silent } = await interleave(contenders, 7);
  assert.equal(exported, 8 * LINES);
  report('lines a second', (LINES * 1000) / median(routed), '');
  return {
    logOverheadPercent: report(
      'time that routing them adds',
      (median(routed) / median(silent) - 1) * 100,
      '%',
      { atMost: 5 },
    ),
  };
}
