import { UserError } from '../../platform/errors.js';

/** Something that two people may try to change at once. */
interface Versioned {
  version: number;
}

export const etagOf = ({ version }: Versioned): string => `v${version}`;

/** Takes a locked row. Gives its next version, or fails with `payload`, which holds the row as it is now. */
export function nextVersion(row: Versioned, ifMatch: string, payload: object): number {
  // Clients that treat it as an HTTP header add quotes.
  if (ifMatch.replace(/^(W\/)?"|"$/g, '') === etagOf(row)) return row.version + 1;
  throw new UserError('PRECONDITION_FAILED', 'Someone else has changed this since you read it.', {
    field: ['input', 'ifMatch'],
    payload,
  });
}
