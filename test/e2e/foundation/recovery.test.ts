import { isRunning, recordOf } from '../../../cli/processes.js';
import { eventually } from '../../support/eventually.js';
import { endedJob } from '../../support/images.js';
import { useOwnServer } from '../../support/server.js';
import { startStalledJob } from '../../support/stalled-job.js';
import { balanceOf, newTenant } from '../../support/tenants.js';

const server = useOwnServer();
const isSplit = server.shape === 'split';

function watch(client, id, selection = 'status') {
  return client.subscribe(`subscription { jobUpdated(id: "${id}") { ${selection} } }`);
}

test('subscribers catch up on what was announced while nobody listened', async () => {
  const client = await newTenant(server);
  const job = await startStalledJob(client);
  const { results, ended } = watch(client, job.id);
  await eventually(() => expect(results).toHaveLength(1));

  const dropListeners = () =>
    server.sql(
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
       WHERE datname = current_database() AND application_name = 'atelier listener'`,
    );
  await eventually(async () => expect(await dropListeners()).not.toEqual([]));
  job.release();
  // Again and again, so that the job ends with no listener to hear of it.
  await eventually(async () => {
    await dropListeners();
    expect(await balanceOf(client)).toEqual({ available: 199, held: 0 });
  });

  expect(await ended).toEqual({});
  expect(results.at(-1).data.jobUpdated.status).toBe('COMPLETED');
});

test('an internal error costs only its own field, and is masked behind a request id', async () => {
  const client = await newTenant(server);
  client.headers = { 'x-request-id': 'broken-table' };
  await server.sql('ALTER TABLE content.styles RENAME TO gone');
  const { data, errors } = await client
    .request('{ styles { nodes { id } } creditBalance { available } }')
    .finally(() => server.sql('ALTER TABLE content.gone RENAME TO styles'));

  expect(data).toEqual({ styles: null, creditBalance: { available: 200 } });
  expect(errors).toMatchObject([
    { extensions: { code: 'INTERNAL_SERVER_ERROR', requestId: 'broken-table' } },
  ]);
  expect(JSON.stringify(errors)).not.toContain('content.styles');
  await eventually(() => {
    const logged = server.logs().find(({ err, requestId }) => err && requestId === 'broken-table');
    expect(logged.err.message).toContain('content.styles');
  });
});

// In one process, a subgraph cannot be down alone.
if (isSplit) {
  test('a subgraph that is down costs only its own fields, and is started again', async () => {
    const client = await newTenant(server);
    const query = '{ viewer { tenant { name creditBalance { available } } } jobs { totalCount } }';
    process.kill(server.processOf('billing').pid, 'SIGKILL');

    const { data, errors } = await client.request(query);
    expect(data).toEqual({
      viewer: { tenant: { name: client.name, creditBalance: null } },
      jobs: { totalCount: 0 },
    });
    expect(errors).toMatchObject([{ extensions: { code: 'SUBGRAPH_UNAVAILABLE' } }]);
    await eventually(() => client.query(query));
  });
}

test('when a worker is killed mid-job, another finishes it within 30 s, and charges once', async () => {
  const client = await newTenant(server);
  const job = await startStalledJob(client);
  const killedAt = Date.now();
  if (isSplit) process.kill(server.processOf('worker').pid, 'SIGKILL');
  else await server.stop('SIGKILL');
  job.release();
  if (!isSplit) await server.start();

  const selection = 'finishedAt creditsCharged outputs { status } steps { attempt }';
  const ended = await endedJob(client, job.id, selection);
  expect(ended).toMatchObject({
    status: 'COMPLETED',
    creditsCharged: 1,
    outputs: [{ status: 'COMPLETED' }],
    steps: [{ attempt: 2 }],
  });
  expect(Date.parse(ended.finishedAt) - killedAt).toBeLessThan(30_000);
  expect(await balanceOf(client)).toEqual({ available: 199, held: 0 });
});

test('a worker that cannot record how its tasks ended lives on, and runs them again', async () => {
  const TASKS = 'graphile_worker._private_jobs';
  const planted = () => server.sql(`SELECT attempts, last_error FROM ${TASKS} WHERE priority = 7`);
  const worker = recordOf(server.processOf('worker').pid);
  await server.sql(`
    CREATE FUNCTION refuse() RETURNS trigger AS 'BEGIN RAISE ''refused''; END' LANGUAGE plpgsql;
    CREATE TRIGGER refuse BEFORE DELETE OR UPDATE OF last_error ON ${TASKS}
      FOR EACH ROW WHEN (OLD.priority = 7) EXECUTE FUNCTION refuse();
    SELECT graphile_worker.add_job('storage.sweep-files', priority => 7);
    SELECT graphile_worker.add_job('mail.send', '{"payload": null}', priority => 7)`);
  await eventually(() =>
    expect(server.logs().filter(({ msg }) => msg.includes('was not recorded'))).toHaveLength(2),
  );

  await server.sql(`
    DROP FUNCTION refuse CASCADE;
    UPDATE ${TASKS} SET locked_at = locked_at - interval '1 minute' WHERE priority = 7`);
  await eventually(async () =>
    expect(await planted()).toEqual([{ attempts: 2, last_error: expect.any(String) }]),
  );
  expect(isRunning(worker)).toBe(true);
});
