import { Argument, type Command } from 'commander';
import type { MonitoredTier } from '../../subgraphs/jobs/logs/monitor.js';
import { dataDirOption, environmentWith, print, type Flags } from '../options.js';
import { runUntilStopped } from '../shutdown.js';

const TIERS = ['progress', 'failures'] as const;

export function register(program: Command): void {
  program
    .command('monitor')
    .description("follow all jobs' progress and failure lines")
    .addArgument(new Argument('[tier]', 'only one of the two').choices(TIERS))
    .addOption(dataDirOption())
    .action((tier: MonitoredTier | undefined, flags: Flags) =>
      runUntilStopped(async ({ signal }) => {
        const { withAtelier } = await import('../assembly.js');
        const { monitor } = await import('../../subgraphs/jobs/logs/monitor.js');
        await withAtelier(environmentWith(flags), (ctx) =>
          monitor(ctx, tier ? [tier] : TIERS, print, signal),
        );
      }),
    );
}
