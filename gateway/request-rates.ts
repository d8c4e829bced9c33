import { createContext, type Caller, type Platform } from '../platform/context.js';

/** Counts a request, or an operation on a socket, against the rates that the caller's plan sets. */
export async function countAgainstPlan(platform: Platform, caller: Caller): Promise<Caller> {
  if (caller.principal.kind !== 'member') return caller;
  const ctx = createContext(platform, caller);
  await platform.entitlements.countRequest(ctx, 'tenantRequestsPerMinute');
  await platform.entitlements.countRequest(ctx, 'userRequestsPerHour');
  return caller;
}
