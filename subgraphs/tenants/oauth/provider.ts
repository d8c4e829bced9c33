import type Provider from 'oidc-provider';
import { systemContext, type Context } from '../../../platform/context.js';
import { perEnvironment } from '../../../platform/settings.js';

const holderOf = perEnvironment<Context, { provider?: Provider }>(() => ({}));

/** It is slow to load, so it is made when it is first used. */
export async function providerOf(ctx: Context): Promise<Provider> {
  const { openProvider } = await import('./open-provider.js');
  return (holderOf(ctx).provider ??= await openProvider(systemContext(ctx)));
}
