import {
  erc20Abi,
  isAddressEqual,
  isHash,
  isHex,
  parseEventLogs,
  recoverMessageAddress,
  TransactionReceiptNotFoundError,
  type Address,
} from 'viem';
import { UserError } from '../../../platform/errors.js';
import { invalidInput } from '../../../platform/input.js';
import type { UsdcPaymentInput } from '../resolver-types.generated.js';
import type { PaymentProvider, ProviderSource } from './provider.js';
import { providerSettings } from './settings.js';
import { chainIds, checkedChain, unanswered } from './usdc-chains.js';

/** A transfer is shown to us by its payer, so there is nothing to be told of, or to read again. */
export function usdcProvider(source: ProviderSource): PaymentProvider {
  return {
    name: 'USDC',
    capabilities: ['TRANSFERS'],
    async ping() {
      const ids = chainIds(source);
      if (ids.length === 0) throw new Error('USDC_RPC_URLS and USDC_TOKENS name no chain.');
      await Promise.all(ids.map((id) => checkedChain(source, id)));
    },
    verify: () => null,
    read: () => Promise.resolve({}),
  };
}

/** Hashes are public. Signing for one tenant keeps anyone else from claiming the transfer. */
export function paymentMessage(
  { chainId, transactionHash }: Omit<UsdcPaymentInput, 'signature'>,
  tenantId: string,
): string {
  return `Atelier payment ${transactionHash.toLowerCase()} on chain ${chainId} for tenant ${tenantId}`;
}

const invalid = (cause: string) => new UserError('TRANSFER_INVALID', cause);

/** How much USDC the signer sent to the operator in a confirmed transaction, in millionths. */
export async function transferredAmount(
  source: ProviderSource,
  input: UsdcPaymentInput,
  tenantId: string,
): Promise<number> {
  const { chainId, signature } = input;
  const hash = input.transactionHash.toLowerCase();
  const settings = providerSettings(source);
  if (!chainIds(source).includes(String(chainId)))
    throw invalidInput(['chainId'], 'is not a chain that is accepted here');
  if (!isHash(hash))
    throw invalidInput(['transactionHash'], 'must be 0x and 64 hexadecimal digits');
  const payer =
    isHex(signature) &&
    (await recoverMessageAddress({ message: paymentMessage(input, tenantId), signature }).catch(
      () => false as const,
    ));
  if (!payer) throw invalidInput(['signature'], 'is not a signature');

  const { node, token } = await checkedChain(source, String(chainId));
  const notYet = new UserError(
    'TRANSFER_UNCONFIRMED',
    `The transaction needs ${settings.USDC_CONFIRMATIONS} confirmations. Try again shortly.`,
  );
  const [receipt, head] = await Promise.all([
    node.getTransactionReceipt({ hash }),
    node.getBlockNumber(),
  ]).catch((error: unknown) => {
    throw error instanceof TransactionReceiptNotFoundError ? notYet : unanswered(chainId);
  });
  if (receipt.status !== 'success') throw invalid('The transaction failed.');
  if (head - receipt.blockNumber + 1n < BigInt(settings.USDC_CONFIRMATIONS)) throw notYet;

  const transfers = parseEventLogs({
    abi: erc20Abi,
    eventName: 'Transfer',
    logs: receipt.logs,
  }).filter(
    ({ address, args }) =>
      isAddressEqual(address, token) &&
      isAddressEqual(args.from, payer) &&
      isAddressEqual(args.to, settings.USDC_RECIPIENT as Address),
  );
  if (transfers.length === 0)
    throw invalid('The transaction sends no USDC from the signer to this service.');
  return Number(transfers.reduce((total, { args }) => total + args.value, 0n));
}
