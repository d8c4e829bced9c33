import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { owningTenant, requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { digitsOf } from '../../../platform/exact-json.js';
import { newId } from '../../../platform/ids.js';
import {
  givenIn,
  integerFrom,
  invalidInput,
  jsonObject,
  optionalText,
  parseInput,
  refuseIfAny,
  requiredText,
} from '../../../platform/input.js';
import type { Json } from '../../../platform/json.js';
import { createWorkflow } from '../../jobs/contract.js';
import { holderFor, requireHolder } from '../custody/holder.js';
import { copyAsCover } from '../images/covers.js';
import type {
  CollectionCreateInput,
  CollectionCreateSimpleInput,
  CollectionJobType,
  CollectionUpdateInput,
} from '../resolver-types.generated.js';
import { Collection, type CollectionVariable } from './collection.entity.js';
import { misfitsOf } from './recipe.js';

const variableInput = z
  .object({
    name: requiredText(64),
    mapping: z.string().nullish(),
    kind: z.enum(['SELECTABLE', 'CUSTOMIZABLE']).nullish(),
    options: z.array(z.custom<Json>()).max(500).nullish(),
    defaultValue: z.custom<Json>().optional(),
  })
  .transform(({ name, mapping, kind, options, defaultValue = null }): CollectionVariable => ({
    name,
    defaultValue,
    // A mapping may be written as the placeholder that it fills.
    mapping: mapping?.replace(/^\{\{\s*|\s*\}\}$/g, '') ?? name,
    kind: kind ?? (options?.length ? 'SELECTABLE' : 'CUSTOMIZABLE'),
    options: options ?? [],
  }))
  .refine(
    ({ kind, options }) => kind !== 'SELECTABLE' || options.length > 0,
    'a selectable variable needs options',
  );

const variablesInput = z
  .array(variableInput)
  .max(100)
  .refine(
    (all) => new Set(all.map(({ name }) => name)).size === all.length,
    'a name is used twice',
  );

const details = z.object({
  title: requiredText().optional(),
  description: optionalText().optional(),
  price: integerFrom(0, 1_000_000).nullish(),
  editions: integerFrom(1, 1_000_000).nullish(),
  chain: z.enum(['TEZOS', 'BASE']).nullish(),
  projectId: requiredText().nullish(),
  workflow: z.string().optional(),
  variables: variablesInput.optional(),
  parameters: jsonObject.optional(),
});

async function requireFit(
  ctx: Context,
  collection: Parameters<typeof misfitsOf>[1] & Pick<Collection, 'chain' | 'projectId'>,
): Promise<void> {
  if (collection.projectId && !collection.chain) throw invalidInput(['projectId'], 'needs a chain');
  refuseIfAny(
    (await misfitsOf(ctx, collection)).map((misfit) => invalidInput(['workflow'], misfit)),
  );
}

export async function createCollection(
  ctx: Context,
  input: CollectionCreateInput,
): Promise<Collection> {
  const tenantId = owningTenant(ctx);
  const { title, workflow, inputType = null } = input;
  if (inputType && tenantId)
    throw invalidInput(['inputType'], "is for the operator's collections only");
  const values = {
    tenantId,
    title,
    workflow,
    inputType,
    description: '',
    price: null,
    editions: null,
    chain: null,
    projectId: null,
    variables: [],
    parameters: {},
    ...(tenantId ? holderFor(ctx, input.socialIdentity) : { userId: null, heldFor: null }),
    ...givenIn(parseInput(details, input)),
  };
  await requireFit(ctx, values);
  return insertRow(ctx, Collection, {
    ...values,
    coverKey: (await copyAsCover(ctx, 'coverImageId', tenantId, input.coverImageId)) ?? null,
  });
}

export async function updateCollection(
  ctx: Context,
  input: CollectionUpdateInput,
): Promise<Collection> {
  const given = givenIn(parseInput(details, input));
  const found = await requireScoped(ctx, Collection, input.id);
  requireHolder(ctx, found);
  const coverKey = await copyAsCover(ctx, 'coverImageId', found.tenantId, input.coverImageId);
  return transaction(ctx, async (tx) => {
    const collection = await requireScoped(tx, Collection, input.id, { lock: true });
    await requireFit(tx, { ...collection, ...given });
    return updateRow(tx, Collection, collection, { ...given, coverKey });
  });
}

function typeOf(
  { mapping, options, defaultValue }: CollectionVariable,
  jobType: CollectionJobType,
) {
  const example = defaultValue ?? options[0];
  if (digitsOf(example) || (mapping.endsWith('seed') && typeof example !== 'string'))
    return 'INTEGER';
  if (typeof example === 'number') return 'NUMBER';
  if (typeof example === 'boolean') return 'BOOLEAN';
  return typeof example === 'object' || (jobType === 'DYNAMIC_JSON' && mapping === 'input')
    ? 'JSON'
    : 'TEXT';
}

export function createSimpleCollection(
  ctx: Context,
  input: CollectionCreateSimpleInput,
): Promise<Collection> {
  const { title = 'Untitled', socialIdentity, jobType: type, template } = input;
  const { variables } = parseInput(z.object({ variables: variablesInput }), input);
  requireMember(ctx);
  return transaction(ctx, async (tx) => {
    const { name } = await createWorkflow(tx, {
      name: `collection-${newId()}`,
      label: title,
      type,
      template,
      isDisplayed: false,
      variables: variables.map((variable) => ({
        name: variable.mapping,
        type: typeOf(variable, type),
      })),
    });
    return createCollection(tx, { title, socialIdentity, variables, workflow: name });
  });
}
