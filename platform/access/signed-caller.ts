import type { Caller, Platform } from '../context.js';
import { Refusal } from '../errors.js';
import { newId } from '../ids.js';
import { ANONYMOUS } from './principal.js';

/** How the gateway tells a subgraph in another process who is asking. */
export const CALLER_HEADER = 'x-atelier-caller';

const PURPOSE = 'caller';
const VALID_FOR_MS = 60_000;

interface Envelope {
  caller: Caller;
  validUntil: number;
}

export function signCaller({ secrets, clock }: Platform, caller: Caller): string {
  const { principal, requestId, clientAddress, origin, traceparent } = caller;
  const envelope: Envelope = {
    caller: { principal, requestId, clientAddress, origin, traceparent },
    validUntil: clock.now().getTime() + VALID_FOR_MS,
  };
  const body = Buffer.from(JSON.stringify(envelope)).toString('base64url');
  return `${body}.${secrets.sign(PURPOSE, body)}`;
}

/** With no header the caller is anonymous, which lets another router read the subgraph's SDL. */
export function verifyCaller({ secrets, clock }: Platform, header: unknown): Caller {
  if (typeof header !== 'string') return { principal: ANONYMOUS, requestId: newId() };
  const [body = '', signature = ''] = header.split('.');
  if (secrets.verify(PURPOSE, body, signature)) {
    const envelope = JSON.parse(Buffer.from(body, 'base64url').toString()) as Envelope;
    if (envelope.validUntil > clock.now().getTime()) return envelope.caller;
  }
  throw new Refusal('UNAUTHENTICATED', "The gateway's signature is wrong or has expired.");
}
