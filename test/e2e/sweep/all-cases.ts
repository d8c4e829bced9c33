import * as billing from './cases/billing.js';
import * as content from './cases/content.js';
import * as events from './cases/events.js';
import * as jobs from './cases/jobs.js';
import * as tenants from './cases/tenants.js';

/**
 * A case gets the owner of a new tenant on the Pro plan, and the payment providers' fakes. It creates what the field works on, waits
 * until none of that changes any more, and gives:
 *
 * - `args`: arguments with which the field succeeds for its rightful caller;
 * - `as`: that caller, if it is not the owner (or the operator, for the operator's fields);
 * - `othersArgs`: what anyone else could send, where `args` holds a password or a token;
 * - `isShared`: true if the field is meant to show this to everyone;
 * - `trigger`: for a subscription that starts silent, a function that makes it send something.
 */
export const fieldCases = {
  ...billing.fields,
  ...content.fields,
  ...jobs.fields,
  ...tenants.fields,
  ...events.fields,
};

/** A case gets the same owner, and gives the id of an entity of theirs. */
export const entityCases = {
  ...content.entities,
  ...jobs.entities,
  ...tenants.entities,
  ...events.entities,
};
