import { GraphQLError, GraphQLScalarType } from 'graphql';
import { z } from 'zod';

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

/** Resolvers for the scalars in shared.graphql. `JSON` passes through unchanged. */
export const sharedScalars = { DateTime };
