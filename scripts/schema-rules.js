import { getNamedType, isIntrospectionType, isNonNullType, isSpecifiedScalarType } from 'graphql';

const ROOT_TYPES = ['Query', 'Mutation', 'Subscription'];

/** Access is refused by default: a root field with no rule does not build. */
export function accessProblems(typeDefs) {
  const problems = [];
  for (const type of typeDefs.definitions) {
    for (const field of type.fields ?? []) {
      const typeName = type.name.value;
      const has = (...names) => field.directives.some(({ name }) => names.includes(name.value));
      const check = (isBroken, problem) => {
        if (isBroken) problems.push(`${typeName}.${field.name.value} ${problem}.`);
      };
      check(ROOT_TYPES.includes(typeName) && !has('public', 'auth'), 'needs @auth or @public');
      check(has('public') && has('auth'), 'cannot have both @auth and @public');
      check(has('entitled', 'quota', 'rateLimit') && !has('auth'), 'needs @auth to have a plan');
      check(has('quota') && typeName !== 'Mutation', 'is no mutation, so it cannot have @quota');
      check(
        typeName === 'Subscription' && !has('live', 'each', 'tail'),
        'needs @live, @each or @tail',
      );
    }
  }
  return problems;
}

/** The conventions of docs/api.md that a program can check. */
export function styleProblems(schema) {
  const problems = [];
  const requireDescription = (name, { description }) => {
    if (!description || description.trim().startsWith('Access:')) {
      problems.push(`${name} needs a description.`);
    }
  };

  for (const type of Object.values(schema.getTypeMap())) {
    if (isIntrospectionType(type) || isSpecifiedScalarType(type)) continue;
    const isRoot = ROOT_TYPES.includes(type.name);
    if (!isRoot) requireDescription(type.name, type);
    for (const member of type.getValues?.() ?? Object.values(type.getFields?.() ?? {})) {
      const name = `${type.name}.${member.name}`;
      requireDescription(name, member);
      for (const argument of member.args ?? []) {
        requireDescription(`${name}(${argument.name})`, argument);
      }
      if (isRoot && isNonNullType(member.type)) {
        problems.push(`${name} must be nullable, so that its failure costs no other field.`);
      }
      if (type.name === 'Mutation' && !isConventionalMutation(member)) {
        problems.push(`${name} must take one "input" and return a payload with "userErrors".`);
      }
    }
  }
  return problems;
}

function isConventionalMutation({ args, type }) {
  const takesInput = args.length === 1 && args[0].name === 'input';
  return takesInput && 'userErrors' in (getNamedType(type).getFields?.() ?? {});
}
