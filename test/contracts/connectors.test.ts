import { setProviderKey } from '../../subgraphs/jobs/connectors/provider-keys.js';
import { connectorNamed, connectorsOf } from '../../subgraphs/jobs/connectors/registry.js';
import { checkHealth } from '../../subgraphs/jobs/workers/presence.js';
import { comfyGraph, useComfyUi } from '../fakes/comfyui.js';
import { PROVIDER_KEY, useHostedModels } from '../fakes/hosted-models.js';
import { eventually } from '../support/eventually.js';
import { withStatus } from '../support/http-server.js';
import { useStepRunner } from '../support/worker.js';
import { COMMANDS, WRITE_RESULT } from '../support/workflows.js';

const hosted = useHostedModels();
const comfy = useComfyUi();
const runner = useStepRunner(() => ({
  ...hosted.env(),
  COMFYUI_URL: comfy.url,
  ATELIER_COMMANDS: COMMANDS,
}));

beforeAll(() => setProviderKey(runner.ctx, { name: 'plain', secret: PROVIDER_KEY }));
afterEach(() => void (hosted.trouble = comfy.trouble = undefined));

const SCRIPTS = { nothing: '', hold: 'setInterval(() => {}, 1000)' };

/** Each connector's input for a prompt, and which parts of the contract can apply to it. */
const SUBJECTS = [
  { name: 'image', input: () => ({ operation: 'style', filter: 'noir', image: '{{photo}}' }) },
  {
    name: 'comfyui',
    fake: comfy,
    input: (text) => ({ graph: comfyGraph({ text, seed: Math.random() }) }),
  },
  { name: 'glif', fake: hosted, filters: true, input: (prompt) => ({ id: 'g', inputs: [prompt] }) },
  {
    name: 'openai',
    fake: hosted,
    filters: true,
    input: (prompt) => ({ operation: 'chat', model: 'a-model', prompt }),
  },
  {
    name: 'openai',
    fake: hosted,
    filters: true,
    input: (prompt) => ({ operation: 'image', model: 'a-model', prompt }),
  },
  {
    name: 'gemini',
    fake: hosted,
    filters: true,
    input: (prompt) => ({ operation: 'text', model: 'a-model', prompt }),
  },
  {
    name: 'gemini',
    fake: hosted,
    filters: true,
    input: (prompt) => ({ operation: 'image', model: 'a-model', prompt }),
  },
  { name: 'stability', fake: hosted, filters: true, input: (prompt) => ({ prompt }) },
  {
    name: 'http',
    fake: hosted,
    input: (prompt) => ({
      url: `${hosted.url}/http`,
      body: { prompt },
      key: { name: 'plain' },
      downloadFrom: 'output',
    }),
  },
  {
    name: 'command',
    input: (prompt) => ({ command: 'node', args: [SCRIPTS[prompt] ?? WRITE_RESULT] }),
  },
];

test('every connector is under this contract', () => {
  expect(new Set(SUBJECTS.map(({ name }) => name))).toEqual(
    new Set(connectorsOf(runner.ctx).map(({ name }) => name)),
  );
});

describe.each(SUBJECTS)('$name ($#)', ({ name, input, fake, filters }) => {
  test('it is healthy, and says what it can do', async () => {
    const connector = connectorNamed(runner.ctx, name);
    expect(await checkHealth(connector)).toMatchObject({ isHealthy: true });
    expect(connector.capabilities).not.toEqual([]);
  });

  test('its result is in our storage when the job completes, and is charged', async () => {
    const job = await runner.run(name, input('a lake'));
    expect(job).toMatchObject({ status: 'COMPLETED', cost: 7, step: { attempt: 1 } });
    const [file] = job.result.files;
    expect(await runner.contentOf(file)).toHaveLength(file.bytes);
    expect(file).toMatchObject(
      job.result.text ? { mimeType: 'text/plain' } : { width: 64, height: 48 },
    );
  });

  test('input that cannot work is refused before any hold', async () => {
    await expect(runner.start(name, { command: 'node', nonsense: true })).rejects.toMatchObject({
      code: 'INVALID_INPUT',
    });
  });

  if (name === 'image') return;

  test('an empty result is a failure that costs nothing', async () => {
    expect(await runner.run(name, input('nothing'))).toMatchObject({
      cost: 0,
      failure: { reason: 'EMPTY_RESULT' },
    });
  });

  test('a cancel stops the work, and costs nothing', async () => {
    const before = hosted.calls.length;
    const job = await runner.start(name, input('hold'));
    const isWorking = async () => {
      if (fake)
        return fake === comfy
          ? comfy.running() !== undefined
          : hosted.calls[before]?.isOpen === true;
      return (await job.read()).status === 'PROCESSING';
    };
    await eventually(async () => expect(await isWorking()).toBe(true));
    await job.cancel();
    // The task that a worker's queue would run.
    const { providerWork } = (await job.read()).step;
    if (providerWork) await connectorNamed(runner.ctx, name).cancel(providerWork);
    await eventually(async () => expect(await isWorking()).toBe(false));
    expect(await job.read()).toMatchObject({ status: 'CANCELLED', cost: 0, result: null });
  });

  if (filters) {
    test('a filtered result is a failure, and is not tried again', async () => {
      expect(await runner.run(name, input('filtered'))).toMatchObject({
        cost: 0,
        failure: { reason: 'CONTENT_FILTERED' },
        step: { attempt: 1 },
      });
    });
  }

  if (!fake) return;

  test.each([
    [400, 'CONFIGURATION', 1],
    [401, 'AUTHENTICATION', 1],
    [402, 'RESOURCE_EXHAUSTED', 1],
    [503, 'SERVICE', 3],
  ])(
    'status %i is classed as %s, sent %i times, and shows no key',
    async (status, expected, tries) => {
      let sent = 0;
      fake.trouble = (response, key) => (
        sent++,
        withStatus(response, status, { error: { code: status, message: `No luck with ${key}.` } })
      );
      const job = await runner.run(name, input('a lake'));
      expect(job).toMatchObject({ cost: 0, failure: { class: expected } });
      expect([sent, job.step.exchanges.length]).toEqual([tries, tries]);
      expect(JSON.stringify(job)).not.toContain(PROVIDER_KEY);
    },
  );

  test('it waits as long as a busy provider asks, and then completes', async () => {
    const times = [];
    const error = { code: 429, message: 'Slow down.', details: [{ retryDelay: '1s' }] };
    fake.trouble = (response) =>
      times.push(Date.now()) === 1
        ? withStatus(response, 429, { error }, { 'retry-after': '1' })
        : undefined;
    expect(await runner.run(name, input('a lake'))).toMatchObject({ status: 'COMPLETED', cost: 7 });
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000);
  });

  test('a dropped connection is classed as a network failure', async () => {
    fake.trouble = (response) => (response.destroy(), {});
    expect(await runner.run(name, input('a lake'))).toMatchObject({
      cost: 0,
      failure: { class: 'NETWORK' },
    });
  });
});

test('Glif takes named inputs, and its price, full output and nodes are kept', async () => {
  const { result } = await runner.run('glif', { id: 'g', inputs: { topic: 'cats', count: 2 } });
  expect(hosted.calls.at(-1).body.inputs).toEqual({ topic: 'cats', count: '2' });
  expect(result.data).toMatchObject({
    price: '0.25',
    outputFull: { type: 'IMAGE' },
    nodes: [{ name: 'draw' }],
  });
});

test('OpenAI edits an image that it is given', async () => {
  const job = await runner.run('openai', {
    operation: 'image',
    model: 'a-model',
    prompt: 'bluer',
    images: ['{{photo}}'],
  });
  expect(job.status).toBe('COMPLETED');
  expect(hosted.calls.at(-1).body['image[]']).toMatchObject({ type: 'image/jpeg' });
});

test('a private address is refused, whether a workflow or a provider names it', async () => {
  const elsewhere = hosted.url.replace('127.0.0.1', '127.0.0.2');
  expect((await runner.run('http', { url: elsewhere })).failure.reason).toBe('URL_REFUSED');
  hosted.trouble = () => ({ output: `${elsewhere}/picture.png` });
  expect((await runner.run('glif', { id: 'g', inputs: ['a'] })).failure.reason).toBe('URL_REFUSED');
});

test('a step that outlasts its time is tried again, and then fails as a timeout', async () => {
  const job = await runner.run('stability', { prompt: 'hold for ever' }, { timeoutSeconds: 1 });
  expect(job).toMatchObject({ cost: 0, failure: { class: 'TIMEOUT' }, step: { attempt: 3 } });
});
