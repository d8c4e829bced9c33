import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { eventually } from './eventually.js';

/** Waits for a launched `atelier start` to be ready, and gives its URL. */
export async function urlOnceReady(running) {
  const url = () => /GraphQL +(\S+)\/graphql/.exec(running.output)?.[1];
  await eventually(() => expect(url() ?? running.child.exitCode).not.toBeNull(), 100_000);
  if (!url()) throw new Error(`Atelier did not start:\n${running.output}`);
  return url();
}

/** The ids of a process's children, of theirs, and so on. */
export function descendantsOf(pid) {
  const tasks = `/proc/${pid}/task`;
  if (!existsSync(tasks)) return [];
  const children = readdirSync(tasks)
    .flatMap((task) => readFileSync(`${tasks}/${task}/children`, 'utf8').match(/\d+/g) ?? [])
    .map(Number);
  return [...children, ...children.flatMap(descendantsOf)];
}
