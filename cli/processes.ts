import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/**
 * When a process started, which tells it from a later one with the same id. Null if there is no
 * such process, or only its remains.
 */
export function startOf(pid: number): string | null {
  try {
    if (!existsSync('/proc/self/stat')) {
      const options = { encoding: 'utf8', env: { PATH: process.env.PATH, TZ: 'UTC' } } as const;
      return execFileSync('ps', ['-o', 'lstart=', '-p', String(pid)], options).trim() || null;
    }
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return state === 'Z' ? null : (fields[18] ?? null);
  } catch {
    return null;
  }
}

/** A process as a file remembers it. */
export interface ProcessRecord {
  pid: number;
  start: string | null;
}

export function recordOf(pid: number): ProcessRecord {
  return { pid, start: startOf(pid) };
}

export function isRunning({ pid, start }: ProcessRecord): boolean {
  return start !== null && startOf(pid) === start;
}

/** What the file says of a process, if that process is still running. */
export function readRunning<Extra = object>(path: string): (ProcessRecord & Extra) | null {
  try {
    const record = JSON.parse(readFileSync(path, 'utf8')) as ProcessRecord & Extra;
    return isRunning(record) ? record : null;
  } catch {
    return null;
  }
}
