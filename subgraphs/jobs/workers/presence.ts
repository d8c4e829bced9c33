import type { Context, Platform } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { Doorbell } from '../../../platform/doorbell.js';
import { newId } from '../../../platform/ids.js';
import { canonicalJson } from '../../../platform/json.js';
import { repeat, unlessAborted } from '../../../platform/repeat.js';
import { telemetrySettings } from '../../../platform/telemetry/settings.js';
import type { Connector, Health } from '../connectors/connector.js';
import { classify } from '../connectors/failures.js';
import { connectorsOf } from '../connectors/registry.js';
import { jobSettings } from '../settings.js';
import { HEARTBEAT_MS } from '../steps/leases.js';
import { requirement, saveWorker } from './workers.js';

const CHECK_TIMEOUT_MS = 10_000;

export function checkHealth(connector: Connector): Promise<Health> {
  const signal = AbortSignal.timeout(CHECK_TIMEOUT_MS);
  return unlessAborted(signal, connector.health(signal)).catch((error: unknown) => ({
    isHealthy: false,
    detail: classify(error).message,
  }));
}

/** The connectors that this process's settings give it. */
export function workerConnectors(ctx: Pick<Platform, 'environment'>): Connector[] {
  const chosen = jobSettings(ctx).ATELIER_WORKER_CONNECTORS;
  return connectorsOf(ctx).filter(
    ({ name, isConfigured = true }) => isConfigured && (chosen?.includes(name) ?? true),
  );
}

/** A worker's row: that it is alive, and what it can do. */
export class Presence {
  readonly id = newId();
  readonly connectors: Connector[];
  readonly #health = new Map<Connector, Health>();
  #written = '';

  constructor(
    private readonly ctx: Context,
    private readonly onChange: () => void,
  ) {
    this.connectors = workerConnectors(ctx);
  }

  async keepUntil(until: AbortSignal): Promise<void> {
    const { ctx } = this;
    const changed = new Doorbell();
    // Each is checked apart, so that one that hangs keeps no other from being offered.
    const checks = this.connectors.map((connector) =>
      repeat(
        {
          name: 'a health check',
          everyMs: connector.isLocal ? HEARTBEAT_MS : 60_000,
          until,
          log: ctx.log,
        },
        async () => {
          const health = await unlessAborted(until, checkHealth(connector)).catch(() => null);
          if (
            !health ||
            canonicalJson(health) === canonicalJson(this.#health.get(connector) ?? null)
          )
            return;
          this.#health.set(connector, health);
          changed.ring();
        },
      ),
    );
    while (!until.aborted) {
      await this.#write().catch((err: unknown) =>
        ctx.log.warn({ err }, "the worker's heartbeat failed"),
      );
      await changed.wait(HEARTBEAT_MS, until);
    }
    await Promise.allSettled([
      ...checks,
      query(ctx, sql`DELETE FROM jobs.workers WHERE id = ${this.id}`),
    ]);
  }

  async #write(): Promise<void> {
    const offer = this.#offer();
    if (JSON.stringify(offer) === this.#written) {
      const [seen] = await query(
        this.ctx,
        sql`UPDATE jobs.workers SET seen_at = now() WHERE id = ${this.id} RETURNING id`,
      );
      if (seen) return;
    }
    await saveWorker(this.ctx, {
      id: this.id,
      machine: telemetrySettings(this.ctx).ATELIER_MACHINE_NAME,
      ...offer,
    });
    this.#written = JSON.stringify(offer);
    this.onChange();
  }

  #offer() {
    const settings = jobSettings(this.ctx);
    const found = [...this.#health.values()];
    const models = [
      ...settings.ATELIER_WORKER_MODELS,
      ...found.flatMap((health) => health.models ?? []),
    ];
    const customNodes = [
      ...settings.ATELIER_WORKER_CUSTOM_NODES,
      ...found.flatMap((health) => health.customNodes ?? []),
    ];
    // A hosted provider that refuses the operator's key may still take a tenant's.
    const usable = this.connectors.filter(
      (connector) => !connector.isLocal || this.#health.get(connector)?.isHealthy,
    );
    return {
      models,
      customNodes,
      connectors: this.connectors.map((connector) => {
        const { isHealthy = false, detail = 'Not checked yet.' } =
          this.#health.get(connector) ?? {};
        return { name: connector.name, concurrency: connector.concurrency, isHealthy, detail };
      }),
      provides: [
        ...usable.map(({ name }) => requirement('connector', name)),
        ...models.map((name) => requirement('model', name)),
        ...customNodes.map((name) => requirement('node', name)),
        ...found.flatMap((health) => health.provides ?? []),
      ],
    };
  }
}
