import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './database.js';
import { saveWorkflow, WRITE_RESULT } from './workflows.js';

/** A workflow, with a price of 5, whose jobs wait for `open()`, or fail with a log line after `fail()`. */
export async function saveGatedWorkflow(server, input = {}) {
  const gate = join(temporaryFolder(), 'gate');
  const script = `setInterval(() => {
    const state = fs.existsSync(process.argv[1]) && fs.readFileSync(process.argv[1], 'utf8');
    if (state === 'fail') { console.error('Error: the <b>lens</b> cap is on'); process.exit(1); }
    if (state === 'open') { ${WRITE_RESULT} process.exit(); }
  }, 20)`;
  const steps = [
    { name: 'develop', connector: 'command', input: { command: 'node', args: [script, gate] } },
  ];
  const { name } = await saveWorkflow(server.operator, { price: 5, steps, ...input });
  return { name, open: () => writeFileSync(gate, 'open'), fail: () => writeFileSync(gate, 'fail') };
}
