import { Logger as QueueLogger } from 'graphile-worker';
import type { Logger } from '../log.js';

/** Graphile Worker reports every task at "info", which is our "debug". */
export function queueLogger(log: Logger): QueueLogger {
  return new QueueLogger(() => (level, message) => {
    if (['error', 'warning'].includes(level)) log.warn(message);
    else log.debug(message);
  });
}
