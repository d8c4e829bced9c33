import { getNamedType, isLeafType, isObjectType, isRequiredArgument } from 'graphql';

const PAGING = /(Connection|Payload)$/;

/** Every field of a type that needs no argument, and of the objects within `depth` links of it. */
export function selectAll(outputType, depth = 1) {
  const type = getNamedType(outputType);
  if (isLeafType(type)) return '';
  const fields = isObjectType(type) ? Object.values(type.getFields()) : [];
  const below = PAGING.test(type.name) ? depth : depth - 1;
  const selections = fields
    .filter(({ name, args }) => name !== 'edges' && !args.some(isRequiredArgument))
    .filter((field) => below >= 0 || isLeafType(getNamedType(field.type)))
    .map((field) => `${field.name} ${selectAll(field.type, below)}`);
  return `{ __typename ${selections.join(' ')} }`;
}

/** An operation that passes each of a root field's arguments as a variable. */
export function operationFor(kind, field, depth = 1) {
  const list = (describe) => (field.args.length ? `(${field.args.map(describe).join(', ')})` : '');
  const variables = list(({ name, type }) => `$${name}: ${type}`);
  const args = list(({ name }) => `${name}: $${name}`);
  return `${kind} ${variables} { ${field.name}${args} ${selectAll(field.type, depth)} }`;
}
