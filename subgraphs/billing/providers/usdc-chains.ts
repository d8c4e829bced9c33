import {
  createPublicClient,
  erc20Abi,
  http,
  isAddress,
  type Address,
  type PublicClient,
} from 'viem';
import { decimalsOf } from '../money.js';
import type { ProviderSource } from './provider.js';
import { providerSettings } from './settings.js';

/** Every chain that the settings name, even by half. */
export function chainIds(source: ProviderSource): string[] {
  const { USDC_RPC_URLS: urls, USDC_TOKENS: tokens } = providerSettings(source);
  return [...new Set([...(urls?.keys() ?? []), ...(tokens?.keys() ?? [])])];
}

/** Stands in for viem's errors: they quote the node's URL, which often holds a key. */
export function unanswered(chainId: number | string): Error {
  return new Error(`The node of chain ${chainId} did not answer.`);
}

/** A chain's node and token, once they have shown that they are what the settings say. */
export async function checkedChain(
  source: ProviderSource,
  chainId: string,
): Promise<{ node: PublicClient; token: Address }> {
  const settings = providerSettings(source);
  const url = settings.USDC_RPC_URLS?.get(chainId);
  const token = settings.USDC_TOKENS?.get(chainId);
  if (!url) throw new Error(`USDC_RPC_URLS has no node for chain ${chainId}.`);
  if (!token || !isAddress(token, { strict: false }))
    throw new Error(`USDC_TOKENS has no address for chain ${chainId}.`);

  const node = createPublicClient({
    cacheTime: 0,
    // Otherwise viem fetches any URL that a contract's answer names.
    ccipRead: false,
    transport: http(url, { timeout: settings.ATELIER_PAYMENT_TIMEOUT_SECONDS * 1000 }),
  });
  const nodesChainId = await node.getChainId().catch(() => Promise.reject(unanswered(chainId)));
  if (String(nodesChainId) !== chainId)
    throw new Error(`The node that is set for chain ${chainId} is on chain ${nodesChainId}.`);

  // A bridged USDC may count in 18 decimals, and would buy a trillion times too much.
  const decimals = await node
    .readContract({ address: token, abi: erc20Abi, functionName: 'decimals' })
    .catch(() => Promise.reject(new Error(`No token answers at ${token} on chain ${chainId}.`)));
  if (decimals !== decimalsOf('USDC'))
    throw new Error(`The token on chain ${chainId} has ${decimals} decimals, so it is not USDC.`);
  return { node, token };
}
