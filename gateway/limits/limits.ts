import { GraphQLError } from 'graphql';

/** What one operation may ask for. docs/api.md explains each. */
export const LIMITS = {
  tokens: 5000,
  depth: 15,
  aliases: 50,
  fields: 1000,
  cost: 50_000,
  /** Of brackets in the document, and of values in the variables. */
  nesting: 32,
  operationsPerSocket: 500,
} as const;

export function overLimit(limit: keyof typeof LIMITS, problem: string): GraphQLError {
  return new GraphQLError(`${problem} The limit is ${LIMITS[limit]}.`, {
    extensions: { code: 'QUERY_TOO_COMPLEX', limit, maximum: LIMITS[limit] },
  });
}
