import { z } from 'zod';
import { hasRole } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { sharedLoader } from '../../../platform/database/loaders.js';
import { paginate, type Page } from '../../../platform/database/paging.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { owningTenant, requireScoped, scopedOrShared } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import {
  givenIn,
  invalidInput,
  jsonObject,
  optionalText,
  parseInput,
  refuseIfAny,
  requiredText,
} from '../../../platform/input.js';
import { foldForSearch, matching } from '../../../platform/search.js';
import { misfitsOf } from '../collections/recipe.js';
import { copyAsCover } from '../images/covers.js';
import type {
  QueryStylesArgs,
  StyleCreateInput,
  StyleUpdateInput,
} from '../resolver-types.generated.js';
import { Style } from './style.entity.js';

export const styleById = sharedLoader(Style);

export function mayChange({ principal }: Context, { tenantId }: Style): boolean {
  return (
    principal.kind === 'operator' ||
    (principal.kind === 'member' && principal.tenantId === tenantId && hasRole(principal, 'ADMIN'))
  );
}

export function listStyles(
  ctx: Context,
  { search, includeDisabled, ...page }: Partial<QueryStylesArgs>,
): Promise<Page<Style>> {
  const rows = scopedOrShared(ctx, Style);
  if (!includeDisabled || !hasRole(ctx.principal, 'ADMIN')) rows.andWhere('row.isEnabled');
  else if (ctx.principal.kind === 'member')
    rows.andWhere('(row.isEnabled OR row.tenantId IS NOT NULL)');
  return paginate(matching(rows, search), page, { by: 'position', direction: 'ASC' });
}

const details = z.object({
  title: requiredText().optional(),
  description: optionalText().optional(),
  workflow: z.string().optional(),
  parameters: jsonObject.optional(),
  isEnabled: z.boolean().optional(),
  position: z.int32().optional(),
});

async function requireFit(
  ctx: Context,
  style: Pick<Style, 'tenantId' | 'workflow' | 'parameters'>,
): Promise<void> {
  const misfits = await misfitsOf(ctx, { ...style, variables: [], inputType: 'IMAGE' }, 'image');
  refuseIfAny(misfits.map((misfit) => invalidInput(['workflow'], misfit)));
}

export async function createStyle(ctx: Context, input: StyleCreateInput): Promise<Style> {
  const { title, workflow } = input;
  const values = {
    tenantId: owningTenant(ctx),
    key: null,
    title,
    workflow,
    description: '',
    parameters: {},
    isEnabled: true,
    position: 100,
    ...givenIn(parseInput(details, input)),
  };
  await requireFit(ctx, values);
  const previewKey =
    (await copyAsCover(ctx, 'previewImageId', values.tenantId, input.previewImageId)) ?? null;
  return insertRow(ctx, Style, {
    ...values,
    previewKey,
    searchText: foldForSearch(values.title, values.description),
  });
}

export async function updateStyle(ctx: Context, input: StyleUpdateInput): Promise<Style> {
  const given = givenIn(parseInput(details, input));
  const { tenantId } = await requireScoped(ctx, Style, input.id);
  const previewKey = await copyAsCover(ctx, 'previewImageId', tenantId, input.previewImageId);
  return transaction(ctx, async (tx) => {
    const style = await requireScoped(tx, Style, input.id, { lock: true });
    const changed = { ...style, ...given };
    // One whose workflow has gone can still be switched off.
    if (changed.isEnabled) await requireFit(tx, changed);
    return updateRow(tx, Style, style, {
      ...given,
      previewKey,
      searchText: foldForSearch(changed.title, changed.description),
    });
  });
}
