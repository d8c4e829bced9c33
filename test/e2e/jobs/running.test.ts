import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { comfyGraph, MODEL, useComfyUi } from '../../fakes/comfyui.js';
import { useHostedModels } from '../../fakes/hosted-models.js';
import { atelier, launchAtelier } from '../../support/command.js';
import { temporaryFolder } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { endedJob } from '../../support/images.js';
import { useOwnServer } from '../../support/server.js';
import { balanceOf, newKey, newMember, newTenant } from '../../support/tenants.js';
import {
  COMMANDS,
  readJob,
  saveUnservedWorkflow,
  saveWorkflow,
  submit,
  WRITE_RESULT,
} from '../../support/workflows.js';
import { rowsOf } from '../sweep/tenant-rows.js';

const hosted = useHostedModels();
const comfy = useComfyUi();
const env = () => ({
  ...hosted.env(),
  COMFYUI_URL: comfy.url,
  ATELIER_COMMANDS: COMMANDS,
  ATELIER_RETRY_SECONDS: '0',
  ATELIER_NO_WORKER_SECONDS: '3',
});
const server = useOwnServer(env);

const chat = (name, prompt) => ({
  name,
  connector: 'openai',
  input: { operation: 'chat', model: 'a-model', prompt },
});
const draw = (name, prompt) => ({ name, connector: 'stability', input: { prompt } });
const held = (prompt) => eventually(() => hosted.callsAbout(prompt).at(-1).release);

function saveScript(script) {
  return saveWorkflow(server.operator, {
    steps: [{ name: 'script', connector: 'command', input: { command: 'node', args: [script] } }],
  });
}

test("steps run side by side, use each other's results, and keep the version that they began with", async () => {
  const owner = await newTenant(server);
  const workflow = await saveWorkflow(owner, {
    variables: [{ name: 'topic' }],
    steps: [
      draw('picture', '{{steps.left.text}} + {{steps.right.text}}'),
      chat('left', 'hold {{topic}}'),
      chat('right', 'hold right'),
    ],
  });
  const topic = '"}} {{steps.right.text}}';
  const id = await submit(owner, workflow, { topic });
  const releases = await Promise.all([held(`hold ${topic}`), held('hold right')]);
  await owner.succeed('workflowUpdate', { id: workflow.id, steps: [draw('picture', 'changed')] });
  for (const release of releases) release();

  expect(
    await endedJob(
      owner,
      id,
      'workflowVersion creditsCharged result { data files { width } } outputs { width }',
    ),
  ).toMatchObject({
    workflowVersion: 1,
    creditsCharged: 28,
    result: { data: { seed: 7 }, files: [{ width: 64 }] },
    outputs: [{ width: 64 }],
  });
  expect(hosted.calls.at(-1).prompt).toBe(`About hold ${topic} + About hold right`);
});

test('a retry keeps the id and the earlier attempt, reuses completed steps, and stops at 3', async () => {
  const owner = await newTenant(server);
  const workflow = await saveWorkflow(owner, {
    steps: [chat('words', 'reused'), { ...draw('picture', 'filtered'), needs: ['words'] }],
  });
  const [id, other] = [await submit(owner, workflow), await submit(owner, workflow)];
  for (let retries = 0; retries < 3; retries++) {
    await endedJob(owner, id);
    await owner.succeed('jobRetry', { id });
  }
  const job = await endedJob(
    owner,
    id,
    'attempt earlierAttempts { failure { reason } steps { status } }',
  );
  expect(job.attempt).toBe(4);
  expect(job.earlierAttempts[0]).toEqual({
    failure: { reason: 'CONTENT_FILTERED' },
    steps: [{ status: 'COMPLETED' }, { status: 'FAILED' }],
  });
  expect(await owner.failureOf('jobRetry', { id })).toBe('RETRY_LIMIT_REACHED');

  await endedJob(owner, other);
  hosted.trouble = () => ({ image: 'aGk=', finish_reason: 'SUCCESS' });
  await owner.succeed('jobRetry', { id: other });
  expect(
    await endedJob(owner, other, 'creditsCharged').finally(() => (hosted.trouble = undefined)),
  ).toMatchObject({ status: 'COMPLETED', creditsCharged: 18 });
  expect(hosted.callsAbout('reused')).toHaveLength(2);
  expect(await balanceOf(owner)).toEqual({ available: 182, held: 0 });
});

test('a cancel racing a completion ends in exactly one of the two', async () => {
  const owner = await newTenant(server);
  const workflow = await saveWorkflow(owner, {
    variables: [{ name: 'n' }],
    steps: [draw('a', 'hold {{n}}')],
  });
  let charged = 0;
  for (let round = 0; round < 8; round++) {
    const id = await submit(owner, workflow, { n: `race ${round}` });
    (await held(`hold race ${round}`))();
    await sleep(round * 4);
    const refusal = await owner.failureOf('jobCancel', { id });
    const job = await endedJob(owner, id, 'creditsCharged outputs { status }');
    expect(job).toMatchObject(
      refusal
        ? { status: 'COMPLETED', creditsCharged: 8, outputs: [{ status: 'COMPLETED' }] }
        : { status: 'CANCELLED', creditsCharged: 0, outputs: [] },
    );
    charged += job.creditsCharged;
  }
  expect(await balanceOf(owner)).toEqual({ available: 200 - charged, held: 0 });
});

test("a tenant's own key is used, free of charge, and is nowhere to be read", async () => {
  const owner = await newTenant(server);
  const secret = 'the-tenants-own-key';
  await owner.succeed('providerKeySet', { name: 'openai', secret });
  const id = await submit(owner, await saveWorkflow(owner, { steps: [chat('a', 'own key')] }));
  const job = await endedJob(
    owner,
    id,
    'creditsCharged forensics { exchanges { request response } outputFiles { mimeType } }',
  );

  expect(hosted.callsAbout('own key')).toMatchObject([{ key: secret }]);
  expect(job).toMatchObject({
    creditsCharged: 0,
    forensics: [
      {
        exchanges: [{ request: { prompt: 'own key' } }],
        outputFiles: [{ mimeType: 'text/plain' }],
      },
    ],
  });
  expect(JSON.stringify([job, await rowsOf(owner), server.output()])).not.toContain(secret);
  const { errors } = await (
    await newMember(owner)
  ).request(`{ job(id: "${id}") { forensics { stepName } } }`);
  expect(errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
});

test('a 64-bit seed goes from an imported file, or from a client, to the provider and back', async () => {
  const owner = await newTenant(server);
  const path = join(temporaryFolder(), 'My Graph.JSON');
  const text = JSON.stringify(comfyGraph({ seed: 'SEED' }), null, 1).replace(
    '"SEED"',
    '18446744073709551615',
  );
  writeFileSync(path, `\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { stdout } = await atelier(['workflow', 'import', path, '--price', '3'], {
    env: server.env,
  });
  expect(stdout).toContain(`Published my-graph, version 1.\nModels:\n  ${MODEL}\n`);

  const submitText = async (query, variables) => {
    const body = `{"query":${JSON.stringify(query)},"variables":${variables}}`;
    const response = await owner.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const { job, userErrors } = (await response.json()).data.jobSubmit;
    expect(userErrors).toEqual([]);
    return job.id;
  };
  const mutation = (variables) =>
    `{ jobSubmit(input: { workflow: "my-graph", variables: ${variables} }) { job { id } userErrors { message } } }`;
  for (const [seed, query, variables] of [
    ['18446744073709551615', `mutation ${mutation('{}')}`, '{}'],
    ['18446744073709551613', `mutation ${mutation('{ seed: "18446744073709551613" }')}`, '{}'],
    [
      '9007199254740993',
      `mutation ($v: JSON) ${mutation('$v')}`,
      '{"v":{"seed":9007199254740993}}',
    ],
  ]) {
    expect(await endedJob(owner, await submitText(query, variables), 'variables')).toMatchObject({
      status: 'COMPLETED',
      variables: { seed },
    });
    expect(comfy.prompts.at(-1).text).toContain(`"seed":${seed},`);
  }

  const literal = await owner.request(`mutation ${mutation('{ seed: 18446744073709551613 }')}`);
  expect(literal.errors[0].message).toContain('must be sent in a variable');

  writeFileSync(path, JSON.stringify({ last_node_id: 9, nodes: [], links: [] }));
  expect(await atelier(['workflow', 'import', path], { env: server.env })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/UI format.*Export \(API\)/),
  });
});

test('a job that no worker can take says so, and fails at the deadline', async () => {
  const owner = await newTenant(server);
  const id = await submit(owner, await saveUnservedWorkflow(owner));
  const { results, ended } = owner.subscribe(
    `subscription { jobUpdated(id: "${id}") { waitingFor failure { reason } } }`,
  );
  await ended;
  expect(results.slice(-2).map(({ data }) => data.jobUpdated)).toEqual([
    { waitingFor: 'No worker has the model missing.ckpt.', failure: null },
    { waitingFor: null, failure: { reason: 'NO_WORKER' } },
  ]);
  const { workers } = await server.operator.query(
    '{ workers { isAlive models customNodes connectors { name isHealthy } } }',
  );
  expect(workers).toMatchObject([
    { isAlive: true, models: [MODEL], customNodes: ['ComfyUI-VideoHelperSuite'] },
  ]);
  expect(workers[0].connectors.filter(({ isHealthy }) => !isHealthy)).toEqual([]);
});

test('failure lines reach subscribers, who can resume, and the monitor', async () => {
  const owner = await newTenant(server);
  const monitor = launchAtelier(['monitor'], { env: server.env });
  try {
    await eventually(() => expect(monitor.stdout).toContain('Following'));
    const script = `console.log('Processing 15/100'); setTimeout(() => { for (let n = 0; n < 250; n++) console.log('Error ' + n); ${WRITE_RESULT} }, 1500)`;
    const id = await submit(owner, await saveScript(script));
    const follow = async (after) => {
      const { results, ended } = owner.subscribe(
        `subscription ($after: String) { line: jobLogAdded(jobId: "${id}", after: $after) { cursor text } }`,
        { after },
      );
      expect(await ended).toEqual({});
      return results.map(({ data }) => data.line);
    };
    const lines = await follow();
    expect(lines.map(({ text }) => text)).toEqual(
      Array.from({ length: 250 }, (_, n) => `Error ${n}`),
    );
    expect(await follow(lines[247].cursor)).toEqual(lines.slice(248));
    await eventually(() => expect(monitor.stdout).toMatch(/ 15% processing[^]*script ! Error 249/));
  } finally {
    monitor.child.kill();
  }
  expect(await monitor.ended).toBe(0);
});

test('a job streams as server-sent events, which resume from Last-Event-ID', async () => {
  const owner = await newTenant(server);
  const id = await submit(
    owner,
    await saveWorkflow(owner, { steps: [draw('a', 'hold the stream')] }),
  );
  const release = await held('hold the stream');
  const stream = await owner.fetch(`/api/jobs/${id}/stream`);
  release();
  const events = (text) => text.match(/(?<=^event: ).*/gm);

  const whole = await stream.text();
  expect(events(whole)).toEqual(['history_init', 'job_update', 'job_history', 'job_update']);
  expect(whole).toMatch(/"status":"COMPLETED","progress":100/);
  const resumed = await owner.fetch(`/api/jobs/${id}/stream`, {
    headers: { 'last-event-id': '1' },
  });
  expect(events(await resumed.text())).toEqual(['job_history', 'job_history', 'job_update']);
  expect((await (await newTenant(server)).fetch(`/api/jobs/${id}/stream`)).status).toBe(404);
});

test("the failsafes are the operator's alone, and a repeat changes nothing", async () => {
  const owner = await newTenant(server);
  const workflow = await saveWorkflow(owner, { steps: [draw('a', 'hold for the failsafe')] });
  const [good, bad] = [await submit(owner, workflow), await submit(owner, workflow)];
  const post = async (client, id, action) => {
    const body = JSON.stringify({ outputUrl: `${hosted.url}/picture.png` });
    return (await client.fetch(`/api/jobs/${id}/${action}`, { method: 'POST', body })).status;
  };

  expect(
    await post(await newKey(owner, { role: 'OWNER', isServiceKey: true }), good, 'complete'),
  ).toBe(403);
  const repeats = [good, good, good].map((id) => post(server.operator, id, 'complete'));
  expect(
    await Promise.all([
      ...repeats,
      post(server.operator, bad, 'failed'),
      post(server.operator, bad, 'failed'),
    ]),
  ).toEqual([200, 200, 200, 200, 200]);
  expect([
    await post(server.operator, good, 'failed'),
    await post(server.operator, bad, 'complete'),
  ]).toEqual([409, 409]);
  expect(await readJob(owner, good, 'outputs { width }')).toEqual({ outputs: [{ width: 64 }] });
  expect(await balanceOf(owner)).toEqual({ available: 192, held: 0 });
});

test('a cancel reaches ComfyUI, and after a crash the next worker reattaches to it', async () => {
  const owner = await newTenant(server);
  const workflow = await saveWorkflow(owner, {
    type: 'COMFY_WORKFLOW',
    template: comfyGraph({ text: 'hold the GPU' }),
  });
  const id = await submit(owner, workflow);
  await eventually(() => expect(comfy.running()).toBeDefined());
  await owner.succeed('jobCancel', { id });
  await eventually(() => expect(comfy.running()).toBeUndefined());

  await owner.succeed('jobRetry', { id });
  await eventually(() => expect(comfy.running()).toBeDefined());
  const queued = comfy.prompts.length;
  if (server.shape === 'split') process.kill(server.processOf('worker').pid, 'SIGKILL');
  else await server.stop('SIGKILL').then(() => server.start(env()));
  comfy.release();

  expect(await endedJob(owner, id, 'creditsCharged')).toMatchObject({
    status: 'COMPLETED',
    creditsCharged: 5,
  });
  expect(comfy.prompts).toHaveLength(queued);
});
