import { Command } from 'commander';
import { measureLargeResult, measureLogRouting, measureStart } from './footprint.js';
import { measureGrowth } from './growth.js';
import { measureJobRate } from './job-rate.js';
import { measureMainQuery } from './main-query.js';
import { withRig } from './rig.js';
import { measureIdleSubscriptions, measureProgress } from './subscriptions.js';

const MEASURES = {
  query: measureMainQuery,
  progress: measureProgress,
  idle: measureIdleSubscriptions,
  jobs: measureJobRate,
  growth: measureGrowth,
  start: measureStart,
  logs: measureLogRouting,
  file: measureLargeResult,
};

const command = new Command('bench')
  .argument('[measures...]', `any of ${Object.keys(MEASURES).join(', ')}; all by default`)
  .option('--quick', 'the main query alone, in short rounds')
  .option('--json', 'end with the figures as one line of JSON')
  .parse();
const { quick, json } = command.opts();
const names = command.args.length > 0 ? command.args : quick ? ['query'] : Object.keys(MEASURES);
const unknown = names.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) command.error(`There is no measure named ${unknown}.`);

const figures = {};
await withRig(async (rig) => {
  for (const name of names) {
    console.log(`\n${name}`);
    Object.assign(figures, await MEASURES[name](rig, { quick }));
    await rig.stopAll();
  }
});
if (json) console.log(JSON.stringify(figures));
process.exit();
