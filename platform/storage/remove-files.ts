import type { Transaction } from '../context.js';
import { defineTask, enqueue, onTask } from '../queue/tasks.js';

const removeFilesTask = defineTask<{ keys: string[] }>('storage.remove-files');

/** Removes files once the transaction that drops their rows has committed. */
export async function removeFilesLater(
  tx: Transaction,
  given: (string | null | undefined)[],
): Promise<void> {
  const keys = given.filter((key) => key != null);
  while (keys.length > 0) await enqueue(tx, removeFilesTask, { keys: keys.splice(0, 500) });
}

export const fileRemoval = onTask(removeFilesTask, async ({ storage }, { keys }) => {
  for (const key of keys) await storage.remove(key);
});
