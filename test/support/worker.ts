import { buffer } from 'node:stream/consumers';
import { query, sql } from '../../platform/database/sql.js';
import { newId } from '../../platform/ids.js';
import { newFileKey } from '../../platform/storage/storage.js';
import { cancelJob } from '../../subgraphs/jobs/jobs/cancel.js';
import { submitJob } from '../../subgraphs/jobs/jobs/submit.js';
import { runReconciler } from '../../subgraphs/jobs/steps/reconciler.js';
import { runDispatcher } from '../../subgraphs/jobs/workers/dispatcher.js';
import { createWorkflow } from '../../subgraphs/jobs/workflows/workflows.js';
import { eventually } from './eventually.js';
import { photo } from './images.js';
import { usePlatform } from './platform.js';
import { newName } from './workflows.js';

/**
 * `usePlatform`, with a worker in the test's own process and the means to run one-step jobs on it.
 */
export function useStepRunner(env) {
  const stopping = new AbortController();
  let loops = [];
  afterAll(async () => {
    stopping.abort();
    await Promise.all(loops);
  });
  const atelier = usePlatform(async () => ({
    ATELIER_RETRY_SECONDS: '0',
    ATELIER_DRAIN_SECONDS: '0',
    ...(await env()),
  }));
  beforeAll(() => {
    loops = [
      runDispatcher(atelier.ctx, stopping.signal),
      runReconciler(atelier.ctx, stopping.signal),
    ];
  });

  const rows = (statement) => query(atelier.ctx, statement);
  return Object.assign(atelier, {
    /** Starts a job of a published workflow with a price of 7, for a new tenant. */
    async start(connector, input, step = {}) {
      const tenantId = await atelier.newAccount();
      const key = newFileKey('images', tenantId, 'image/jpeg');
      const fileId = newId();
      const files = {
        [fileId]: {
          key,
          mimeType: 'image/jpeg',
          bytes: await atelier.ctx.storage.write(key, await photo()),
        },
      };
      const { name } = await createWorkflow(atelier.ctx, {
        name: newName(),
        price: 7,
        variables: [{ name: 'photo', type: 'FILE' }],
        steps: [{ name: 'main', connector, input, ...step }],
      });
      const { id } = await atelier.inTransaction((tx) =>
        submitJob(tx, {
          tenantId,
          userId: null,
          workflow: name,
          variables: { photo: fileId },
          files,
        }),
      );

      const read = async () => {
        const [job] = await rows(sql`SELECT * FROM jobs.jobs WHERE id = ${id}`);
        const [first] = await rows(sql`SELECT * FROM jobs.steps WHERE job_id = ${id}`);
        const [{ balance, held }] = await rows(
          sql`SELECT * FROM billing.wallets WHERE tenant_id = ${tenantId}`,
        );
        const lines = await rows(
          sql`SELECT text FROM jobs.log_lines WHERE job_id = ${id} ORDER BY sequence`,
        );
        return {
          ...job,
          step: first,
          cost: 200 - balance + held,
          lines: lines.map(({ text }) => text),
        };
      };
      const ended = async () => {
        await eventually(async () => expect((await read()).finishedAt).not.toBeNull());
        return read();
      };
      return { id, read, ended, cancel: () => cancelJob(atelier.ctx, id) };
    },

    async run(...args) {
      return (await atelier.start(...args)).ended();
    },

    contentOf: async ({ key }) => buffer(await atelier.ctx.storage.read(key)),
  });
}
