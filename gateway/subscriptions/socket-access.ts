import { CloseCode } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { accessTopic } from '../../platform/access/authenticator.js';
import type { Caller, Platform } from '../../platform/context.js';
import { Refusal } from '../../platform/errors.js';
import { canonicalJson } from '../../platform/json.js';

/** The longest delay that setTimeout takes. */
const MAX_DELAY_MS = 2 ** 31 - 1;
const RECHECK_MS = 1000;

/**
 * Closes the socket once its credentials expire, are revoked or come to mean something else. The
 * code is one that graphql-ws clients reconnect after, which they do with fresh credentials.
 */
export function closeWhenAccessEnds(
  { pubsub, clock }: Platform,
  socket: WebSocket,
  { principal }: Caller,
  identify: () => Promise<Caller>,
): void {
  if (principal.kind !== 'member' || socket.readyState !== socket.OPEN) return;
  const close = (reason: string) => socket.close(CloseCode.Forbidden, reason);

  const check = async (): Promise<void> => {
    if (socket.readyState !== socket.OPEN) return;
    try {
      const current = await identify();
      if (canonicalJson(current.principal) !== canonicalJson(principal)) close('Access changed');
    } catch (error) {
      if (error instanceof Refusal) close('Access revoked');
      else setTimeout(() => void check(), RECHECK_MS).unref();
    }
  };

  const listeners = [principal.userId, principal.tenantId].map((id) =>
    pubsub.listen(accessTopic(id), () => void check()),
  );
  const msLeft = (principal.expiresAt ?? Infinity) - clock.now().getTime();
  const expiry = setTimeout(close, Math.min(msLeft, MAX_DELAY_MS), 'Token expired');
  socket.once('close', () => {
    for (const stopListening of listeners) stopListening();
    clearTimeout(expiry);
  });
  // Access may have ended between the first check and the start of listening.
  void check();
}
