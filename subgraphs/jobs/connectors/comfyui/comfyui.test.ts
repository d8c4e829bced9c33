import sharp from 'sharp';
import { comfyGraph, useComfyUi } from '../../../../test/fakes/comfyui.js';
import { eventually } from '../../../../test/support/eventually.js';
import { photo, quarters } from '../../../../test/support/images.js';
import { useStepRunner } from '../../../../test/support/worker.js';
import { connectorNamed } from '../registry.js';

const comfy = useComfyUi();
const runner = useStepRunner(() => ({ COMFYUI_URL: comfy.url }));

const run = (options) =>
  runner.run('comfyui', { graph: comfyGraph({ seed: Math.random(), ...options }) });

async function startHeld(text) {
  const job = await runner.start('comfyui', { graph: comfyGraph({ text }) });
  await eventually(() => expect(comfy.running()?.graph[2].inputs.text).toBe(text));
  return job;
}

test('an input image is uploaded, and the graph uses the name that the server chose', async () => {
  await run({ more: { 5: { class_type: 'LoadImage', inputs: { image: '{{photo}}' } } } });
  expect(comfy.uploads.get(comfy.prompts.at(-1).graph[5].inputs.image)).toEqual(await photo());
});

test('every saved file is kept, video too, but no preview and no embedded graph', async () => {
  const more = Object.fromEntries(
    ['SaveImage', 'PreviewImage', 'VHS_VideoCombine'].map((kind, index) => [
      5 + index,
      { class_type: kind, inputs: {} },
    ]),
  );
  const { files } = (await run({ more })).result;
  expect(files.map(({ mimeType }) => mimeType)).toEqual(['image/png', 'image/png', 'video/mp4']);
  const png = await runner.contentOf(files[0]);
  expect((await sharp(png).metadata()).xmp).toBeUndefined();
  expect(await sharp(png).raw().toBuffer()).toEqual(await quarters().raw().toBuffer());
});

test("the sampler's progress comes over the socket", async () => {
  const job = await startHeld('hold for progress');
  await eventually(async () => expect((await job.read()).progress).toBe(48));
  comfy.release();
  expect((await job.ended()).status).toBe('COMPLETED');
});

test('with no socket, polling the history is enough', async () => {
  comfy.hasSocket = false;
  const job = await run().finally(() => (comfy.hasSocket = true));
  expect(job.status).toBe('COMPLETED');
});

test('a cached run, which reports no progress, still gives its file', async () => {
  const [first, second] = [await run({ seed: 5 }), await run({ seed: 5 })];
  expect(await runner.contentOf(second.result.files[0])).toEqual(
    await runner.contentOf(first.result.files[0]),
  );
});

test.each([
  [
    'raise shapes do not match',
    { class: 'CONFIGURATION', message: 'KSampler (node 3) failed: shapes do not match' },
  ],
  ['raise CUDA out of memory', { class: 'RESOURCE_EXHAUSTED', reason: 'OUT_OF_MEMORY' }],
])('a node error fails the job, and its traceback is kept: %s', async (text, failure) => {
  const job = await run({ text });
  expect(job).toMatchObject({ failure, cost: 0, step: { attempt: 1 } });
  expect(job.lines).toEqual([
    'Traceback (most recent call last):',
    '  File "nodes.py", line 1',
    `RuntimeError: ${text.slice(6)}`,
  ]);
});

test.each(['all bad', 'partly bad'])(
  'a graph that is %s fails with the node at fault',
  async (sampler_name) => {
    const job = await run({ more: { 3: { class_type: 'KSampler', inputs: { sampler_name } } } });
    expect(job).toMatchObject({
      cost: 0,
      failure: { reason: 'GRAPH_INVALID', message: expect.stringContaining('KSampler (node 3)') },
    });
  },
);

test('a prompt that a restart loses is queued again', async () => {
  const job = await startHeld('hold through a restart');
  const lost = comfy.running();
  comfy.restart();
  await eventually(() => expect(comfy.running()?.id ?? lost.id).not.toBe(lost.id));
  comfy.release();
  expect(await job.ended()).toMatchObject({ status: 'COMPLETED', cost: 7, step: { attempt: 2 } });
});

test("cancelling a queued prompt leaves another job's running", async () => {
  const first = await startHeld('hold the first');
  const second = await runner.start('comfyui', { graph: comfyGraph({ text: 'the second' }) });
  await eventually(() => expect(comfy.pending()).toHaveLength(1));
  await second.cancel();
  await connectorNamed(runner.ctx, 'comfyui').cancel((await second.read()).step.providerWork);

  expect(comfy.pending()).toEqual([]);
  comfy.release();
  expect(await first.ended()).toMatchObject({ status: 'COMPLETED', step: { attempt: 1 } });
});
