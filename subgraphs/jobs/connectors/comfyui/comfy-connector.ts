import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { Doorbell } from '../../../../platform/doorbell.js';
import { valueAt } from '../../../../platform/json.js';
import { defineSettings, setting } from '../../../../platform/settings.js';
import { extensionOf, mimeTypeOf } from '../../../../platform/storage/media-types.js';
import { requirement } from '../../workers/workers.js';
import {
  isFileReference,
  type Answer,
  type Connector,
  type ConnectorSource,
  type ProviderWork,
  type StepRun,
} from '../connector.js';
import { failureOfStatus, StepFailure } from '../failures.js';
import { concurrencySetting, timeoutSetting } from '../hosted.js';
import { failureOfPrompt, readVerdict } from './comfy-failures.js';
import { ComfyServer, filesOf, type FinishedPrompt } from './comfy-server.js';
import { apiGraph, modelsInGraph, nodeClassesIn, type Graph } from './graph.js';
import { inventoryOf } from './inventory.js';
import { withoutPngText } from './png-text.js';
import { ProgressSocket } from './progress-socket.js';

export const comfySettings = defineSettings({
  COMFYUI_URL: setting.httpUrl().optional(),
  COMFYUI_TIMEOUT_SECONDS: timeoutSetting(3600),
  COMFYUI_MAX_CONCURRENT_JOBS: concurrencySetting(2),
});

const comfyInput = z.strictObject({ graph: apiGraph });

const POLL_MS = 1000;
/** A server that is busy on the GPU may miss a few requests. */
const TOLERATED_ERRORS = 3;
/** The list of nodes runs to megabytes, so it is not read at every health check. */
const INVENTORY_MS = 60_000;

export function comfyConnector(source: ConnectorSource): Connector<z.output<typeof comfyInput>> {
  const settings = comfySettings(source);
  const url = settings.COMFYUI_URL ?? '';
  const inventories = new LRUCache<string, ReturnType<typeof inventoryOf>>({
    max: 1,
    ttl: INVENTORY_MS,
  });

  return {
    name: 'comfyui',
    description: "Runs a graph on the worker's ComfyUI server.",
    capabilities: ['image', 'video', 'progress', 'logs', 'cancel', 'reattach'],
    price: 5,
    isLocal: true,
    isConfigured: url !== '',
    concurrency: settings.COMFYUI_MAX_CONCURRENT_JOBS,
    timeoutSeconds: settings.COMFYUI_TIMEOUT_SECONDS,
    input: comfyInput,

    requires(input) {
      const graph = valueAt(input, ['graph']);
      return [
        ...modelsInGraph(graph).map((name) => requirement('model', name)),
        ...nodeClassesIn(graph).map((name) => requirement('node', name)),
      ];
    },

    async health(signal) {
      const server = new ComfyServer(url, signal);
      // A server that has been away may come back with other models.
      const stats = await server.get('/system_stats').catch((error: unknown) => {
        inventories.clear();
        throw error;
      });
      const inventory = inventories.get(url) ?? inventoryOf(await server.get('/object_info'));
      if (!inventories.has(url)) inventories.set(url, inventory);
      return {
        isHealthy: true,
        detail: `ComfyUI ${String(valueAt(stats, ['system', 'comfyui_version']))}.`,
        ...inventory,
      };
    },

    async run(step, { graph }) {
      const earlier = await stillKnown(step, url);
      const work = earlier ?? { id: randomUUID(), url };
      const server = new ComfyServer(work.url, step.signal);
      const doorbell = new Doorbell();
      const socket = new ProgressSocket(step, work, graph, doorbell.ring);
      try {
        // Before queueing, since nothing is replayed.
        await socket.ensureOpen();
        const id = earlier ? work.id : await queuePrompt(step, server, work, graph);
        return await collect(step, server, await outcomeOf(step, server, id, socket, doorbell));
      } finally {
        socket.close();
      }
    },

    cancel: (work) => new ComfyServer(work.url).cancel(work.id),
  };
}

/** The work of an earlier try, if its server still has it and it may yet succeed. */
async function stillKnown(
  { providerWork: work, signal }: StepRun,
  ownUrl: string,
): Promise<ProviderWork | null> {
  if (!work) return null;
  const state = await new ComfyServer(work.url, signal).stateOf(work.id).catch((error: unknown) => {
    // Another worker's server may have gone with it.
    if (work.url === ownUrl) throw error;
    return 'unknown' as const;
  });
  const wasInterrupted =
    typeof state === 'object' &&
    state.status.messages.some(([type]) => type === 'execution_interrupted');
  return state === 'unknown' || wasInterrupted ? null : work;
}

async function queuePrompt(
  step: StepRun,
  server: ComfyServer,
  work: ProviderWork,
  given: Graph,
): Promise<string> {
  const graph = structuredClone(given);
  for (const { inputs } of Object.values(graph)) {
    for (const [name, value] of Object.entries(inputs)) {
      if (!isFileReference(value)) continue;
      const { mimeType, bytes } = await step.read(value);
      inputs[name] = await server.upload(`${randomUUID()}.${extensionOf(mimeType)}`, bytes);
    }
  }

  // Remembered first, so that a crash between the two can never queue it twice.
  await step.remember(work);
  const answered = step.sent({ prompt: graph });
  const { status, text, retryAfter } = await server.post('/prompt', {
    prompt: graph,
    prompt_id: work.id,
    client_id: work.id,
  });
  answered({ status, body: text });
  if (status !== 200 && status !== 400) throw failureOfStatus(status, retryAfter);

  const { id = work.id, failure } = readVerdict(text);
  // Older servers choose the id themselves.
  if (id !== work.id) await step.remember({ ...work, id });
  // With status 200, it would run the valid outputs only, and the job would pay for them all.
  if (failure) throw failure;
  if (status === 400) throw failureOfStatus(status);
  return id;
}

async function outcomeOf(
  step: StepRun,
  server: ComfyServer,
  id: string,
  socket: ProgressSocket,
  doorbell: Doorbell,
): Promise<FinishedPrompt> {
  for (let errors = 0; ;) {
    step.signal.throwIfAborted();
    let state;
    try {
      state = await server.stateOf(id);
      errors = 0;
    } catch (error) {
      if (++errors > TOLERATED_ERRORS) throw error;
    }
    if (typeof state === 'object') return state;
    if (state === 'unknown')
      throw new StepFailure(
        'SERVICE',
        'PROMPT_LOST',
        'The ComfyUI server restarted, and lost the work.',
      );
    await socket.ensureOpen();
    await doorbell.wait(POLL_MS, step.signal);
  }
}

async function collect(
  step: StepRun,
  server: ComfyServer,
  prompt: FinishedPrompt,
): Promise<Answer> {
  step.sent({ history: step.providerWork?.id })({
    status: prompt.status.status_str,
    outputs: prompt.outputs,
  });
  if (prompt.status.status_str !== 'success') throw failureOfPrompt(step, prompt);
  const files = filesOf(prompt);
  if (files.length === 0)
    throw new StepFailure(
      'CONFIGURATION',
      'EMPTY_RESULT',
      'The graph saved no file. It needs a Save node.',
    );

  for (const file of files) {
    const mimeType = mimeTypeOf(file.filename);
    const content = await server.view(file);
    await step.save(
      mimeType === 'image/png' ? withoutPngText(await buffer(content)) : content,
      mimeType,
    );
  }
  return {};
}
