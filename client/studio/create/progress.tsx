import { useEffect, useState } from 'react';
import type { Generation, JobState } from '../../index.js';
import { useValue } from '../data.js';
import { Action } from '../ui/action.js';
import { Problem } from '../ui/states.js';

/** A job until it completes: its bar and a way to cancel, or why it did not. */
export function Progress({
  generation,
  onDismiss,
}: {
  generation: Generation;
  onDismiss: () => void;
}) {
  const job = useValue(generation.job);
  const [failed, setFailed] = useState<{ generation: Generation; error: Error }>();
  useEffect(
    () => void generation.result.catch((error: Error) => setFailed({ generation, error })),
    [generation],
  );

  if (failed?.generation === generation) {
    return (
      <>
        <Problem error={failed.error} />
        <div className="row">
          <button onClick={onDismiss}>Back</button>
          <span className="muted">Nothing was charged.</span>
        </div>
      </>
    );
  }
  return (
    <div className="stack">
      <progress aria-label="Progress" max={100} value={job?.progress} />
      <div className="spread">
        <span className="muted" role="status">
          {job ? describeWait(job) : 'Starting…'}
        </span>
        <Action run={() => generation.cancel()}>Cancel</Action>
      </div>
    </div>
  );
}

export function describeWait({
  status,
  progress,
  waitingFor,
  queuePosition,
}: Pick<JobState, 'status' | 'progress' | 'waitingFor' | 'queuePosition'>): string {
  if (status !== 'PENDING') return `Working: ${progress}%`;
  return (
    waitingFor ?? (queuePosition ? `Number ${queuePosition} in the queue` : 'Waiting for a worker')
  );
}
