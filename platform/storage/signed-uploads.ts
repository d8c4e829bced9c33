import { secondsAfter } from '../clock.js';
import type { Context } from '../context.js';
import { UserError } from '../errors.js';
import { UPLOAD_URL_SECONDS } from './file-urls.js';
import { newFileKey } from './storage.js';

/** Clients write here. No row names these files for long, so the sweep clears what is abandoned. */
export const UPLOADS_AREA = 'uploads';

export function newUploadKey(tenantId: string): string {
  return newFileKey(UPLOADS_AREA, tenantId, 'application/octet-stream');
}

/** When an upload that starts now counts as abandoned: a little after its URL stops working. */
export function uploadDeadline({ clock }: Context): Date {
  return secondsAfter(clock.now(), UPLOAD_URL_SECONDS + 600);
}

export async function requireUploaded(
  { storage }: Context,
  key: string,
  bytes: number,
): Promise<void> {
  if ((await storage.size(key)) === bytes) return;
  throw new UserError('UPLOAD_MISSING', `Put exactly ${bytes} bytes to the upload URL first.`);
}
