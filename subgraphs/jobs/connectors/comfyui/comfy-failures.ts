import { z } from 'zod';
import type { StepRun } from '../connector.js';
import { outOfMemory, StepFailure } from '../failures.js';
import type { FinishedPrompt } from './comfy-server.js';

const reported = z.object({ message: z.string().default(''), details: z.string().default('') });

const verdict = z.object({
  prompt_id: z.string().optional(),
  error: reported.optional().catch(undefined),
  node_errors: z
    .record(z.string(), z.object({ class_type: z.string(), errors: z.array(reported) }))
    .catch({}),
});

/** The id that a prompt was queued under, and what is wrong with its graph, if anything. */
export function readVerdict(text: string): { id?: string; failure?: StepFailure } {
  const { prompt_id: id, error, node_errors: nodes } = verdict.parse(JSON.parse(text));
  const problems = Object.entries(nodes).flatMap(([node, { class_type: kind, errors }]) =>
    errors.map(
      ({ message, details }) => `${kind} (node ${node}): ${message}: ${details.slice(0, 120)}`,
    ),
  );
  const cause = problems.slice(0, 3).join('; ') || error?.message;
  return {
    id,
    failure:
      cause === undefined
        ? undefined
        : new StepFailure('CONFIGURATION', 'GRAPH_INVALID', `ComfyUI refused the graph. ${cause}`),
  };
}

const nodeError = z.object({
  node_id: z.coerce.string(),
  node_type: z.coerce.string(),
  exception_type: z.coerce.string(),
  exception_message: z.coerce.string(),
  traceback: z.array(z.string()).catch([]),
});

/** Why a prompt ended in error. The traceback goes to the job's log. */
export function failureOfPrompt(step: StepRun, { status }: FinishedPrompt): StepFailure {
  const details = status.messages.find(([type]) => type === 'execution_error')?.[1];
  if (!details)
    return new StepFailure(
      'SERVICE',
      'PROVIDER_INTERRUPTED',
      'The run was interrupted on the ComfyUI server.',
    );

  const error = nodeError.parse(details);
  const cause = `${error.exception_type}: ${error.exception_message}`;
  for (const line of `Traceback (most recent call last):\n${error.traceback.join('')}\n${cause}`.split(
    '\n',
  ))
    if (line.trim()) step.log(line);
  if (/out ?of ?memory|allocation on device/i.test(cause)) return outOfMemory();
  const [summary = ''] = error.exception_message.split('\n');
  return new StepFailure(
    'CONFIGURATION',
    'NODE_FAILED',
    `${error.node_type} (node ${error.node_id}) failed: ${summary.slice(0, 200)}`,
  );
}
