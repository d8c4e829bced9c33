import { dirname, relative, resolve, sep } from 'node:path';

/** The subgraphs whose `contract.ts` each subgraph may import. */
const CONTRACTS = { content: ['jobs', 'billing'], jobs: ['billing'], tenants: ['billing'] };

function locate(path) {
  const [top, name, ...rest] = path.split(sep);
  return top === 'subgraphs' ? { layer: name, file: rest.join('/') } : { layer: top };
}

/** Both paths are relative to the repository. */
export function mayImport(importer, imported) {
  const from = locate(importer);
  const to = locate(imported);
  if (from.layer === 'client') return to.layer === 'client';
  if (from.layer === to.layer || to.layer === 'platform') return true;
  if (from.layer === 'cli') return to.layer !== 'test';
  return to.file === 'contract.js' && (CONTRACTS[from.layer] ?? []).includes(to.layer);
}

/** Imports run one way: content → jobs → billing, tenants → billing, everything → platform. */
export const layering = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = relative(context.cwd, context.filename);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const imported = relative(context.cwd, resolve(dirname(context.filename), source.value));
      if (mayImport(importer, imported)) return;
      context.report({
        node: source,
        message: `${importer} may not import ${imported}: see "Layers" in docs/architecture.md.`,
      });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
