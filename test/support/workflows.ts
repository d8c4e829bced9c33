import { randomUUID } from 'node:crypto';
import { comfyGraph } from '../fakes/comfyui.js';

export const newName = () => `w-${randomUUID()}`;

/** Saves a workflow as the client, and gives its id and name. */
export async function saveWorkflow(client, input) {
  return (
    await client.succeed('workflowCreate', { name: newName(), ...input }, 'workflow { id name }')
  ).workflow;
}

/** Submits a job, and gives its id. */
export async function submit(client, { name }, variables = {}, more = {}) {
  return (await client.succeed('jobSubmit', { workflow: name, variables, ...more }, 'job { id }'))
    .job.id;
}

export async function readJob(client, id, selection) {
  return (await client.query(`query ($id: ID!) { job(id: $id) { ${selection} } }`, { id })).job;
}

/** A workflow whose jobs stay pending, as no worker has its model. */
export function saveUnservedWorkflow(client) {
  return saveWorkflow(client, {
    type: 'COMFY_WORKFLOW',
    template: comfyGraph({ model: 'missing.ckpt' }),
  });
}

/** Commands for `ATELIER_COMMANDS`. `node` runs its first argument as a script. */
export const COMMANDS = JSON.stringify({
  node: [process.execPath, '-e'],
  missing: ['/no/such/program'],
  unrunnable: [process.execPath.replace(/[^/]+$/, '')],
});

export const WRITE_RESULT = `fs.writeFileSync(process.env.ATELIER_OUTPUT_DIR + '/result.txt', 'done');`;
