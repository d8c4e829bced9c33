import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { selectAll } from '../e2e/sweep/selection.js';
import { apiSchema } from '../support/api-schema.js';
import { REPOSITORY } from '../support/command.js';
import { temporaryFolder } from '../support/database.js';
import { ManualClock } from '../support/platform.js';
import { usePaidTenant } from '../support/whole-platform.js';
import { dumpDataSet, RELEASES, SETTINGS } from './data-set.js';
import { surfaceOfThisBuild } from './surface.js';

// With RECORD_RELEASE=<version> this keeps what it records. Otherwise it shows that it still could.
const version = process.env.RECORD_RELEASE;
const atelier = usePaidTenant(new ManualClock(), SETTINGS);

const ROOTS = [
  'jobs',
  'outputs',
  'decks',
  'collections',
  'files',
  'events',
  'members',
  'invitations',
  'apiKeys',
  'providerKeys',
  'webhookEndpoints',
  'auditLog',
  'creditBalance',
  'creditLedger',
  'entitlements',
  'invoices',
  'planSubscriptions',
];

test('this build can be recorded as a release', async () => {
  const { owner, platform, clock } = atelier;
  const answers = [];
  for (const name of ROOTS) {
    const query = `{ ${name} ${selectAll(apiSchema.getQueryType().getFields()[name].type, 0)} }`;
    answers.push({ query, data: await owner.query(query) });
  }
  const dataSet = await dumpDataSet(platform);
  expect(Object.keys(dataSet.files).length).toBeGreaterThan(2);

  const folder = version ? join(RELEASES, version) : join(temporaryFolder(), 'release');
  mkdirSync(folder);
  cpSync(`${REPOSITORY}schema/api.graphql`, join(folder, 'api.graphql'));
  writeFileSync(join(folder, 'surface.txt'), `${(await surfaceOfThisBuild()).join('\n')}\n`);
  const stored = {
    time: clock.now(),
    principal: owner.principal,
    apiKey: owner.apiKey,
    answers,
    ...dataSet,
  };
  writeFileSync(join(folder, 'data.json.gz'), gzipSync(JSON.stringify(stored)));
});
