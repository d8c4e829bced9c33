import { signFileUrl } from '../../platform/storage/file-urls.js';
import { runSql } from '../support/database.js';
import { interleave, median, report } from './figures.js';
import { loadOn } from './load.js';
import { besideThis, subgraphUrls } from './rig.js';
import { chargeOf, fileKeyOf, KINDS, seededId, seedHistory, unlimitedTenant } from './seed.js';

const TENANTS = 8;
const DECKS_EACH = 25;
const QUERY = `query Deck($id: ID!) {
  deck(id: $id) { id name outputs(first: 20) { nodes { id status url job { id status creditsCharged owner { id email } } } } }
}`;

/** What each deck must read as, worked out from how it was seeded. */
function caseOf(platform, { tenantId, userId, email, token }, deck) {
  const id = seededId(KINDS.deck, deck);
  const nodes = Array.from({ length: 20 }, (_, index) => deck * 20 + index).map((n) => ({
    id: seededId(KINDS.output, n),
    status: 'COMPLETED',
    url: signFileUrl(platform, fileKeyOf(tenantId, n)),
    job: {
      id: seededId(KINDS.job, n),
      status: 'COMPLETED',
      creditsCharged: chargeOf(n),
      owner: { id: userId, email },
    },
  }));
  const expected = JSON.stringify({
    data: { deck: { id, name: `Deck ${deck}`, outputs: { nodes } } },
  });
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  return { headers, body: JSON.stringify({ query: QUERY, variables: { id } }), expected };
}

/** Gives the requests, in an order that changes tenant and deck with each. */
async function seedDecks(atelier, env) {
  const cases = [];
  for (let tenant = 0; tenant < TENANTS; tenant++) {
    const owner = await unlimitedTenant(atelier);
    await seedHistory(env, owner, { jobs: DECKS_EACH * 20, first: tenant * DECKS_EACH * 20 });
    for (let deck = 0; deck < DECKS_EACH; deck++)
      cases[deck * TENANTS + tenant] = caseOf(atelier.platform, owner, tenant * DECKS_EACH + deck);
  }
  await runSql(env.DATABASE_URL, 'ANALYZE');
  return cases;
}

export async function measureMainQuery(rig, { quick }) {
  const env = await rig.installation(await subgraphUrls());
  const contender = (name) => rig.start(besideThis(`contenders/${name}.js`), [], env);
  const [cases, split, single, apollo, hive, limit] = await Promise.all([
    rig.open(env).then((atelier) => seedDecks(atelier, env)),
    rig.split(env),
    rig.single(env),
    ...['apollo', 'hive', 'limit'].map(contender),
  ]);
  const loads = Object.entries({ apollo, hive, split, single, limit }).map(([name, server]) => [
    name,
    loadOn(rig, server, cases),
  ]);

  const [warmUpMs, roundMs] = quick ? [1300, 350] : [6000, 2000];
  for (const [, load] of loads) await load(warmUpMs);
  const rounds = await interleave(
    Object.fromEntries(loads.map(([name, load]) => [name, () => load(roundMs)])),
  );
  const rate = Object.fromEntries(
    Object.entries(rounds).map(([name, rates]) => [
      name,
      report(name, median(rates), 'requests/s'),
    ]),
  );
  const peer = Math.max(rate.apollo, rate.hive);
  return {
    splitOverPeer: report('split over the faster peer', rate.split / peer, 'times', { atLeast: 2 }),
    singleOverPeer: report('one process over the faster peer', rate.single / peer, 'times', {
      atLeast: 3.5,
    }),
    singleOverLimit: report('one process over the limit', rate.single / rate.limit, 'times', {
      atLeast: 0.3,
    }),
  };
}
