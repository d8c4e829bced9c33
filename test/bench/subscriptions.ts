import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';
import { createContext } from '../../platform/context.js';
import { submitAsMember } from '../../subgraphs/jobs/jobs/submit.js';
import { runDispatcher } from '../../subgraphs/jobs/workers/dispatcher.js';
import { eventually } from '../support/eventually.js';
import { memberOf } from '../support/platform.js';
import { median, percentile, report } from './figures.js';
import { addConnector, publishWorkflow, unlimitedTenant } from './seed.js';

const WATCH =
  'subscription ($id: ID!) { jobUpdated(id: $id) { id status progress creditsCharged } }';

/** One subscription on a socket of its own. Resolves with the socket once the first state has come. */
function watch({ url }, token, id, onState = () => undefined) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const send = (message) => socket.send(JSON.stringify(message));
  return new Promise((resolve, reject) => {
    socket
      .on('error', reject)
      .on('open', () => send({ type: 'connection_init', payload: { authorization: token } }));
    socket.on('message', (text) => {
      const { type, payload } = JSON.parse(text);
      if (type === 'connection_ack')
        return send({ id: '1', type: 'subscribe', payload: { query: WATCH, variables: { id } } });
      if (type === 'complete') return;
      if (payload.data?.jobUpdated?.id !== id) throw new Error(`A wrong message: ${text}`);
      onState(payload.data.jobUpdated);
      resolve(socket);
    });
  });
}

export async function inBatches(items, size, work) {
  const results = [];
  for (let at = 0; at < items.length; at += size)
    results.push(...(await Promise.all(items.slice(at, at + size).map(work))));
  return results;
}

export function submitJobs({ platform }, { tenantId, userId }, { name }, count) {
  const submit = () =>
    submitAsMember(
      createContext(platform, { principal: memberOf(tenantId, { userId }), requestId: 'bench' }),
      { workflow: name },
    );
  return inBatches(Array.from({ length: count }), 8, async () => (await submit()).id);
}

export function runWorker(rig, { ctx }) {
  const stopping = new AbortController();
  const running = runDispatcher(ctx, stopping.signal);
  rig.defer(() => (stopping.abort(), running));
}

const REPORTS = 50;
const WARM_UP_REPORTS = 10;
const REPORT_EVERY_MS = 500;

/** The worker and the clients are in this process, to share a clock. The gateway and subgraphs are apart. */
export async function measureProgress(rig) {
  const env = await rig.installation({ ATELIER_WORKER_CONCURRENCY: '100' });
  const atelier = await rig.open(env);
  const reportedAt = new Map();
  addConnector(atelier, 'reporter', async (step) => {
    await sleep(Math.random() * REPORT_EVERY_MS);
    for (let percent = 1; percent <= REPORTS; percent++) {
      reportedAt.set(`${step.job.id} ${percent}`, performance.now());
      await Promise.all([step.report(percent), sleep(REPORT_EVERY_MS)]);
    }
    return { text: 'done' };
  });
  const owner = await unlimitedTenant(atelier);
  const ids = await submitJobs(atelier, owner, await publishWorkflow(atelier, 'reporter'), 100);
  const gateway = await rig.split(env);

  const delays = [];
  let completed = 0;
  const sockets = await inBatches(
    ids.flatMap((id) => Array(10).fill(id)),
    50,
    (id) => {
      let seen = 0;
      return watch(gateway, owner.token, id, ({ status, progress, creditsCharged }) => {
        // A report that was skipped has arrived when a later one has.
        while (seen < Math.min(progress, REPORTS))
          if (++seen > WARM_UP_REPORTS)
            delays.push(performance.now() - reportedAt.get(`${id} ${seen}`));
        if (status === 'COMPLETED' && creditsCharged === 1) completed++;
      });
    },
  );
  rig.defer(() => sockets.forEach((socket) => socket.terminate()));
  runWorker(rig, atelier);
  await eventually(() => assert.equal(completed, sockets.length), 120_000);

  report('report to client, median', median(delays), 'ms');
  return {
    progressP99Ms: report('report to client, p99', percentile(delays, 0.99), 'ms', { atMost: 100 }),
  };
}

const IDLE = 10_000;

/** The dearest case: each has a socket and a job of its own. */
export async function measureIdleSubscriptions(rig) {
  const env = await rig.installation();
  const atelier = await rig.open(env);
  addConnector(atelier, 'never', undefined);
  const owner = await unlimitedTenant(atelier);
  const ids = await submitJobs(atelier, owner, await publishWorkflow(atelier, 'never'), IDLE);
  const gateway = await rig.split(env);

  async function holding(some) {
    const sockets = await inBatches(some, 100, (id) => watch(gateway, owner.token, id));
    await sleep(2000);
    const memory = await gateway.memory();
    await inBatches(sockets, 500, (socket) => (socket.close(), once(socket, 'close')));
    await sleep(2000);
    return memory;
  }
  await holding(ids.slice(0, 500));
  const [before, during, after] = [
    await gateway.memory(),
    await holding(ids),
    await gateway.memory(),
  ];
  const each = (kind, memory) => (memory[kind] - before[kind]) / IDLE / 1000;
  report('live objects for each', each('live', during), 'kB');
  return {
    idleKbEach: report('resident memory for each', each('rss', during), 'kB', { atMost: 40 }),
    leftKbEach: report('live objects left of each after closing', each('live', after), 'kB', {
      atMost: 1,
    }),
  };
}
