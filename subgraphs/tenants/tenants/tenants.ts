import { z } from 'zod';
import { throttleAddress } from '../../../platform/access/rate-limiter.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { parseInput, requiredText } from '../../../platform/input.js';
import { openAccount } from '../../billing/contract.js';
import { tenantCreated } from '../events.js';
import { addMember } from '../members/members.js';
import { reportSeats } from '../members/seats.js';
import type { TenantCreateInput, TenantRegisterInput } from '../resolver-types.generated.js';
import { requireSignedInUser, startSession, type SignedIn } from '../sessions/sessions.js';
import { tenantSettings } from '../settings.js';
import { emailAddress } from '../users/email.js';
import { hashPassword, newPassword } from '../users/passwords.js';
import { User } from '../users/user.entity.js';
import { createUser } from '../users/users.js';
import { Membership, Tenant } from './tenant.entities.js';

// Every tenant brings free credits, so neither an address nor a user may make them without end.
const REGISTRATIONS = { name: 'registrations', limit: 60, windowSeconds: 600 };
const MAX_OWNED_TENANTS = 10;

const tenantInput = z.object({ name: requiredText() });
const registration = tenantInput.extend({ email: emailAddress, password: newPassword });

export async function registerTenant(ctx: Context, input: TenantRegisterInput): Promise<SignedIn> {
  requireOpenRegistration(ctx);
  const { name, email, password } = parseInput(registration, input);
  await throttleAddress(ctx, REGISTRATIONS);
  const passwordHash = await hashPassword(password);
  return transaction(ctx, async (tx) =>
    foundTenant(tx, name, await createUser(tx, { email, passwordHash })),
  );
}

export function createTenant(ctx: Context, input: TenantCreateInput): Promise<SignedIn> {
  const { userId } = requireSignedInUser(ctx);
  requireOpenRegistration(ctx);
  const { name } = parseInput(tenantInput, input);
  return transaction(ctx, async (tx) => {
    // The lock makes simultaneous requests count each other.
    const lock = { mode: 'for_no_key_update' } as const;
    const user = await tx.db.findOneOrFail(User, { where: { id: userId }, lock });
    if ((await tx.db.countBy(Membership, { userId, role: 'OWNER' })) >= MAX_OWNED_TENANTS) {
      throw new UserError('TOO_MANY_TENANTS', `A user can own ${MAX_OWNED_TENANTS} tenants.`);
    }
    return foundTenant(tx, name, user);
  });
}

export function requireOpenRegistration(ctx: Context): void {
  if (tenantSettings(ctx).ATELIER_REGISTRATION === 'open' || ctx.principal.kind === 'operator')
    return;
  throw new UserError('REGISTRATION_CLOSED', 'Registration is closed. Ask for an invitation.');
}

export async function foundTenant(tx: Transaction, name: string, owner: User): Promise<SignedIn> {
  const tenant = await insertRow(tx, Tenant, {
    name,
    primaryColor: null,
    eventsPerMonth: null,
    tasksEnabled: true,
    emotionsEnabled: true,
    imprintUrl: null,
    privacyUrl: null,
    version: 1,
  });
  await openAccount(tx, tenant.id);
  await addMember(tx, { tenantId: tenant.id, userId: owner.id, role: 'OWNER' });
  await reportSeats(tx, tenant.id);
  await publish(tx, tenantCreated, tenant.id, { ownerId: owner.id });
  return startSession(tx, tenant, owner);
}
