import { platformSettings } from '../config.js';
import type { Platform } from '../context.js';
import { Refusal } from '../errors.js';

type Signer = Pick<Platform, 'environment' | 'publicUrl' | 'secrets' | 'clock'>;

const PURPOSE = 'file download';

/**
 * The expiry is rounded up, so a file keeps one URL for a while: browsers can cache it, and a
 * subscription does not mistake a new signature for a change.
 */
export function signFileUrl(signer: Signer, key: string): string {
  const lifetime = platformSettings(signer).ATELIER_FILE_URL_SECONDS;
  const step = Math.ceil(lifetime / 4);
  const expires = Math.ceil((signer.clock.now().getTime() / 1000 + lifetime) / step) * step;
  const signature = signer.secrets.sign(PURPOSE, `${expires} ${key}`);
  return `${signer.publicUrl}/files/${key}?expires=${expires}&signature=${signature}`;
}

/** Gives the seconds that the URL has left. */
export function verifyFileUrl(signer: Signer, key: string, query: URLSearchParams): number {
  const expires = query.get('expires') ?? '';
  const signature = query.get('signature') ?? '';
  if (!/^\d+$/.test(expires) || !signer.secrets.verify(PURPOSE, `${expires} ${key}`, signature)) {
    throw new Refusal('FORBIDDEN', "The link's signature is not valid.");
  }
  const secondsLeft = Number(expires) - signer.clock.now().getTime() / 1000;
  if (secondsLeft <= 0) throw new Refusal('FORBIDDEN', 'The link has expired. Ask for a new one.');
  return Math.floor(secondsLeft);
}
