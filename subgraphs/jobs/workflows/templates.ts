import { invalidInput } from '../../../platform/input.js';
import { isRecord, type Json } from '../../../platform/json.js';
import { requireApiGraph } from '../connectors/comfyui/graph.js';
import type { WorkflowType } from '../resolver-types.generated.js';

/** The one step that a template of each type stands for. */
export function stepOfTemplate(type: WorkflowType, template: Json): object {
  if (!isRecord(template)) throw invalidInput(['template'], 'must be an object');
  const name = 'main';
  switch (type) {
    case 'COMFY_WORKFLOW':
      return { name, connector: 'comfyui', input: { graph: requireApiGraph(template) } };
    case 'FETCH_API':
      return { name, connector: 'http', input: template };
    case 'DIRECT_JOB':
      return { name, connector: template.connector, input: template.input };
    case 'DYNAMIC_JSON':
      return { name, connector: template.connector, input: '{{input}}' };
    case 'BASIC':
      throw invalidInput(['template'], 'needs a type other than BASIC; or give steps');
  }
}

/** The variables that a template of this type has without saying so. */
export function withImpliedVariables<Given extends { name: string }>(
  type: WorkflowType,
  variables: readonly Given[],
) {
  const lacksInput = type === 'DYNAMIC_JSON' && !variables.some(({ name }) => name === 'input');
  return lacksInput ? [...variables, { name: 'input', type: 'JSON' }] : variables;
}
