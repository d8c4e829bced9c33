import type { Platform } from '../../../platform/context.js';
import { perEnvironment } from '../../../platform/settings.js';
import { jobSettings } from '../settings.js';

export interface LogPatterns {
  /** Each gives `percent`, or `done` and perhaps `total`. */
  progress: RegExp[];
  failure: RegExp;
  /** Taken out of a line before `failure` is tried on it. */
  ignore: RegExp;
}

const PROGRESS = [
  /(?<![\d.])(?<percent>\d{1,3}(?:\.\d+)?)%\s*\|/,
  /\b(?:processing|progress|step|epoch|frame|iteration|batch)\w*\W{1,3}(?<done>\d+)\s*(?:\/|of)\s*(?<total>\d+)/i,
  // A bare percentage, or one that says that it is progress; "GPU at 98%" is neither.
  /(?:^\W*|\b(?:progress|processing|generating|rendering|sampling|completed?|done)\W{1,4})(?<percent>\d{1,3}(?:\.\d+)?)\s?%/i,
  /(?<![\d.])(?<percent>\d{1,3}(?:\.\d+)?)\s?% (?:done|complete)/i,
  /^\W*step\W{1,3}(?<done>\d+)\b/i,
];
const FAILURE =
  /(?:error|exception)s?\b|\b(?:traceback|fatal|failed|failures?|panic|out of memory|oom|segmentation fault|killed)\b/i;
const IGNORE =
  /\b(?:0|no|zero|without) (?:errors?|exceptions?|failures?|failed)\b|\b(?:errors?|failures?|failed)\s?[:=]\s?(?:0|none|null|false)(?![\w.])/gi;

export const logPatternsOf = perEnvironment(
  (platform: Pick<Platform, 'environment'>): LogPatterns => {
    const {
      ATELIER_LOG_PROGRESS_PATTERN: progress,
      ATELIER_LOG_FAILURE_PATTERN: failure,
      ATELIER_LOG_IGNORE_PATTERN: ignore,
    } = jobSettings(platform);
    return {
      progress: progress ? [progress] : PROGRESS,
      failure: failure ?? FAILURE,
      ignore: ignore ? new RegExp(ignore, 'gi') : IGNORE,
    };
  },
);

/** With no total, this many steps count as half-way, and the end is never reached. */
const HALF_WAY_STEPS = 20;

export function progressIn(line: string, { progress }: LogPatterns): number | undefined {
  for (const pattern of progress) {
    const groups = pattern.exec(line)?.groups;
    if (!groups) continue;
    const done = Number(groups.done);
    const percent = groups.percent
      ? Number(groups.percent)
      : (100 * done) / Number(groups.total ?? done + HALF_WAY_STEPS);
    if (percent <= 100) return percent;
  }
  return undefined;
}

export function isFailure(line: string, { failure, ignore }: LogPatterns): boolean {
  return failure.test(line) && failure.test(line.replace(ignore, ''));
}
