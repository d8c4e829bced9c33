import { platformSettings } from '../config.js';
import type { Platform } from '../context.js';
import { Refusal } from '../errors.js';

export type Signer = Pick<Platform, 'environment' | 'publicUrl' | 'secrets' | 'clock'>;

export const UPLOAD_URL_SECONDS = 3600;

const DOWNLOAD = 'file download';
const UPLOAD = 'file upload';

const nowInSeconds = ({ clock }: Signer) => clock.now().getTime() / 1000;

/**
 * When a download link starts and ends, in seconds. Both are rounded, so a file keeps one URL for a
 * while: browsers can cache it, and a subscription does not mistake a new signature for a change.
 */
export function downloadWindow(signer: Signer): { starts: number; expires: number } {
  const lifetime = platformSettings(signer).ATELIER_FILE_URL_SECONDS;
  const step = Math.ceil(lifetime / 4);
  const starts = Math.floor(nowInSeconds(signer) / step) * step;
  return { starts, expires: starts + step + lifetime };
}

export function signFileUrl(signer: Signer, key: string): string {
  const { expires } = downloadWindow(signer);
  const signature = signer.secrets.sign(DOWNLOAD, `${expires} ${key}`);
  return `${signer.publicUrl}/files/${key}?expires=${expires}&signature=${signature}`;
}

/** Gives the seconds that the URL has left. */
export function verifyFileUrl(signer: Signer, key: string, query: URLSearchParams): number {
  return verify(signer, DOWNLOAD, key, query);
}

export function signUploadUrl(signer: Signer, key: string, bytes: number): string {
  const expires = Math.ceil(nowInSeconds(signer)) + UPLOAD_URL_SECONDS;
  const signature = signer.secrets.sign(UPLOAD, `${expires} ${bytes} ${key}`);
  return `${signer.publicUrl}/files/${key}?bytes=${bytes}&expires=${expires}&signature=${signature}`;
}

/** Gives the size that the URL was signed for. */
export function verifyUploadUrl(signer: Signer, key: string, query: URLSearchParams): number {
  const bytes = Number(query.get('bytes'));
  verify(signer, UPLOAD, `${bytes} ${key}`, query);
  return bytes;
}

function verify(signer: Signer, purpose: string, subject: string, query: URLSearchParams): number {
  const expires = query.get('expires') ?? '';
  const signature = query.get('signature') ?? '';
  const isSigned = signer.secrets.verify(purpose, `${expires} ${subject}`, signature);
  if (!/^\d+$/.test(expires) || !isSigned) {
    throw new Refusal('FORBIDDEN', "The link's signature is not valid.");
  }
  const secondsLeft = Number(expires) - nowInSeconds(signer);
  if (secondsLeft <= 0) throw new Refusal('FORBIDDEN', 'The link has expired. Ask for a new one.');
  return Math.floor(secondsLeft);
}
