import { signFileUrl } from '../../platform/storage/file-urls.js';
import { interleave, median, report } from './figures.js';
import { loadOn } from './load.js';
import { besideThis } from './rig.js';
import { chargeOf, fileKeyOf, KINDS, seededId, seedHistory, unlimitedTenant } from './seed.js';

const DECKS = 200;
const QUERY = `query Deck($id: ID!) {
  deck(id: $id) { id name outputs(first: 20) { nodes { id status url job { id status creditsCharged owner { id email } } } } }
}`;

/** What each deck must read as, worked out from how it was seeded. */
function caseOf(platform, { tenantId, userId, email }, deck) {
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
  return { body: JSON.stringify({ query: QUERY, variables: { id } }), expected };
}

export async function measureMainQuery(rig, { quick }) {
  const env = await rig.installation();
  const atelier = await rig.open(env);
  const owner = await unlimitedTenant(atelier);
  await seedHistory(env, owner, { jobs: DECKS * 20 });
  const cases = Array.from({ length: DECKS }, (_, deck) => caseOf(atelier.platform, owner, deck));

  const contender = (name) => rig.start(besideThis(`contenders/${name}.js`), [], env);
  const [split, single, limit] = await Promise.all([
    rig.split(env),
    rig.single(env),
    contender('limit'),
  ]);
  const [apollo, hive] = await Promise.all(['apollo', 'hive'].map(contender));
  const loads = Object.entries({ single, split, apollo, hive, limit }).map(([name, server]) => [
    name,
    loadOn(rig, server, owner.token, cases),
  ]);

  const [warmUpMs, roundMs] = quick ? [2000, 500] : [10_000, 3000];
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
