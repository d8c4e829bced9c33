import type { Context } from '../../../platform/context.js';
import { keysOfTenant } from '../connectors/provider-keys.js';
import { connectorNamed, connectorsOf } from '../connectors/registry.js';
import { termsOf } from '../connectors/terms.js';
import type { Workflow } from './workflow.entity.js';
import { workflowNamed } from './workflow.loaders.js';

export interface Quote {
  price: number;
  /** The connectors that will run on the tenant's own key, and so cost nothing. */
  ownKeys: string[];
  /** A connector that the operator keeps from this workflow. */
  closedConnector?: string;
}

/**
 * A published workflow costs what the operator says. A tenant's own costs at least what its steps
 * cost the operator, so that writing one is no way round a price.
 */
export async function quote(ctx: Context, workflow: Workflow): Promise<Quote> {
  const { tenantId, price, steps } = workflow;
  if (tenantId === null && price !== null) return { price, ownKeys: [] };

  const keys = tenantId && workflow.needsProviderKeys ? await keysOfTenant(ctx, tenantId) : [];
  const ownKeys = keys
    .map(({ name }) => name)
    .filter((name) => connectorsOf(ctx).some((it) => it.name === name && it.needsProviderKey));
  const paid = await Promise.all(
    steps
      .filter(({ connector }) => !ownKeys.includes(connector))
      .map(({ connector }) => termsOf(ctx, connectorNamed(ctx, connector))),
  );
  return {
    price: Math.max(
      price ?? 0,
      paid.reduce((sum, terms) => sum + terms.price, 0),
    ),
    ownKeys,
    closedConnector: paid.find(({ isOpenToTenants }) => tenantId !== null && !isOpenToTenants)
      ?.name,
  };
}

/** Null if the tenant has no such workflow. */
export async function priceOfWorkflow(
  ctx: Context,
  tenantId: string | null,
  name: string,
): Promise<number | null> {
  const workflow = await workflowNamed(ctx, tenantId, name);
  return workflow && (await quote(ctx, workflow)).price;
}
