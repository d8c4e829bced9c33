import { useEffect, useState } from 'react';
import { CancelJobDocument, type JobState } from '../../index.js';
import type { FailureClass } from '../../operations.generated.js';
import { atelier } from '../atelier.js';
import { describeWait } from '../create/progress.js';
import { useLive } from '../data.js';
import { moment } from '../format.js';
import { JobDetailsDocument, JobLogDocument, RetryJobDocument } from '../operations.generated.js';
import { Action } from '../ui/action.js';
import { Media } from '../ui/media.js';
import { PageTitle, Section } from '../ui/page.js';
import { Await, Empty } from '../ui/states.js';
import { Badge, Stats } from '../ui/table.js';
import { showError } from '../ui/toast.js';
import { isRunning } from './jobs-page.js';
import { Timeline } from './timeline.js';

const ADVICE: Record<FailureClass, string> = {
  AUTHENTICATION: 'The provider refused our key. Check the key, then retry.',
  CONFIGURATION: 'Something in the workflow or its input needs to change.',
  NETWORK: 'The provider could not be reached. A retry may work.',
  RATE_LIMITED: 'The provider is limiting requests. Retry in a while.',
  RESOURCE_EXHAUSTED: 'The provider ran out of memory or quota.',
  SERVICE: 'The work itself failed. A retry may work.',
  TIMEOUT: 'It took too long. A retry may work.',
};

export function JobPage({ id }: { id: string }) {
  // A job's subscriptions end with it, so a retry needs new ones.
  const [retries, setRetries] = useState(0);
  return <Attempt key={`${id} ${retries}`} id={id} onRetried={() => setRetries(retries + 1)} />;
}

function Attempt({ id, onRetried }: { id: string; onRetried: () => void }) {
  return (
    <Await query={useLive(JobDetailsDocument, { id })}>
      {({ jobUpdated: job }) =>
        job ? (
          <>
            <PageTitle title={job.workflowLabel} lead={`Submitted ${moment(job.createdAt)}`}>
              <Badge status={job.status} />
              {isRunning(job) && (
                <Action run={() => atelier.mutate(CancelJobDocument, { input: { id } })}>
                  Cancel
                </Action>
              )}
              {!isRunning(job) && job.status !== 'COMPLETED' && (
                <Action
                  className="primary"
                  run={() => atelier.mutate(RetryJobDocument, { input: { id } }).then(onRetried)}
                >
                  Retry
                </Action>
              )}
            </PageTitle>
            {isRunning(job) && <p className="notice">{describeWait(job)}</p>}
            {job.failure && (
              <p className="notice bad">
                <span>
                  <strong>{ADVICE[job.failure.class]}</strong> Nothing was charged.
                  <br />
                  {job.failure.message}
                </span>
              </p>
            )}
            <Stats
              values={{
                Progress: `${job.progress}%`,
                'Credits held': job.creditsHeld ?? 0,
                'Credits charged': job.creditsCharged ?? 0,
                Attempt: job.attempt,
              }}
            />
            <Section title="Steps">
              <Timeline steps={job.steps} />
            </Section>
            {job.result && (
              <Section title="Result">
                <JobResult result={job.result} />
              </Section>
            )}
            <Section title="Log">
              <Log jobId={id} />
            </Section>
          </>
        ) : (
          <Empty title="There is no such job" />
        )
      }
    </Await>
  );
}

function Log({ jobId }: { jobId: string }) {
  // By cursor, because a socket that reconnects sends them again.
  const [lines, setLines] = useState<Record<string, string>>({});
  useEffect(
    () =>
      atelier.subscribe(
        JobLogDocument,
        { jobId },
        {
          error: showError,
          next: ({ jobLogAdded: line }) =>
            line &&
            setLines((all) => ({
              ...all,
              [line.cursor]: `${line.stepName} #${line.attempt}: ${line.text}`,
            })),
        },
      ),
    [jobId],
  );
  const text = Object.values(lines).join('\n');
  return text ? (
    <pre tabIndex={0}>{text}</pre>
  ) : (
    <p className="muted">No step has reported a problem.</p>
  );
}

export function JobResult({ result }: Pick<JobState, 'result'>) {
  const text = result?.text ?? (result?.data == null ? null : JSON.stringify(result.data, null, 2));
  return (
    <>
      {result?.files.map((file) => (
        <Media key={file.url} media={file} alt="The result" />
      ))}
      {text && <pre tabIndex={0}>{text}</pre>}
    </>
  );
}
