import { randomBytes } from 'node:crypto';
import { encodeEventTopics, erc20Abi, numberToHex, pad } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { useHttpServer } from '../support/http-server.js';

const CHAIN_ID = 8453;
export const newWallet = () => privateKeyToAccount(generatePrivateKey());
const [TOKEN, RECIPIENT] = [newWallet().address, newWallet().address];
export const TOKEN_OF_18_DECIMALS = newWallet().address;
const DECIMALS = {
  [TOKEN.toLowerCase()]: pad(numberToHex(6)),
  [TOKEN_OF_18_DECIMALS.toLowerCase()]: pad(numberToHex(18)),
};

/** A JSON-RPC node that is at block 100, and knows the transfers that a test has made. */
export function useChain() {
  const receipts = new Map();
  const node = useHttpServer((request, response) => {
    if (node.isDown) return response.destroy();
    const { id, method, params } = request.json();
    if (method === 'eth_call' && node.revertData)
      return {
        jsonrpc: '2.0',
        id,
        error: { code: 3, message: 'execution reverted', data: node.revertData },
      };
    const results = {
      eth_chainId: numberToHex(CHAIN_ID),
      eth_blockNumber: numberToHex(100),
      eth_call: DECIMALS[params?.[0]?.to?.toLowerCase()] ?? '0x',
      eth_getTransactionReceipt: receipts.get(params?.[0]) ?? null,
    };
    return { jsonrpc: '2.0', id, result: results[method] };
  });

  return Object.assign(node, {
    isDown: false,
    /** What every call to a contract reverts with. */
    revertData: undefined,
    env: () => ({
      USDC_RECIPIENT: RECIPIENT,
      USDC_RPC_URLS: `${CHAIN_ID}=${node.url}/?key=secret`,
      USDC_TOKENS: `${CHAIN_ID}=${TOKEN}`,
    }),

    /** Makes a transfer, and gives the input that claims it for a tenant. */
    async transfer(
      { tenantId },
      {
        micros = 1_000_000,
        token = TOKEN,
        to = RECIPIENT,
        block = 50,
        status = '0x1',
        payer = newWallet(),
        signer = payer,
      } = {},
    ) {
      const transactionHash = `0x${randomBytes(32).toString('hex')}`;
      const topics = encodeEventTopics({
        abi: erc20Abi,
        eventName: 'Transfer',
        args: { from: payer.address, to },
      });
      receipts.set(transactionHash, {
        transactionHash,
        status,
        blockNumber: numberToHex(block),
        logs: [{ address: token, topics, data: pad(numberToHex(micros)) }],
      });
      const signature = await signer.signMessage({
        message: `Atelier payment ${transactionHash} on chain ${CHAIN_ID} for tenant ${tenantId}`,
      });
      return { chainId: CHAIN_ID, transactionHash, signature };
    },
  });
}
