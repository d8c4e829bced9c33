import type { Command } from 'commander';
import type { ImportFlags } from '../import-workflow.js';
import { dataDirOption } from '../options.js';

export function register(program: Command): void {
  program
    .command('workflow')
    .description('manage published workflows')
    .command('import')
    .description('publish a ComfyUI graph, saved in API format, and list the models that it needs')
    .argument('<file>', 'the graph')
    .option('--name <name>', "the workflow's name (default: the file's)")
    .option('--price <credits>', "what a job costs (default: the comfyui connector's price)")
    .option('--dry-run', 'check the file, and save nothing', false)
    .addOption(dataDirOption())
    .action(async (file: string, flags: ImportFlags) => {
      const { importWorkflow } = await import('../import-workflow.js');
      await importWorkflow(file, flags);
    });
}
