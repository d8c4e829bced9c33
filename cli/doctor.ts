import { buffer } from 'node:stream/consumers';
import { platformSettings } from '../platform/config.js';
import type { Context } from '../platform/context.js';
import { requireMigrated } from '../platform/database/migrate.js';
import { queryOne, sql } from '../platform/database/sql.js';
import { errorMessage, OperatorError } from '../platform/errors.js';
import { newId } from '../platform/ids.js';
import { createLogger } from '../platform/log.js';
import { mailSettings } from '../platform/mail/settings.js';
import { openRedis } from '../platform/redis.js';
import { unlessAborted } from '../platform/repeat.js';
import type { Environment } from '../platform/settings.js';
import type { PaymentProvider } from '../subgraphs/billing/providers/provider.js';
import { configuredProviders } from '../subgraphs/billing/providers/registry.js';
import { providerSettings, WEBHOOK_SETTINGS } from '../subgraphs/billing/providers/settings.js';
import type { Connector } from '../subgraphs/jobs/connectors/connector.js';
import { checkHealth, workerConnectors } from '../subgraphs/jobs/workers/presence.js';
import { checkSettings, withAtelier } from './assembly.js';
import { print } from './options.js';

/** Gives what it found, or throws what is wrong. */
type Probe = [name: string, run: () => Promise<string>];

const TIMEOUT_MS = 20_000;

async function probeDatabase(ctx: Context): Promise<string> {
  await requireMigrated(ctx);
  const { serverVersion } = await queryOne<{ serverVersion: string }>(
    ctx,
    sql`SHOW server_version`,
  );
  return `PostgreSQL ${serverVersion}, with every migration`;
}

async function probeStorage({ storage }: Context): Promise<string> {
  const key = `doctor/${newId()}.txt`;
  await storage.write(key, Buffer.from(key));
  const read = await storage
    .read(key)
    .then(buffer)
    .finally(() => storage.remove(key));
  if (read.toString() !== key) throw new Error('A file came back changed.');
  return 'a file was written, read and removed';
}

async function probeRedis(url: string): Promise<string> {
  const redis = await openRedis(url, createLogger('doctor', 'silent'));
  await redis
    .ping()
    .catch(() => Promise.reject(new Error('REDIS_URL does not answer.')))
    .finally(() => redis.disconnect());
  return 'it answers';
}

async function probeMail(url?: string): Promise<string> {
  if (!url) return 'no SMTP_URL, so mail goes to the data directory';
  await (await import('nodemailer')).createTransport(url).verify();
  return 'the server takes our credentials';
}

async function probeConnector(connector: Connector): Promise<string> {
  const { isHealthy, detail } = await checkHealth(connector);
  if (!isHealthy) throw new Error(detail);
  return detail;
}

async function probeProvider(ctx: Context, provider: PaymentProvider): Promise<string> {
  const needed = WEBHOOK_SETTINGS[provider.name];
  if (needed && !providerSettings(ctx)[needed])
    throw new Error(`${needed} is not set, so its webhooks are refused.`);
  await provider.ping();
  return 'it answers, with these settings';
}

async function probesOf(ctx: Context): Promise<Probe[]> {
  const { REDIS_URL: redisUrl } = platformSettings(ctx);
  return [
    ['database', () => probeDatabase(ctx)],
    ['storage', () => probeStorage(ctx)],
    ...(redisUrl ? [['redis', () => probeRedis(redisUrl)] satisfies Probe] : []),
    ['mail', () => probeMail(mailSettings(ctx).SMTP_URL)],
    ...workerConnectors(ctx).map((it): Probe => [it.name, () => probeConnector(it)]),
    ...(await configuredProviders(ctx)).map((it): Probe => [
      it.name.toLowerCase(),
      () => probeProvider(ctx, it),
    ]),
  ];
}

/** Tries everything that the settings name, and changes none of Atelier's data. */
export async function doctor(environment: Environment): Promise<void> {
  const say = (verdict: string, name: string, detail: string) =>
    print(`${verdict.padEnd(8)}${name.padEnd(12)}${detail}`);
  checkSettings(environment);
  say('ok', 'settings', 'all are valid');

  await withAtelier(
    { ...environment, ATELIER_LOG_LEVEL: 'silent' },
    async (ctx) => {
      const failed = [];
      for (const [name, run] of await probesOf(ctx)) {
        try {
          say('ok', name, await unlessAborted(AbortSignal.timeout(TIMEOUT_MS), run()));
        } catch (error) {
          say('FAILED', name, errorMessage(error));
          failed.push(name);
        }
      }
      if (failed.length > 0) throw new OperatorError(`These need attention: ${failed.join(', ')}.`);
    },
    { isReadOnly: true },
  );
}
