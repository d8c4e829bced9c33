import type { Command } from 'commander';
import type { DemoOptions } from '../demo/demo.js';
import { dataDirOption, portOption } from '../options.js';

export function register(program: Command): void {
  program
    .command('demo')
    .description('sign up, style a photo on a running server, and save the result')
    .argument('[photo]', 'the photo to style (default: a drawn sample)')
    .option('--url <url>', 'the server (default: the one running on the data directory)')
    .addOption(portOption('the port of a server on this machine'))
    .addOption(dataDirOption())
    .option('--style <title>', 'the style to apply (default: the first)')
    .option('--out <file>', 'where to save the result (default: a new atelier-demo file here)')
    .action(async (photo: string | undefined, options: DemoOptions) => {
      const { runDemo } = await import('../demo/demo.js');
      await runDemo(photo, options);
    });
}
