import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { buildSchema, findBreakingChanges } from 'graphql';
import { openAtelier } from '../../cli/assembly.js';
import { audit } from '../../cli/audit/audit.js';
import { systemContext } from '../../platform/context.js';
import { authenticate } from '../../subgraphs/tenants/authenticate.js';
import { apiSchema } from '../support/api-schema.js';
import { federatedClient } from '../support/filled-tenant.js';
import { PASSWORD } from '../support/tenants.js';
import { federate } from '../support/whole-platform.js';
import { loadDataSet, RELEASES } from './data-set.js';
import { surfaceOfThisBuild } from './surface.js';

const versions = readdirSync(RELEASES).filter((name) => /^\d/.test(name));

describe.each(versions)('release %s', (version) => {
  const read = (name) => readFileSync(join(RELEASES, version, name));

  test('its schema is not broken', () => {
    expect(findBreakingChanges(buildSchema(read('api.graphql').toString()), apiSchema)).toEqual([]);
  });

  test('its commands, settings, routes, events, tasks and exports remain, and its migrations are unedited', async () => {
    const current = await surfaceOfThisBuild();
    expect(
      read('surface.txt')
        .toString()
        .trim()
        .split('\n')
        .filter((name) => !current.includes(name)),
    ).toEqual([]);
  });

  test('its data opens whole, and its keys and passwords work', async () => {
    const stored = JSON.parse(gunzipSync(read('data.json.gz')).toString());
    const clock = { now: () => new Date(stored.time) };
    const { platform, close } = await openAtelier(await loadDataSet(stored), 'test', { clock });
    const [ctx, federation] = [systemContext(platform), await federate(platform)];
    try {
      const owner = federatedClient(federation, stored.principal);
      for (const { query, data } of stored.answers) expect(await owner.query(query)).toEqual(data);
      expect(await authenticate(ctx, { token: stored.apiKey })).toMatchObject({
        tenantId: stored.principal.tenantId,
      });
      await owner.succeed('sessionCreate', { email: 'owner@example.com', password: PASSWORD });
      await owner.succeed('collectionGenerate', {
        collectionId: stored.tables['content.collections'][0].id,
      });
      for await (const finding of audit(ctx)) expect(finding).toEqual({ ...finding, ids: [] });
    } finally {
      await federation.apollo.stop();
      await close();
    }
  });
});
