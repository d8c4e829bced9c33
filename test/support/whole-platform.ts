import { SUBGRAPHS } from '../../cli/assembly.js';
import { createLocalLink } from '../../gateway/local-link.js';
import { useStripe } from '../fakes/stripe/stripe.js';
import { checkOut, planAt, useBilling } from './billing.js';
import { fillTenant } from './filled-tenant.js';

/** All four subgraphs federated in the test's process, and a filled tenant that has paid through a fake Stripe. */
export function usePaidTenant(clock, env = {}) {
  const stripe = useStripe(clock);
  const atelier = useBilling(clock, () => ({ ...stripe.env(), ...env }));
  beforeAll(async () => {
    atelier.federation = await federate(atelier.platform);
    const owner = (atelier.owner = await fillTenant(atelier, atelier.federation));
    for (const order of [await planAt(owner, 'pro'), { items: [{ product: 'credits-500' }] }])
      stripe.pay((await checkOut(owner, order)).url);
    await atelier.deliver('STRIPE', stripe.takeWebhooks());
  });
  afterAll(() => atelier.federation.apollo.stop());
  return atelier;
}

export async function federate(
  platform,
  linkTo = (subgraph) => createLocalLink(platform, subgraph),
) {
  // Late, since under Node 24 jest lets Apollo require only those ES modules that have already run.
  const { startFederation } = await import('../../gateway/federation.js');
  return startFederation(platform, SUBGRAPHS.map(linkTo));
}
