import {
  GraphQLError,
  Kind,
  Lexer,
  parse,
  Source,
  TokenKind,
  visit,
  type DocumentNode,
  type FragmentDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { isNestedDeeperThan } from '../../platform/json.js';
import { LIMITS, overLimit } from './limits.js';

const accepted = new LRUCache<string, DocumentNode>({
  maxSize: 500_000,
  sizeCalculation: (_, query) => query.length,
});

/** Parses a client's document. The limits come before validation, whose time grows quadratically. */
export function parseWithinLimits(query: string): DocumentNode {
  let document = accepted.get(query);
  if (!document) {
    checkTokens(query);
    document = parse(query);
    checkSelections(document);
    accepted.set(query, document);
  }
  return document;
}

export function checkVariables(variables: unknown): void {
  if (isNestedDeeperThan(variables, LIMITS.nesting)) {
    throw overLimit('nesting', 'The variables are nested too deeply.');
  }
}

const OPENING: TokenKind[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const CLOSING: TokenKind[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

/** The parser is recursive, so nesting is measured on the tokens first. */
function checkTokens(query: string): void {
  const lexer = new Lexer(new Source(query));
  let nesting = 0;
  for (let count = 1; lexer.advance().kind !== TokenKind.EOF; count++) {
    if (count > LIMITS.tokens) throw overLimit('tokens', 'The document has too many tokens.');
    if (lexer.token.kind === TokenKind.INT) checkInteger(lexer.token.value);
    if (OPENING.includes(lexer.token.kind)) nesting++;
    if (CLOSING.includes(lexer.token.kind)) nesting--;
    if (nesting > LIMITS.nesting) throw overLimit('nesting', 'The document is nested too deeply.');
  }
}

/** The query planner reads a literal as a float, and would round a seed without a word. */
function checkInteger(digits: string): void {
  if (Number.isSafeInteger(Number(digits))) return;
  throw new GraphQLError('An integer beyond 2^53 must be sent in a variable, to stay exact.', {
    extensions: { code: 'BAD_USER_INPUT' },
  });
}

export function fragmentsOf(document: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

/** Counts with fragments spread out, and stops at the first limit, so a fragment bomb is cheap. */
function checkSelections(document: DocumentNode): void {
  const fragments = fragmentsOf(document);
  let fields = 0;
  let aliases = 0;

  function walk({ selections }: SelectionSetNode, depth: number, within: string[]): void {
    if (depth > LIMITS.depth) throw overLimit('depth', 'The operation is too deep.');
    for (const node of selections) {
      if (++fields > LIMITS.fields) throw overLimit('fields', 'The operation has too many fields.');
      if (node.kind === Kind.FRAGMENT_SPREAD) {
        const name = node.name.value;
        // Unknown and cyclic fragments are validation's to report.
        const fragment = within.includes(name) ? undefined : fragments.get(name);
        if (fragment) walk(fragment.selectionSet, depth, [...within, name]);
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        walk(node.selectionSet, depth, within);
      } else {
        if (node.alias && ++aliases > LIMITS.aliases) {
          throw overLimit('aliases', 'The operation has too many aliases.');
        }
        // Introspection unwraps a type with a long chain of `ofType`, which cannot branch.
        const step = node.name.value === 'ofType' ? 0 : 1;
        if (node.selectionSet) walk(node.selectionSet, depth + step, within);
      }
    }
  }

  // Validation compares the fields of every definition, whether or not it is the one that runs.
  const spread = new Set<string>();
  visit(document, { FragmentSpread: ({ name }) => void spread.add(name.value) });
  for (const node of document.definitions) {
    const isUnused = node.kind === Kind.FRAGMENT_DEFINITION && !spread.has(node.name.value);
    if (isUnused || node.kind === Kind.OPERATION_DEFINITION) walk(node.selectionSet, 1, []);
  }
}
