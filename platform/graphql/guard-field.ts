import type { GraphQLFieldResolver } from 'graphql';
import { admit, checkRole, type AccessRule } from '../access/access-rule.js';
import { requireMember } from '../access/principal.js';
import type { Context } from '../context.js';
import { wasReplay } from '../database/idempotency.js';
import { transaction } from '../database/transaction.js';
import { UserError } from '../errors.js';
import { assertStorableText } from '../input.js';

export type FieldResolver = GraphQLFieldResolver<unknown, Context, Record<string, unknown>>;

/** Enforces a field's directives, however the field is reached: from the root or `_entities`. */
export function guardField(rule: AccessRule, resolve: FieldResolver): FieldResolver {
  const inner = rule.quota ? withQuota(rule.quota, resolve) : resolve;
  const dependsOnPlan = rule.feature !== undefined || rule.rateLimit !== undefined;

  return (source, args, ctx, info) => {
    const run = () => {
      assertStorableText(args);
      return inner(source, args, ctx, info);
    };
    if (dependsOnPlan) return admit(ctx, rule).then(run);
    checkRole(ctx, rule);
    return run();
  };
}

/** The quota is taken last, so that bad input is reported as such, and rolls the work back. */
function withQuota(key: string, resolve: FieldResolver): FieldResolver {
  return (source, args, ctx, info) =>
    transaction(ctx, async (tx) => {
      const { tenantId } = requireMember(tx);
      const result: unknown = await resolve(source, args, tx, info);
      if (!wasReplay(tx)) await tx.entitlements.takeQuota(tx, tenantId, key);
      return result;
    });
}

/** A mutation's resolver returns its objects or throws. This adds the payload's `userErrors`. */
export function withUserErrors(resolve: FieldResolver): FieldResolver {
  return async (source, args, ctx, info) => {
    try {
      return { ...((await resolve(source, args, ctx, info)) as object), userErrors: [] };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const userErrors = [error, ...(error.options.others ?? [])].map(
        ({ code, message, options }) => ({ code, message, field: options.field }),
      );
      return { ...error.options.payload, userErrors };
    }
  };
}
