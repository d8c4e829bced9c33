import { gatewaySettings } from '../gateway/settings.js';
import { platformSettings } from '../platform/config.js';
import { systemContext, type Context } from '../platform/context.js';
import { errorMessage, OperatorError } from '../platform/errors.js';
import { outboundSettings } from '../platform/http/outbound.js';
import { createLogger } from '../platform/log.js';
import { mailSettings } from '../platform/mail/settings.js';
import {
  openPlatform,
  type OpenPlatform,
  type PlatformOptions,
} from '../platform/open-platform.js';
import type { Environment, Settings } from '../platform/settings.js';
import { storageSettings } from '../platform/storage/settings.js';
import { telemetrySettings } from '../platform/telemetry/settings.js';
import { billing, entitlementPolicy } from '../subgraphs/billing/index.js';
import { content } from '../subgraphs/content/index.js';
import { jobs } from '../subgraphs/jobs/index.js';
import { tenants } from '../subgraphs/tenants/index.js';
import { masterSecret } from './data-directory.js';
import { withDatabase } from './embedded-postgres/borrow.js';
import { runningDatabaseUrl } from './embedded-postgres/cluster.js';

/** Every process knows all four, because a transaction that starts in one may reach the others. */
export const SUBGRAPHS = [jobs, content, tenants, billing];

export const ALL_SETTINGS: readonly Settings[] = [
  platformSettings,
  gatewaySettings,
  outboundSettings,
  storageSettings,
  telemetrySettings,
  mailSettings,
  ...SUBGRAPHS.flatMap(({ settings }) => settings ?? []),
];

/** Names every bad variable at once, before anything has been started. */
export function checkSettings(environment: Environment): void {
  const problems = ALL_SETTINGS.flatMap((read) => {
    try {
      read({ environment });
      return [];
    } catch (error) {
      return errorMessage(error);
    }
  });
  if (problems.length > 0) throw new OperatorError(problems.join('\n'));
}

/** Connects to `DATABASE_URL`, or else to the embedded database that `atelier start` is running. */
export async function openAtelier(
  environment: Environment,
  role: string,
  options: Partial<PlatformOptions> = {},
): Promise<OpenPlatform> {
  checkSettings(environment);
  const settings = platformSettings({ environment });
  return openPlatform({
    environment,
    role,
    databaseUrl: settings.DATABASE_URL ?? runningDatabaseUrl(settings.ATELIER_DATA_DIR),
    secret: await masterSecret(environment),
    subgraphs: SUBGRAPHS,
    entitlements: entitlementPolicy,
    log: createLogger(role, settings.ATELIER_LOG_LEVEL),
    distributed: true,
    ...options,
  });
}

/** For a command that works on the database as the system. */
export async function withAtelier<Result>(
  environment: Environment,
  work: (ctx: Context) => Promise<Result>,
  options: Partial<PlatformOptions> = {},
): Promise<Result> {
  checkSettings(environment);
  return withDatabase(environment, async (DATABASE_URL) => {
    const { platform, close } = await openAtelier(
      { ...environment, DATABASE_URL },
      'command',
      options,
    );
    return work(systemContext(platform)).finally(close);
  });
}
