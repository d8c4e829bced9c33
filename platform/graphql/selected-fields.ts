import { Kind, type FieldNode, type GraphQLResolveInfo, type SelectionSetNode } from 'graphql';

const known = new WeakMap<FieldNode, string[]>();

/** The names of the fields directly under the one being resolved, whatever their conditions. */
export function selectedFields({ fieldNodes, fragments }: GraphQLResolveInfo): string[] {
  const namesIn = (set?: SelectionSetNode): string[] =>
    (set?.selections ?? []).flatMap((node) => {
      if (node.kind === Kind.FIELD) return node.name.value;
      return namesIn(
        (node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value])?.selectionSet,
      );
    });
  return fieldNodes.flatMap((node) => {
    const names = known.get(node) ?? namesIn(node.selectionSet);
    known.set(node, names);
    return names;
  });
}
