import { once } from 'node:events';
import WebSocket from 'ws';
import { z } from 'zod';
import type { ProviderWork, StepRun } from '../connector.js';
import type { Graph } from './graph.js';

const message = z.object({
  type: z.string(),
  data: z.object({
    prompt_id: z.string().optional(),
    node: z.string().nullish(),
    nodes: z.array(z.string()).optional().catch(undefined),
    value: z.number().optional(),
    max: z.number().optional(),
  }),
});

/** Nearly all of a run's time is spent sampling. */
const weightOf = (kind: string) => (/Sampler(?!Select)/.test(kind) ? 50 : 1);

/** Reports one prompt's progress. It is only a hint: the outcome is always read from the history. */
export class ProgressSocket {
  readonly #weights: Map<string, number>;
  readonly #done = new Map<string, number>();
  #socket?: WebSocket;
  #current?: string | null;

  constructor(
    private readonly step: StepRun,
    private readonly work: ProviderWork,
    graph: Graph,
    private readonly onEnd: () => void,
  ) {
    this.#weights = new Map(
      Object.entries(graph).map(([id, node]) => [id, weightOf(node.class_type)]),
    );
  }

  /** Connects unless it is connected. A server whose socket fails is followed by polling alone. */
  async ensureOpen(): Promise<void> {
    if (this.#socket && this.#socket.readyState <= WebSocket.OPEN) return;
    // The prompt's id is the client's too, so no two steps displace each other's sockets.
    const socket = new WebSocket(
      `${this.work.url.replace(/^http/, 'ws')}/ws?clientId=${this.work.id}`,
      { handshakeTimeout: 3000 },
    );
    this.#socket = socket;
    socket
      .on('error', () => undefined)
      .on('message', (data: Buffer, isBinary) => isBinary || this.#receive(data.toString()));
    await once(socket, 'open').catch(() => undefined);
  }

  close(): void {
    this.#socket?.terminate();
  }

  #receive(text: string): void {
    let parsed;
    try {
      parsed = message.parse(JSON.parse(text));
    } catch {
      // Custom nodes send messages of their own.
      return;
    }
    const { type, data } = parsed;
    if (data.prompt_id !== this.work.id) return;

    if (type === 'execution_cached') for (const id of data.nodes ?? []) this.#done.set(id, 1);
    if (type === 'progress' && data.node && data.max)
      this.#done.set(data.node, (data.value ?? 0) / data.max);
    if (type === 'executing') {
      if (this.#current) this.#done.set(this.#current, 1);
      this.#current = data.node;
      // Sent after the history is written, whatever the outcome.
      if (data.node === null) this.onEnd();
    }

    let [done, total] = [0, 0];
    for (const [id, weight] of this.#weights) {
      done += weight * (this.#done.get(id) ?? 0);
      total += weight;
    }
    this.step.report((95 * done) / total).catch(() => undefined);
  }
}
