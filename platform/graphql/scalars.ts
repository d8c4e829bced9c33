import {
  GraphQLError,
  GraphQLScalarType,
  Kind,
  valueFromASTUntyped,
  type ValueNode,
} from 'graphql';
import { z } from 'zod';
import { exactInteger } from '../exact-json.js';

const instant = z.iso.datetime({ offset: true });

const DateTime = new GraphQLScalarType<Date, string>({
  name: 'DateTime',
  serialize: (value) => new Date(value as Date | string).toISOString(),
  parseValue(value) {
    const { data } = instant.safeParse(value);
    const time = new Date(data ?? NaN);
    if (time.getUTCFullYear() >= 1 && time.getUTCFullYear() <= 9999) return time;
    throw new GraphQLError('Expected a date and time with an offset, as in 2030-01-31T09:00:00Z.');
  },
});

const CalendarDate = new GraphQLScalarType<string, string>({
  name: 'CalendarDate',
  parseValue(value) {
    const { data } = z.iso.date().safeParse(value);
    if (data && data >= '1000') return data;
    throw new GraphQLError('Expected a date with no time, as in 2030-01-31.');
  },
});

function readLiteral(node: ValueNode, variables?: Record<string, unknown> | null): unknown {
  if (node.kind === Kind.INT) return exactInteger(node.value);
  if (node.kind === Kind.LIST) return node.values.map((item) => readLiteral(item, variables));
  if (node.kind !== Kind.OBJECT) return valueFromASTUntyped(node, variables);
  return Object.fromEntries(
    node.fields.map(({ name, value }) => [name.value, readLiteral(value, variables) ?? null]),
  );
}

/** Resolvers for the scalars in shared.graphql. */
export const sharedScalars = {
  DateTime,
  CalendarDate,
  JSON: new GraphQLScalarType({
    name: 'JSON',
    parseValue: (value) => value,
    parseLiteral: readLiteral,
  }),
};
