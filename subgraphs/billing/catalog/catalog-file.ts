import { isNode, LineCounter, parseDocument } from 'yaml';
import { errorMessage, OperatorError } from '../../../platform/errors.js';
import { assertStorableText } from '../../../platform/input.js';
import { catalogSchema, type CatalogSource } from './catalog-schema.js';

/** Reads a catalog, or names the line and the cause of each fault. */
export function parseCatalog(text: string, fileName: string): CatalogSource {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const refuse = (faults: [offset: number, cause: string][]) =>
    new OperatorError(
      faults
        .map(([offset, cause]) => `${fileName}:${lineCounter.linePos(offset).line}: ${cause}`)
        .join('\n'),
    );
  if (document.errors.length > 0)
    throw refuse(document.errors.slice(0, 5).map(({ pos, message }) => [pos[0], message]));

  let written: unknown;
  try {
    written = document.toJS();
    assertStorableText(written);
  } catch (error) {
    throw refuse([[0, errorMessage(error)]]);
  }
  const { data: catalog, error } = catalogSchema.safeParse(written);
  if (catalog) return { catalog, written };

  /** Where a value is or, if it is missing, where the nearest thing around it is. */
  const offsetOf = (path: PropertyKey[]): number => {
    const node = document.getIn(path, true);
    return (
      (isNode(node) ? node.range?.[0] : undefined) ??
      (path.length > 0 ? offsetOf(path.slice(0, -1)) : 0)
    );
  };
  throw refuse(
    error.issues.map((issue) => {
      const path =
        issue.code === 'unrecognized_keys'
          ? [...issue.path, ...issue.keys.slice(0, 1)]
          : issue.path;
      const cause = issue.code === 'invalid_key' ? issue.issues[0]?.message : issue.message;
      return [offsetOf(path), `${issue.path.join('.') || 'the catalog'}: ${cause}`];
    }),
  );
}
