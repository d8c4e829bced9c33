import type { Caller, Platform } from '../context.js';
import { Refusal } from '../errors.js';
import { newId } from '../ids.js';
import { ANONYMOUS } from './principal.js';

/** How the gateway tells a subgraph in another process who is asking. */
export const CALLER_HEADER = 'x-atelier-caller';

const PURPOSE = 'caller';
const VALID_FOR_MS = 60_000;

interface Envelope {
  callers: Caller[];
  validUntil: number;
}

export function signCallers({ secrets, clock }: Platform, callers: readonly Caller[]): string {
  const envelope: Envelope = {
    // A caller may be a whole context, of which only this much is for sending.
    callers: callers.map(({ principal, requestId, clientAddress, origin, traceparent }) => ({
      principal,
      requestId,
      clientAddress,
      origin,
      traceparent,
    })),
    validUntil: clock.now().getTime() + VALID_FOR_MS,
  };
  const body = Buffer.from(JSON.stringify(envelope)).toString('base64url');
  return `${body}.${secrets.sign(PURPOSE, body)}`;
}

export function verifyCallers({ secrets, clock }: Platform, signed: unknown): Caller[] {
  const [body = '', signature = ''] = typeof signed === 'string' ? signed.split('.') : [];
  if (secrets.verify(PURPOSE, body, signature)) {
    const envelope = JSON.parse(Buffer.from(body, 'base64url').toString()) as Envelope;
    if (envelope.validUntil > clock.now().getTime()) return envelope.callers;
  }
  throw new Refusal('UNAUTHENTICATED', "The gateway's signature is wrong or has expired.");
}

export function signCaller(platform: Platform, caller: Caller): string {
  return signCallers(platform, [caller]);
}

/** With no header the caller is anonymous, which lets another router read the subgraph's SDL. */
export function verifyCaller(platform: Platform, header: unknown): Caller {
  const [caller] = header === undefined ? [] : verifyCallers(platform, header);
  return caller ?? { principal: ANONYMOUS, requestId: newId() };
}
