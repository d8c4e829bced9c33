import { z } from 'zod';
import { mapStrings, type Json } from '../../../../platform/json.js';
import { requirement } from '../../workers/workers.js';
import type { Health } from '../connector.js';
import { isModelFile } from './graph.js';

const nodeInfo = z.object({ python_module: z.string().default(''), input: z.unknown() });

/** What a server has, from `/object_info`. Model files appear there as the choices of loaders. */
export function inventoryOf(objectInfo: Json): Pick<Health, 'models' | 'customNodes' | 'provides'> {
  const nodes = Object.entries(z.record(z.string(), nodeInfo).parse(objectInfo));
  const models = new Set<string>();
  mapStrings(objectInfo, (text) => {
    if (isModelFile(text)) models.add(text);
    return text;
  });
  const packs = nodes.flatMap(
    ([, node]) => /^custom_nodes\.(.+)/.exec(node.python_module)?.[1] ?? [],
  );
  return {
    models: [...models].sort(),
    customNodes: [...new Set(packs)].sort(),
    provides: nodes.map(([name]) => requirement('node', name)),
  };
}
