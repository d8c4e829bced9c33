import {
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  Kind,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type SelectionSetNode,
} from 'graphql';

/** Cuts gathered data down to what the client selected. It gives null where that cannot be whole. */
export type Shape = (value: unknown) => unknown;

type Fragments = ReadonlyMap<string, FragmentDefinitionNode>;

/** The operation uses something that only the stock executor knows. */
export class Unsupported extends Error {}

export function compileShape(
  type: GraphQLObjectType,
  sets: readonly SelectionSetNode[],
  fragments: Fragments,
): Shape {
  const fields = [...collectFields(sets, fragments)].map(([key, nodes]) => {
    const name = nodes[0]?.name.value ?? '';
    if (key in Object.prototype) throw new Unsupported();
    if (name === '__typename') return { key, isRequired: true, shape: () => type.name };
    const field = type.getFields()[name];
    if (!field) throw new Unsupported();
    const inner = nodes.flatMap(({ selectionSet }) => selectionSet ?? []);
    return {
      key,
      isRequired: isNonNullType(field.type),
      shape: shapeOf(field.type, inner, fragments),
    };
  });

  return (source) => {
    if (source == null) return null;
    const shaped: Record<string, unknown> = {};
    for (const { key, isRequired, shape } of fields) {
      const value = shape((source as Record<string, unknown>)[key]);
      if (value === null && isRequired) return null;
      shaped[key] = value;
    }
    return shaped;
  };
}

const leaf: Shape = (value) => value ?? null;

function shapeOf(
  declared: GraphQLOutputType,
  sets: SelectionSetNode[],
  fragments: Fragments,
): Shape {
  const type = getNullableType(declared);
  if (isLeafType(type)) return leaf;
  if (isObjectType(type)) return compileShape(type, sets, fragments);
  if (!isListType(type)) throw new Unsupported();

  const shapeItem = shapeOf(type.ofType, sets, fragments);
  const mayHoldNull = !isNonNullType(type.ofType);
  return (list) => {
    const items = (list as unknown[] | null | undefined)?.map(shapeItem);
    return items && (mayHoldNull || !items.includes(null)) ? items : null;
  };
}

/** On an object type, every valid fragment applies. */
function collectFields(
  sets: readonly SelectionSetNode[],
  fragments: Fragments,
  fields = new Map<string, FieldNode[]>(),
): Map<string, FieldNode[]> {
  for (const node of sets.flatMap(({ selections }) => selections)) {
    if (node.directives?.length) throw new Unsupported();
    const part = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
    if (part?.kind === Kind.FIELD) {
      const key = (part.alias ?? part.name).value;
      fields.set(key, [...(fields.get(key) ?? []), part]);
    } else if (part) collectFields([part.selectionSet], fragments, fields);
  }
  return fields;
}
